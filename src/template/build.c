// Completes a draft with what needs fonts, or needs every file to have been read.
#include "figures/figures.h"
#include "template/table_view.h"
#include "template/template.h"

static void add_sheets(Arena *arena, Block *group, DrawingSheets sheets) {
    VEC_EACH (i, sheets)
        blocks_add(arena, &group->children,
                   (Block){BLOCK_SHEET, text_plain(arena, sheets.items[i].title),
                           .figure = {sheets.items[i].drawing, .code = sheets.items[i].code}});
}

static void set_in_code(DocTable *table, size_t column) {
    table->aligns[column] = COLUMN_LEFT;
    for (size_t i = table->header_rows; i < table->rows.count; i++) {
        DocRow *row = &table->rows.items[i];
        if (column < row->cells.count && row->cells.items[column].text.count > 0)
            row->cells.items[column].text.items[0].marks |= MARK_CODE;
    }
}

static void list_files(const Ledger *ledger, LateBlock late) {
    Arena *arena = ledger->arena;
    const Table *files = ledger_table(ledger, S("archivos"));
    if (!files || files->rows.count == 0) {
        *late.block = (Block){BLOCK_GROUP};
        return;
    }
    DocTable *table = view_upright(arena, view_of_table(arena, files));
    size_t digests = table_column_index(files, S("sha256"));
    if (digests != MAP_ABSENT)
        set_in_code(table, digests);
    Ref fingerprint = ledger_find(ledger, S("programa.huella"));
    if (fingerprint) {
        Inlines note = text_plain(arena, str_format(arena, "%.*s ", SV(late.note)));
        text_add(arena, &note, fingerprint->text, MARK_CODE);
        VEC_PUSH(arena, table->notes, note);
    }
    late.block->table = table;
}

// Sheets are pages, so they stand among the document's own blocks and not in a group.
static Blocks with_sheets_loose(Arena *arena, Blocks blocks) {
    Blocks loose = {0};
    VEC_EACH (i, blocks) {
        Blocks inner = blocks.items[i]->children;
        bool sheets = blocks.items[i]->kind == BLOCK_GROUP && inner.count > 0 &&
                      inner.items[0]->kind == BLOCK_SHEET;
        for (size_t j = 0; j < (sheets ? inner.count : 1); j++)
            VEC_PUSH(arena, loose, sheets ? inner.items[j] : blocks.items[i]);
    }
    return loose;
}

Document *template_build(Draft *draft, const Metrics *metrics) {
    Arena *arena = draft->ledger->arena;
    Document *document = draft->document;
    const DocStyle *page = &document->style;
    FigureStyle style = {metrics, draft->ledger->style, page->primary, page->accent};
    VEC_EACH (i, draft->late) {
        LateBlock late = draft->late.items[i];
        switch (late.kind) {
        case LATE_FIGURE:
            late.block->figure.drawing =
                figure_draw(arena, late.figure, style_text_width(page), &style);
            break;
        case LATE_SHEETS:
            add_sheets(arena, late.block, figure_sheets(arena, draft->ledger, &style));
            break;
        case LATE_FILES:
            list_files(draft->ledger, late);
            break;
        }
    }
    document->blocks = with_sheets_loose(arena, document->blocks);
    return document;
}

// Completes a draft with what needs fonts, or needs every file to have been read.
#include "base/words.h"
#include "figures/figures.h"
#include "template/template.h"
#include "template/views/table_view.h"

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

// A name and a digest must share one line, so the templates' folders become headings. The built-in
// templates are left out: there are a hundred, and the program's version stands for them.
static TableView files_by_folder(Arena *arena, const Table *files) {
    TableView view = view_of_table(arena, files);
    size_t name = table_column_index(files, S("archivo"));
    size_t origin = table_column_index(files, S("origen"));
    if (name == MAP_ABSENT || origin == MAP_ABSENT)
        return view;
    Rows all = view.rows;
    view.rows = (Rows){0};
    VEC_EACH (i, all) {
        Cell *cells = arena_copy(arena, all.items[i]->cells, files->columns.count, sizeof(Cell));
        Str path = cell_text(cells[name]), heading = upper_first(arena, cell_text(cells[origin]));
        if (str_starts_with(path, S("documentos/"))) {
            if (str_is(cell_text(cells[origin]), "programa"))
                continue;
            size_t folder = str_find_last(path, '/') + 1;
            heading = str_format(arena, "%.*s: %.*s", SV(heading), SV(str_slice(path, 0, folder)));
            path = str_skip(path, folder);
        }
        cells[name] = (Cell){CELL_TEXT, .text = path};
        cells[origin] = (Cell){CELL_TEXT, .text = heading};
        const Row *row = arena_copy(arena, &(Row){cells}, 1, sizeof(Row));
        VEC_PUSH(arena, view.rows, row);
    }
    view_group(arena, &view, origin);
    return view;
}

static void list_files(const Ledger *ledger, LateBlock late) {
    Arena *arena = ledger->arena;
    const Table *files = ledger_table(ledger, S("archivos"));
    if (!files || files->rows.count == 0) {
        *late.block = (Block){BLOCK_GROUP};
        return;
    }
    TableView view = files_by_folder(arena, files);
    DocTable *table = view_upright(arena, view);
    VEC_EACH (i, view.columns)
        if (str_is(files->columns.items[view.columns.items[i]].name, "sha256"))
            set_in_code(table, i);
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

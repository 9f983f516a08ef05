// A table as slices: its caption and header, its rows, and its notes.
#include "typeset/blocks/blocks.h"
#include "typeset/tables/rows.h"

#define CAPTION_GAP 3.5 // points
#define NOTES_GAP 3
// As fractions of the page.
#define TALLEST_UNBROKEN 0.33
#define TALLEST_REPEATED_HEAD 0.4

enum {
    FEWEST_ROWS_ON_A_PAGE = 3,
    LONGEST_LEAD_IN = 2,
    LONGEST_UNBROKEN_GROUP = 7,
    LONGEST_ACCOUNT = 22,
    LONGEST_FOOT = 14
};

typedef struct {
    Setter *setter;
    const Block *block;
    const TableGrid *grid;
    double left, width;
    bool landscape;
} TablePlacing;

static Inlines continued_caption(const TablePlacing *placing, const DocTarget *target) {
    Setter *setter = placing->setter;
    TextPen pen = {FACE_SANS, setter->style->caption_size};
    Inlines text = {0};
    text_add(setter->arena, &text,
             text_shortened(setter, target_title(setter->arena, setter->numbering, target), pen,
                            0.6 * placing->width),
             0);
    text_add(setter->arena, &text, S(" "), 0);
    text_add(setter->arena, &text, setter->style->words[WORD_CONTINUED], MARK_ITALIC);
    return text;
}

static Slice head_slice(const TablePlacing *placing, const RowBand *header, bool continued) {
    Setter *setter = placing->setter;
    const DocTarget *target = target_at(setter->numbering, placing->block);
    Colour primary = setter->style->primary;
    Slice slice = {.keep = true, .landscape = placing->landscape};
    slice.height =
        place_caption(setter, &slice.ink, placing->left, 0, placing->width, target,
                      continued ? continued_caption(placing, target) : placing->block->text);
    slice.height += slice.height > 0 ? CAPTION_GAP : 0;
    ink_rect(setter->arena, &slice.ink, placing->left, slice.height, placing->width, HEAVY_RULE,
             primary);
    slice.height += HEAVY_RULE;
    if (header) {
        ink_group(setter->arena, &slice.ink, 0, slice.height, header->ink);
        slice.height += header->height;
        ink_rect(setter->arena, &slice.ink, placing->left, slice.height, placing->width, LIGHT_RULE,
                 primary);
        slice.height += LIGHT_RULE;
    }
    return slice;
}

static const Sequel *make_sequel(const TablePlacing *placing, const RowBand *header) {
    Setter *setter = placing->setter;
    double tallest = TALLEST_REPEATED_HEAD * text_area(setter->style, placing->landscape).height;
    Slice head = head_slice(placing, header && header->height < tallest ? header : NULL, true);
    Sequel *sequel = NEW(setter->arena, Sequel);
    *sequel = (Sequel){.head = head.ink, .height = head.height};
    ink_rect(setter->arena, &sequel->foot, placing->left, 0, placing->width, HAIRLINE,
             COLOUR_HAIRLINE);
    return sequel;
}

static void add_foot(const TablePlacing *placing, Galley *galley, bool with_notes) {
    Setter *setter = placing->setter;
    const DocTable *table = placing->grid->table;
    Slice slice = {.height = HEAVY_RULE, .landscape = placing->landscape};
    ink_rect(setter->arena, &slice.ink, placing->left, 0, placing->width, HEAVY_RULE,
             setter->style->primary);
    galley_add(setter, galley, slice);
    if (!with_notes || (!table->notes.count && !table->source.count))
        return;
    size_t first = galley->slices.count;
    galley_keep(galley);
    galley_space(galley, NOTES_GAP);
    VEC_EACH (i, table->notes)
        galley_add_lines(
            setter, galley, placing->left,
            break_lines(setter, table->notes.items[i], small_print(setter), placing->width));
    Slice source = {0};
    source.height =
        place_source(setter, &source.ink, placing->left, 0, placing->width, table->source);
    galley_add(setter, galley, source);
    galley_keep_from(galley, first);
    for (size_t i = first; i < galley->slices.count; i++)
        galley->slices.items[i].landscape = placing->landscape;
}

// Whether a heading a few rows above this one, and another a few below the next, enclose them both.
static bool inside_short_group(const DocRow *rows, const RowBand *body, size_t index,
                               size_t count) {
    size_t first = index, end = index + 1;
    while (first > 0 && index - first <= LONGEST_UNBROKEN_GROUP &&
           rows[body[first].first_row].style != ROW_HEADING)
        first--;
    while (end < count && end - index <= LONGEST_UNBROKEN_GROUP &&
           rows[body[end].first_row].style != ROW_HEADING)
        end++;
    return rows[body[first].first_row].style == ROW_HEADING && end > index + 1 &&
           end - first <= LONGEST_UNBROKEN_GROUP + 1;
}

static bool opens_account(const DocRow *row) {
    return row->style == ROW_HEADING && row->level == 0;
}

// Whether a first-level heading a little above this row is closed by a total a little below it, as
// a unit-price analysis is.
static bool inside_short_account(const DocRow *rows, const RowBand *body, size_t index,
                                 size_t count) {
    size_t first = index, end = index + 1;
    while (first > 0 && index - first < LONGEST_ACCOUNT &&
           !opens_account(&rows[body[first].first_row]))
        first--;
    while (end < count && end - first <= LONGEST_ACCOUNT &&
           !opens_account(&rows[body[end].first_row]))
        end++;
    return opens_account(&rows[body[first].first_row]) && end > index + 1 &&
           end - first <= LONGEST_ACCOUNT && rows[body[end - 1].last_row].style == ROW_TOTAL;
}

// Whether the row is among the totals that close the table, as in a budget's foot.
static bool inside_foot(const DocRow *rows, const RowBand *body, size_t index, size_t count) {
    for (size_t i = index + 1; i-- > 0 && count - i <= LONGEST_FOOT;)
        if (rows[body[i].first_row].style != ROW_PLAIN)
            return rows[body[i].first_row].style == ROW_TOTAL &&
                   rows[body[index + 1].first_row].style != ROW_HEADING;
    return false;
}

// A heading stays with the row below it, and a total with the row above.
static bool keeps_with_next(const TableGrid *grid, const RowBand *body, size_t index,
                            size_t count) {
    const DocRow *rows = grid->table->rows.items;
    if (index + 1 < FEWEST_ROWS_ON_A_PAGE || index + FEWEST_ROWS_ON_A_PAGE >= count)
        return true;
    return rows[body[index].last_row].style == ROW_HEADING ||
           rows[body[index + 1].first_row].style == ROW_TOTAL ||
           inside_short_group(rows, body, index, count) ||
           inside_short_account(rows, body, index, count) || inside_foot(rows, body, index, count);
}

static void set_part(TablePlacing placing, Galley *galley, const TablePart *part, bool first,
                     bool last) {
    Setter *setter = placing.setter;
    placing.left = part->edges[0];
    placing.width = part->edges[part->columns.count] - placing.left;
    placing.landscape = part->landscape;
    RowBands bands = table_bands(setter, placing.grid, part);
    const RowBand *header = placing.grid->header_rows ? bands.items : NULL;
    const RowBand *body = bands.items + (header ? 1 : 0);
    size_t count = bands.count - (header ? 1 : 0), start = galley->slices.count;
    const Sequel *sequel = make_sequel(&placing, header);
    galley_add(setter, galley, head_slice(&placing, header, !first));
    for (size_t i = 0; i < count; i++)
        galley_add(setter, galley,
                   (Slice){.ink = body[i].ink,
                           .height = body[i].height,
                           .keep = keeps_with_next(placing.grid, body, i, count),
                           .landscape = part->landscape,
                           .sequel = sequel});
    add_foot(&placing, galley, last);
    if (galley_height_from(galley, start) <
        TALLEST_UNBROKEN * text_area(setter->style, part->landscape).height)
        galley_keep_from(galley, start);
}

// A heading and a line or two that lead to the table go with it.
static void keep_lead_in(Galley *galley) {
    size_t count = galley->slices.count;
    for (size_t lines = 1; lines <= LONGEST_LEAD_IN && lines < count; lines++) {
        if (galley->slices.items[count - 1 - lines].kind == SLICE_HEADING &&
            VEC_LAST(galley->slices).kind == SLICE_TEXT) {
            galley_keep_from(galley, count - 1 - lines);
            galley_keep(galley);
        }
    }
}

void set_table(Setter *setter, Galley *galley, Frame frame, const Block *block) {
    if (!block->table->columns || !block->table->rows.count)
        return;
    TableGrid grid = grid_measure(setter, block->table);
    TableParts parts = table_fit(setter, &grid, frame);
    keep_lead_in(galley);
    for (size_t i = 0; i < parts.count && !setter_overflowed(setter); i++) {
        galley_space(galley, (block->text.count ? 0.85 : 0.6) * frame_leading(frame));
        set_part((TablePlacing){setter, block, &grid}, galley, &parts.items[i], i == 0,
                 i + 1 == parts.count);
    }
    galley_space(galley, 0.95 * frame_leading(frame));
}

#include "typeset/tables/grid.h"

#include "typeset/text/pieces.h"

#include <math.h>

// As fractions of the font size.
#define LONGEST_WORD 15 // a longer one is cut
#define LONGEST_NUMBER 24
#define EASY_TEXT 10
#define EASY_LONG_TEXT 16
#define SHORT_TITLE 3.6 // «Mes 12» does not wrap
#define DASH_WIDTH 1.05

// Roughly how many lines a column's title may take.
#define TITLE_LINES_EASY 3.2
#define TITLE_LINES_NATURAL 1.8

enum { LONGEST_SIGN = 7, LONGEST_SUFFIX = 14, DEEPEST_INDENT = 6 }; // the first two in bytes

const GridSpot *grid_spot(const TableGrid *grid, size_t row, size_t column) {
    uint32_t owner = grid->owners[row * grid->columns + column];
    return owner ? &grid->spots.items[owner - 1] : NULL;
}

static bool is_digit_at(Str text, size_t at) {
    return at < text.size && text.data[at] >= '0' && text.data[at] <= '9';
}

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

// The bytes of the thousands mark, or the «+» of a chainage, at `at`; 0 when there is none.
static size_t group_mark(Str text, size_t at) {
    if (at >= text.size)
        return 0;
    size_t size = str_starts_with(str_skip(text, at), S("\u00A0"))
                      ? 2
                      : text.data[at] == ' ' || text.data[at] == '+';
    return is_digit_at(text, at + size) && is_digit_at(text, at + size + 2) ? size : 0;
}

// Where the decimals end, in a number whose whole part ends at `at`.
static size_t decimals_end(Str text, size_t at) {
    if (is_digit_at(text, at + 1) && (text.data[at] == '.' || text.data[at] == ','))
        for (at++; is_digit_at(text, at);)
            at++;
    return at;
}

// The bytes before the decimal mark in «-12 345.6», «1+370.73» or «≤ 3 m/s»; 0 for anything that
// is not a number, such as the item code «01.02.03».
static size_t whole_part(Str text) {
    size_t at = 0;
    for (; !is_digit_at(text, at); at++)
        if (at >= text.size || at >= LONGEST_SIGN || is_letter(text.data[at]))
            return 0;
    for (; is_digit_at(text, at); at += is_digit_at(text, at) ? 0 : group_mark(text, at))
        at++;
    size_t end = decimals_end(text, at);
    bool code = is_digit_at(text, end + 1) && text.data[end] == '.';
    return code || text.size - end > LONGEST_SUFFIX ? 0 : at;
}

static TextPen row_pen(const Setter *setter, const TableGrid *grid, size_t index) {
    const DocRow *row = &grid->table->rows.items[index];
    bool title = index < grid->header_rows || (row->style == ROW_HEADING && row->level == 0);
    bool bold = title || (row->style != ROW_PLAIN && row->style != ROW_FLAGGED);
    return (TextPen){bold ? FACE_SANS_BOLD : FACE_SANS, setter->style->table_size,
                     title ? setter->style->primary : COLOUR_TEXT};
}

static bool is_plain(Inlines text) {
    if (text.count != 1 || text.items[0].kind != INLINE_TEXT || !text.items[0].text.size)
        return false;
    Str words = text.items[0].text;
    for (size_t i = 0; i < words.size; i++)
        if ((uint8_t)words.data[i] <= ' ' &&
            (!i || i + 1 == words.size || (uint8_t)words.data[i - 1] <= ' '))
            return false;
    return !(text.items[0].marks & (MARK_SUBSCRIPT | MARK_SUPERSCRIPT | MARK_GAP));
}

static void measure_spot(Setter *setter, GridSpot *spot) {
    Inlines text = spot->cell->text;
    if (!text.count)
        return;
    const Inline *first = &text.items[0];
    TextPen pen = marked_pen(setter, spot->pen, first->marks);
    size_t whole = first->kind == INLINE_TEXT ? whole_part(first->text) : 0;
    spot->plain = is_plain(text);
    if (whole && spot->plain) {
        spot->widest_word = spot->unbroken = (float)pen_width(setter, pen, first->text);
    } else {
        TextExtent extent = text_extent(setter, text, spot->pen);
        spot->widest_word = (float)extent.widest_word;
        spot->unbroken = (float)extent.unbroken;
    }
    double longest = spot->plain ? LONGEST_NUMBER : EASY_TEXT;
    spot->numeric = whole && spot->unbroken < longest * pen.size;
    if (spot->numeric)
        spot->whole = (float)pen_width(setter, pen, str_slice(first->text, 0, whole));
    else
        spot->widest_word = (float)fmin(spot->widest_word, LONGEST_WORD * pen.size);
}

static uint32_t clamped_span(size_t wanted, size_t room) {
    return (uint32_t)(wanted < 1 ? 1 : wanted > room ? room : wanted);
}

static void place_row(Setter *setter, TableGrid *grid, size_t index) {
    const DocRow *row = &grid->table->rows.items[index];
    bool header = index < grid->header_rows,
         banner = row->style == ROW_HEADING && row->cells.count == 1;
    uint32_t *owners = &grid->owners[index * grid->columns];
    size_t column = 0;
    VEC_EACH (i, row->cells) {
        while (column < grid->columns && owners[column])
            column++;
        size_t room = 0;
        while (column + room < grid->columns && !owners[column + room] &&
               (banner || room <= row->cells.items[i].columns))
            room++;
        if (!room)
            return;
        const DocCell *cell = &row->cells.items[i];
        GridSpot spot = {
            cell,
            (uint32_t)index,
            (uint32_t)column,
            clamped_span(cell->rows, (header ? grid->header_rows : grid->rows) - index),
            clamped_span(banner ? room : cell->columns, room),
            row_pen(setter, grid, index)};
        size_t indented = grid->table->indented_column;
        if (!header && column <= indented && indented < column + spot.columns)
            spot.indent =
                (float)(fmax(0, fmin(row->level, DEEPEST_INDENT)) * ROW_INDENT * spot.pen.size);
        measure_spot(setter, &spot);
        VEC_PUSH(setter->arena, grid->spots, spot);
        grid->spans_rows |= !header && spot.rows > 1;
        for (size_t down = 0; down < spot.rows; down++)
            for (size_t across = 0; across < spot.columns; across++)
                owners[down * grid->columns + column + across] = (uint32_t)grid->spots.count;
    }
}

// What follows the number in a numeric cell: « l/s», « a 2.5».
static Str suffix_of(const GridSpot *spot) {
    Str text = spot->cell->text.items[0].text;
    return str_skip(text, decimals_end(text, whole_part(text)));
}

// Quantities in different units have nothing to line up, and look tidier centred.
static ColumnAlign choose_alignment(const TableGrid *grid, size_t column, double em) {
    if (grid->table->aligns && grid->table->aligns[column] != COLUMN_AUTO)
        return grid->table->aligns[column];
    size_t numbers = 0, texts = 0;
    Str unit = {0};
    bool mixed = false;
    for (size_t row = grid->header_rows; row < grid->rows; row++) {
        const GridSpot *spot = grid_spot(grid, row, column);
        if (!spot || spot->columns > 1)
            continue;
        // A dash for «none» says nothing about the column, and long text settles the matter.
        if (!spot->numeric && spot->unbroken > EASY_TEXT * em)
            return COLUMN_LEFT;
        numbers += spot->numeric;
        texts += !spot->numeric && spot->unbroken > DASH_WIDTH * em;
        Str suffix = spot->numeric ? suffix_of(spot) : (Str){0};
        mixed |= suffix.size && unit.size && !str_equal(suffix, unit);
        unit = suffix.size ? suffix : unit;
    }
    return numbers <= 2 * texts ? COLUMN_LEFT : mixed ? COLUMN_CENTER : COLUMN_DECIMAL;
}

static void widen(double *widths, Fit from, double width) {
    for (size_t fit = from; fit < FIT_COUNT; fit++)
        widths[fit] = widths[fit] < width ? width : widths[fit];
}

// What `spot` asks of the columns that it covers.
static void spot_needs(const TableGrid *grid, const GridSpot *spot, double *needs) {
    double em = spot->pen.size, full = spot->indent + spot->unbroken;
    widen(needs, FIT_TIGHT, spot->indent + spot->widest_word);
    if (spot->row < grid->header_rows) {
        widen(needs, FIT_EASY,
              full < SHORT_TITLE * em ? full : fmin(full / TITLE_LINES_EASY, EASY_TEXT * em));
        widen(needs, FIT_NATURAL, fmin(full / TITLE_LINES_NATURAL, EASY_TEXT * em));
    } else if (!spot->numeric) {
        // Longer text earns more room, but less than in proportion.
        widen(needs, FIT_EASY,
              fmin(full, fmin(sqrt(full * EASY_LONG_TEXT * em / 2), EASY_LONG_TEXT * em)));
    }
    widen(needs, spot->row < grid->header_rows ? FIT_ROOMY : FIT_NATURAL, full);
}

static void measure_single(TableGrid *grid, const GridSpot *spot) {
    GridColumn *column = &grid->measures[spot->column];
    ColumnAlign align = spot->cell->align ? spot->cell->align : column->align;
    if (spot->numeric && align == COLUMN_DECIMAL && spot->row >= grid->header_rows) {
        if (spot->whole > column->whole)
            column->whole = spot->whole;
        if (spot->unbroken - spot->whole > column->fraction)
            column->fraction = spot->unbroken - spot->whole;
        widen(column->widths, FIT_TIGHT, column->whole + column->fraction);
    } else {
        spot_needs(grid, spot, column->widths);
    }
}

// What its columns lack is shared out among them. Below the header it would rather wrap.
static void measure_spanning(TableGrid *grid, const GridSpot *spot) {
    double needs[FIT_COUNT] = {0};
    spot_needs(grid, spot, needs);
    if (spot->row >= grid->header_rows)
        needs[FIT_NATURAL] = needs[FIT_EASY];
    GridColumn *columns = &grid->measures[spot->column];
    for (Fit fit = FIT_TIGHT; fit < FIT_COUNT; fit++) {
        double lack = needs[fit] - (spot->columns - 1) * spot->pen.size / 2;
        for (size_t i = 0; i < spot->columns; i++)
            lack -= columns[i].widths[fit];
        for (size_t i = 0; lack > 0 && i < spot->columns; i++)
            widen(columns[i].widths, fit, columns[i].widths[fit] + lack / spot->columns);
    }
}

TableGrid grid_measure(Setter *setter, const DocTable *table) {
    Arena *arena = setter->arena;
    TableGrid grid = {table, table->rows.count, table->columns};
    grid.header_rows = table->header_rows < grid.rows ? table->header_rows : grid.rows;
    grid.owners = NEW_ARRAY(arena, uint32_t, grid.rows * grid.columns);
    grid.measures = NEW_ARRAY(arena, GridColumn, grid.columns);
    VEC_EACH (row, table->rows)
        grid.spots.capacity += table->rows.items[row].cells.count;
    grid.spots.items = NEW_ARRAY(arena, GridSpot, grid.spots.capacity);
    for (size_t row = 0; row < grid.rows; row++)
        place_row(setter, &grid, row);
    for (size_t column = 0; column < grid.columns; column++) {
        grid.measures[column].align = choose_alignment(&grid, column, setter->style->table_size);
        widen(grid.measures[column].widths, FIT_TIGHT, setter->style->table_size);
    }
    VEC_EACH (i, grid.spots)
        if (grid.spots.items[i].columns == 1)
            measure_single(&grid, &grid.spots.items[i]);
    VEC_EACH (i, grid.spots)
        if (grid.spots.items[i].columns > 1)
            measure_spanning(&grid, &grid.spots.items[i]);
    return grid;
}

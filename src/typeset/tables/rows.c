#include "typeset/tables/rows.h"

#include "typeset/text/pieces.h"

#include <math.h>

#define VERTICAL_PADDING 0.27 // of the font size
#define HEADER_PADDING 0.38
#define TALLEST_ROW 0.3 // of the page; a taller one may be divided
#define MARKER_WIDTH 1.6
#define COLOUR_GUIDE 0xDDE1E5U
// A fill runs this far under the next row, or viewers show a seam.
#define BLEED 0.2

enum { FEWEST_STRIPED_ROWS = 5 };

// A cell as it stands in this part.
typedef struct {
    const GridSpot *spot;
    size_t first, end; // among the part's columns
    double x, height;  // of its text
    Boxes lines;       // none for plain text that fits
    bool direct;
} Tile;

typedef struct {
    Setter *setter;
    const TableGrid *grid;
    const TablePart *part;
    Arena *scratch;
    VEC(Tile) tiles;
    size_t *starts; // for each row, the index of its first tile
    double *heights;
    double leading, tallest;
    bool striped, ruled;
} Painter;

static double padding_of(const Painter *painter, size_t row) {
    double share = row < painter->grid->header_rows ? HEADER_PADDING : VERTICAL_PADDING;
    return share * painter->part->scale * painter->setter->style->table_size;
}

static ColumnAlign alignment(const Painter *painter, const GridSpot *spot) {
    ColumnAlign align = painter->grid->measures[spot->column].align;
    bool header = spot->row < painter->grid->header_rows;
    if (spot->cell->align)
        align = spot->cell->align;
    else if (spot->columns > 1)
        return header || spot->numeric ? COLUMN_CENTER : COLUMN_LEFT;
    if (align != COLUMN_DECIMAL || (spot->numeric && !header && spot->columns == 1))
        return align;
    return spot->column || header || spot->unbroken < painter->grid->measures[0].whole
               ? COLUMN_CENTER
               : COLUMN_LEFT;
}

static void fill_tile(const Painter *painter, Tile *tile) {
    const TablePart *part = painter->part;
    const GridSpot *spot = tile->spot;
    const GridColumn *column = &painter->grid->measures[spot->column];
    Prose prose = {spot->pen, TABLE_SPACING, alignment(painter, spot)};
    prose.pen.size *= part->scale;
    tile->x = part->edges[tile->first] + part->padding + spot->indent * part->scale;
    double width = part->edges[tile->end] - part->padding - tile->x;
    double spare = width - spot->unbroken * part->scale, shift = 0;
    if (prose.align == COLUMN_DECIMAL) // the block of numbers is centred under its header
        shift = (width + (column->whole - column->fraction) * part->scale) / 2 -
                spot->whole * part->scale;
    else if (prose.align != COLUMN_LEFT)
        shift = prose.align == COLUMN_CENTER ? spare / 2 : spare;
    if (spare >= 0 && (spot->plain || prose.align == COLUMN_DECIMAL)) {
        tile->x += fmax(0, fmin(shift, spare));
        tile->direct = spot->plain;
        prose.align = COLUMN_LEFT;
    }
    if (tile->direct) {
        tile->height = painter->leading;
        return;
    }
    tile->lines = break_lines(painter->setter, spot->cell->text, prose, width);
    VEC_EACH (i, tile->lines)
        tile->height += tile->lines.items[i].ascent + tile->lines.items[i].depth;
}

static void add_tiles(Painter *painter, size_t row) {
    const TablePart *part = painter->part;
    painter->starts[row] = painter->tiles.count;
    for (size_t first = 0, end = 1; first < part->columns.count; first = end++) {
        const GridSpot *spot = grid_spot(painter->grid, row, part->columns.items[first]);
        while (spot && end < part->columns.count &&
               grid_spot(painter->grid, row, part->columns.items[end]) == spot)
            end++;
        Tile tile = {spot, first, end};
        if (spot && spot->row == row)
            fill_tile(painter, &tile);
        VEC_PUSH(painter->scratch, painter->tiles, tile);
    }
    painter->starts[row + 1] = painter->tiles.count;
}

// A spanning cell with too much text keeps it in its first row, which can then be divided.
static size_t text_rows(const Painter *painter, const Tile *tile, size_t row) {
    if (!tile->spot || tile->spot->row != row)
        return 0;
    return tile->height > painter->tallest ? 1 : tile->spot->rows;
}

static double rows_height(const Painter *painter, size_t first, size_t count) {
    double height = 0;
    for (size_t row = first; row < first + count; row++)
        height += painter->heights[row];
    return height;
}

static void measure_rows(Painter *painter) {
    size_t rows = painter->grid->rows;
    for (size_t row = 0; row < rows; row++) {
        add_tiles(painter, row);
        double text = painter->leading;
        for (size_t i = painter->starts[row]; i < painter->starts[row + 1]; i++)
            if (text_rows(painter, &painter->tiles.items[i], row) == 1 &&
                painter->tiles.items[i].height > text)
                text = painter->tiles.items[i].height;
        painter->heights[row] = text + 2 * padding_of(painter, row);
    }
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = painter->starts[row]; i < painter->starts[row + 1]; i++) {
            const Tile *tile = &painter->tiles.items[i];
            size_t count = text_rows(painter, tile, row);
            if (count > 1)
                painter->heights[row + count - 1] +=
                    fmax(0, tile->height + 2 * padding_of(painter, row) -
                                rows_height(painter, row, count));
        }
    }
}

// 0 for none.
static Colour row_fill(const Painter *painter, size_t index) {
    const DocStyle *style = painter->setter->style;
    const DocRow *row = &painter->grid->table->rows.items[index];
    if (index < painter->grid->header_rows)
        return colour_tint(style->accent, 0.15);
    switch (row->style) {
    case ROW_CHOSEN:
        return colour_tint(style->good, 0.15);
    case ROW_FLAGGED:
        return colour_tint(style->bad, 0.11);
    case ROW_HEADING:
        return row->level == 0 ? colour_tint(style->accent, 0.08) : 0;
    case ROW_TOTAL:
        return 0;
    case ROW_PLAIN:
        break;
    }
    bool stripe = painter->striped && (index - painter->grid->header_rows) % 2;
    return stripe ? colour_tint(style->primary, 0.045) : 0;
}

static void paint_fills(const Painter *painter, Inks *ink, size_t row, double y, double height) {
    Arena *arena = painter->setter->arena;
    const double *edges = painter->part->edges;
    double width = edges[painter->part->columns.count] - edges[0];
    Colour fill = row_fill(painter, row);
    if (fill)
        ink_rect(arena, ink, edges[0], y, width, height + BLEED, fill);
    for (size_t i = painter->starts[row]; i < painter->starts[row + 1]; i++) {
        const Tile *tile = &painter->tiles.items[i];
        if (tile->spot && tile->spot->cell->fill)
            ink_rect(arena, ink, edges[tile->first], y, edges[tile->end] - edges[tile->first],
                     height + BLEED, tile->spot->cell->fill);
        if (painter->grid->table->grid)
            ink_rect(arena, ink, edges[tile->first], y, HAIRLINE, height, COLOUR_HAIRLINE);
    }
    if (painter->grid->table->grid)
        ink_rect(arena, ink, edges[0] + width - HAIRLINE, y, HAIRLINE, height, COLOUR_HAIRLINE);
    // A tint is lost in a photocopy; a bar is not.
    RowStyle style = painter->grid->table->rows.items[row].style;
    if (style == ROW_CHOSEN || style == ROW_FLAGGED)
        ink_rect(arena, ink, edges[0], y, MARKER_WIDTH, height,
                 style == ROW_CHOSEN ? painter->setter->style->good : painter->setter->style->bad);
}

// Those along the top of a row.
static void paint_rules(const Painter *painter, Inks *ink, size_t row, double y) {
    const TableGrid *grid = painter->grid;
    Arena *arena = painter->setter->arena;
    const double *edges = painter->part->edges;
    Colour primary = painter->setter->style->primary;
    const DocRow *rows = grid->table->rows.items;
    if (row == 0 || row == grid->header_rows)
        return;
    if (rows[row].style == ROW_TOTAL && rows[row - 1].style != ROW_TOTAL) {
        ink_rect(arena, ink, edges[0], y, edges[painter->part->columns.count] - edges[0],
                 LIGHT_RULE, primary);
        return;
    }
    bool header = row < grid->header_rows && !grid->table->grid;
    for (size_t i = painter->starts[row - 1];
         (header || painter->ruled) && i < painter->starts[row]; i++) {
        const Tile *above = &painter->tiles.items[i];
        double x = edges[above->first], width = edges[above->end] - x,
               inset = painter->part->padding;
        if (above->spot && above->spot->row + above->spot->rows > row)
            continue;
        if (!header)
            ink_rect(arena, ink, x, y, width, HAIRLINE,
                     grid->table->grid ? COLOUR_HAIRLINE : COLOUR_GUIDE);
        else if (above->spot && above->spot->columns > 1 && above->spot->unbroken > 0)
            ink_rect(arena, ink, x + inset, y, width - 2 * inset, HAIRLINE, primary);
    }
}

static void paint_text(const Painter *painter, Inks *ink, const Tile *tile, double y) {
    Arena *arena = painter->setter->arena;
    if (!tile->direct) {
        place_lines(arena, ink, tile->x, y, tile->lines);
        return;
    }
    const Inline *run = &tile->spot->cell->text.items[0];
    Prose prose = {tile->spot->pen, TABLE_SPACING};
    prose.pen.size *= painter->part->scale;
    ink_text(arena, ink, tile->x, y + prose_ascent(prose),
             marked_pen(painter->setter, prose.pen, run->marks), run->text);
}

// The last row that the text of `row` reaches into.
static size_t text_reach(const Painter *painter, size_t row) {
    if (row < painter->grid->header_rows)
        return painter->grid->header_rows - 1;
    size_t last = row;
    for (size_t i = painter->starts[row]; painter->grid->spans_rows && i < painter->starts[row + 1];
         i++) {
        const Tile *tile = &painter->tiles.items[i];
        while (last + 1 < row + text_rows(painter, tile, row) &&
               rows_height(painter, row, last + 1 - row) <
                   tile->height + 2 * padding_of(painter, row))
            last++;
    }
    return last;
}

static RowBand paint_band(const Painter *painter, size_t first) {
    RowBand band = {.first_row = first, .last_row = first};
    band.ink.capacity = painter->starts[first + 1] - painter->starts[first] + 2;
    band.ink.items = NEW_ARRAY(painter->setter->arena, Ink, band.ink.capacity);
    for (size_t row = first; row <= band.last_row; row++) {
        size_t reach = text_reach(painter, row);
        band.last_row = reach > band.last_row ? reach : band.last_row;
        paint_fills(painter, &band.ink, row, band.height, painter->heights[row]);
        paint_rules(painter, &band.ink, row, band.height);
        band.height += painter->heights[row];
    }
    double y = 0;
    for (size_t row = first; row <= band.last_row; y += painter->heights[row++]) {
        for (size_t i = painter->starts[row]; i < painter->starts[row + 1]; i++) {
            const Tile *tile = &painter->tiles.items[i];
            double top = y + padding_of(painter, row);
            if (row < painter->grid->header_rows) // titles sit on the rule below them
                top = y + rows_height(painter, row, text_rows(painter, tile, row)) - tile->height -
                      padding_of(painter, row);
            paint_text(painter, &band.ink, tile, top);
        }
    }
    return band;
}

static void paint_by_lines(const Painter *painter, RowBands *bands, size_t row) {
    Arena *arena = painter->setter->arena;
    const Tile *tiles = &painter->tiles.items[painter->starts[row]];
    size_t count = painter->starts[row + 1] - painter->starts[row];
    double padding = padding_of(painter, row);
    bool more = true;
    for (size_t line = 0; more; line++) {
        Inks text = {0};
        double top = line ? 0 : padding, height = 0;
        more = false;
        for (size_t i = 0; i < count; i++) {
            more |= line + 1 < tiles[i].lines.count;
            if (line < tiles[i].lines.count)
                height = fmax(height, place_lines(arena, &text, tiles[i].x, top,
                                                  (Boxes){&tiles[i].lines.items[line], 1}));
            else if (!line)
                paint_text(painter, &text, &tiles[i], top);
        }
        RowBand band = {.height = top + height + (more ? 0 : padding), row, row};
        paint_fills(painter, &band.ink, row, 0, band.height);
        if (!line)
            paint_rules(painter, &band.ink, row, 0);
        ink_group(arena, &band.ink, 0, 0, text);
        VEC_PUSH(arena, *bands, band);
    }
}

// The eye needs help along a row: stripes, or hairlines where stripes would mislead.
static void choose_guides(Painter *painter) {
    const TableGrid *grid = painter->grid;
    bool headings = false, wraps = false, fills = false;
    for (size_t row = grid->header_rows; row < grid->rows; row++) {
        headings |= grid->table->rows.items[row].style == ROW_HEADING;
        wraps |= painter->heights[row] > 2 * painter->leading;
    }
    VEC_EACH (i, grid->spots)
        fills |= grid->spots.items[i].cell->fill != 0;
    bool many = grid->rows - grid->header_rows >= FEWEST_STRIPED_ROWS;
    painter->ruled =
        grid->table->grid || grid->spans_rows || (wraps && (headings || fills || !many));
    painter->striped = many && !painter->ruled && !headings && !fills;
}

RowBands table_bands(Setter *setter, const TableGrid *grid, const TablePart *part) {
    Arena *scratch = arena_create();
    Painter painter = {setter,
                       grid,
                       part,
                       scratch,
                       .starts = NEW_ARRAY(scratch, size_t, grid->rows + 1),
                       .heights = NEW_ARRAY(scratch, double, grid->rows),
                       .leading = TABLE_SPACING * part->scale * setter->style->table_size,
                       .tallest = TALLEST_ROW * text_area(setter->style, part->landscape).height};
    measure_rows(&painter);
    choose_guides(&painter);
    RowBands bands = {0};
    for (size_t row = 0; row < grid->rows; row = VEC_LAST(bands).last_row + 1) {
        if (row >= grid->header_rows && painter.heights[row] > painter.tallest &&
            text_reach(&painter, row) == row)
            paint_by_lines(&painter, &bands, row);
        else
            VEC_PUSH(setter->arena, bands, paint_band(&painter, row));
    }
    arena_destroy(scratch);
    return bands;
}

// A table's cells in their places, measured at the style's table size.
#pragma once

#include "typeset/text/lines.h"

// As fractions of the font size.
#define ROW_INDENT 0.9
#define TABLE_SPACING 1.2

typedef struct {
    const DocCell *cell;
    uint32_t row, column, rows, columns;
    TextPen pen;
    float indent;
    float widest_word, unbroken;
    float whole; // of a number: its width up to the decimal mark
    bool numeric;
    bool plain; // one run of ordinary text, which needs no line breaking if it fits
} GridSpot;

// The widths that a column can live with, in rising order and without padding.
typedef enum {
    FIT_TIGHT,   // nothing narrower would do without cutting a word
    FIT_EASY,    // text wraps, but not at every word
    FIT_NATURAL, // only the header wraps
    FIT_ROOMY,   // nothing wraps
    FIT_COUNT
} Fit;

typedef struct {
    ColumnAlign align; // never COLUMN_AUTO
    double widths[FIT_COUNT];
    double whole, fraction; // the widest of its numbers on each side of the mark
} GridColumn;

typedef struct {
    const DocTable *table;
    size_t rows, columns, header_rows;
    VEC(GridSpot) spots; // by row, and then from the left
    uint32_t *owners;    // for each row and column, one more than the index of its spot; or 0
    GridColumn *measures;
    bool spans_rows; // below the header
} TableGrid;

TableGrid grid_measure(Setter *setter, const DocTable *table);
const GridSpot *grid_spot(const TableGrid *grid, size_t row,
                          size_t column); // NULL where there is no cell

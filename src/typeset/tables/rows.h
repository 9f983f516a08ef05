// Draws the rows of one part of a table.
#pragma once

#include "typeset/tables/widths.h"

#define HEAVY_RULE 0.9
#define LIGHT_RULE 0.5

// Rows that are drawn as one: those tied by a spanning cell. A row too tall for a page is several
// bands, one for each line.
typedef struct {
    Inks ink;
    double height;
    size_t first_row, last_row;
} RowBand;

typedef VEC(RowBand) RowBands;

// The header, if there is one, is the first band.
RowBands table_bands(Setter *setter, const TableGrid *grid, const TablePart *part);

// Draws the rows of one part of a table.
#pragma once

#include "typeset/tables/widths.h"

#define HEAVY_RULE 0.9
#define LIGHT_RULE 0.5

// Rows that are drawn as one: those tied by a spanning cell. A row too tall for a page is several
// bands, one for each line.
typedef struct {
    Canvas ink;
    double height;
    size_t first_row, last_row;
} Band;

typedef VEC(Band) Bands;

// The header, if there is one, is the first band.
Bands table_bands(Setter *setter, const Grid *grid, const TablePart *part);

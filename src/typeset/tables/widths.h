// Fits a table to the page. In turn it wraps its text, takes smaller type, reaches into the
// margins, turns the page to landscape, and splits into parts that repeat its first column.
#pragma once

#include "typeset/tables/grid.h"
#include "typeset/text/galley.h"

// Some of the columns, fitted to a page. A table too wide for any page has several.
typedef struct {
    VEC(size_t) columns;
    double *edges; // one more than the columns, from the left margin
    double scale, padding;
    bool landscape;
} TablePart;

typedef VEC(TablePart) TableParts;

TableParts table_fit(const Setter *setter, const TableGrid *grid, Frame frame);

// From a place in a table file to its row and its column.
#pragma once

#include "input/tables/header.h"

typedef struct {
    Grid grid;
    Rules columns;
    const ColumnBinding *bindings; // one for each column; NULL until the header has been read
} CellMap;

// Gives the messages about the grid's file the path of the key at `named_at`, and their cell.
CellMap *cell_map_create(Diagnostics *diagnostics, const Grid *grid, Rules columns, Span named_at);

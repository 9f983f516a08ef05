// The one reader of table files. Whatever the file's form, it gives the rows of data, and for each
// column where it stands and how its numbers are written.
#pragma once

#include "input/tables/grid_file.h"
#include "input/tables/header.h"

typedef struct {
    VEC(GridRow) rows;       // without titles, headers, totals and notes
    ColumnBinding *bindings; // one for each column
    Reading *readings;       // likewise
    GridRow header;
    char separator;
} Sheet;

// False after reporting why it cannot be read.
bool sheet_read(const TableFile *file, Sheet *sheet);
// A row's cell in a column; NULL when it is empty.
const Field *sheet_field(const Sheet *sheet, GridRow row, size_t column);

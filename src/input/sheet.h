// The one reader of table files. Whatever the file's form, it gives the rows of data, and for each
// column where it stands and how its numbers are written.
#pragma once

#include "input/header.h"
#include "input/node.h"

typedef struct {
    VEC(GridRow) rows; // without titles, headers, totals and notes
    Binding *bindings; // one for each column
    Reading *readings; // likewise
    Span header;
} Sheet;

// `name` is a text file, a workbook, or «datos.xlsx#Hoja». `headers` is NULL, or the list that
// names the columns of a file in their order. False after reporting why it cannot be read.
bool sheet_read(Files *files, Units *units, Str name, Span span, Rules columns, const Node *headers,
                Sheet *sheet);
// A row's cell in a column; NULL when it is empty.
const Field *sheet_field(const Sheet *sheet, GridRow row, size_t column);

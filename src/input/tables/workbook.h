// The sheets of an XLSX workbook, as grids. A sheet's source is a text with a line for each row,
// so that a message shows the row under its own number.
#pragma once

#include "input/archive.h"
#include "input/tables/grid.h"

typedef struct Workbook Workbook;

// NULL after reporting why it cannot be read.
const Workbook *workbook_open(const Archive *archive);
Strs workbook_sheets(const Workbook *workbook);
Grid workbook_grid(const Workbook *workbook, size_t sheet);

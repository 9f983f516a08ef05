// A table file as rows of located cells, before any column has a meaning.
#pragma once

#include "base/diag.h"

typedef enum {
    FIELD_TYPED,    // text, whose decimal mark is whatever its author used
    FIELD_NUMBER,   // a workbook's number, written with a decimal point
    FIELD_UNSTORED, // a workbook's formula that was saved without its result
} FieldKind;

typedef struct {
    Str text;
    Span span;
    FieldKind kind;
    uint8_t unit_size; // the last bytes of `text`, where a cell's format prints a unit
} Field;

typedef struct {
    const Field *fields; // up to the last that is not empty
    size_t count;
    Span span;
} GridRow;

// Two spaces or more, as in a listing whose headers have several words.
enum { SEPARATOR_GAP = 1 };

typedef struct {
    const Source *source;
    VEC(GridRow) rows; // no empty ones
    char separator;    // 0 in a workbook
    size_t cells;
    bool failed;
} Grid;

// Adds a row, unless it is empty. False after reporting that the grid is past a limit.
bool grid_add_row(Diagnostics *diagnostics, Grid *grid, const Field *fields, size_t count);

// The separator that Excel's «sep=;» line declares, or 0.
char declared_separator(const Source *source);
// Splits up to `most_rows` rows of text. A separator of ' ' is any run of blanks.
Grid grid_split(Diagnostics *diagnostics, const Source *source, char separator, size_t most_rows);

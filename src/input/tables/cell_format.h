// A workbook's number as the text that its format stands for: a date, a percentage, a code.
#pragma once

#include "base/str.h"

typedef enum { SHOWN_NUMBER, SHOWN_PERCENT, SHOWN_DATE, SHOWN_TIME } ShownAs;

typedef struct {
    ShownAs kind;
    int digits, decimals; // the least that it shows before and after the point: «01.10»
    Str unit;             // the text that it prints after the number
} CellFormat;

CellFormat cell_format_built_in(int id);
CellFormat cell_format_parse(Arena *arena, Str code);
// All of its 15 digits, however few the format shows. `from_1904` is the workbook's date system.
Str cell_format_apply(Arena *arena, CellFormat format, double value, bool from_1904);

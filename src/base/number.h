// Numbers as text. Nothing here depends on the locale.
#pragma once

#include "base/constants.h"
#include "base/str.h"

// How a report writes numbers. Zeroed, it is a decimal point, with groups of three digits set off
// by a no-break space from 10 000 up.
typedef struct {
    bool decimal_comma;
    bool ungrouped;
} NumberStyle;

// Rounded half up to `decimals`. Never «-0.00». Uses the ASCII hyphen as its minus.
Str number_fixed(Arena *arena, double value, int decimals, NumberStyle style);
// «1+370.73», from metres.
Str number_chainage(Arena *arena, double metres, int decimals, NumberStyle style);
// The shortest text that reads back as `value`, for JSON and formulas.
Str number_exact(Arena *arena, double value);

// The decimals that show `digits` significant digits of `value`; at least 0.
int decimals_for_digits(double value, int digits);
// The fewest decimals, up to `most`, that show `value` with nothing lost.
int decimals_needed(double value, int most);

// Reads the whole of `text` as a plain number with a decimal point and an optional exponent.
bool number_parse(Str text, double *value);
// How many bytes at the start of `text` form such a number, without a sign; 0 when none do.
size_t number_length(Str text);

// Exact decimal arithmetic, for money and for quantities that a rule rounds.
#pragma once

#include <stdbool.h>

__extension__ typedef __int128 Int128;

// digits × 10^-scale. An overflow or a division by zero makes it `invalid`, and that spreads.
typedef struct {
    Int128 digits;
    int scale;
    bool invalid;
} Decimal;

// The decimal that `value` stands for: its first 15 significant digits, as a spreadsheet has it.
Decimal decimal_from_double(double value);
double decimal_to_double(Decimal value); // NaN when invalid

Decimal decimal_add(Decimal a, Decimal b);
Decimal decimal_subtract(Decimal a, Decimal b);
Decimal decimal_multiply(Decimal a, Decimal b);
Decimal decimal_divide(Decimal a, Decimal b);       // cut after 18 significant digits
Decimal decimal_round(Decimal value, int decimals); // ties go away from zero

// Rounds the decimal that `value` stands for: 2.675 gives 2.68.
double round_half_up(double value, int decimals);

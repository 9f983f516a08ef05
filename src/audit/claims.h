// The figures that a document claims, and whether one agrees with a calculated value.
#pragma once

#include "input/section/section.h"

typedef struct {
    Str ref;
    Ref entry;        // in the project's own ledger
    const Unit *unit; // the row's
    double value;     // in `unit`; NaN where the row gives none
    int decimals;     // as written
} Claim;

typedef VEC(Claim) Claims;

// Reads a table with the columns ref, id, valor and unidad, and reports what is wrong in it.
Claims claims_read(const Reader *reader, Str file);
// A table of every figure, with its description and unit and an empty «valor», as CSV.
Str claims_blank(const Ledger *ledger);

// Within one unit of the claim's last digit, or 0.1 %. Counts, commercial sizes, choices and a
// budget's money must be exact. `low` and `high` bound the calculated value, in SI.
bool claim_agrees(const Claim *claim, double low, double high);
Str show_claim(const Claim *claim);
// A value in SI, in the claim's unit and with enough decimals to tell it from the claim.
Str show_like_claim(const Claim *claim, double value);

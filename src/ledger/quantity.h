// A number with its unit, read from text: «18,11 l/s», «2 1/2"», «K1+370.73», «S/ 1 200.50».
#pragma once

#include "base/diag.h"
#include "ledger/unit.h"

typedef struct {
    double value;     // in SI
    const Unit *unit; // as written
    int decimals;     // how many were written
} Quantity;

// What a comma means. Left to its form, «12,5» and «1.250,75» have a decimal comma, «1,250.75» and
// «1,250,000» have thousands marks, «1.250» has a decimal point, and «1,250» is refused.
typedef enum { MARK_BY_FORM, MARK_POINT, MARK_COMMA } DecimalMark;

typedef struct {
    const Unit *wanted; // the dimension that it must have; NULL for any
    const Unit *bare;   // the unit of a number written with none; NULL refuses such a number,
                        // unless `wanted` is a pure number, people, money or a chainage
    DecimalMark mark;
    Str name;    // the key or column, for messages
    Str example; // for the hint
} QuantityRule;

// Reports what is wrong at `span`, unless `diagnostics` is NULL, and returns false.
bool quantity_read(Units *units, Str text, QuantityRule rule, Quantity *quantity,
                   Diagnostics *diagnostics, Span span);

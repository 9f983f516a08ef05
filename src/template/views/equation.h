// Formulas' trees as mathematics to be typeset.
#pragma once

#include "document/document.h"

// An expression in symbols, as it was written.
const Math *math_of_expr(const Ledger *ledger, const Expr *expr);
// The right side of a formula entry: in symbols, and with its operands' values in their place.
const Math *math_in_symbols(Ref entry);
const Math *math_substituted(Ref entry);
// An entry's value, rounded for display, in `unit`.
const Math *math_value(Ref entry, const Unit *unit);
// A symbol, or an id that stands for one.
const Math *math_name(Arena *arena, Str name);
// «left = right». `left` may be NULL.
const Math *math_equals(Arena *arena, const Math *left, const Math *right);

bool uses_gravity(const Expr *expr);

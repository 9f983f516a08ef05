// Warnings where a budget disagrees with itself or with the design.
#pragma once

#include "costs/model/model.h"

void check_prices(const Costing *costing); // one resource at two prices
// Warns where the budget's own column of partials is not quantity times price.
void compare_typed_partials(const Costing *costing);
// Of a generated budget: a new component that gave too few sizes, or a work to which no rule
// applies, would be missing in silence.
void check_coverage(Costing *costing);
// Of a typed budget: what its descriptions let one compare, the pumps' power and the pipes' length.
void check_against_design(const Costing *costing);

// The section «costos»: take-off, unit prices, budget, price formula and schedule. It knows the
// design only through its `Works`. docs/costs.md has the rules and the ids.
#pragma once

#include "design/component.h"

extern const Key COST_KEYS[];

typedef struct Costing Costing;

const Costing *costs_calculate(const Design *design, const Section *keys);

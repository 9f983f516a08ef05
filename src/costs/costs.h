// The section «costos»: take-off, unit prices, budget, price formula and schedule. It knows the
// design only through its `Works`. docs/costs.md has the rules and the ids.
#pragma once

#include "design/works/works.h"
#include "input/section/section.h"

extern const Key COST_KEYS[];

typedef struct Costing Costing;

// `procurement` is the project's «modalidad», in its own words. Never NULL, but whole only if no
// error was reported.
const Costing *costs_calculate(const Works *works, Str procurement, const Section *keys);

Ref costing_total(const Costing *costing); // NULL when it is NULL, or has no budget

// The section «costos»: take-off, unit prices, budget, price formula and schedule. It knows the
// design only through the ledger's table «obras». docs/costs.md has the rules and the ids.
#pragma once

#include "input/section.h"

extern const Key COST_KEYS[];

void costs_calculate(const Reader *reader, const Section *keys);

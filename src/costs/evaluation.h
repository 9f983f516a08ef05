// The section «evaluacion»: yearly costs, cash flow and its indicators, the tariff, and whether the
// project is feasible. Sensitivity and alternatives need the whole chain: see study/reruns.h.
#pragma once

#include "costs/costs.h"

extern const Key EVALUATION_KEYS[];

// It goes last, because its conclusion counts the checks that have failed.
// `costing` is NULL when the project has no budget.
void evaluation_calculate(const Design *design, const Costing *costing, const Section *keys);

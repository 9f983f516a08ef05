// The section «evaluacion»: yearly costs, cash flow and its indicators, the tariff, and whether the
// project is feasible. Sensitivity and alternatives need the whole chain: see study/reruns.h.
#pragma once

#include "costs/costs.h"

extern const Key EVALUATION_KEYS[];

typedef struct Population Population;
typedef struct Demand Demand;

// What is evaluated. All but `works` are NULL when the project has none.
typedef struct {
    const Works *works;
    const Costing *costing;
    const Population *population;
    const Demand *demand;
} EvaluationBasis;

// It goes last, because its conclusion counts the checks that have failed.
void evaluation_calculate(EvaluationBasis basis, const Section *keys);

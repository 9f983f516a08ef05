// The section «evaluacion»: yearly costs, cash flow and its indicators, the tariff, and whether the
// project is feasible. Sensitivity and alternatives need the whole chain: see study/reruns.h.
#pragma once

#include "input/section.h"

extern const Key EVALUATION_KEYS[];

// It goes last, because its conclusion counts the checks that have failed.
void evaluation_calculate(const Reader *reader, const Section *keys);

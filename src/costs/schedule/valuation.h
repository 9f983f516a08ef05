// The schedule by months of 30 days: what is spent, and what materials are needed, in each.
#pragma once

#include "costs/schedule/schedule.h"

// `timings` go by the items' numbers. It makes «costos.cronograma_valorizado», «costos.avance» with
// the S-curve, and «costos.materiales_por_mes».
void value_schedule(const Costing *costing, const Timing *timings, Ref term);

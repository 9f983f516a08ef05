// The schedule of the works: durations, precedence and the critical path, in calendar days.
#pragma once

#include "costs/model/model.h"

// When an item is done. A heading that is not itself an activity has only a start and a finish.
typedef struct {
    Ref start, finish, duration;
} Timing;

// Makes «costos.cronograma» with its Gantt chart, and then the tables of valuation.h.
void build_schedule(Costing *costing);

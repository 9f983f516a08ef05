// The rates at which a cash flow is worth nothing.
#pragma once

#include "base/vec.h"

// `flows` holds year 0 and `count` − 1 more.
double net_present_value(const double *flows, size_t count, double rate);
// Every rate between −99 % and 10 000 % at which that value changes sign, from the lowest up.
Doubles rates_of_return(Arena *arena, const double *flows, size_t count);

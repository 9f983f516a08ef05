// Air valves at a profile's high points, and washouts at its low ones.
#pragma once

#include "design/line/state.h"

extern const Key VALVE_KEYS[];

typedef struct {
    double chainage;
    bool air;
    Str name; // «VA-1»
} Valve;

typedef VEC(Valve) Valves;

// By chainage. Enters their counts and sizes, their table, and the check of the slopes.
Valves place_valves(const Line *line);

// Air valves at a profile's high points, and washouts at its low ones.
#pragma once

#include "design/line/state.h"
#include "design/structure.h"

extern const Key VALVE_KEYS[];

extern const StructureKind AIR_VALVE_STRUCTURE, WASHOUT_STRUCTURE;

// Places both kinds, and enters their counts and sizes, their table, and the check of the slopes.
void place_valves(Line *line);

// The three classes of ground that the take-off rules tell apart, by the names that surveys use.
#pragma once

#include "input/section/profile.h"

// «normal», «semirrocoso» or «rocoso»; any other name is only folded, for an agency's own rules.
Str soil_class(Arena *arena, Str typed);
// Warns once of each name that is in no class.
void warn_of_unknown_soils(const Survey *survey, Diagnostics *diagnostics);

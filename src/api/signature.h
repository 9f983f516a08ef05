// Tells the files that this program wrote from an engineer's own of the same name.
#pragma once

#include "base/str.h"

bool is_our_workbook(Arena *arena, Str bytes);
bool is_our_text(Arena *arena, Str bytes); // a drawing, or an EPANET model

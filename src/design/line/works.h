// What a line is built of, besides its structures.
#pragma once

#include "design/line/state.h"

// Declares its trenches, its pipes and their fittings.
void line_works(const Line *line);

// A line's profile and, where it has coordinates, its plan.
#pragma once

#include "design/line/state.h"

// Call it once its structures are placed.
void line_figures(const Line *line);

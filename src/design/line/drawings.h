// A line's profile and, where it has coordinates, its plan.
#pragma once

#include "design/line/valves.h"

void line_figures(const Line *line, Valves valves);

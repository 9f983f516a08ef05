// Places the nodes of a network that has no coordinates.
#pragma once

#include "figures/figures.h"

// A point for each node, with links about 1 long, the drawing wider than tall and the source on
// the left. The same network always gives the same points.
Point *network_layout(Arena *arena, const PlanFigure *plan);

// The last two stages of any line.
#pragma once

#include "design/component.h"

// Pressures, trench, valves, thrust blocks, drawings and the transient.
void line_review(Component *component);
// Declares the trenches, pipes, fittings, valves, chambers and blocks.
void line_works(Component *component);

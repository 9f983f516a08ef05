// The schematic of the system: an icon for each component, joined as the water runs.
#pragma once

#include "figures/canvas.h"

// From the top of the canvas down, and past its bottom if it has many branches.
void schematic_draw(Canvas *canvas, SystemParts system);

// Draws a component's icon in the schematic.
#pragma once

#include "figures/canvas.h"

// An icon reaches this many ems to each side of its centre, and up and down.
#define ICON_REACH 2.3

// A NULL `icon` is a plain box. No pipe leaves the `last` of a branch.
void icon_draw(Canvas *canvas, const Icon *icon, Point centre, bool last);

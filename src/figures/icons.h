// How each type of component appears in the schematic: its icon and its key figures.
#pragma once

#include "figures/canvas.h"

// An icon reaches this many ems to each side of its centre, and up and down.
#define ICON_REACH 2.3

// A type with no icon of its own gets a plain box. `scope` holds the component's entries. No pipe
// leaves the `last` of a branch.
void icon_draw(Canvas *canvas, Str type, const Scope *scope, Point centre, bool last);
// At most two, a line each: «Q = 18.11 l/s».
Str icon_figures(const Canvas *canvas, Str type, const Scope *scope);

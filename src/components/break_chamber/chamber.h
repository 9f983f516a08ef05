// A break-pressure chamber: a free surface on a pipe, from which the pressure starts anew.
#pragma once

#include "design/structure.h"

extern const StructureKind BREAK_CHAMBER_STRUCTURE;

// `level` is that of its water. The host sets the `count` of its set once it has placed them all.
void chamber_place(Component *host, double chainage, Ref level);

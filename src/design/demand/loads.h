// The part of the demand that passes through each component.
//
// A component carries what it serves directly, plus its share of the load of each neighbour
// downstream. The one end of the system, or the one branch into a junction, that states no share
// takes what the others leave.
#pragma once

#include "design/component.h"

// COMPONENT_KEYS without «existente».
extern const Key PLACEMENT_KEYS[];

// Sets `load`. Everything downstream has its load already.
void assign_load(Component *component);
// The part of the peak day of `target` that `feeder`, right upstream of it, brings. Known once
// both have their loads; NULL with no demand.
Ref peak_day_between(const Component *feeder, const Component *target);
// The same for what a component with neighbours downstream serves directly; NULL if nothing.
Ref peak_day_served_directly(const Component *component);
// What the neighbours downstream take from a component while they all work; NULL if none says.
Ref flow_drawn(const Component *component);

// What each branch brings where several join. It is the other half of loads.c.
#pragma once

#include "design/component.h"

// How a component's load is made up.
struct LoadParts {
    Load *brought;    // to each neighbour downstream, in their order
    Load served;      // directly
    Ref fixed_supply; // what its feeders bring, where every one brings a fixed flow
};

// The part of the load of `target` that comes through `feeder`, right upstream of it.
Load load_brought(const Component *feeder, const Component *target);
void warn_of_idle_share(const Component *component);

// From loads.c.
const Scope *load_scope(const Component *component);
// Where the part that goes to `target` is worked out; with no target, the part served directly.
const Scope *part_scope(const Component *component, const Component *target);
double total_share(Refs shares);
Ref remainder_after(const Scope *scope, Refs others);

// The take-off (metrado): items generated from the works that the design declared, and the rows
// that measure every item.
#pragma once

#include "costs/model/model.h"

typedef struct Takeoff Takeoff;

// Adds the chapters that the works call for, after the typed ones. NULL when there are none.
Takeoff *generate_items(Costing *costing);
// Gives every item its quantity: from the rules of `takeoff` (which may be NULL), from the
// engineer's own rows, or as it was typed.
void measure_items(Costing *costing, const Takeoff *takeoff);

// The technical specification of each item, from the library.
#pragma once

#include "costs/model/model.h"

// Makes «costos.especificaciones». An item whose text has been given already refers to that one.
void tabulate_specifications(Costing *costing);

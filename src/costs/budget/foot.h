// The foot of the budget (pie de presupuesto): from the direct cost to the total.
#pragma once

#include "costs/model/model.h"

// Calculates it, and makes the table «costos.pie».
void add_foot(Costing *costing);

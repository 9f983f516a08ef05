// What the whole budget consumes of each resource, through all its sub-analyses.
#pragma once

#include "costs/model/model.h"

// The quantity of each resource, by its number, that doing `done[item->number]` of each item
// takes; NULL where that is nothing. For a «%MO» resource it is an amount of money.
// With a `period`, its key joins the ids and only materials are worked out.
Ref *resource_needs(const Costing *costing, const Ref *done, const Scope *period);

// The resources in the order of the lists: by group, and then by name. It gives them their codes.
typedef VEC(Resource *) Resources;
Resources sorted_resources(const Costing *costing);

// Calculates each resource's quantity and amount, and makes «costos.precios» and «costos.insumos».
void list_resources(Costing *costing);

// What is bought every year to run the works. A component defines a Consumable of its own, such as
// sand or coagulant, in its own folder; those that many kinds of works use are here.
#pragma once

#include <stdbool.h>

// Two of one name are the same thing, whichever components define them.
typedef struct {
    const char *name;           // «cloro»: in ids, as a column, and in «precios_consumibles»
    const char *label, *symbol; // of its yearly cost: «Cloro», «C_c»
    const char *price_key;      // a key of «evaluacion» that is its own; most have none
    bool by_place;              // the report says where each part of it is used
    bool for_all_water;         // it follows all the water served, not just the project's part
} Consumable;

extern const Consumable CONSUMABLE_ENERGY, CONSUMABLE_CHLORINE;

// Those that the table of yearly costs always has a column for, so that any two studies can be read
// side by side. NULL ends it.
extern const Consumable *const USUAL_CONSUMABLES[];

#include "design/works/consumables.h"

#include <stddef.h>

const Consumable CONSUMABLE_ENERGY = {
    .name = "energia",
    .label = "Energía",
    .symbol = "C_e",
    .price_key = "precio_energia",
    .by_place = true,
};

// All of the water is chlorinated, whichever works bring it.
const Consumable CONSUMABLE_CHLORINE = {
    .name = "cloro",
    .label = "Cloro",
    .symbol = "C_c",
    .price_key = "precio_cloro",
    .for_all_water = true,
};

const Consumable *const USUAL_CONSUMABLES[] = {&CONSUMABLE_ENERGY, &CONSUMABLE_CHLORINE, NULL};

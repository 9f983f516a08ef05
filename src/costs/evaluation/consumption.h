// What the design's consumptions cost in a year at its horizon. No consumable is known by name.
#pragma once

#include "costs/evaluation/appraisal.h"

typedef struct {
    const Consumable *consumable;
    Ref cost; // NULL when nothing uses it
} ConsumableCost;
typedef VEC(ConsumableCost) ConsumableCosts;

// The usual consumables, used or not, and then the others as they were declared. It makes the table
// «evaluacion.consumos», and reports a consumption that has no price, or one in the wrong unit.
ConsumableCosts price_consumptions(const Appraisal *appraisal);

// How many people the land can hold, and how many the sources can supply.
#pragma once

#include "design/population/population.h"

extern const Key POPULATION_LIMIT_KEYS[];

// The least of the limits that «limites» asks for; NULL when it asks for none.
Ref population_limit(Design *design, const Section *keys, Population *population);

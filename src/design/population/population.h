// The section «poblacion»: who is to be served, year by year and at the design horizon.
#pragma once

#include "design/people.h"

extern const Key POPULATION_KEYS[];

// NULL after reporting why there is no population.
const Population *population_design(Design *design, const Section *keys);

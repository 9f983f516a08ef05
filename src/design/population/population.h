// The section «poblacion»: who is to be served, year by year and at the design horizon.
#pragma once

#include "design/component.h"

// The people of one year.
typedef struct {
    int year; // from 0 when the project states no calendar year
    Ref calendar;
    Ref total;
    Refs groups;   // in the order of Population.group_names
    Ref dwellings; // NULL when the project counts none
} Headcount;

struct Population {
    Strs group_names;       // empty when all users are alike
    Ref first_year, period; // of the design
    Headcount present, horizon;
    VEC(Headcount) years; // from the first year of service to the horizon
};

extern const Key POPULATION_KEYS[];

// NULL after reporting why there is no population.
const Population *population_design(Design *design, const Section *keys);

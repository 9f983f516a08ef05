// The allowance, coverage and losses that hold in a year: given, tabled by year, or from the norm.
#pragma once

#include "design/demand/demand.h"

typedef struct {
    Ref allowance;
    Ref coverage, losses; // NULL when the project has none
} Rates;

extern const Key YEARLY_RATE_COLUMNS[];

// Those of the horizon, which are the entries «dotacion», «cobertura» and «perdidas». `people`
// chooses the norm's band; it is NULL while the population is still unknown.
Rates design_rates(const Design *design, const Section *keys, int horizon, Ref people);
Rates rates_of_year(const Design *design, const Section *keys, Rates at_horizon,
                    const Headcount *count);
void check_rates(const Design *design, const Section *keys, Rates rates);

// The section «demanda»: the flows that the population needs, by year, by sector and at the
// horizon.
#pragma once

#include "design/people.h"

typedef struct {
    Str name;
    Ref share; // of the whole demand
} Sector;

typedef struct {
    const Scope *scope;
    Ref calendar;
    Load load;
    int year;                   // as in Headcount
    Ref people, dwellings, use; // those served, and the flow that they consume
} DemandYear;

struct Demand {
    const Scope *scope;
    const Section *keys;
    Load load; // the whole demand at the horizon
    Ref peak_day_factor, peak_hour_factor;
    Ref people, use; // served, and consumed, at the horizon; NULL when the flow is given
    Ref connections; // the dwellings served at the horizon, or NULL
    Refs pattern;    // HOURS_A_DAY factors from midnight on, whose mean is 1; or none
    VEC(Sector) sectors;
    VEC(DemandYear) years; // none when the flow is given and there is no population
};

extern const Key DEMAND_KEYS[];

// NULL after reporting why there is no demand, and for a population with nothing to supply.
const Demand *demand_design(Design *design, const Section *keys);
// Once the system is designed: supply against demand by year, each component's load, and the
// connections to be built.
void supply_design(Design *design);

// For a population that its sources limit.
typedef struct {
    Ref peak_day;         // of today's people, at the design's allowance, coverage and losses
    Ref yield_for_people; // the sources' yield, less the flows that do not follow the population
    Ref allowance;
} PresentDemand;

PresentDemand demand_of_present(Design *design, const Population *population, Ref yield);

// «caudal_medio», «caudal_maximo_diario» and «caudal_maximo_horario» of `scope`: a share of
// `whole`.
Load load_share(const Scope *scope, Load whole, Ref share);
// The same where only the peaks follow the share.
Load load_share_with(const Scope *scope, Load whole, Ref share, Ref average);

// Laws of growth, and the rate that the censuses give.
#pragma once

#include "design/population/population.h"

typedef struct {
    const char *name, *label;
    const Formula *projection; // of P_0, r, t
    const Formula *pair_rate;  // of P_1, P_2, A_1, A_2
    const Formula *equivalent; // the rate that takes P_0 to P in t
    bool linear;
} GrowthLaw;

enum { LAW_GEOMETRIC, LAW_ARITHMETIC, LAW_EXPONENTIAL, LAW_COUNT };
extern const GrowthLaw GROWTH_LAWS[LAW_COUNT];
extern const Key GROWTH_KEYS[];

// Another way to the horizon, drawn beside the design's.
typedef struct {
    Str label;
    Ref total;
    bool linear;
} Projection;

typedef struct {
    const Scope *scope;  // the population's
    const Section *keys; // «crecimiento»
    Ref present, span;   // the people counted, and the years from then to the horizon
    const GrowthLaw *law;
    Ref rate; // NULL when the project gives no growth
    VEC(Projection) others;
    // When the censuses name no place, and so are of the town itself.
    Doubles census_years, census_people;
    Ref last_census;
} Growth;

// Sets `law` and `rate`, and what the censuses add.
void growth_design(Growth *growth, const Norm *norm);
// The entry «tasa» from «censos», with the tables of every pair and of the methods side by side.
Ref rate_from_censuses(Growth *growth);
typedef struct {
    Ref people, dwellings; // `dwellings` are the inhabited ones, and NULL if they were not counted
} Tally;

// The tally by blocks of «censo», as a table. Both totals are NULL with no tally.
Tally household_survey(const Section *keys);
extern const Key SURVEY_COLUMNS[];

#include "costs/evaluation/years.h"

#include <math.h>

FORMULA(NEW_SHARE) = {
    .title = "Parte de la demanda que atiende el proyecto",
    .equation = "f = max(0, 1 - Q_e / Q_m)",
    .symbols = {{"f", "parte que atiende el proyecto", "%"},
                {"Q_e", "aporte de las fuentes existentes", "l/s"},
                {"Q_m", "caudal medio del año", "l/s"}},
    .source = "demanda incremental",
    .example = "Q_e = 12 l/s, Q_m = 22.45 l/s: 46.55 %",
    .decimals = DECIMALS(1),
};

static DemandYear demand_at_horizon(const Demand *demand) {
    if (!demand)
        return (DemandYear){0};
    return (DemandYear){.load = demand->load,
                        .people = demand->people,
                        .dwellings = demand->connections,
                        .use = demand->use};
}

// Past the design's horizon the works serve no more than they do at it.
static DemandYear demand_in(const Demand *demand, int year) {
    for (size_t i = 0; demand && i < demand->years.count; i++)
        if (demand->years.items[i].year == year)
            return demand->years.items[i];
    return demand_at_horizon(demand);
}

// What the project is not credited with. NULL where the existing sources cover all the demand: the
// works are then there to deliver their water.
static Ref existing_supply(const Appraisal *appraisal, Ref demand) {
    static const double NEARLY_ALL = 0.999;
    if (appraisal->works->standing_supplies.count == 0)
        return NULL;
    Ref supply = aggregate(appraisal->scope, "aporte_existente",
                           (Label){"Aporte medio de las fuentes existentes", "Q_e", "l/s"}, FN_SUM,
                           appraisal->works->standing_supplies);
    return value_of(supply) < NEARLY_ALL * value_of(demand) ? supply : NULL;
}

static AppraisalYear describe_year(const Appraisal *appraisal, const Scope *scope,
                                   DemandYear demand, Ref existing) {
    AppraisalYear year = {
        .scope = scope, .consumption = demand.use, .production = demand.load.average};
    year.share = input(appraisal->keys, "fraccion_atendida");
    year.people = demand.people ? demand.people : input(appraisal->keys, "habitantes");
    year.households = demand.dwellings ? demand.dwellings : input(appraisal->keys, "viviendas");
    if (!year.share && existing && value_of(year.production) > 0)
        year.share = apply(scope, "fraccion_nueva", &NEW_SHARE, existing, year.production);
    return year;
}

static Ref evaluation_period(const Appraisal *appraisal, const Population *population) {
    if (input(appraisal->keys, "periodo") || !population)
        return need(appraisal->keys, "periodo");
    return same_as(appraisal->scope, "periodo", (Label){"Periodo de evaluación", "n"},
                   population->period);
}

bool describe_years(Appraisal *appraisal, const Population *population, const Demand *demand) {
    enum { LONGEST_PERIOD = 100 };
    Ref period = evaluation_period(appraisal, population);
    double years = value_in(period, "años");
    if (is_known(period) &&
        !(fabs(years - round(years)) < 1e-9 && years >= 1 && years <= LONGEST_PERIOD))
        diag_error(appraisal->ledger->diagnostics, input_span(appraisal->keys, "periodo"),
                   "el periodo de evaluación, %s, debe ser un número entero de años, hasta %d",
                   show(period), LONGEST_PERIOD);
    if (appraisal->ledger->diagnostics->errors)
        return false;
    DemandYear horizon = demand_at_horizon(demand);
    Ref existing = existing_supply(appraisal, horizon.load.average);
    appraisal->horizon = describe_year(appraisal, appraisal->scope, horizon, existing);
    appraisal->last = (size_t)lround(years);
    appraisal->years = NEW_ARRAY(appraisal->arena, AppraisalYear, appraisal->last + 1);
    int first = population ? (int)population->first_year->value : 0;
    appraisal->years[0].scope = scope_year(appraisal->scope, first);
    for (int i = 1; i <= (int)appraisal->last; i++)
        appraisal->years[i] = describe_year(appraisal, scope_year(appraisal->scope, first + i),
                                            demand_in(demand, first + i), existing);
    return true;
}

#include "design/population/population.h"

#include "design/population/growth.h"
#include "design/population/limits.h"
#include "design/population/tables.h"
#include "design/unused.h"

#include <math.h>

FORMULA(PEOPLE_IN_DWELLINGS) = {
    .title = "Población del año base",
    .equation = "P_0 = N_v * d",
    .symbols = {{"P_0", "población del año base", "hab"},
                {"N_v", "viviendas", ""},
                {"d", "habitantes por vivienda", "hab"}},
    .source = "recuento de viviendas",
    .example = "N_v = 222, d = 8 hab: 1776 hab",
    .decimals = DECIMALS(0),
};

FORMULA(HORIZON_YEAR) = {
    .title = "Año horizonte",
    .equation = "A_h = A_i + n",
    .symbols = {{"A_h", "año horizonte", ""},
                {"A_i", "año inicial", ""},
                {"n", "periodo de diseño", "años"}},
    .source = "definición",
    .example = "A_i = 2013, n = 20 años: 2033",
    .empirical = true,
    .discrete = true,
    .decimals = DECIMALS(0),
};

FORMULA(NEXT_YEAR) = {
    .title = "Año",
    .equation = "A = A_a + 1",
    .symbols = {{"A", "año", ""}, {"A_a", "año anterior", ""}},
    .source = "definición",
    .example = "A_a = 2013: 2014",
    .discrete = true,
    .decimals = DECIMALS(0),
};

FORMULA(YEARS_ELAPSED) = {
    .title = "Años desde el año base",
    .equation = "t = A - A_b",
    .symbols = {{"t", "años transcurridos", ""}, {"A", "año", ""}, {"A_b", "año base", ""}},
    .source = "definición",
    .example = "A = 2033, A_b = 2009: 24",
    .discrete = true,
    .decimals = DECIMALS(0),
};

FORMULA(WHOLE_PEOPLE) = {
    .title = "Población en personas enteras",
    .equation = "P_d = techo(P)",
    .symbols = {{"P_d", "población, en personas enteras", "hab"},
                {"P", "población proyectada", "hab"}},
    .source = "redondeo al entero superior",
    .example = "P = 2273.43 hab: 2274 hab",
    .empirical = true,
    .discrete = true,
};

FORMULA(STEADY_APPROACH) = {
    .title = "Población proyectada",
    .equation = "P = P_0 * (P_d / P_0)^(t / t_h)",
    .symbols = {{"P", "población proyectada", "hab"},
                {"P_0", "población del año base", "hab"},
                {"P_d", "población de diseño", "hab"},
                {"t", "años transcurridos desde el año base", ""},
                {"t_h", "años entre el año base y el horizonte", ""}},
    .source = "crecimiento geométrico hasta la población de diseño",
    .example = "P_0 = 100 hab, P_d = 400 hab, t = 10, t_h = 20: 200 hab",
};

FORMULA(GROUP_SHARE) = {
    .title = "Usuarios del grupo",
    .equation = "P_g = P_g0 * P / P_0",
    .symbols = {{"P_g", "usuarios del grupo", "hab"},
                {"P_g0", "usuarios del grupo en el año base", "hab"},
                {"P", "población total", "hab"},
                {"P_0", "población del año base", "hab"}},
    .source = "todos los grupos crecen al mismo ritmo",
    .example = "P_g0 = 430 hab, P = 1585 hab, P_0 = 831 hab: 820 hab",
    .decimals = DECIMALS(0),
};

FORMULA(DWELLINGS_BY_DENSITY) = {
    .title = "Viviendas",
    .equation = "N_v = techo(P / d)",
    .symbols = {{"N_v", "viviendas", ""},
                {"P", "población", "hab"},
                {"d", "habitantes por vivienda", "hab"}},
    .source = "definición",
    .example = "P = 2274 hab, d = 8 hab: 285",
    .discrete = true,
    .decimals = DECIMALS(0),
};

FORMULA(PEOPLE_PER_DWELLING) = {
    .title = "Usuarios por vivienda",
    .equation = "d = P_0 / N_v",
    .symbols = {{"d", "usuarios por vivienda", "hab"},
                {"P_0", "población del año base", "hab"},
                {"N_v", "viviendas", ""}},
    .source = "definición",
    .example = "P_0 = 430 hab, N_v = 98: 4.39 hab",
    .decimals = DECIMALS(2),
};

static const Key GROUP_COLUMNS[] = {
    {"nombre", KEY_TEXT, "Grupo", .aliases = "grupo", .required = true, .example = "residentes",
     .help = "Nombre del grupo de usuarios."},
    {"habitantes", KEY_QUANTITY, "Usuarios del año base", .symbol = "P_g0", .unit = "hab",
     .range = "> 0 hab .. 5e7 hab", .aliases = "usuarios|personas", .required = true,
     .example = "430", .help = "Personas del grupo en el año base."},
    {0},
};

const Key POPULATION_KEYS[] = {
    {"habitantes", KEY_QUANTITY, "Población del año base", .symbol = "P_0", .unit = "hab",
     .range = "1 hab .. 5e7 hab", .calculable = true, .example = "1200", .applies = "!grupos",
     .basic = true,
     .help = "Población actual; si falta, sale de los grupos, de las viviendas o del censo."},
    {"viviendas", KEY_WHOLE, "Viviendas del año base", .symbol = "N_v", .range = "1 .. 1e7",
     .example = "222", .basic = true, .help = "Viviendas habitadas en el año base."},
    {"habitantes_por_vivienda", KEY_QUANTITY, "Habitantes por vivienda", .symbol = "d",
     .unit = "hab", .range = "1 hab .. 30 hab", .norm = "poblacion.habitantes_por_vivienda",
     .example = "5", .basic = true, .help = "Promedio de personas en cada vivienda."},
    {"lotes", KEY_WHOLE, "Lotes para vivienda", .symbol = "N_l", .range = "1 .. 1e7",
     .example = "148", .help = "Tope del número de viviendas; no limita la población."},
    {"grupos", KEY_TABLE, "Grupos de usuarios", .keys = GROUP_COLUMNS,
     .example = "{residentes: 430, escolares: 371}", .applies = "!habitantes",
     .help = "Usuarios que se cuentan por separado, porque pueden tener otra dotación."},
    {"censo", KEY_TABLE, "Censo por bloques", .keys = SURVEY_COLUMNS, .example = "censo.csv",
     .help = "Recuento casa por casa, resumido por bloques."},
    {"anio_base", KEY_WHOLE, "Año base", .symbol = "A_b", .range = "1900 .. 2200",
     .example = "2025", .basic = true,
     .help = "Año en que se contó la población; sin él, los años van desde 0."},
    {"anio_inicial", KEY_WHOLE, "Año inicial", .symbol = "A_i", .range = "1900 .. 2200",
     .calculable = true, .example = "2027",
     .help = "Año en que empieza el periodo de diseño, si no es el año base."},
    {"periodo", KEY_QUANTITY, "Periodo de diseño", .symbol = "n", .unit = "años",
     .range = "1 años .. 100 años", .norm = "poblacion.periodo", .fallback = "20 años",
     .assumed = true, .example = "20 años", .basic = true,
     .help = "Años para los que se dimensionan las obras."},
    {"crecimiento", KEY_SECTION, "Crecimiento", .keys = GROWTH_KEYS,
     .example = "{metodo: geometrico, tasa: 2.5 %}", .basic = true,
     .help = "Cómo crece la población."},
    {"limites", KEY_SECTION, "Límites de la población", .keys = POPULATION_LIMIT_KEYS,
     .help = "Topes que ponen el terreno y las fuentes."},
    {"criterio", KEY_CHOICE, "Criterio de la población de diseño",
     .choices = "crecimiento|capacidad", .fallback = "crecimiento",
     .labels = "Por crecimiento|Por capacidad", .applies = "limites",
     .help = "Se diseña para la proyección, sin pasar de los límites, o para el menor de ellos."},
    {"redondeo", KEY_CHOICE, "Redondeo de la población", .choices = "arriba|ninguno",
     .fallback = "arriba", .labels = "Al entero superior|Sin redondear",
     .help = "Si la población proyectada se lleva al entero superior."},
    {0},
};

// What may part two honest counts of one town: a fixed share, and so much a year.
#define COUNTING_MARGIN 0.2
#define FASTEST_USUAL_GROWTH 0.05

enum { BY_GROWTH, BY_CAPACITY };
enum { ROUND_UP, UNROUNDED };

typedef struct {
    const Section *keys;
    const Scope *scope;
    Population *population;
    Growth growth;
    Ref base_year, first_year;
    Ref density; // NULL when no dwellings are counted
    Ref limit;   // NULL when there is none
    bool by_capacity;
} Forecast;

static const Label PRESENT = {"Población del año base", "P_0", "hab", DECIMALS(0)};
static const Label DESIGN_TOTAL = {"Población de diseño", "P_d", "hab", DECIMALS(0),
                                   .safe = SAFE_ABOVE};
static const Label YEAR_TOTAL = {"Población", "P", "hab", DECIMALS(0)};
static const Label YEAR = {"Año", "A", "", DECIMALS(0), true};
static const Label DWELLINGS = {"Viviendas", "N_v", "", DECIMALS(0), true};

static Ref count_groups(const Forecast *forecast) {
    Population *population = forecast->population;
    Sections rows = input_rows(forecast->keys, "grupos");
    VEC_EACH (i, rows) {
        Arena *arena = forecast->scope->arena;
        VEC_PUSH(arena, population->group_names, peek_text(rows.items[i], "nombre"));
        VEC_PUSH(arena, population->present.groups, input(rows.items[i], "habitantes"));
    }
    return aggregate(forecast->scope, "habitantes", PRESENT, FN_SUM, population->present.groups);
}

static Ref count_people(const Forecast *forecast, Ref surveyed) {
    const Section *keys = forecast->keys;
    if (refuse_both(keys, "grupos", "habitantes"))
        return failed_entry(forecast->scope);
    if (given(keys, "habitantes"))
        return input(keys, "habitantes");
    if (input_rows(keys, "grupos").count)
        return count_groups(forecast);
    if (surveyed)
        return same_as(forecast->scope, "habitantes", PRESENT, surveyed);
    if (given(keys, "viviendas"))
        return apply(forecast->scope, "habitantes", &PEOPLE_IN_DWELLINGS, input(keys, "viviendas"),
                     need(keys, "habitantes_por_vivienda"));
    Ref missing = cannot(forecast->scope, "falta la población actual");
    diag_hint(forecast->scope->diagnostics,
              "escriba «habitantes», o «viviendas» y «habitantes_por_vivienda»");
    return missing;
}

// Dwellings that were counted, beside people that were counted, say more than an average does.
static Ref people_per_dwelling(const Forecast *forecast, Ref people, Ref inhabited) {
    const Section *keys = forecast->keys;
    Ref counted = input(keys, "viviendas");
    if (!counted)
        counted = inhabited;
    if (given(keys, "habitantes_por_vivienda") || !(value_of(counted) > 0) ||
        input_if_used(keys, "habitantes_por_vivienda"))
        return input(keys, "habitantes_por_vivienda");
    return apply(forecast->scope, "usuarios_por_vivienda", &PEOPLE_PER_DWELLING, people, counted);
}

static void count_present(Forecast *forecast) {
    Tally tally = household_survey(forecast->keys);
    Ref surveyed = tally.people;
    Ref people = count_people(forecast, surveyed);
    forecast->population->present.total = forecast->growth.present = people;
    forecast->density = people_per_dwelling(forecast, people, tally.dwellings);
    if (!forecast->density)
        warn_unused(forecast->keys, "lotes", "no se cuentan viviendas");
    if (surveyed && value_of(people) < value_of(surveyed))
        check(forecast->scope,
              (Check){.value = people,
                      .limits = {surveyed},
                      .soft = true,
                      .advice = "El diseño deja fuera a parte de las personas censadas."});
}

static bool set_calendar(Forecast *forecast) {
    const Section *keys = forecast->keys;
    const Scope *scope = forecast->scope;
    Ref base = input(keys, "anio_base"), first = input(keys, "anio_inicial");
    Ref period = input(keys, "periodo");
    Label first_label = {"Año inicial", "A_i", "", DECIMALS(0), true};
    if (!first)
        first =
            base ? same_as(scope, "anio_inicial", first_label, base)
                 : constant(scope, "anio_inicial", first_label, "0", "los años se cuentan desde 0");
    forecast->first_year = forecast->population->first_year = first;
    forecast->population->period = period;
    forecast->base_year = base ? base : first;
    Ref last = apply(scope, "anio_horizonte", &HORIZON_YEAR, first, period);
    forecast->growth.span = apply(scope, "anios", &YEARS_ELAPSED, last, forecast->base_year);
    forecast->population->horizon.calendar = last;

    enum { LAST_YEAR = 2300, LONGEST_PERIOD = 100 };
    double years = value_of(last) - value_of(first);
    if (value_of(first) < value_of(forecast->base_year))
        diag_error(scope->diagnostics, input_span(keys, "anio_inicial"),
                   "el año inicial (%s) es anterior al año base (%s)", show(first), show(base));
    else if (!(years >= 1 && years <= LONGEST_PERIOD && fabs(value_of(last)) <= LAST_YEAR) ||
             fabs(years - round(years)) > 1e-9)
        diag_error(scope->diagnostics, input_span(keys, "periodo"),
                   "el periodo de diseño debe ser un número entero de años, de 1 a %d",
                   LONGEST_PERIOD);
    else
        return true;
    return false;
}

static Ref projected(const Forecast *forecast, const Scope *scope, Ref elapsed) {
    const Growth *growth = &forecast->growth;
    if (!growth->rate)
        return same_as(scope, "proyectada", (Label){"Población proyectada", "P"}, growth->present);
    return apply(scope, "proyectada", growth->law->projection, growth->present, growth->rate,
                 elapsed);
}

// Rounds a projection as the project asks, and holds it under `limit` if there is one.
static Ref settle(const Forecast *forecast, const Scope *scope, Label label, Ref people,
                  Ref limit) {
    bool rounds = input_choice(forecast->keys, "redondeo") == ROUND_UP;
    if (!limit)
        return rounds ? apply_as(scope, "total", label, &WHOLE_PEOPLE, REFS(people))
                      : same_as(scope, "total", label, people);
    if (rounds)
        people = apply_as(scope, "redondeada",
                          (Label){"Población redondeada", "P_r", .decimals = DECIMALS(0)},
                          &WHOLE_PEOPLE, REFS(people));
    return aggregate(scope, "total", label, FN_MIN, REFS(people, limit));
}

static void break_down(const Forecast *forecast, const Scope *scope, Headcount *count) {
    const Population *population = forecast->population;
    VEC_EACH (i, population->group_names) {
        Str name = population->group_names.items[i];
        VEC_PUSH(scope->arena, count->groups,
                 apply(scope_keyed(scope, name, name), "usuarios", &GROUP_SHARE,
                       population->present.groups.items[i], count->total,
                       population->present.total));
    }
    if (!forecast->density)
        return;
    Ref lots = input(forecast->keys, "lotes");
    Ref needed = apply(scope, lots ? "viviendas_necesarias" : "total_viviendas",
                       &DWELLINGS_BY_DENSITY, count->total, forecast->density);
    count->dwellings =
        lots ? aggregate(scope, "total_viviendas", DWELLINGS, FN_MIN, REFS(needed, lots)) : needed;
}

static void check_design_population(const Forecast *forecast, Ref projection) {
    const Scope *scope = forecast->scope;
    Ref total = forecast->population->horizon.total, present = forecast->growth.present;
    if (forecast->limit || value_of(total) < value_of(present))
        check(scope, (Check){.value = total,
                             .limits = {present, forecast->limit},
                             .source = forecast->limit ? S("Población actual y capacidad del lugar")
                                                       : S("Población actual"),
                             .advice = "Debe servirse al menos a la población actual, sin pasar de "
                                       "la que admiten el terreno y las fuentes."});
    if (value_of(projection) > value_of(forecast->limit))
        check(scope, (Check){.value = projection,
                             .limits = {NULL, forecast->limit},
                             .soft = true,
                             .advice = "La población llegará a su límite antes del horizonte."});
    if (!forecast->growth.rate && !forecast->by_capacity)
        check(scope, (Check){.name = "sin_crecimiento",
                             .title = S("Crecimiento de la población"),
                             .verdict = VERDICT_WARNING,
                             .message = S("No se indicó crecimiento: las obras se dimensionan para "
                                          "la población actual.")});
}

// Censuses of the town itself should lead to about the population that the design starts from.
static void compare_with_censuses(const Forecast *forecast) {
    const Growth *growth = &forecast->growth;
    if (!growth->last_census || !given(forecast->keys, "anio_base"))
        return;
    double years = value_of(forecast->base_year) - VEC_LAST(growth->census_years);
    double ratio = value_of(growth->present) / value_of(growth->last_census);
    if (years < 0 || fabs(log(ratio)) <= COUNTING_MARGIN + years * FASTEST_USUAL_GROWTH)
        return;
    check(forecast->scope, (Check){.name = "coherencia",
                                   .title = S("Coherencia con los censos"),
                                   .source = S("Último censo"),
                                   .verdict = VERDICT_WARNING,
                                   .message = str_format(
                                       forecast->scope->arena,
                                       "La población de partida, %s en %s, se aleja mucho de la "
                                       "del último censo, %s en %.0f. "
                                       "Debe comprobarse que ambas se refieren al mismo ámbito.",
                                       show(growth->present), show(forecast->base_year),
                                       show(growth->last_census), VEC_LAST(growth->census_years))});
}

static void design_horizon(const Forecast *forecast) {
    const Scope *scope = forecast->scope;
    Headcount *horizon = &forecast->population->horizon;
    Ref projection = projected(forecast, scope, forecast->growth.span);
    // A population that the limits give is safe on the low side: the sources can then supply it.
    Label at_capacity = {DESIGN_TOTAL.label, DESIGN_TOTAL.symbol, "hab", DECIMALS(0),
                         .safe = SAFE_BELOW};
    horizon->total = forecast->by_capacity
                         ? same_as(scope, "total", at_capacity, forecast->limit)
                         : settle(forecast, scope, DESIGN_TOTAL, projection, forecast->limit);
    break_down(forecast, scope, horizon);
    check_design_population(forecast, projection);
}

// When the design population is not the projection's, the years close in on it at a steady rate.
static Ref people_of_year(const Forecast *forecast, const Scope *scope, Ref calendar) {
    const Headcount *horizon = &forecast->population->horizon;
    Ref elapsed = apply(scope, "anios", &YEARS_ELAPSED, calendar, forecast->base_year);
    bool imposed = forecast->by_capacity || horizon->total->origin == ORIGIN_ADOPTED;
    Ref people = imposed ? apply(scope, "proyectada", &STEADY_APPROACH, forecast->growth.present,
                                 horizon->total, elapsed, forecast->growth.span)
                         : projected(forecast, scope, elapsed);
    return settle(forecast, scope, YEAR_TOTAL, people, forecast->limit);
}

static void design_years(const Forecast *forecast) {
    Population *population = forecast->population;
    const Headcount *horizon = &population->horizon;
    Ref calendar = NULL;
    for (int year = (int)lround(value_of(forecast->first_year)); year <= horizon->year; year++) {
        const Scope *scope = scope_year(forecast->scope, year);
        bool last = year == horizon->year;
        calendar = calendar && !last ? apply(scope, "anio", &NEXT_YEAR, calendar)
                                     : same_as(scope, "anio", YEAR,
                                               last ? horizon->calendar : forecast->first_year);
        Headcount count = {year, calendar};
        count.total = last ? same_as(scope, "total", YEAR_TOTAL, horizon->total)
                           : people_of_year(forecast, scope, calendar);
        break_down(forecast, scope, &count);
        VEC_PUSH(scope->arena, population->years, count);
    }
}

const Population *population_design(Design *design, const Section *keys) {
    const Scope *scope = section_scope(keys);
    Population *population = NEW(design->arena, Population);
    Forecast forecast = {keys, scope, population, {scope, subsection(keys, "crecimiento")}};
    count_present(&forecast);
    if (!set_calendar(&forecast) || !is_known(forecast.growth.present))
        return NULL;
    population->horizon.year = (int)lround(value_of(population->horizon.calendar));
    Limits period = norm_range(design->norm, "poblacion.periodo");
    if (period.low || period.high)
        warn_outside(scope, input(keys, "periodo"), period);

    growth_design(&forecast.growth, design->norm);
    compare_with_censuses(&forecast);
    forecast.limit = population_limit(design, keys, population);
    forecast.by_capacity = input_choice(keys, "criterio") == BY_CAPACITY;
    if (forecast.by_capacity && !forecast.limit) {
        diag_error(design->diagnostics, input_span(keys, "criterio"),
                   "el criterio «capacidad» necesita «limites», por terreno o por fuente");
        return NULL;
    }
    design_horizon(&forecast);
    if (!is_known(population->horizon.total))
        return NULL;
    design_years(&forecast);
    tabulate_population(population, &forecast.growth, value_of(forecast.base_year));
    return population;
}

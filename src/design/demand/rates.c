#include "design/demand/rates.h"

#include "design/unused.h"

#define ALLOWANCE_ID "demanda.dotacion"

const Key YEARLY_RATE_COLUMNS[] = {
    {"anio", KEY_WHOLE, "Año", .range = "0 .. 2300", .aliases = "año|ano", .required = true,
     .example = "2030", .help = "Año desde el que rigen los valores de la fila."},
    {"cobertura", KEY_QUANTITY, "Cobertura", .symbol = "c", .unit = "%", .range = "> 0 % .. 100 %",
     .example = "95 %", .basic = true, .help = "Parte de la población que recibe el servicio."},
    {"perdidas", KEY_QUANTITY, "Pérdidas", .symbol = "p", .unit = "%", .range = "0 % .. 80 %",
     .example = "20 %", .basic = true, .help = "Agua que se produce y no se consume."},
    {"dotacion", KEY_QUANTITY, "Dotación", .symbol = "q", .unit = "l/hab/d",
     .range = "5 l/hab/d .. 1000 l/hab/d", .example = "120 l/hab/d", .basic = true,
     .help = "Consumo diario de cada habitante."},
    {0},
};

static const Label ALLOWANCE = {"Dotación", "q", .safe = SAFE_ABOVE};
static const Label COVERAGE = {"Cobertura", "c", .safe = SAFE_ABOVE};
static const Label LOSSES = {"Pérdidas", "p", .safe = SAFE_ABOVE};

// The latest value of a column of «por_anio» up to `year`, or else its earliest; NULL with none.
static Ref tabled(const Section *keys, const char *column, int year) {
    Sections rows = input_rows(keys, "por_anio");
    const Section *latest = NULL, *earliest = NULL;
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        double from = peek_number(row, "anio");
        if (!given(row, column))
            continue;
        if (!earliest || from < peek_number(earliest, "anio"))
            earliest = row;
        if (from <= year && (!latest || from > peek_number(latest, "anio")))
            latest = row;
    }
    return earliest ? input(latest ? latest : earliest, column) : NULL;
}

static Ref from_table(const Section *keys, const char *name, Label label, int horizon) {
    const Scope *scope = section_scope(keys);
    Ref value = tabled(keys, name, horizon);
    if (!value)
        return NULL;
    if (given(keys, name)) {
        diag_error(scope->diagnostics, input_span(keys, name),
                   "«%s» se da aquí y también en «por_anio»", name);
        diag_hint(scope->diagnostics, "déjela en uno solo de los dos lugares");
        return failed_entry(scope);
    }
    Ref made = scope_find(scope, name);
    return made ? made : same_as(scope, name, label, value);
}

static Ref allowance_of_region(const Design *design, const Section *keys) {
    Str region = input_text(keys, "region");
    Ref value = norm_case(design->norm, ALLOWANCE_ID, region);
    if (value)
        return value;
    diag_error(design->diagnostics, input_span(keys, "region"),
               "la norma no da una dotación para «%.*s»", SV(region));
    if (!diag_suggest(design->diagnostics, region, norm_cases(design->norm, ALLOWANCE_ID)))
        diag_hint(design->diagnostics, "quite «region» y escriba «dotacion»");
    return failed_entry(section_scope(keys));
}

// The single value that the norm assigns to this project, or NULL.
static Ref assigned_allowance(const Design *design, const Section *keys, Ref people) {
    if (given(keys, "region"))
        return allowance_of_region(design, keys);
    Ref band = people ? norm_band(design->norm, ALLOWANCE_ID, people) : NULL;
    return band ? band : norm_value(design->norm, ALLOWANCE_ID);
}

static Ref missing_allowance(const Design *design, const Section *keys) {
    Ref missing = cannot(section_scope(keys), "falta la dotación");
    Strs regions = norm_cases(design->norm, ALLOWANCE_ID);
    Limits range = norm_range(design->norm, ALLOWANCE_ID);
    if (regions.count)
        diag_hint(design->diagnostics, "escriba «dotacion», o «region» con una de estas: %.*s",
                  SV(str_join(design->arena, regions, S(", "))));
    else if (range.low && range.high)
        diag_hint(design->diagnostics, "escriba «dotacion»; la norma admite de %s a %s",
                  show(range.low), show(range.high));
    else
        diag_hint(design->diagnostics, "escriba, por ejemplo, «dotacion: 100 l/hab/d»");
    return missing;
}

static Ref design_allowance(const Design *design, const Section *keys, int horizon, Ref people) {
    const Scope *scope = section_scope(keys);
    Ref value = from_table(keys, "dotacion", ALLOWANCE, horizon);
    if (!value && given(keys, "dotacion"))
        value = input(keys, "dotacion");
    if (!value && design->population)
        value = design->population->allowance;
    if (value)
        return value;
    value = assigned_allowance(design, keys, people);
    if (!value)
        return missing_allowance(design, keys);
    if (!people || value != norm_band(design->norm, ALLOWANCE_ID, people))
        return same_as(scope, "dotacion", ALLOWANCE, value);
    Label label = ALLOWANCE;
    label.unit = "l/hab/d";
    return chosen(scope, "dotacion", label, value_of(value), S(""),
                  "la que la norma asigna a la población de diseño", REFS(people, value));
}

Rates design_rates(const Design *design, const Section *keys, int horizon, Ref people) {
    Ref allowance = design_allowance(design, keys, horizon, people);
    Ref coverage = from_table(keys, "cobertura", COVERAGE, horizon);
    Ref losses = from_table(keys, "perdidas", LOSSES, horizon);
    return (Rates){allowance, coverage ? coverage : input(keys, "cobertura"),
                   losses ? losses : input(keys, "perdidas")};
}

// The design's value holds in every year that shares its row of the table, or its band: so a value
// adopted in its place reaches those years too.
static Ref unless_shared(Ref own, Ref of_horizon, Ref design_value) {
    return own && own != of_horizon ? own : design_value;
}

Rates rates_of_year(const Design *design, const Section *keys, Rates at_horizon,
                    const Headcount *count) {
    const Headcount *horizon = &design->population->horizon;
    Ref allowance = tabled(keys, "dotacion", count->year);
    Ref last_allowance = tabled(keys, "dotacion", horizon->year);
    if (!allowance && !given(keys, "dotacion") && !given(keys, "region")) {
        allowance = norm_band(design->norm, ALLOWANCE_ID, count->total);
        last_allowance = norm_band(design->norm, ALLOWANCE_ID, horizon->total);
    }
    return (Rates){
        unless_shared(allowance, last_allowance, at_horizon.allowance),
        unless_shared(tabled(keys, "cobertura", count->year),
                      tabled(keys, "cobertura", horizon->year), at_horizon.coverage),
        unless_shared(tabled(keys, "perdidas", count->year),
                      tabled(keys, "perdidas", horizon->year), at_horizon.losses),
    };
}

static void check_allowance(const Design *design, const Section *keys, Ref allowance) {
    Limits limits = norm_range(design->norm, ALLOWANCE_ID);
    Ref assigned = assigned_allowance(design, keys, design->population->horizon.total);
    bool above = value_of(allowance) > value_of(limits.high ? limits.high : assigned);
    if (assigned && !limits.low && !limits.high)
        limits = (Limits){above ? NULL : assigned, above ? assigned : NULL};
    const char *advice =
        above ? "Las obras resultan mayores de lo que la norma pide: debe justificarse con "
                "consumos medidos."
              : "Las obras pueden quedar cortas: debe justificarse con consumos medidos.";
    check(section_scope(keys),
          (Check){.value = allowance, .limits = limits, .soft = true, .advice = advice});
}

static void check_table_years(const Design *design, const Section *keys) {
    Sections rows = input_rows(keys, "por_anio");
    int horizon = design->population->horizon.year;
    VEC_EACH (i, rows)
        if (peek_number(rows.items[i], "anio") <= horizon)
            return;
    if (!rows.count)
        return;
    diag_error(design->diagnostics, input_span(keys, "por_anio"),
               "todos los años de «por_anio» son posteriores al horizonte, que es el año %d",
               horizon);
    diag_hint(design->diagnostics, "revise «anio_base» y «periodo» en «poblacion»");
}

void check_rates(const Design *design, const Section *keys, Rates rates) {
    check_table_years(design, keys);
    check_allowance(design, keys, rates.allowance);
    Limits losses = norm_range(design->norm, "demanda.perdidas");
    if (!rates.losses)
        warn_unused(keys, "base_perdidas", "no se indican pérdidas");
    else if (losses.low || losses.high)
        warn_outside(section_scope(keys), rates.losses, losses);
}

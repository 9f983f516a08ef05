#include "design/demand/demand.h"

#include "base/words.h"
#include "design/demand/rates.h"
#include "design/demand/shares.h"
#include "design/unused.h"
#include "ledger/figure.h"

FORMULA(PEOPLE_SERVED) = {
    .title = "Población servida",
    .equation = "P_s = c * P",
    .symbols = {{"P_s", "población servida", "hab"},
                {"c", "cobertura", "%"},
                {"P", "población", "hab"}},
    .source = "definición de cobertura",
    .example = "c = 97 %, P = 10631 hab: 10312 hab",
    .safe = SAFE_ABOVE,
    .decimals = DECIMALS(0),
};

FORMULA(DWELLINGS_SERVED) = {
    .title = "Viviendas servidas",
    .equation = "N_s = techo(c * N_v)",
    .symbols = {{"N_s", "viviendas servidas", ""},
                {"c", "cobertura", "%"},
                {"N_v", "viviendas", ""}},
    .source = "definición de cobertura",
    .example = "c = 95 %, N_v = 210: 200",
    .discrete = true,
    .decimals = DECIMALS(0),
};

FORMULA(DOMESTIC_USE) = {
    .title = "Consumo doméstico",
    .equation = "Q_d = P_s * q / 86400",
    .symbols = {{"Q_d", "consumo doméstico", "l/s"},
                {"P_s", "población servida", "hab"},
                {"q", "dotación", "l/hab/d"}},
    .source = "definición de dotación",
    .example = "P_s = 2274 hab, q = 100 l/hab/d: 2.63 l/s",
    .topic = "demanda",
    .empirical = true,
    .safe = SAFE_ABOVE,
};

FORMULA(WITH_OTHER_USES) = {
    .title = "Consumo total",
    .equation = "Q_c = Q_d * (1 + u)",
    .symbols = {{"Q_c", "consumo total", "l/s"},
                {"Q_d", "consumo doméstico", "l/s"},
                {"u", "otros usos, como fracción del doméstico", "%"}},
    .source = "suma de los usos",
    .example = "Q_d = 10 l/s, u = 16 %: 11.60 l/s",
    .safe = SAFE_ABOVE,
};

FORMULA(FLOATING_USE) = {
    .title = "Consumo de la población flotante",
    .equation = "Q_f = f * Q_c",
    .symbols = {{"Q_f", "consumo de la población flotante", "l/s"},
                {"f", "población flotante, como fracción del consumo", "%"},
                {"Q_c", "consumo total", "l/s"}},
    .source = "definición",
    .example = "f = 5 %, Q_c = 0.92 l/s: 0.046 l/s",
    .safe = SAFE_ABOVE,
};

FORMULA(LOSSES_ON_USE) = {
    .title = "Caudal de pérdidas",
    .equation = "Q_p = p * Q_c",
    .symbols = {{"Q_p", "caudal de pérdidas", "l/s"},
                {"p", "pérdidas, como fracción del consumo", "%"},
                {"Q_c", "consumo total", "l/s"}},
    .source = "pérdidas referidas al consumo",
    .example = "p = 20 %, Q_c = 24.28 l/s: 4.86 l/s",
    .safe = SAFE_ABOVE,
};

FORMULA(LOSSES_ON_PRODUCTION) = {
    .title = "Caudal de pérdidas",
    .equation = "Q_p = Q_c * p / (1 - p)",
    .symbols = {{"Q_p", "caudal de pérdidas", "l/s"},
                {"p", "pérdidas, como fracción de la producción", "%"},
                {"Q_c", "consumo total", "l/s"}},
    .source = "pérdidas referidas a la producción",
    .example = "p = 20 %, Q_c = 80 l/s: 20.00 l/s",
    .safe = SAFE_ABOVE,
};

FORMULA(PEAK_DAY) = {
    .title = "Caudal máximo diario",
    .equation = "Q_md = k_1 * Q_m",
    .symbols = {{"Q_md", "caudal máximo diario", "l/s"},
                {"k_1", "factor de máximo diario", ""},
                {"Q_m", "caudal medio", "l/s"}},
    .source = "variación diaria del consumo",
    .example = "k_1 = 1.5, Q_m = 29.136 l/s: 43.70 l/s",
    .topic = "demanda",
    .safe = SAFE_ABOVE,
};

FORMULA(PEAK_HOUR_ON_AVERAGE) = {
    .title = "Caudal máximo horario",
    .equation = "Q_mh = k_2 * Q_m",
    .symbols = {{"Q_mh", "caudal máximo horario", "l/s"},
                {"k_2", "factor de máximo horario", ""},
                {"Q_m", "caudal medio", "l/s"}},
    .source = "variación horaria del consumo",
    .example = "k_2 = 2.5, Q_m = 29.136 l/s: 72.84 l/s",
    .safe = SAFE_ABOVE,
};

FORMULA(PEAK_HOUR_ON_PEAK_DAY) = {
    .title = "Caudal máximo horario",
    .equation = "Q_mh = k_2 * Q_md",
    .symbols = {{"Q_mh", "caudal máximo horario", "l/s"},
                {"k_2", "factor de máximo horario", ""},
                {"Q_md", "caudal máximo diario", "l/s"}},
    .source = "variación horaria del consumo",
    .example = "k_2 = 1.8, Q_md = 9600 l/d: 720 l/h",
    .safe = SAFE_ABOVE,
};

FORMULA(YIELD_FOR_PEOPLE) = {
    .title = "Caudal de las fuentes disponible para la población",
    .equation = "Q_fp = Q_f - k_1 * Q_a",
    .symbols = {{"Q_fp", "caudal disponible para la población", "l/s"},
                {"Q_f", "caudal de las fuentes", "l/s"},
                {"k_1", "factor de máximo diario", ""},
                {"Q_a", "caudal adicional", "l/s"}},
    .source = "balance del día de máximo consumo",
    .example = "Q_f = 5 l/s, k_1 = 1.5, Q_a = 1 l/s: 3.50 l/s",
};

enum { LOSSES_OF_USE, LOSSES_OF_PRODUCTION };
enum { ON_AVERAGE, ON_PEAK_DAY };

static const Label SERVED = {"Población servida", "P_s", "hab", DECIMALS(0), .safe = SAFE_ABOVE};
static const Label DOMESTIC = {"Consumo doméstico", "Q_d", "l/s", .safe = SAFE_ABOVE};
static const Label USE = {"Consumo total", "Q_c", "l/s", .safe = SAFE_ABOVE};
static const Label AVERAGE = {"Caudal medio", "Q_m", "l/s", .safe = SAFE_ABOVE};

// The sheet of one year, or of the horizon.
typedef struct {
    const Section *keys;
    const Scope *scope;
    const Population *population;
    const Headcount *count;
    Rates rates;
    // Worked out by average_flow():
    Ref people, domestic, use;
    Refs group_users, group_uses; // with an allowance for each group
} Sheet;

static Ref served(const Scope *scope, Ref coverage, Ref people) {
    return coverage ? apply(scope, "poblacion_servida", &PEOPLE_SERVED, coverage, people)
                    : same_as(scope, "poblacion_servida", SERVED, people);
}

static Ref group_allowance(const Sheet *sheet, Str group) {
    Sections rows = input_rows(sheet->keys, "dotacion_por_grupo");
    VEC_EACH (i, rows)
        if (fold_equal(sheet->scope->arena, peek_text(rows.items[i], "grupo"), group))
            return input(rows.items[i], "dotacion");
    return sheet->rates.allowance;
}

static Ref domestic_use(Sheet *sheet) {
    const Scope *scope = sheet->scope;
    sheet->people = served(scope, sheet->rates.coverage, sheet->count->total);
    if (!given(sheet->keys, "dotacion_por_grupo"))
        return apply(scope, "consumo_domestico", &DOMESTIC_USE, sheet->people,
                     sheet->rates.allowance);
    VEC_EACH (i, sheet->population->group_names) {
        Str name = sheet->population->group_names.items[i];
        const Scope *group = scope_keyed(scope, name, name);
        Ref users = sheet->count->groups.items[i];
        if (sheet->rates.coverage)
            users = apply(group, "usuarios_servidos", &PEOPLE_SERVED, sheet->rates.coverage, users);
        Label label = {str_format(scope->arena, "Consumo del grupo «%.*s»", SV(name)).data, "Q_g"};
        VEC_PUSH(scope->arena, sheet->group_users, users);
        VEC_PUSH(scope->arena, sheet->group_uses,
                 apply_as(group, "consumo_grupo", label, &DOMESTIC_USE,
                          REFS(users, group_allowance(sheet, name))));
    }
    return aggregate(scope, "consumo_domestico", DOMESTIC, FN_SUM, sheet->group_uses);
}

static Ref other_uses(const Section *keys) {

    Ref shops = input(keys, "uso_comercial"), offices = input(keys, "uso_publico");
    Ref industry = input(keys, "uso_industrial");
    if (!shops && !offices && !industry)
        return NULL;
    const Ref shares[] = {shops, offices, industry};
    int decimals = 0;
    for (size_t i = 0; i < COUNT_OF(shares); i++)
        if (shares[i] && decimals_needed(value_in(shares[i], "%"), 2) > decimals)
            decimals = decimals_needed(value_in(shares[i], "%"), 2);
    return sum_once(section_scope(keys), "otros_usos",
                    (Label){"Otros usos", "u", "%", DECIMALS(decimals)},
                    REFS(shops, offices, industry));
}

static Ref lost_flow(const Sheet *sheet, Ref use, Ref floating) {
    const Scope *scope = sheet->scope;
    if (!sheet->rates.losses)
        return NULL;
    if (input_choice(sheet->keys, "base_perdidas") == LOSSES_OF_USE)
        return apply(scope, "caudal_perdidas", &LOSSES_ON_USE, sheet->rates.losses, use);
    if (floating)
        use = sum_of(scope, "consumo_con_flotante",
                     ((Label){"Consumo con la población flotante", "Q_cf"}), use, floating);
    return apply(scope, "caudal_perdidas", &LOSSES_ON_PRODUCTION, sheet->rates.losses, use);
}

static Ref average_flow(Sheet *sheet, Ref additional) {
    const Scope *scope = sheet->scope;
    Ref domestic = sheet->domestic = domestic_use(sheet);
    Ref others = other_uses(sheet->keys);
    Ref use = others ? apply(scope, "consumo", &WITH_OTHER_USES, domestic, others)
                     : same_as(scope, "consumo", USE, domestic);
    sheet->use = use;
    Ref visitors = input(sheet->keys, "poblacion_flotante");
    Ref floating = visitors ? apply(scope, "caudal_flotante", &FLOATING_USE, visitors, use) : NULL;
    Ref lost = lost_flow(sheet, use, floating);
    if (!floating && !lost && !additional)
        return same_as(scope, "caudal_medio", AVERAGE, use);
    return sum_of(scope, "caudal_medio", AVERAGE, use, floating, lost, additional);
}

static Ref peak_day_flow(const Section *keys, const Scope *scope, Ref average) {
    return apply(scope, "caudal_maximo_diario", &PEAK_DAY, input(keys, "factor_maximo_diario"),
                 average);
}

static Load with_peaks(const Section *keys, const Scope *scope, Ref average) {
    Ref peak_day = peak_day_flow(keys, scope, average);
    bool on_peak_day = input_choice(keys, "base_maximo_horario") == ON_PEAK_DAY;
    Ref peak_hour = apply(scope, "caudal_maximo_horario",
                          on_peak_day ? &PEAK_HOUR_ON_PEAK_DAY : &PEAK_HOUR_ON_AVERAGE,
                          input(keys, "factor_maximo_horario"), on_peak_day ? peak_day : average);
    return (Load){average, peak_day, peak_hour};
}

static Ref dwellings_served(const Sheet *sheet) {
    Ref dwellings = sheet->count->dwellings, coverage = sheet->rates.coverage;
    if (!dwellings)
        return NULL;
    return coverage
               ? apply(sheet->scope, "viviendas_servidas", &DWELLINGS_SERVED, coverage, dwellings)
               : same_as(sheet->scope, "viviendas_servidas",
                         (Label){"Viviendas servidas", "N_s", "", DECIMALS(0), true}, dwellings);
}

static bool groups_exist(const Section *keys, const Population *population) {
    const Scope *scope = section_scope(keys);
    Sections rows = input_rows(keys, "dotacion_por_grupo");
    bool all = true;
    VEC_EACH (i, rows) {
        Str name = peek_text(rows.items[i], "grupo");
        bool found = false;
        VEC_EACH (j, population->group_names)
            found = found || fold_equal(scope->arena, name, population->group_names.items[j]);
        if (found)
            continue;
        diag_error(scope->diagnostics, input_span(rows.items[i], "grupo"),
                   "«%.*s» no es uno de los «grupos» de «poblacion»", SV(name));
        diag_suggest(scope->diagnostics, name, population->group_names);
        all = false;
    }
    return all;
}

PresentDemand demand_of_present(Design *design, const Population *population, Ref yield) {
    const Section *keys = subsection(design->file, "demanda");
    const Scope *scope =
        scope_child(section_scope(keys), S("actual"), S("Demanda de la población del año base"));
    Sheet sheet = {keys, scope, population, &population->present,
                   design_rates(design, keys, population->horizon.year, NULL)};
    Ref peak_day = peak_day_flow(keys, scope, average_flow(&sheet, NULL));
    Ref additional = input(keys, "caudal_adicional");
    if (additional)
        yield = apply(scope, "caudal_disponible", &YIELD_FOR_PEOPLE, yield,
                      input(keys, "factor_maximo_diario"), additional);
    return (PresentDemand){peak_day, yield, sheet.rates.allowance};
}

static void tabulate_groups(const Sheet *sheet) {
    static const ColumnSpec COLUMNS[] = {{"grupo", "Grupo"},
                                         {"usuarios", "Usuarios servidos", "hab", DECIMALS(0)},
                                         {"dotacion", "Dotación", "l/hab/d"},
                                         {"consumo", "Consumo", "l/s"},
                                         {0}};
    const Scope *scope = sheet->scope;
    Table *table = table_create(scope, "grupos", "Consumo por grupo de usuarios", COLUMNS);
    VEC_EACH (i, sheet->population->group_names) {
        Str name = sheet->population->group_names.items[i];
        const Scope *group = scope_keyed(scope, name, name);

        table_row(table, group);
        put_text(table, upper_first(scope->arena, name));
        put_entry(table, sheet->group_users.items[i]);
        put_entry(table, group_allowance(sheet, name));
        put_entry(table, sheet->group_uses.items[i]);
    }
    table_row(table, NULL)->style = ROW_TOTAL;
    put_text(table, S("Total"));
    put_entry(table, sheet->people);
    put_entry(table, NULL);
    put_entry(table, sheet->domestic);
}

static const ColumnSpec YEAR_COLUMNS[] = {
    {"anio", "Año", "", DECIMALS(0)},
    {"cobertura", "Cobertura", "%"},
    {"poblacion_servida", "Población servida", "hab", DECIMALS(0)},
    {"viviendas_servidas", "Viviendas servidas", "", DECIMALS(0)},
    {"dotacion", "Dotación", "l/hab/d"},
    {"consumo", "Consumo", "l/s"},
    {"perdidas", "Pérdidas", "%"},
    {"caudal_medio", "Medio", "l/s", .group = "Caudal"},
    {"caudal_maximo_diario", "Máximo diario", "l/s", .group = "Caudal"},
    {"caudal_maximo_horario", "Máximo horario", "l/s", .group = "Caudal"},
    {0},
};

static void design_year(Demand *demand, Table *table, Sheet *sheet) {
    const Scope *scope = sheet->scope;
    Ref average = average_flow(sheet, input(sheet->keys, "caudal_adicional"));
    Load load = with_peaks(sheet->keys, scope, average);
    DemandYear year = {scope,
                       sheet->count->calendar,
                       load,
                       sheet->count->year,
                       .people = sheet->people,
                       .dwellings = dwellings_served(sheet),
                       .use = sheet->use};
    VEC_PUSH(scope->arena, demand->years, year);
    bool by_group = given(sheet->keys, "dotacion_por_grupo");
    const Ref cells[] = {sheet->count->calendar,
                         sheet->rates.coverage,
                         year.people,
                         year.dwellings,
                         by_group ? NULL : sheet->rates.allowance,
                         year.use,
                         sheet->rates.losses,
                         load.average,
                         load.peak_day,
                         load.peak_hour};
    table_row(table, scope);
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        put_entry(table, cells[i]);
}

// What the average flow holds besides the columns of the table.
static Str unlisted_terms(const Section *keys) {
    Arena *arena = section_scope(keys)->arena;
    Strs terms = {0};
    if (input(keys, "poblacion_flotante"))
        VEC_PUSH(arena, terms, S("el consumo de la población flotante"));
    if (input(keys, "caudal_adicional"))
        VEC_PUSH(arena, terms, S("el caudal adicional"));
    return terms.count ? str_format(arena, "El caudal medio incluye %.*s.",
                                    SV(spanish_list(arena, terms, "y")))
                       : S("");
}

static void design_years(const Design *design, Demand *demand, const Sheet *horizon) {
    Table *table =
        table_create(demand->scope, "proyeccion", "Proyección de la demanda", YEAR_COLUMNS);
    VEC_EACH (i, design->population->years) {
        const Headcount *count = &design->population->years.items[i];
        Sheet sheet = {demand->keys, scope_year(demand->scope, count->year), design->population,
                       count, rates_of_year(design, demand->keys, horizon->rates, count)};
        design_year(demand, table, &sheet);
    }
    VEC_LAST(table->rows).style = ROW_CHOSEN;
    table->note = unlisted_terms(demand->keys);
    Chart *chart = chart_create(demand->scope, "grafico", "Proyección de la demanda",
                                (ChartAxis){"Año", .kind = AXIS_YEARS},
                                (ChartAxis){"Caudal", "l/s", .from_zero = true});
    chart_columns(chart, table, "anio", "caudal_maximo_horario", (Series){0});
    chart_columns(chart, table, "anio", "caudal_maximo_diario", (Series){.strong = true});
    chart_columns(chart, table, "anio", "caudal_medio", (Series){0});
}

static bool from_population(const Design *design, Demand *demand) {
    const Section *keys = demand->keys;
    const Population *population = design->population;
    if (given(keys, "caudal_medio")) {
        diag_error(design->diagnostics, input_span(keys, "caudal_medio"),
                   "el caudal medio se calcula a partir de «poblacion»");
        diag_hint(design->diagnostics,
                  "para imponer otro, escriba «demanda.caudal_medio» en «adoptado»");
        return false;
    }
    Sheet sheet = {keys, demand->scope, population, &population->horizon,
                   design_rates(design, keys, population->horizon.year, population->horizon.total)};
    if (!groups_exist(keys, population) || !is_known(sheet.rates.allowance))
        return false;
    check_rates(design, keys, sheet.rates);
    demand->load =
        with_peaks(keys, demand->scope, average_flow(&sheet, input(keys, "caudal_adicional")));
    demand->people = sheet.people;
    demand->use = sheet.use;
    demand->connections = dwellings_served(&sheet);
    if (given(keys, "dotacion_por_grupo"))
        tabulate_groups(&sheet);
    design_years(design, demand, &sheet);
    return true;
}

static bool from_given_flow(Demand *demand) {
    const Section *keys = demand->keys;
    if (!given(keys, "caudal_medio")) {
        cannot(demand->scope, "la demanda necesita la sección «poblacion», o «caudal_medio»");
        return false;
    }
    warn_unused(
        keys,
        "dotacion|region|dotacion_por_grupo|cobertura|uso_comercial|uso_publico|"
        "uso_industrial|poblacion_flotante|perdidas|base_perdidas|caudal_adicional|por_anio",
        "el caudal medio está dado");
    demand->load = with_peaks(keys, demand->scope, input(keys, "caudal_medio"));
    return true;
}

// A norm gives a factor as a range, or as one value, under which a design is on the unsafe side.
static Ref checked_factor(const Design *design, const Section *keys, const char *name) {
    const char *id = str_format(design->arena, "demanda.%s", name).data;
    Ref factor = input(keys, name);
    Limits limits = norm_range(design->norm, id);
    if (!limits.low && !limits.high && given(keys, name))
        limits.low = norm_value(design->norm, id);
    if (limits.low || limits.high)
        warn_outside(section_scope(keys), factor, limits);
    return factor;
}

const Demand *demand_design(Design *design, const Section *keys) {
    if (!given(design->file, "demanda") && !design->components.count)
        return NULL;
    Demand *demand = NEW(design->arena, Demand);
    *demand = (Demand){section_scope(keys), keys};
    if (!(design->population ? from_population(design, demand) : from_given_flow(demand)))
        return NULL;
    demand->peak_day_factor = checked_factor(design, keys, "factor_maximo_diario");
    demand->peak_hour_factor = checked_factor(design, keys, "factor_maximo_horario");
    if (value_of(demand->load.peak_hour) < value_of(demand->load.peak_day))
        check(demand->scope,
              (Check){.value = demand->load.peak_hour,
                      .limits = {demand->load.peak_day},
                      .advice = "Deben revisarse los dos factores y la base del máximo horario."});
    share_by_hour(demand);
    share_by_sector(demand);
    return demand;
}

// The growth rate from censuses: every pair, the estimators, and the methods side by side.
#include "design/population/growth.h"

#include "base/words.h"
#include "ledger/figure.h"

#include <stdlib.h>

FORMULA(FIT_ORDINATE) = {
    .title = "Logaritmo de la población",
    .equation = "y = ln(P)",
    .symbols = {{"y", "logaritmo de la población", ""}, {"P", "población del censo", "hab"}},
    .source = "mínimos cuadrados",
    .example = "P = 1000 hab: 6.9078",
    .empirical = true,
    .decimals = DECIMALS(4),
};

FORMULA(DEVIATION_SQUARED) = {
    .title = "Cuadrado de la desviación del año",
    .equation = "s = (A - A_m)^2",
    .symbols = {{"s", "cuadrado de la desviación", ""},
                {"A", "año del censo", ""},
                {"A_m", "año medio de los censos", ""}},
    .source = "mínimos cuadrados",
    .example = "A = 2007, A_m = 1990: 289",
};

FORMULA(DEVIATION_PRODUCT) = {
    .title = "Producto por la desviación del año",
    .equation = "p = (A - A_m) * z",
    .symbols = {{"p", "producto", NULL},
                {"A", "año del censo", ""},
                {"A_m", "año medio de los censos", ""},
                {"z", "población del censo, o su logaritmo", NULL}},
    .source = "mínimos cuadrados",
    .example = "A = 2007, A_m = 1990, z = 100 hab: 1700 hab",
};

FORMULA(LINEAR_FIT_RATE) = {
    .title = "Tasa de la recta de mínimos cuadrados",
    .equation = "r = S_AP / (S_AA * P_u)",
    .symbols = {{"r", "incremento anual, como fracción del último censo", "%"},
                {"S_AP", "suma de las poblaciones por las desviaciones de sus años", "hab"},
                {"S_AA", "suma de los cuadrados de las desviaciones de los años", ""},
                {"P_u", "población del último censo", "hab"}},
    .source = "mínimos cuadrados",
    .example = "S_AP = 4000 hab, S_AA = 200, P_u = 1000 hab: 2.000 %",
    .decimals = DECIMALS(3),
};

FORMULA(GEOMETRIC_FIT_RATE) = {
    .title = "Tasa de la curva de mínimos cuadrados",
    .equation = "r = exp(S_Ay / S_AA) - 1",
    .symbols = {{"r", "tasa anual de crecimiento", "%"},
                {"S_Ay",
                 "suma de los logaritmos de las poblaciones por las desviaciones de sus "
                 "años",
                 ""},
                {"S_AA", "suma de los cuadrados de las desviaciones de los años", ""}},
    .source = "mínimos cuadrados",
    .example = "S_Ay = 10, S_AA = 200: 5.127 %",
    .decimals = DECIMALS(3),
};

FORMULA(CONTINUOUS_RATE) = {
    .title = "Tasa de crecimiento",
    .equation = "r = ln(1 + r_g)",
    .symbols = {{"r", "tasa continua de crecimiento, por año", "%"},
                {"r_g", "tasa geométrica anual", "%"}},
    .source = "crecimiento exponencial",
    .example = "r_g = 10 %: 9.531 %",
    .decimals = DECIMALS(3),
};

// In the order of the choices of «estimacion».
typedef enum {
    BY_ENDS,
    BY_LAST_PAIR,
    BY_MEAN,
    BY_GEOMETRIC_MEAN,
    BY_LEAST_SQUARES,
    BY_MEAN_PROJECTION
} Estimator;

typedef struct {
    const Section *row;
    Str place;
    size_t place_rank, position;
    Ref year, people;
} Census;

typedef struct {
    Growth *growth;
    VEC(Census) list; // by place, then by year
    size_t places;
    Refs consecutive; // the rates between neighbouring censuses, and their projections
    VEC(Projection) projections;
    Ref ends_rate, linear_fit, geometric_fit; // with one place only
} Censuses;

static const Label RATE = {"Tasa de crecimiento", "r", "%", DECIMALS(3), .safe = SAFE_ABOVE};

static int census_order(const void *left, const void *right) {
    const Census *a = left, *b = right;
    if (a->place_rank != b->place_rank)
        return a->place_rank < b->place_rank ? -1 : 1;
    if (value_of(a->year) != value_of(b->year))
        return value_of(a->year) < value_of(b->year) ? -1 : 1;
    return a->position < b->position ? -1 : 1;
}

static void read_censuses(Censuses *all) {
    Arena *arena = all->growth->scope->arena;
    Sections rows = input_rows(all->growth->keys, "censos");
    Map ranks = {0};
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        Str place = peek_text(row, "lugar"), key = fold(arena, place);
        if (map_get_index(&ranks, key) == MAP_ABSENT)
            map_put_index(arena, &ranks, key, all->places++);
        VEC_PUSH(arena, all->list,
                 (Census){row, place, map_get_index(&ranks, key), i, input(row, "anio"),
                          input(row, "habitantes")});
    }
    if (all->list.count)
        qsort(all->list.items, all->list.count, sizeof(Census), census_order);
}

static bool same_place(const Censuses *all, size_t i, size_t j) {
    return j < all->list.count && all->list.items[i].place_rank == all->list.items[j].place_rank;
}

static bool censuses_are_usable(const Censuses *all) {
    Diagnostics *diagnostics = all->growth->scope->diagnostics;
    size_t errors = diagnostics->errors;
    if (!all->list.count)
        diag_error(diagnostics, input_span(all->growth->keys, "censos"), "«censos» está vacío");
    VEC_EACH (i, all->list) {
        const Census *census = &all->list.items[i];
        bool follows = i > 0 && same_place(all, i, i - 1);
        if (follows && value_of(census->year) == value_of(census[-1].year))
            diag_error(diagnostics, input_span(census->row, "anio"), "el censo de %s está repetido",
                       show(census->year));
        if (!follows && !same_place(all, i, i + 1))
            diag_error(diagnostics, input_span(census->row, "anio"),
                       "una tasa necesita al menos dos censos del mismo lugar, y solo hay uno");
    }
    return diagnostics->errors == errors;
}

static const Scope *pair_scope(const Scope *pairs, const Census *first, const Census *second) {
    Arena *arena = pairs->arena;
    Str years = str_format(arena, "%.0f-%.0f", value_of(first->year), value_of(second->year));
    if (!first->place.size)
        return scope_keyed(pairs, years, years);
    return scope_keyed(pairs, str_format(arena, "%.*s,%.*s", SV(first->place), SV(years)),
                       str_format(arena, "%.*s, %.*s", SV(first->place), SV(years)));
}

static Ref pair_rate(const Scope *scope, const GrowthLaw *law, const Census *a, const Census *b) {
    return apply(scope, "tasa", law->pair_rate, a->people, b->people, a->year, b->year);
}

static Ref project_at(const Growth *growth, const Scope *scope, const GrowthLaw *law, Ref rate) {
    return apply_as(scope, "proyectada", (Label){.decimals = DECIMALS(0)}, law->projection,
                    REFS(growth->present, rate, growth->span));
}

static void add_pair(Censuses *all, Table *table, const Scope *pairs, size_t i, size_t j) {
    const Growth *growth = all->growth;
    const Census *first = &all->list.items[i], *second = &all->list.items[j];
    const Scope *scope = pair_scope(pairs, first, second);
    Ref rate = pair_rate(scope, growth->law, first, second);
    Ref total = project_at(growth, scope, growth->law, rate);
    table_row(table, scope);
    put_text(table, scope->title);
    put_entry(table, first->people);
    put_entry(table, second->people);
    put_entry(table, rate);
    put_entry(table, total);
    if (j == i + 1) {
        VEC_PUSH(scope->arena, all->consecutive, rate);
        VEC_PUSH(scope->arena, all->projections,
                 (Projection){scope->title, total, growth->law->linear});
    }
    if (i == 0 && j + 1 == all->list.count)
        all->ends_rate = rate;
}

// Every pair of one place; where several places are compared, only neighbouring censuses.
static Table *tabulate_pairs(Censuses *all) {
    static const ColumnSpec COLUMNS[] = {
        {"censos", "Censos"},
        {"inicial", "Primer censo", "hab", DECIMALS(0)},
        {"final", "Segundo censo", "hab", DECIMALS(0)},
        {"tasa", "Tasa anual", "%", DECIMALS(3)},
        {"proyectada", "Proyección al horizonte", "hab", DECIMALS(0)},
        {0}};
    const Scope *scope = all->growth->scope;
    const Scope *pairs = scope_child(scope, S("intercensal"), S("Crecimiento entre censos"));
    Table *table = table_create(scope, "tasas_censales", "Crecimiento entre censos", COLUMNS);
    table->source = input_source(all->growth->keys, "censos");
    size_t widest = all->places == 1 ? all->list.count - 1 : 1;
    for (size_t gap = 1; gap <= widest; gap++)
        VEC_EACH (i, all->list)
            if (same_place(all, i, i + gap))
                add_pair(all, table, pairs, i, i + gap);
    return table;
}

static void fit_least_squares(Censuses *all) {
    Arena *arena = all->growth->scope->arena;
    const Scope *fit = scope_child(all->growth->scope, S("ajuste"), S("Ajuste a los censos"));
    Refs years = {0}, squares = {0}, products = {0}, log_products = {0};
    VEC_EACH (i, all->list)
        VEC_PUSH(arena, years, all->list.items[i].year);
    Ref middle =
        aggregate(fit, "anio_medio", (Label){"Año medio de los censos", "A_m", "", DECIMALS(2)},
                  FN_MEAN, years);
    VEC_EACH (i, all->list) {
        Ref year = years.items[i], people = all->list.items[i].people;
        const Scope *at = scope_year(fit, (int)value_of(year));
        Ref logarithm = apply(at, "logaritmo", &FIT_ORDINATE, people);
        VEC_PUSH(arena, squares, apply(at, "cuadrado", &DEVIATION_SQUARED, year, middle));
        VEC_PUSH(arena, products, apply(at, "producto", &DEVIATION_PRODUCT, year, middle, people));
        VEC_PUSH(arena, log_products,
                 apply(at, "producto_logaritmo", &DEVIATION_PRODUCT, year, middle, logarithm));
    }
    Ref spread =
        aggregate(fit, "suma_cuadrados", (Label){"Suma de cuadrados", "S_AA"}, FN_SUM, squares);
    Ref linear =
        aggregate(fit, "suma_productos", (Label){"Suma de productos", "S_AP"}, FN_SUM, products);
    Ref curved =
        aggregate(fit, "suma_productos_logaritmo",
                  (Label){"Suma de productos de los logaritmos", "S_Ay"}, FN_SUM, log_products);
    all->linear_fit =
        apply(fit, "tasa_recta", &LINEAR_FIT_RATE, linear, spread, VEC_LAST(all->list).people);
    all->geometric_fit = apply(fit, "tasa_curva", &GEOMETRIC_FIT_RATE, curved, spread);
}

static void add_method(Growth *growth, Table *table, const Scope *scope, const GrowthLaw *law,
                       Ref rate) {
    Ref total = project_at(growth, scope, law, rate);
    table_row(table, scope);
    put_text(table, scope->title);
    put_entry(table, rate);
    put_entry(table, total);
    // Through the same two censuses, the exponential curve is the geometric one.
    if (law != &GROWTH_LAWS[LAW_EXPONENTIAL])
        VEC_PUSH(scope->arena, growth->others, (Projection){scope->title, total, law->linear});
}

static void compare_methods(Censuses *all) {
    static const ColumnSpec COLUMNS[] = {
        {"metodo", "Método"},
        {"tasa", "Tasa anual", "%", DECIMALS(3)},
        {"proyectada", "Proyección al horizonte", "hab", DECIMALS(0)},
        {0}};
    Growth *growth = all->growth;
    const Scope *methods = scope_child(growth->scope, S("comparacion"), S("Métodos de proyección"));
    Table *table =
        table_create(growth->scope, "metodos", "Comparación de métodos de proyección", COLUMNS);
    table->note = S("Los tres primeros usan el primer censo y el último; los ajustes, todos.");
    for (const GrowthLaw *law = GROWTH_LAWS; law < GROWTH_LAWS + LAW_COUNT; law++) {
        const Scope *scope = scope_keyed(methods, str_from(law->name), str_from(law->label));
        add_method(growth, table, scope, law,
                   pair_rate(scope, law, &all->list.items[0], &VEC_LAST(all->list)));
    }
    fit_least_squares(all);
    add_method(growth, table, scope_keyed(methods, S("recta"), S("Recta de mínimos cuadrados")),
               &GROWTH_LAWS[LAW_ARITHMETIC], all->linear_fit);
    add_method(growth, table, scope_keyed(methods, S("curva"), S("Curva de mínimos cuadrados")),
               &GROWTH_LAWS[LAW_GEOMETRIC], all->geometric_fit);
    if (all->list.items[0].place.size)
        return;
    growth->last_census = VEC_LAST(all->list).people;
    VEC_EACH (i, all->list) {
        VEC_PUSH(methods->arena, growth->census_years, value_of(all->list.items[i].year));
        VEC_PUSH(methods->arena, growth->census_people, value_of(all->list.items[i].people));
    }
}

// The root of a product with as many factors as there are rates.
static Ref geometric_mean(const Scope *scope, Refs rates) {
    if (rates.count >= MOST_SYMBOLS)
        return cannot(scope, "la media geométrica admite hasta %d tasas entre censos",
                      MOST_SYMBOLS - 1);
    Formula *formula = NEW(scope->arena, Formula);
    *formula = (Formula){.title = RATE.label,
                         .symbols = {{"r", "tasa anual de crecimiento", "%"}},
                         .source = "media geométrica de las tasas entre censos consecutivos"};
    Strs names = {0};
    VEC_EACH (i, rates) {
        if (!(value_of(rates.items[i]) > 0))
            return cannot(scope,
                          "la media geométrica necesita tasas positivas, y la de %.*s es %s: "
                          "elija otra «estimacion»",
                          SV(rates.items[i]->scope->title), show(rates.items[i]));
        Str name = str_format(scope->arena, "r_%zu", i + 1);
        Str meaning = str_format(scope->arena, "tasa de %.*s", SV(rates.items[i]->scope->title));
        formula->symbols[i + 1] = (Symbol){name.data, meaning.data, "%"};
        VEC_PUSH(scope->arena, names, name);
    }
    formula->equation = str_format(scope->arena, "r = (%.*s)^(1 / %zu)",
                                   SV(str_join(scope->arena, names, S(" * "))), rates.count)
                            .data;
    const Equation *equation = equation_parse(scope->ledger->units, formula, scope->diagnostics);
    return equation ? apply_equation(scope, "tasa", RATE, equation, rates) : failed_entry(scope);
}

static Ref mean_projection(Censuses *all) {
    Growth *growth = all->growth;
    Refs totals = {0};
    growth->others.count = 0;
    VEC_EACH (i, all->projections) {
        VEC_PUSH(growth->scope->arena, totals, all->projections.items[i].total);
        VEC_PUSH(growth->scope->arena, growth->others, all->projections.items[i]);
    }
    Ref mean = aggregate(growth->scope, "promedio_proyecciones",
                         (Label){"Promedio de las proyecciones", "P_m", "hab"}, FN_MEAN, totals);
    return apply(growth->scope, "tasa", growth->law->equivalent, growth->present, mean,
                 growth->span);
}

static Ref fitted_rate(const Censuses *all) {
    const Growth *growth = all->growth;
    if (growth->law == &GROWTH_LAWS[LAW_EXPONENTIAL])
        return apply(growth->scope, "tasa", &CONTINUOUS_RATE, all->geometric_fit);
    return same_as(growth->scope, "tasa", RATE,
                   growth->law->linear ? all->linear_fit : all->geometric_fit);
}

static Ref estimate(Censuses *all, Estimator estimator) {
    const Scope *scope = all->growth->scope;
    bool needs_one_place =
        estimator == BY_ENDS || estimator == BY_LAST_PAIR || estimator == BY_LEAST_SQUARES;
    if (all->places > 1 && needs_one_place) {
        diag_error(scope->diagnostics, input_span(all->growth->keys, "estimacion"),
                   "con censos de varios lugares, la tasa debe salir de un promedio");
        diag_hint(scope->diagnostics, "escriba «estimacion: promedio», «media_geometrica» o "
                                      "«promedio_proyecciones»");
        return failed_entry(scope);
    }
    switch (estimator) {
    case BY_ENDS:
        return same_as(scope, "tasa", RATE, all->ends_rate);
    case BY_LAST_PAIR:
        return same_as(scope, "tasa", RATE, VEC_LAST(all->consecutive));
    case BY_MEAN:
        return aggregate(scope, "tasa", RATE, FN_MEAN, all->consecutive);
    case BY_GEOMETRIC_MEAN:
        return geometric_mean(scope, all->consecutive);
    case BY_LEAST_SQUARES:
        return fitted_rate(all);
    case BY_MEAN_PROJECTION:
        break;
    }
    return mean_projection(all);
}

Ref rate_from_censuses(Growth *growth) {
    Censuses all = {growth};
    read_censuses(&all);
    if (!censuses_are_usable(&all) || !all.list.count)
        return failed_entry(growth->scope);
    const Table *pairs = tabulate_pairs(&all);
    if (all.places == 1)
        compare_methods(&all);
    if (given(growth->keys, "tasa"))
        return NULL;
    Ref rate = estimate(&all, (Estimator)input_choice(growth->keys, "estimacion"));
    if (pairs->rows.count > 1 && is_known(rate)) {
        Chart *chart = chart_create(
            growth->scope, "grafico_tasas", "Tasas de crecimiento entre censos",
            (ChartAxis){"Censos", .kind = AXIS_CATEGORIES}, (ChartAxis){"Tasa anual", "%"});
        chart_columns(chart, pairs, "censos", "tasa", (Series){"", SERIES_BARS, .values = true});
        chart_level(chart, value_of(rate),
                    str_format(growth->scope->arena, "Tasa estimada: %s", show(rate)).data);
    }
    return rate;
}

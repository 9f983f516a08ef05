// The cash flow at constant prices, and what it is worth today.
#include "costs/evaluation/appraisal.h"

#include "base/words.h"
#include "costs/evaluation/returns.h"
#include "costs/model/money.h"
#include "ledger/check.h"
#include "ledger/figure.h"

#include <math.h>

FORMULA(DISCOUNT_FACTOR) = {
    .title = "Factor de descuento",
    .equation = "d_t = d_a / (1 + i)",
    .symbols = {{"d_t", "factor del año", ""},
                {"d_a", "factor del año anterior", ""},
                {"i", "tasa de descuento", "%"}},
    .source = "interés compuesto",
    .example = "d_a = 1, i = 8 %: 0.9259",
    .topic = "evaluacion_economica",
    .decimals = DECIMALS(4),
};

FORMULA(PRESENT_VALUE) = {
    .title = "Valor actual",
    .equation = "VA = F * d_t",
    .symbols = {{"VA", "valor actual", NULL},
                {"F", "valor del año", NULL},
                {"d_t", "factor de descuento", ""}},
    .source = "interés compuesto",
    .example = "F = 60000 USD, d_t = 0.925926: 55555.56 USD",
};

FORMULA(HOUSEHOLD_BENEFIT) = {
    .title = "Beneficio de las viviendas",
    .equation = "B = b_v * N * (12 mes)",
    .symbols = {{"B", "beneficio del año", "¤"},
                {"b_v", "beneficio por vivienda", "¤/mes"},
                {"N", "viviendas servidas", ""}},
    .source = "beneficio unitario que da el proyecto",
    .example = "b_v = 15 USD/mes, N = 200: 36000.00 USD",
};

FORMULA(WATER_BENEFIT) = {
    .title = "Beneficio del agua consumida",
    .equation = "B = b_a * V",
    .symbols = {{"B", "beneficio del año", "¤"},
                {"b_a", "beneficio por metro cúbico", "¤/m³"},
                {"V", "agua consumida en el año", "m³"}},
    .source = "beneficio unitario que da el proyecto",
    .example = "b_a = 0.5 USD/m³, V = 31536 m³: 15768.00 USD",
};

FORMULA(YEAR_OF_WATER) = {
    .title = "Agua consumida en el año",
    .equation = "V = Q_c * (1 año)",
    .symbols = {{"V", "volumen del año", "m³"}, {"Q_c", "consumo medio", "l/s"}},
    .source = "continuidad",
    .example = "Q_c = 1 l/s: 31536 m³",
    .decimals = DECIMALS(0),
};

FORMULA(FACTORED) = {
    .title = "Valor por un factor",
    .equation = "Y = f * X",
    .symbols = {{"Y", "resultado", NULL}, {"X", "valor", NULL}, {"f", "factor", NULL}},
    .source = "proporción",
    .example = "X = 1000 USD, f = 0.8: 800.00 USD",
};

FORMULA(NET_FLOW) = {
    .title = "Flujo neto",
    .equation = "F = B - C",
    .symbols = {{"F", "flujo neto", "¤"}, {"B", "beneficios", "¤"}, {"C", "costos", "¤"}},
    .source = "beneficios menos costos",
    .example = "B = 100 USD, C = 130 USD: -30.00 USD",
};

FORMULA(OUTLAY) = {
    .title = "Flujo neto",
    .equation = "F = -C",
    .symbols = {{"F", "flujo neto", "¤"}, {"C", "costos", "¤"}},
    .source = "año sin beneficios",
    .example = "C = 130 USD: -130.00 USD",
};

FORMULA(BENEFIT_COST_RATIO) = {
    .title = "Relación beneficio/costo",
    .equation = "BC = VAB / VAC",
    .symbols = {{"BC", "relación beneficio/costo", ""},
                {"VAB", "valor actual de los beneficios", "¤"},
                {"VAC", "valor actual de los costos", "¤"}},
    .source = "evaluación beneficio-costo",
    .example = "VAB = 150 USD, VAC = 120 USD: 1.25",
    .decimals = DECIMALS(2),
};

FORMULA(COST_PER_PERSON) = {
    .title = "Inversión por habitante",
    .equation = "c_h = I / P",
    .symbols = {{"c_h", "inversión por habitante", "¤/hab"},
                {"I", "inversión", "¤"},
                {"P", "población servida al final del periodo de diseño", "hab"}},
    .source = "evaluación costo-eficacia",
    .example = "I = 200000 USD, P = 800 hab: 250.00 USD/hab",
    .decimals = DECIMALS(2),
};

FORMULA(COST_PER_VOLUME) = {
    .title = "Costo por metro cúbico",
    .equation = "c_a = VAC / VAA",
    .symbols = {{"c_a", "costo por metro cúbico", "¤/m³"},
                {"VAC", "valor actual de los costos", "¤"},
                {"VAA", "agua consumida, descontada a la misma tasa", "m³"}},
    .source = "costo incremental promedio",
    .example = "VAC = 300000 USD, VAA = 400000 m³: 0.75 USD/m³",
};

FORMULA(LEVEL_COST) = {
    .title = "Costo anual equivalente de operación y reposición",
    .equation = "CA = (VAC - I) / D",
    .symbols = {{"CA", "costo anual equivalente", "¤"},
                {"VAC", "valor actual de los costos", "¤"},
                {"I", "inversión", "¤"},
                {"D", "suma de los factores de descuento de los años de operación", ""}},
    .source = "anualidad equivalente",
    .example = "VAC = 198181 USD, I = 100000 USD, D = 9.8181: 10000.00 USD",
};

static void add_discount_factors(const Appraisal *appraisal) {
    AppraisalYear *years = appraisal->years;
    years[0].discount = constant(years[0].scope, "factor_descuento",
                                 (Label){"Factor de descuento", "d_t", "", DECIMALS(4)}, "1",
                                 "año de la inversión");
    for (size_t i = 1; i <= appraisal->last; i++)
        years[i].discount = apply(years[i].scope, "factor_descuento", &DISCOUNT_FACTOR,
                                  years[i - 1].discount, appraisal->rate);
}

typedef struct {
    Ref total;
    Refs parts; // by year; NULL where the year has nothing
} PresentValue;

// Of `values`, one for each year; each year's part is «NAME[year]».
static PresentValue present_value(const Appraisal *appraisal, const char *name, Label label,
                                  const Ref *values) {
    Refs parts = {0};
    for (size_t i = 0; i <= appraisal->last; i++) {
        const AppraisalYear *year = &appraisal->years[i];
        Ref part = values[i] ? apply_as(year->scope, name, label, &PRESENT_VALUE,
                                        REFS(values[i], year->discount))
                             : NULL;
        VEC_PUSH(appraisal->arena, parts, part);
    }
    return (PresentValue){aggregate(appraisal->scope, name, label, FN_SUM, parts), parts};
}

static Ref *per_year(const Appraisal *appraisal) {
    return NEW_ARRAY(appraisal->arena, Ref, appraisal->last + 1);
}

static void report_rates(const Appraisal *appraisal, Strs rates) {
    Str list = spanish_list(appraisal->arena, rates, "y");
    check(
        appraisal->scope,
        (Check){.name = "tir_unica",
                .title = S("Tasa interna de retorno"),
                .verdict = VERDICT_WARNING,
                .message = rates.count == 0
                               ? S("El flujo no tiene tasa interna de retorno: su valor actual "
                                   "neto no cambia de signo con la tasa. Decide el valor actual "
                                   "neto.")
                               : str_format(appraisal->arena,
                                            "El flujo tiene %s tasas internas de retorno, %.*s, y "
                                            "ninguna sirve de criterio. Decide el valor actual "
                                            "neto.",
                                            rates.count == 2 ? "dos" : "varias", SV(list)),
                .source = S("Evaluación económica")});
}

static void add_rates_of_return(const Appraisal *appraisal, const Ref *net) {
    size_t count = appraisal->last + 1;
    double *flows = NEW_ARRAY(appraisal->arena, double, count);
    for (size_t i = 0; i < count; i++)
        flows[i] = net[i] ? value_of(net[i]) : 0;
    Doubles rates = rates_of_return(appraisal->arena, flows, count);
    Refs operands = {arena_copy(appraisal->arena, net, count, sizeof *net), count, count};
    Strs shown = {0};
    VEC_EACH (i, rates) {
        Str key = str_format(appraisal->arena, "%zu", i + 1);
        Ref rate =
            solved(rates.count > 1 ? scope_keyed(appraisal->scope, key, key) : appraisal->scope,
                   "tir", (Label){"Tasa interna de retorno", "TIR", "%", DECIMALS(2)},
                   rates.items[i], "tasa que anula el valor actual neto, por bisección", operands,
                   net_present_value(flows, count, rates.items[i]));
        VEC_PUSH(appraisal->arena, shown, str_from(show(rate)));
    }
    if (rates.count != 1)
        report_rates(appraisal, shown);
}

static PresentValue add_net_value(Appraisal *appraisal, const Ref *net) {
    PresentValue value =
        present_value(appraisal, "van", money_label(appraisal, "Valor actual neto", "VAN"), net);
    appraisal->net_value = value.total;
    if (!is_known(value.total))
        return value;
    Ref zero = constant(appraisal->scope, "van_minimo", money_label(appraisal, "VAN mínimo", ""),
                        "0", "los beneficios deben cubrir los costos");
    check_within(appraisal->scope, value.total, (Limits){zero});
    add_rates_of_return(appraisal, net);
    return value;
}

static void chart_flow(const Appraisal *appraisal, const Table *table, PresentValue net) {
    Chart *chart =
        chart_create(appraisal->scope, "grafico_flujo", "Flujo neto y su valor actual acumulado",
                     (ChartAxis){"Año", NULL, AXIS_YEARS}, (ChartAxis){"Monto", "¤"});
    chart_columns(chart, table, "anio", "flujo_neto", (Series){"Flujo neto del año", SERIES_BARS});
    size_t count = appraisal->last + 1;
    double *years = NEW_ARRAY(appraisal->arena, double, count), sum = 0;
    double *sums = NEW_ARRAY(appraisal->arena, double, count);
    for (size_t i = 0; i < count; i++) {
        Ref part = net.parts.items[i];
        number_parse(appraisal->years[i].scope->key, &years[i]);
        sums[i] = sum += part ? part->value : 0;
    }
    chart_arrays(chart, years, sums, count,
                 (Series){"Valor actual acumulado", SERIES_LINE, .strong = true});
}

void add_typed_flow(Appraisal *appraisal) {
    static const ColumnSpec COLUMNS[] = {{"anio", "Año"},
                                         {"flujo_neto", "Flujo neto", "¤"},
                                         {"factor_descuento", "Factor", ""},
                                         {"van", "Valor actual", "¤"},
                                         {0}};
    Sections rows = input_rows(appraisal->keys, "flujo");
    VEC_EACH (i, rows)
        appraisal->last = (size_t)fmax((double)appraisal->last, peek_number(rows.items[i], "anio"));
    appraisal->years = NEW_ARRAY(appraisal->arena, AppraisalYear, appraisal->last + 1);
    for (size_t i = 0; i <= appraisal->last; i++)
        appraisal->years[i].scope = scope_year(appraisal->scope, (int)i);
    Ref *net = per_year(appraisal);
    VEC_EACH (i, rows) {
        size_t year = (size_t)peek_number(rows.items[i], "anio");
        net[year] = enter_money(appraisal->years[year].scope, "flujo_neto", "Flujo neto",
                                amount_in(rows.items[i], "monto"));
    }
    add_discount_factors(appraisal);
    PresentValue value = add_net_value(appraisal, net);
    Table *table = table_create(appraisal->scope, "flujo_de_caja", "Flujo de caja", COLUMNS);
    for (size_t i = 0; i <= appraisal->last; i++)
        table_row_of(table, appraisal->years[i].scope);
    put_total_row(table, "VAN", 0, value.total);
    chart_flow(appraisal, table, value);
}

static Ref project_part(const AppraisalYear *year, const char *name, Label label, Ref whole) {
    return year->share ? apply_as(year->scope, name, label, &FACTORED, REFS(whole, year->share))
                       : same_as(year->scope, name, label, whole);
}

static Ref missing_basis(const Appraisal *appraisal, const char *key, const char *what,
                         const char *fix) {
    diag_error(appraisal->ledger->diagnostics, input_span(appraisal->keys, key),
               "«%s» necesita %s, y el proyecto no lo calcula", key, what);
    diag_hint(appraisal->ledger->diagnostics, "%s", fix);
    return failed_entry(appraisal->scope);
}

static Ref benefit_of(const Appraisal *appraisal, const AppraisalYear *year, Ref volume) {
    Ref by_household = input(appraisal->keys, "beneficio_por_vivienda");
    Ref by_volume = input(appraisal->keys, "beneficio_por_m3");
    Label label = money_label(appraisal, NULL, NULL);
    if (!by_household && !by_volume)
        return NULL;
    if (by_household && !year->households)
        return missing_basis(appraisal, "beneficio_por_vivienda", "el número de viviendas",
                             year->people && !given(appraisal->keys, "habitantes")
                                 ? "escriba «habitantes_por_vivienda» en «poblacion»"
                                 : "escriba «viviendas» en «evaluacion»");
    if (by_volume && !volume)
        return missing_basis(
            appraisal, "beneficio_por_m3", "el consumo de agua",
            "calcule la demanda con «poblacion» y una dotación, o use «beneficio_por_vivienda»");
    Ref households = by_household
                         ? apply_as(year->scope, "beneficio_viviendas", label, &HOUSEHOLD_BENEFIT,
                                    REFS(by_household, year->households))
                         : NULL;
    Ref water = by_volume ? apply_as(year->scope, "beneficio_agua", label, &WATER_BENEFIT,
                                     REFS(by_volume, volume))
                          : NULL;
    Ref whole =
        sum_of(year->scope, "beneficio_sistema",
               money_label(appraisal, "Beneficio de todo el sistema", "B_s"), households, water);
    return project_part(year, "beneficio", money_label(appraisal, "Beneficios", "B"), whole);
}

static Ref social_cost(const Appraisal *appraisal, const AppraisalYear *year, Ref capital) {
    const Section *factors = subsection(appraisal->keys, "precios_sociales");
    Ref invested = capital ? apply_as(year->scope, "inversion_social",
                                      money_label(appraisal, "Inversión a precios sociales", "I_s"),
                                      &FACTORED, REFS(capital, input(factors, "inversion")))
                           : NULL;
    Ref running = year->operation
                      ? apply_as(year->scope, "operacion_social",
                                 money_label(appraisal, "Operación a precios sociales", "OM_s"),
                                 &FACTORED, REFS(year->operation, input(factors, "operacion")))
                      : NULL;
    return sum_of(year->scope, "costo_social",
                  money_label(appraisal, "Costos a precios sociales", "C_s"), invested, running);
}

// The columns of the flow, each with an entry or NULL for every year.
typedef struct {
    Ref *capital, *market, *social, *water, *benefit, *net;
} Flow;

static void fill_year(const Appraisal *appraisal, const Flow *flow, size_t i, bool with_benefits) {
    AppraisalYear *year = &appraisal->years[i];
    flow->capital[i] = i == 0 ? appraisal->investment : year->replacement;
    flow->market[i] = sum_of(year->scope, "costo", money_label(appraisal, "Costos del año", "C"),
                             flow->capital[i], year->operation);
    if (given(appraisal->keys, "precios_sociales"))
        flow->social[i] = social_cost(appraisal, year, flow->capital[i]);
    Ref volume =
        year->consumption ? apply(year->scope, "volumen", &YEAR_OF_WATER, year->consumption) : NULL;
    year->volume = volume;
    if (volume)
        flow->water[i] =
            project_part(year, "volumen_proyecto",
                         (Label){"Agua que aporta el proyecto", "V_p", "m³", DECIMALS(0)}, volume);
    if (!with_benefits)
        return;
    Ref cost = flow->social[i] ? flow->social[i] : flow->market[i];
    Label label = money_label(appraisal, NULL, NULL);
    flow->benefit[i] = i > 0 ? benefit_of(appraisal, year, volume) : NULL;
    flow->net[i] =
        i > 0 ? apply_as(year->scope, "flujo_neto", label, &NET_FLOW, REFS(flow->benefit[i], cost))
              : apply_as(year->scope, "flujo_neto", label, &OUTLAY, REFS(cost));
}

static void add_unit_costs(const Appraisal *appraisal, const Flow *flow, Ref present_cost) {
    Arena *arena = appraisal->arena;
    Refs factors = {0};
    for (size_t i = 1; i <= appraisal->last; i++)
        VEC_PUSH(arena, factors, appraisal->years[i].discount);
    Ref annuity = aggregate(appraisal->scope, "factor_anualidad",
                            (Label){"Suma de los factores de descuento", "D", "", DECIMALS(4)},
                            FN_SUM, factors);
    apply_as(appraisal->scope, "costo_anual", money_label(appraisal, NULL, NULL), &LEVEL_COST,
             REFS(present_cost, appraisal->investment, annuity));
    if (value_of(appraisal->horizon.people) > 0)
        apply_as(appraisal->scope, "costo_por_habitante",
                 (Label){.unit = str_format(arena, "%s/hab", appraisal->money).data},
                 &COST_PER_PERSON, REFS(appraisal->investment, appraisal->horizon.people));
    if (!flow->water[1])
        return;
    Ref water =
        present_value(appraisal, "volumen_actual",
                      (Label){"Agua consumida, descontada", "VAA", "m³", DECIMALS(0)}, flow->water)
            .total;
    if (value_of(water) > 0)
        apply(appraisal->scope, "costo_por_m3", &COST_PER_VOLUME, present_cost, water);
}

// `present` is that of the net flow or, with no benefits, of the costs.
static void tabulate_flow(const Appraisal *appraisal, const Flow *flow, PresentValue present) {
    static const ColumnSpec COLUMNS[] = {{"anio", "Año"},
                                         {"inversion", "Inversión y reposición", "¤", DECIMALS(0)},
                                         {"operacion", "Operación", "¤", DECIMALS(0)},
                                         {"costo_social", "Costo social", "¤", DECIMALS(0)},
                                         {"beneficio", "Beneficios", "¤", DECIMALS(0)},
                                         {"flujo_neto", "Flujo neto", "¤", DECIMALS(0)},
                                         {"factor_descuento", "Factor", ""},
                                         {"valor_actual", "Valor actual", "¤", DECIMALS(0)},
                                         {0}};
    bool net = flow->net[0];
    Table *table = table_create(appraisal->scope, "flujo_de_caja",
                                net ? "Flujo de caja" : "Flujo de costos", COLUMNS);
    for (size_t i = 0; i <= appraisal->last; i++) {
        const AppraisalYear *year = &appraisal->years[i];
        Ref cells[] = {flow->capital[i], year->operation, flow->social[i],       flow->benefit[i],
                       flow->net[i],     year->discount,  present.parts.items[i]};
        table_row(table, year->scope);
        put_text(table, year->scope->title);
        for (size_t j = 0; j < COUNT_OF(cells); j++)
            put_entry(table, cells[j]);
    }
    put_total_row(table, net ? "VAN" : "VAC", 0, present.total);
    if (net)
        chart_flow(appraisal, table, present);
}

void add_cash_flow(Appraisal *appraisal) {
    const Section *keys = appraisal->keys;
    Flow flow = {per_year(appraisal), per_year(appraisal), per_year(appraisal),
                 per_year(appraisal), per_year(appraisal), per_year(appraisal)};
    bool with_benefits = given(keys, "beneficio_por_vivienda") || given(keys, "beneficio_por_m3");
    add_discount_factors(appraisal);
    for (size_t i = 0; i <= appraisal->last; i++)
        fill_year(appraisal, &flow, i, with_benefits);
    PresentValue cost =
        present_value(appraisal, "costo_actual",
                      money_label(appraisal, "Valor actual de los costos", "VAC"), flow.market);
    add_unit_costs(appraisal, &flow, cost.total);
    if (flow.social[0])
        cost = present_value(appraisal, "costo_actual_social",
                             money_label(appraisal, "Valor actual de los costos sociales", "VAC_s"),
                             flow.social);
    if (!with_benefits) {
        tabulate_flow(appraisal, &flow, cost);
        return;
    }
    PresentValue benefits = present_value(
        appraisal, "beneficio_actual",
        money_label(appraisal, "Valor actual de los beneficios", "VAB"), flow.benefit);
    PresentValue net = add_net_value(appraisal, flow.net);
    if (value_of(cost.total) > 0)
        apply(appraisal->scope, "beneficio_costo", &BENEFIT_COST_RATIO, benefits.total, cost.total);
    tabulate_flow(appraisal, &flow, net);
}

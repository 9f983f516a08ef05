// A dug well: a small store of water that refills slowly, as its recovery curve shows.
#include "design/source/source.h"

#include "design/source/well_drawing.h"
#include "design/unused.h"
#include "hydraulics/regression.h"
#include "ledger/figure.h"

#include <math.h>

FORMULA(SHAFT_AREA) = {
    .title = "Sección del pozo",
    .equation = "A = π * D^2 / 4",
    .symbols = {{"A", "sección del pozo", "m²"}, {"D", "diámetro del pozo", "m"}},
    .source = "geometría",
    .example = "D = 0.80 m: 0.5027 m²",
};

FORMULA(MEAN_RECHARGE) = {
    .title = "Recarga media",
    .equation = "Q_r = A * (h_f - h_0) / (t_f - t_0)",
    .symbols = {{"Q_r", "recarga media", "l/min"},
                {"A", "sección del pozo", "m²"},
                {"h_f", "altura del agua en la última lectura", "m"},
                {"h_0", "altura del agua en la primera lectura", "m"},
                {"t_f", "tiempo de la última lectura", "min"},
                {"t_0", "tiempo de la primera lectura", "min"}},
    .source = "prueba de recuperación",
    .example =
        "A = 0.50265 m², h_f = 4.60 m, h_0 = 3.10 m, t_f = 73.32 min, t_0 = 0 min: 10.28 l/min",
    .topic = "pozo_excavado",
    .safe = SAFE_BELOW,
};

FORMULA(USABLE_STORAGE) = {
    .title = "Volumen útil del pozo",
    .equation = "V_u = A * h_u",
    .symbols = {{"V_u", "volumen útil del pozo", "m³"},
                {"A", "sección del pozo", "m²"},
                {"h_u", "columna útil", "m"}},
    .source = "geometría",
    .example = "A = 0.50265 m², h_u = 2.6 m: 1.307 m³",
    .safe = SAFE_BELOW,
};

FORMULA(WATER_DEPTH) = {
    .title = "Profundidad del nivel estático",
    .equation = "p_e = p - h_a",
    .symbols = {{"p_e", "profundidad del agua en reposo", "m"},
                {"p", "profundidad del pozo", "m"},
                {"h_a", "columna de agua en reposo", "m"}},
    .source = "geometría",
    .example = "p = 10.13 m, h_a = 4.60 m: 5.53 m",
};

FORMULA(TIME_TO_EMPTY) = {
    .title = "Tiempo en que la bomba agota el pozo",
    .equation = "t_a = V_u / (Q_b - Q_r)",
    .symbols = {{"t_a", "tiempo de bombeo seguido", "min"},
                {"V_u", "volumen útil del pozo", "l"},
                {"Q_b", "caudal de bombeo", "l/min"},
                {"Q_r", "recarga media", "l/min"}},
    .source = "continuidad",
    .example = "V_u = 1200 l, Q_b = 70 l/min, Q_r = 10 l/min: 20.0 min",
    .decimals = DECIMALS(1),
};

FORMULA(TIME_TO_REFILL) = {
    .title = "Tiempo en que el pozo se recupera",
    .equation = "t_r = V_u / Q_r",
    .symbols = {{"t_r", "tiempo de recuperación", "min"},
                {"V_u", "volumen útil del pozo", "l"},
                {"Q_r", "recarga media", "l/min"}},
    .source = "continuidad",
    .example = "V_u = 1200 l, Q_r = 10 l/min: 120.0 min",
    .decimals = DECIMALS(1),
};

enum { CURVE_POINTS = 60 };

static const Key RECOVERY_COLUMNS[] = {
    {"tiempo", KEY_QUANTITY, "Tiempo", .symbol = "t", .unit = "min", .range = "0 min .. 30 d",
     .required = true, .example = "7 min", .help = "Tiempo desde que paró la bomba."},
    {"altura", KEY_QUANTITY, "Altura del agua", .symbol = "h", .unit = "m", .range = "0 m .. 100 m",
     .aliases = "nivel", .required = true, .example = "3.60 m",
     .help = "Altura del agua sobre el fondo."},
    {0},
};

static const Key KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"cota", KEY_QUANTITY, "Cota del terreno", .symbol = "z_t", .unit = "m",
     .range = "-500 m .. 6500 m", .required = true, .example = "254.46 m",
     .help = "Cota del terreno junto al pozo."},
    {"diametro", KEY_QUANTITY, "Diámetro del pozo", .symbol = "D", .unit = "m",
     .range = "0.3 m .. 20 m", .required = true, .example = "1.20 m", .help = "Diámetro interior."},
    {"profundidad", KEY_QUANTITY, "Profundidad del pozo", .symbol = "p", .unit = "m",
     .range = "1 m .. 150 m", .required = true, .example = "10 m", .help = "Del terreno al fondo."},
    {"columna_agua", KEY_QUANTITY, "Columna de agua en reposo", .symbol = "h_a", .unit = "m",
     .range = "> 0 m .. 100 m", .required = true, .example = "4.60 m",
     .help = "Altura del agua sobre el fondo, con el pozo recuperado."},
    {"columna_util", KEY_QUANTITY, "Columna útil", .symbol = "h_u", .unit = "m",
     .range = "> 0 m .. 100 m", .required = true, .example = "2.60 m",
     .help = "Cuánto puede bajar el agua antes de que deba parar la bomba."},
    {"profundidad_bomba", KEY_QUANTITY, "Profundidad de la bomba", .symbol = "p_b", .unit = "m",
     .range = "0 m .. 150 m", .calculable = true, .example = "9.50 m",
     .help = "Dónde se instala la bomba; si falta, a media altura del agua que no se extrae."},
    {"recuperacion", KEY_TABLE, "Prueba de recuperación", .keys = RECOVERY_COLUMNS,
     .numbered = true, .example = "[[0 min, 3.10 m], [7 min, 3.60 m], [73 min, 4.60 m]]",
     .applies = "!recarga", .basic = true, .help = "Ascenso del agua después de bombear."},
    {"recarga", KEY_QUANTITY, "Recarga media", .symbol = "Q_r", .unit = "l/min",
     .range = "> 0 l/min .. 500 l/s", .calculable = true, .example = "10 l/min",
     .applies = "!recuperacion", .basic = true,
     .help = "Caudal que entra al pozo, si no hay prueba de recuperación."},
    AQUIFER_KEY,
    {0},
};

typedef struct {
    Ref area, recharge, storage;
    Ref static_depth, dynamic_depth, pump_depth;
} DugWell;

static bool recovery_rises(const Component *well, Sections rows) {
    if (rows.count < 2) {
        diag_error(well->scope->diagnostics, input_span(well->keys, "recuperacion"),
                   "la prueba de recuperación necesita al menos dos lecturas");
        return false;
    }
    for (size_t i = 1; i < rows.count; i++) {
        const Section *row = rows.items[i];
        if (peek_number(row, "tiempo") > peek_number(rows.items[i - 1], "tiempo") &&
            peek_number(row, "altura") > peek_number(rows.items[0], "altura"))
            continue;
        diag_error(well->scope->diagnostics, input_span(row, NULL),
                   "cada lectura debe ser posterior a la anterior, y más alta que la primera");
        diag_hint(well->scope->diagnostics, "las alturas se miden desde el fondo del pozo");
        return false;
    }
    return true;
}

// h = c + a t^b, with c the first reading and t in minutes since it.
static void fit_recovery(const Component *well, const Table *table, Chart *chart, Refs readings) {
    static const char METHOD[] = "regresión de ln(h − c) sobre ln t";
    const double *times = table_values(table, "tiempo"), *heights = table_values(table, "altura");
    size_t count = table->rows.count - 1;
    double *x = NEW_ARRAY(well->scope->arena, double, count),
           *y = NEW_ARRAY(well->scope->arena, double, count);
    for (size_t i = 0; i < count; i++) {
        x[i] = log((times[i + 1] - times[0]) / SECONDS_PER_MINUTE);
        y[i] = log(heights[i + 1] - heights[0]);
    }
    Regression line;
    if (!regression_fit(x, y, count, &line))
        return;
    Ref rise = solved(well->scope, "coeficiente_recuperacion",
                      (Label){"Ascenso en el primer minuto", "a", "m", DECIMALS(4)},
                      exp(line.intercept), METHOD, readings, line.rms);
    Ref power = solved(well->scope, "exponente_recuperacion",
                       (Label){"Exponente de la curva de recuperación", "b", "", DECIMALS(4)},
                       line.slope, METHOD, readings, line.rms);
    double at[CURVE_POINTS], curve[CURVE_POINTS];
    for (size_t i = 0; i < CURVE_POINTS; i++) {
        double elapsed = (times[count] - times[0]) * pow((double)i / (CURVE_POINTS - 1), 2);
        at[i] = times[0] + elapsed;
        curve[i] = heights[0] +
                   (i ? value_of(rise) * pow(elapsed / SECONDS_PER_MINUTE, value_of(power)) : 0);
    }
    chart_arrays(chart, at, curve, CURVE_POINTS, (Series){"Curva ajustada"});
}

static Ref tested_recharge(const Component *well, Ref area) {
    static const ColumnSpec COLUMNS[] = {
        {"tiempo", "Tiempo", "min"}, {"altura", "Altura sobre el fondo", "m"}, {0}};
    Sections rows = input_rows(well->keys, "recuperacion");
    if (!recovery_rises(well, rows))
        return failed_entry(well->scope);
    Table *table = table_create(well->scope, "recuperacion", "Prueba de recuperación", COLUMNS);
    table->source = input_source(well->keys, "recuperacion");
    Refs readings = {0};
    VEC_EACH (i, rows) {
        table_row(table, section_scope(rows.items[i]));
        for (const ColumnSpec *column = COLUMNS; column->name; column++) {
            VEC_PUSH(well->scope->arena, readings, input(rows.items[i], column->name));
            put_entry(table, VEC_LAST(readings));
        }
    }
    Chart *chart =
        chart_create(well->scope, "grafico_recuperacion", "Recuperación del pozo",
                     (ChartAxis){"Tiempo", "min"}, (ChartAxis){"Altura sobre el fondo", "m"});
    chart_columns(chart, table, "tiempo", "altura", (Series){"Lecturas", SERIES_POINTS});
    fit_recovery(well, table, chart, readings);
    const Section *first = rows.items[0], *last = VEC_LAST(rows);
    return apply(well->scope, "recarga", &MEAN_RECHARGE, area, input(last, "altura"),
                 input(first, "altura"), input(last, "tiempo"), input(first, "tiempo"));
}

static DugWell *surveyed(Component *well) {
    if (well->state)
        return well->state;
    const Section *keys = well->keys;
    DugWell *state = well->state = NEW(well->design->arena, DugWell);
    state->area = apply(well->scope, "area", &SHAFT_AREA, input(keys, "diametro"));
    bool tested = !refuse_both(keys, "recuperacion", "recarga") && given(keys, "recuperacion");
    state->recharge = tested ? tested_recharge(well, state->area) : input(keys, "recarga");
    state->storage = apply(well->scope, "volumen_util", &USABLE_STORAGE, state->area,
                           input(keys, "columna_util"));
    return state;
}

static Ref yield_of(Component *well) {
    return surveyed(well)->recharge;
}

static Ref storage_of(const Component *well) {
    const DugWell *state = well->state;
    return state->storage;
}

static Ref pump_depth_of(const Component *well) {
    const DugWell *state = well->state;
    return state->pump_depth;
}

static void refuse_greater(const Component *well, const char *part, const char *whole) {
    Ref small = input(well->keys, part), large = input(well->keys, whole);
    if (value_of(small) > value_of(large))
        diag_error(well->scope->diagnostics, input_span(well->keys, part),
                   "«%s» (%s) no puede ser mayor que «%s» (%s)", part, show(small), whole,
                   show(large));
}

static void set_levels(Component *well) {
    const Section *keys = well->keys;
    DugWell *state = surveyed(well);
    refuse_greater(well, "columna_agua", "profundidad");
    refuse_greater(well, "columna_util", "columna_agua");
    Ref depth = input(keys, "profundidad");
    well->ground = input(keys, "cota");
    state->static_depth = apply(well->scope, "profundidad_estatica", &WATER_DEPTH, depth,
                                input(keys, "columna_agua"));
    state->dynamic_depth = sum_of(well->scope, "profundidad_dinamica",
                                  ((Label){"Profundidad del nivel mínimo", "p_d", "m"}),
                                  state->static_depth, input(keys, "columna_util"));
    well->high_level =
        level_below(well, "nivel_estatico", (Label){"Nivel estático", "z_e"}, state->static_depth);
    well->low_level = level_below(well, "nivel_dinamico",
                                  (Label){"Nivel mínimo de bombeo", "z_d", .safe = SAFE_BELOW},
                                  state->dynamic_depth);
    state->pump_depth = given(keys, "profundidad_bomba")
                            ? input(keys, "profundidad_bomba")
                            : aggregate(well->scope, "profundidad_bomba",
                                        (Label){"Profundidad de la bomba", "p_b", "m"}, FN_MEAN,
                                        REFS(state->dynamic_depth, depth));
}

static void review(Component *well) {
    const DugWell *state = surveyed(well);
    Ref depth = input(well->keys, "profundidad");
    check_yield(well, "la prueba de recuperación");
    check(well->scope,
          (Check){.value = state->pump_depth,
                  .limits = {state->dynamic_depth, depth},
                  .source = S("Geometría del pozo"),
                  .advice = "La bomba debe quedar bajo el agua y sobre el fondo del pozo."});
    if (value_of(well->flow) > value_of(state->recharge)) {
        apply(well->scope, "tiempo_agotamiento", &TIME_TO_EMPTY, state->storage, well->flow,
              state->recharge);
        apply(well->scope, "tiempo_recuperacion", &TIME_TO_REFILL, state->storage, state->recharge);
    }
    balance_aquifer(well);
    WellDetail detail = {.dug = true,
                         .depth = value_of(depth),
                         .diameter = value_of(input(well->keys, "diametro")),
                         .static_depth = value_of(state->static_depth),
                         .dynamic_depth = value_of(state->dynamic_depth),
                         .pump_depth = value_of(state->pump_depth),
                         .ground_level = well->ground};
    Figure *figure = detail_figure(well->scope, "esquema", component_caption(well, "esquema"),
                                   &WELL_DETAIL, &detail, sizeof detail);
    figure->on_sheet = !input_flag(well->keys, "existente");
}

static void declare(Component *well) {
    declare_work(well, (Work){"pozo", well->scope});
}

static const YieldOffer YIELD = {
    .flow = yield_of, .storage = storage_of, .pump_depth = pump_depth_of};

static const Icon ICON = {{{PEN_EARTH, 4, {{-9, -10}, {9, -10}, {9, -3}, {-9, -3}}},
                           {PEN_BODY, 4, {{-5, -10}, {5, -10}, {5, 1.5}, {-5, 1.5}}},
                           {PEN_WATER, 4, {{-5, -10}, {5, -10}, {5, -5}, {-5, -5}}},
                           {PEN_LINE, 4, {{-4, 1.5}, {-4, 6}, {4, 6}, {4, 1.5}}},
                           {PEN_DARK, 3, {{-6.5, 6}, {6.5, 6}, {0, 9.5}}},
                           {PEN_PIPE, 3, {{0, -8}, {0, 0}, {10, 0}}}}};

const ComponentType DUG_WELL_TYPE = {
    .name = "pozo_excavado",
    .label = "Pozo excavado",
    .noun = {"pozo excavado", "pozos excavados"},
    .help = "Pozo de gran diámetro y poca recarga: curva de recuperación y volumen útil.",
    .keys = KEYS,
    .synonyms = "noria",
    .icon = &ICON,
    .key_figures = {{"caudal", "Q = "}, {"profundidad", "prof. "}, {"cota", "cota "}},
    .yield = &YIELD,
    .stages = {[STAGE_LEVELS] = set_levels,
               [STAGE_FLOWS] = set_source_flow,
               [STAGE_REVIEW] = review,
               [STAGE_WORKS] = declare},
};

#include "components/well/pumping_test.h"

#include "hydraulics/aquifer.h"
#include "ledger/figure.h"

#include <math.h>

FORMULA(JACOB_TRANSMISSIVITY) = {
    .title = "Transmisividad según Cooper y Jacob",
    .equation = "T = ln(10) * Q / (4 * π * Δs)",
    .symbols = {{"T", "transmisividad", "m²/d"},
                {"Q", "caudal de la prueba", "m³/d"},
                {"Δs", "abatimiento por ciclo logarítmico", "m"}},
    .source = "Cooper y Jacob (1946)",
    .example = "Q = 788 m³/d, Δs = 0.375 m: 385 m²/d",
    .topic = "pozos",
    .decimals = DECIMALS(1),
};

FORMULA(JACOB_STORATIVITY) = {
    .title = "Coeficiente de almacenamiento según Cooper y Jacob",
    .equation = "S = 2.25 * T * t_0 / r^2",
    .symbols = {{"S", "coeficiente de almacenamiento", ""},
                {"T", "transmisividad", "m²/d"},
                {"t_0", "tiempo en que la recta corta el abatimiento nulo", "d"},
                {"r", "distancia al pozo bombeado", "m"}},
    .source = "Cooper y Jacob (1946)",
    .example = "T = 385 m²/d, t_0 = 0.25 min, r = 30 m: 0.00017",
};

// The straight line departs from Theis's curve by under 2 % up to this u.
#define JACOB_LARGEST_U 0.05
// No aquifer stores less, or yields more, for a unit of head.
#define LEAST_STORATIVITY 1e-7
#define MOST_STORATIVITY 0.5
#define LEAST_DRAWDOWN 0.001 // m: under it nothing is measured, or plotted

enum { LEAST_READINGS = 3, CURVE_POINTS = 60 };
enum { BY_THEIS, BY_JACOB };

static const Key READING_COLUMNS[] = {
    {"tiempo", KEY_QUANTITY, "Tiempo", .unit = "min", .range = "0 min .. 400 d", .aliases = "t",
     .required = true, .example = "30 min", .help = "Tiempo desde que arrancó la bomba."},
    {"abatimiento", KEY_QUANTITY, "Abatimiento", .unit = "m", .range = "0 m .. 1000 m",
     .aliases = "descenso|s", .required = true, .example = "1.78 m",
     .help = "Descenso del agua bajo su nivel estático, en positivo."},
    {"distancia", KEY_QUANTITY, "Distancia", .unit = "m", .range = "> 0 m .. 10 km", .aliases = "r",
     .example = "30 m", .help = "Distancia del piezómetro al pozo, cuando hay varios."},
    {0},
};

const Key PUMPING_TEST_KEYS[] = {
    {"lecturas", KEY_TABLE, "Lecturas", .keys = READING_COLUMNS, .numbered = true,
     .example = "prueba-bombeo.csv", .basic = true,
     .help = "Abatimientos medidos mientras se bombeaba."},
    {"caudal", KEY_QUANTITY, "Caudal de la prueba", .symbol = "Q_p", .unit = "l/s",
     .range = "> 0 l/s .. 2000 l/s", .example = "150 gpm", .basic = true,
     .help = "Caudal constante que se bombeó."},
    {"distancia", KEY_QUANTITY, "Distancia al piezómetro", .symbol = "r", .unit = "m",
     .range = "> 0 m .. 10 km", .example = "30 m", .basic = true,
     .help = "Dónde se midió; sin ella, en el propio pozo."},
    {"desde", KEY_QUANTITY, "Inicio del ajuste", .symbol = "t_i", .unit = "min",
     .range = "0 min .. 400 d", .example = "2 min",
     .help = "Las lecturas anteriores se dibujan, pero no entran en los ajustes."},
    {"metodo", KEY_CHOICE, "Método de interpretación", .choices = "theis|cooper_jacob",
     .fallback = "theis", .labels = "Theis|Cooper y Jacob",
     .help = "Ajuste cuyos parámetros se usan en el diseño."},
    {0},
};

typedef VEC(DrawdownReading) Readings;

typedef struct {
    const Section *keys;
    const Scope *scope;
    Ref flow, from;
    Ref distance; // times are shown as they would be at this distance
    Readings all;
    bool several_distances, in_pumped_well;
} Test;

static const Label TRANSMISSIVITY = {"Transmisividad", "T", "m²/d", DECIMALS(1),
                                     .safe = SAFE_BELOW};
static const Label STORATIVITY = {"Coeficiente de almacenamiento", "S", ""};

static bool read_test(Test *test, Ref well_radius) {
    Sections rows = input_rows(test->keys, "lecturas");
    test->distance = input(test->keys, "distancia");
    if (!test->distance && rows.count)
        test->distance = input(rows.items[0], "distancia");
    test->in_pumped_well = !test->distance;
    if (test->in_pumped_well)
        test->distance = well_radius;
    if (!rows.count || !test->distance) {
        cannot(test->scope,
               rows.count ? "a la prueba de bombeo le falta «distancia», o al pozo su «diametro»"
                          : "a la prueba de bombeo le faltan las «lecturas»");
        return false;
    }
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        double distance =
            given(row, "distancia") ? peek_number(row, "distancia") : value_of(test->distance);
        test->several_distances |= distance != value_of(test->distance);
        if (peek_number(row, "tiempo") > 0)
            VEC_PUSH(test->scope->arena, test->all,
                     (DrawdownReading){peek_number(row, "tiempo"), distance,
                                       peek_number(row, "abatimiento")});
    }
    return is_known(test->flow) && is_known(test->distance);
}

// Drawdown depends on t / r² alone, so every reading has its like at the reference distance.
static double equivalent_time(const Test *test, DrawdownReading reading) {
    return reading.time * pow(value_of(test->distance) / reading.distance, 2);
}

static PumpingTest readings_from(const Test *test, double earliest_equivalent) {
    Readings kept = {0};
    VEC_EACH (i, test->all) {
        DrawdownReading reading = test->all.items[i];
        if (!(reading.time < value_of(test->from)) &&
            equivalent_time(test, reading) >= earliest_equivalent)
            VEC_PUSH(test->scope->arena, kept, reading);
    }
    return (PumpingTest){value_of(test->flow), kept.items, kept.count};
}

// When the straight line starts to hold, at the reference distance.
static double jacob_onset(const Test *test, Aquifer aquifer) {
    return pow(value_of(test->distance), 2) * aquifer.storativity /
           (4 * aquifer.transmissivity * JACOB_LARGEST_U);
}

static TestedAquifer note_theis(const Test *test, AquiferFit fit) {
    static const char METHOD[] = "ajuste de la curva de Theis por mínimos cuadrados";
    const Scope *scope = scope_child(test->scope, S("theis"), S("Theis"));
    Refs operands = REFS(test->flow, test->distance, test->from);
    use_topic(scope, "pozos");
    Label transmissivity = {"Transmisividad según Theis", "T", "m²/d", DECIMALS(1)};
    Label storativity = {"Coeficiente de almacenamiento según Theis", "S", ""};
    TestedAquifer found = {test->flow};
    found.transmissivity = solved(scope, "transmisividad", transmissivity,
                                  fit.aquifer.transmissivity, METHOD, operands, fit.rms);
    found.storativity = solved(scope, "almacenamiento", storativity, fit.aquifer.storativity,
                               METHOD, operands, fit.rms);
    solved(scope, "error", (Label){"Error cuadrático medio de la curva", "e", "m"}, fit.rms, METHOD,
           operands, fit.rms);
    return found;
}

// Where the line meets zero drawdown, at the reference distance.
static double zero_time(const Test *test, Regression line) {
    return pow(10, -line.intercept / line.slope) * pow(value_of(test->distance), 2);
}

static TestedAquifer note_jacob(const Test *test, Regression line) {
    static const char METHOD[] =
        "recta de mínimos cuadrados del abatimiento frente al logaritmo del tiempo";
    const Scope *scope = scope_child(test->scope, S("jacob"), S("Cooper y Jacob"));
    Refs operands = REFS(test->distance, test->from);
    Ref slope = solved(scope, "pendiente", (Label){"Abatimiento por ciclo logarítmico", "Δs", "m"},
                       line.slope, METHOD, operands, line.rms);
    Ref zero = solved(scope, "tiempo_cero", (Label){"Tiempo de abatimiento nulo", "t_0", "min"},
                      zero_time(test, line), METHOD, operands, line.rms);
    solved(scope, "error", (Label){"Error cuadrático medio de la recta", "e", "m"}, line.rms,
           METHOD, operands, line.rms);
    Ref transmissivity = apply(scope, "transmisividad", &JACOB_TRANSMISSIVITY, test->flow, slope);
    return (TestedAquifer){
        test->flow, transmissivity,
        apply(scope, "almacenamiento", &JACOB_STORATIVITY, transmissivity, zero, test->distance)};
}

static Table *tabulate_readings(const Test *test, Aquifer aquifer) {
    static const ColumnSpec COLUMNS[] = {{"tiempo", "Tiempo", "min"},
                                         {"distancia", "Distancia", "m"},
                                         {"abatimiento", "Medido", "m", DECIMALS(3), "Abatimiento"},
                                         {"theis", "Según Theis", "m", DECIMALS(3), "Abatimiento"},
                                         {0}};
    Table *table =
        table_create(test->scope, "lecturas", "Lecturas de la prueba de bombeo", COLUMNS);
    table->source = input_source(test->keys, "lecturas");
    table->method = S("lecturas de campo y curva de Theis ajustada");
    int decimals = 0;
    VEC_EACH (i, test->all) {
        DrawdownReading reading = test->all.items[i];
        decimals = (int)fmax(decimals, decimals_needed(reading.time / 60, 2));
        table_row(table, NULL);
        put_number(table, reading.time);
        put_number(table, test->several_distances ? reading.distance : NAN);
        put_number(table, reading.drawdown);
        put_number(table,
                   theis_drawdown(aquifer, value_of(test->flow), reading.distance, reading.time));
    }
    table->columns.items[0].decimals = DECIMALS(decimals);
    return table;
}

static void plot_fits(const Test *test, Aquifer aquifer, Regression line) {
    Arena *arena = test->scope->arena;
    double *times = NEW_ARRAY(arena, double, test->all.count);
    double first = INFINITY, last = 0;
    VEC_EACH (i, test->all) {
        times[i] = equivalent_time(test, test->all.items[i]);
        first = fmin(first, times[i]);
        last = fmax(last, times[i]);
    }
    double at[CURVE_POINTS], curve[CURVE_POINTS], straight[CURVE_POINTS];
    for (size_t i = 0; i < CURVE_POINTS; i++) {
        at[i] = first * pow(last / first, (double)i / (CURVE_POINTS - 1));
        curve[i] = theis_drawdown(aquifer, value_of(test->flow), value_of(test->distance), at[i]);
        curve[i] = curve[i] >= LEAST_DRAWDOWN ? curve[i] : NAN;
        double drawdown = line.slope * log10(at[i] / zero_time(test, line));
        straight[i] = drawdown >= 0 ? drawdown : NAN;
    }
    const char *axis =
        test->several_distances
            ? str_format(arena, "Tiempo equivalente a %s del pozo", show(test->distance)).data
            : "Tiempo de bombeo";
    Chart *chart = chart_create(test->scope, "grafico", "Prueba de bombeo y sus ajustes",
                                (ChartAxis){axis, "min", AXIS_LOG},
                                (ChartAxis){"Abatimiento", "m", .downwards = true});
    const double *measured = table_values(tabulate_readings(test, aquifer), "abatimiento");
    Chart *logarithmic = chart_create(
        test->scope, "grafico_theis", "Ajuste de la curva de Theis, en escala logarítmica",
        (ChartAxis){axis, "min", AXIS_LOG}, (ChartAxis){"Abatimiento", "m", AXIS_LOG});
    Chart *const charts[] = {chart, logarithmic};
    for (size_t i = 0; i < COUNT_OF(charts); i++) {
        chart_arrays(charts[i], times, measured, test->all.count,
                     (Series){"Lecturas", SERIES_POINTS});
        chart_arrays(charts[i], at, curve, CURVE_POINTS, (Series){"Curva de Theis"});
    }
    chart_arrays(chart, at, straight, CURVE_POINTS, (Series){"Recta de Cooper y Jacob"});
}

static void warn(const Test *test, const char *name, const char *title, const char *message) {
    check(test->scope, (Check){.name = name,
                               .title = str_from(title),
                               .verdict = VERDICT_WARNING,
                               .source = S("Prueba de bombeo"),
                               .message = str_from(message)});
}

static void review_fit(const Test *test, TestedAquifer chosen_fit, PumpingTest straight_part,
                       double onset) {
    double storativity = value_of(chosen_fit.storativity);
    if (!test->in_pumped_well &&
        (storativity < LEAST_STORATIVITY || storativity > MOST_STORATIVITY))
        warn(
            test, "almacenamiento", "Coeficiente de almacenamiento",
            "El coeficiente de almacenamiento que resulta de la prueba no es propio de ningún "
            "acuífero: las lecturas no siguen el modelo de Theis, y la transmisividad debe tomarse "
            "como orientativa.");
    bool early = false;
    for (size_t i = 0; i < straight_part.count; i++)
        early |= equivalent_time(test, straight_part.readings[i]) < onset;
    if (early && input_choice(test->keys, "metodo") == BY_JACOB)
        warn(test, "validez", "Validez de la recta de Cooper y Jacob",
             "La recta incluye lecturas tempranas, en las que la aproximación no vale: conviene "
             "empezar el ajuste más tarde o usar el método de Theis.");
}

TestedAquifer interpret_pumping_test(const Section *keys, Ref well_radius) {
    Test test = {keys, section_scope(keys), need(keys, "caudal"), input(keys, "desde")};
    Ref failed = failed_entry(test.scope);
    if (!read_test(&test, well_radius))
        return (TestedAquifer){failed, failed, failed};
    PumpingTest fitted = readings_from(&test, 0);
    AquiferFit fit;
    Regression line;
    if (fitted.count < LEAST_READINGS || !theis_fit(test.scope->arena, fitted, &fit)) {
        diag_error(test.scope->diagnostics, input_span(keys, "lecturas"),
                   "la prueba de bombeo no se puede interpretar");
        diag_hint(test.scope->diagnostics,
                  "hacen falta al menos %d lecturas en que el abatimiento crezca con el tiempo",
                  LEAST_READINGS);
        return (TestedAquifer){failed, failed, failed};
    }
    double onset = jacob_onset(&test, fit.aquifer);
    PumpingTest late = test.from ? fitted : readings_from(&test, onset);
    if (late.count < LEAST_READINGS || !jacob_line(test.scope->arena, late, &line)) {
        late = fitted;
        jacob_line(test.scope->arena, late, &line);
    }
    TestedAquifer theis = note_theis(&test, fit), jacob = note_jacob(&test, line);
    TestedAquifer aquifer = input_choice(keys, "metodo") == BY_THEIS ? theis : jacob;
    aquifer.transmissivity =
        same_as(test.scope, "transmisividad", TRANSMISSIVITY, aquifer.transmissivity);
    aquifer.storativity = same_as(test.scope, "almacenamiento", STORATIVITY, aquifer.storativity);
    note_flag(test.scope, "en_el_pozo", "Lecturas tomadas en el pozo bombeado",
              test.in_pumped_well);
    plot_fits(&test, fit.aquifer, line);
    review_fit(&test, aquifer, late, onset);
    return aquifer;
}

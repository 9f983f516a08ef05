// Runs a line's transient, and turns it into entries, checks, tables and figures.
#include "design/transient/transient.h"

#include "design/transient/setup.h"
#include "ledger/figure.h"

#include <math.h>

enum { TABLE_ROWS = 20, CHART_POINTS = 600 };
static const char METHOD[] = "método de las características";
// A vessel keeps this much water at its emptiest, so that its air stays out of the line.
static const char VESSEL_RESERVE[] = "90 %";
// Less than this below the atmosphere is only the suction of an air valve at work.
static const double SLIGHT_VACUUM = -0.5;
// All along a cavity the pressure is the same but for rounding, and its first point is the one
// named.
static const double SAME_HEAD = 1e-6;

typedef struct {
    double highest, lowest; // pressures
    double highest_at, lowest_at;
    double tightest, rating_at; // the pressure that is nearest its pipe's rating, and its place
    Ref rating;
} Extremes;

FORMULA(SHARE_FILLED) = {
    .title = "Parte de la cámara que llega a ocupar el aire",
    .equation = "φ = V_a / V_c",
    .symbols = {{"φ", "parte ocupada", "%"},
                {"V_a", "mayor volumen de aire", "m³"},
                {"V_c", "volumen de la cámara", "m³"}},
    .source = "definición",
    .example = "V_a = 0.6 m³, V_c = 0.8 m³: 75 %",
};

static Ref rating_at(const Setup *setup, const SurgeResult *result, size_t node) {
    return setup->line->reaches.items[setup->first_reach + result->pipe[node]].pipe->rating;
}

static void weigh(Extremes *found, double place, double high, double low, Ref rating) {
    if (high > found->highest)
        found->highest = high, found->highest_at = place;
    if (low < found->lowest - SAME_HEAD)
        found->lowest = low, found->lowest_at = place;
    if (rating && (!found->rating || high / rating->value > found->tightest / found->rating->value))
        found->tightest = high, found->rating_at = place, found->rating = rating;
}

// At the nodes, and at the profile's own crests and dips between them.
static Extremes extremes_of(const Setup *setup, const SurgeResult *result) {
    const SurgeModel *model = &setup->model;
    Extremes found = {-INFINITY, INFINITY};
    size_t point = 0;
    for (size_t i = 1; i < result->node_count; i++) {
        Ref rating = rating_at(setup, result, i);
        for (size_t end = i - 1; end <= i; end++)
            weigh(&found, result->place[end], result->highest[end] - result->level[end],
                  result->lowest[end] - result->level[end], rating);
        for (; point < model->point_count && model->place[point] < result->place[i]; point++) {
            double share = (model->place[point] - result->place[i - 1]) /
                           (result->place[i] - result->place[i - 1]);
            double high =
                result->highest[i - 1] + share * (result->highest[i] - result->highest[i - 1]);
            double low =
                result->lowest[i - 1] + share * (result->lowest[i] - result->lowest[i - 1]);
            if (share > 0)
                weigh(&found, model->place[point], high - model->level[point],
                      fmax(low - model->level[point], model->vapour), rating);
        }
    }
    return found;
}

static Ref found_value(const Setup *setup, const char *name, Label label, double value) {
    return solved(setup->scope, name, label, value, METHOD, setup->operands, 0);
}

static Ref pressure(const Setup *setup, const char *name, const char *label, double value) {
    return found_value(setup, name, (Label){label, NULL, "mca", DECIMALS(2)}, value);
}

static Ref chainage(const Setup *setup, const char *name, const char *label, double place) {
    return found_value(setup, name, (Label){label, NULL, "progresiva", DECIMALS(0)},
                       chainage_of(setup, place));
}

static void check_low(const Setup *setup, Ref lowest, Ref where) {
    const Scope *scope = setup->scope;
    Ref allowed = input(setup->keys, "presion_minima_admisible");
    bool closing = setup->model.valve.present;
    const char *when = closing ? "Al cerrar la válvula" : "Si las bombas se detienen de golpe";
    const char *advice =
        closing ? "Un cierre más lento o más válvulas de aire reducen la depresión."
                : "Una cámara de aire, un volante o más válvulas de aire reducen la depresión.";
    bool boils = value_of(lowest) <= value_of(setup->vapour) + SAME_HEAD;
    note_flag(scope, "hay_separacion", "La columna de agua se separa", boils);
    if (boils)
        check(scope, (Check){.name = "presion_minima",
                             .title = lowest->label,
                             .verdict = VERDICT_FAIL,
                             .message = str_format(
                                 scope->arena,
                                 "%s, la presión baja hasta la de vapor, %s, desde la "
                                 "progresiva %s: la columna de agua se separa, y choca al volver "
                                 "a unirse.",
                                 when, show(lowest), show(where)),
                             .source = S("Presión de vapor"),
                             .advice = advice});
    else
        check(scope, (Check){.value = lowest,
                             .limits = {allowed ? allowed : setup->vapour},
                             .advice = advice});
    if (!boils && !allowed && value_of(lowest) < SLIGHT_VACUUM)
        check(scope, (Check){.name = "depresion",
                             .title = S("Depresión durante la maniobra"),
                             .verdict = VERDICT_WARNING,
                             .message = str_format(scope->arena,
                                                   "%s, la presión baja hasta %s en la "
                                                   "progresiva %s: el tubo y sus juntas deben "
                                                   "resistir esa depresión.",
                                                   when, show(lowest), show(where)),
                             .source = S("Presión atmosférica")});
}

// The worse of the two grids is the result, and their difference its uncertainty.
static void publish_pressures(const Setup *setup, Extremes coarse, Extremes fine) {
    Extremes high = coarse.highest > fine.highest ? coarse : fine,
             low = coarse.lowest < fine.lowest - SAME_HEAD ? coarse : fine;
    Ref highest = pressure(setup, "presion_maxima", "Presión máxima simulada", high.highest);
    chainage(setup, "progresiva_maxima", "Lugar de la presión máxima", high.highest_at);
    Ref lowest = pressure(setup, "presion_minima", "Presión mínima simulada", low.lowest);
    Ref where = chainage(setup, "progresiva_minima", "Lugar de la presión mínima", low.lowest_at);
    pressure(setup, "dispersion", "Cambio de la presión máxima al duplicar las divisiones",
             fabs(coarse.highest - fine.highest));
    Ref tightest = !high.rating || high.tightest == high.highest
                       ? highest
                       : pressure(setup, "presion_critica",
                                  "Presión simulada en el tubo más exigido", high.tightest);
    check(setup->scope, (Check){.name = "presion_maxima",
                                .value = tightest,
                                .limits = {NULL, high.rating},
                                .advice = "Hace falta una clase mayor, o una protección."});
    check_low(setup, lowest, where);
}

static void publish_devices(const Setup *setup, const SurgeResult *result) {
    double air = 0;
    VEC_EACH (i, setup->devices) {
        DeviceResult device = result->devices[i];
        if (setup->devices.items[i].kind == DEVICE_AIR_VALVE)
            air = fmax(air, device.most_air);
        if (setup->devices.items[i].kind == DEVICE_RELIEF)
            found_value(setup, "volumen_aliviado",
                        (Label){"Agua que descarga la válvula de alivio", NULL, "l", DECIMALS(1)},
                        device.water_out);
        if (setup->devices.items[i].kind != DEVICE_VESSEL)
            continue;
        Ref most = found_value(setup, "aire_maximo",
                               (Label){"Mayor volumen de aire en la cámara", "V_a", "m³"},
                               device.most_air);
        Ref reserve = constant(setup->scope, "ocupacion_admisible",
                               (Label){"Ocupación admisible de la cámara"}, VESSEL_RESERVE,
                               "margen para que el aire no pase a la línea; supuesto");
        check(setup->scope, (Check){.value = apply(setup->scope, "ocupacion", &SHARE_FILLED, most,
                                                   setup->vessel_volume),
                                    .limits = {NULL, reserve},
                                    .advice = "Hace falta una cámara mayor."});
    }
    if (setup->air_valves > 0)
        found_value(setup, "aire_admitido",
                    (Label){"Mayor bolsa de aire en una válvula", NULL, "l", DECIMALS(1)}, air);
    if (result->most_cavity > 0)
        found_value(setup, "volumen_vapor",
                    (Label){"Mayor volumen de vapor", NULL, "l", DECIMALS(1)}, result->most_cavity);
}

static void tabulate(const Setup *setup, const SurgeResult *result) {
    static const ColumnSpec COLUMNS[] = {
        {"progresiva", "Progresiva", "progresiva", DECIMALS(0)},
        {"cota", "Cota del eje", "m", DECIMALS(2)},
        {"carga_maxima", "Máxima", "m", DECIMALS(2), "Cota piezométrica"},
        {"carga_minima", "Mínima", "m", DECIMALS(2), "Cota piezométrica"},
        {"presion_regimen", "En régimen", "mca", DECIMALS(2), "Presión"},
        {"presion_maxima", "Máxima", "mca", DECIMALS(2), "Presión"},
        {"presion_minima", "Mínima", "mca", DECIMALS(2), "Presión"},
        {0}};
    Table *table = table_create(setup->scope, "envolventes",
                                "Presiones extremas a lo largo de la línea", COLUMNS);
    table->method = str_from(METHOD);
    table->operands = setup->operands;
    size_t last = result->node_count - 1, rows = last < TABLE_ROWS ? last : TABLE_ROWS;
    for (size_t row = 0; rows > 0 && row <= rows; row++) {
        size_t i = row * last / rows;
        double level = result->level[i];
        const double values[] = {chainage_of(setup, result->place[i]),
                                 level,
                                 result->highest[i],
                                 result->lowest[i],
                                 result->steady[i] - level,
                                 result->highest[i] - level,
                                 result->lowest[i] - level};
        table_row(table, NULL);
        for (size_t j = 0; j < COUNT_OF(values); j++)
            put_number(table, values[j]);
    }
}

static void draw_envelopes(const Setup *setup, const SurgeResult *result, const SurgeResult *bare,
                           Extremes found) {
    const LinePath *path = &setup->line->path;
    size_t count = result->node_count;
    double *x = NEW_ARRAY(setup->scope->arena, double, 3 * count), *rated = x + count,
           *boiling = rated + count;
    for (size_t i = 0; i < count; i++) {
        x[i] = chainage_of(setup, result->place[i]);
        rated[i] = result->level[i] + value_of(rating_at(setup, result, i));
        boiling[i] = result->level[i] + setup->model.vapour;
    }
    ProfileFigure *profile =
        profile_figure(setup->scope, "perfil", "Envolventes de presión durante la maniobra");
    profile_trace(profile, TRACE_PIPE, path->chainage, path->axis, path->count);
    profile_trace(profile, TRACE_GRADE, x, result->steady, count);
    profile_trace(profile, TRACE_SURGE_HIGH, x, result->highest, count);
    profile_trace(profile, TRACE_SURGE_LOW, x, result->lowest, count);
    profile_trace(profile, TRACE_VAPOUR, x, boiling, count);
    // A class far above the envelope would flatten the drawing; the text gives it.
    if (found.rating && found.rating->value < 3 * found.tightest)
        profile_trace(profile, TRACE_PIPE_CLASS, x, rated, count);
    if (bare)
        profile_trace(profile, TRACE_OTHER, x, bare->highest, count)->label =
            S("Máxima sin protección");
    VEC_EACH (i, setup->devices) {
        static const char *const NAMES[] = {"VA", "Alivio", "Cámara de aire"};
        const SurgeDevice *device = &setup->devices.items[i];
        profile_mark(
            profile,
            (ProfileMark){device->kind == DEVICE_AIR_VALVE ? PROFILE_AIR_VALVE : PROFILE_VESSEL,
                          chainage_of(setup, device->place), str_from(NAMES[device->kind])});
    }
}

// Each stretch of steps keeps its highest and its lowest point, so that no peak is lost.
static void add_history(Chart *chart, const Setup *setup, const SurgeResult *result,
                        Series series) {
    bool at_valve = setup->model.valve.present;
    const double *heads = at_valve ? result->outlet_head : result->inlet_head;
    double level = result->level[at_valve ? result->node_count - 1 : 0];
    size_t stride = result->step_count * 2 / CHART_POINTS + 1;
    Doubles times = {0}, pressures = {0};
    for (size_t start = 0; start < result->step_count; start += stride) {
        size_t high = start, low = start;
        for (size_t i = start; i < start + stride && i < result->step_count; i++) {
            high = heads[i] > heads[high] ? i : high;
            low = heads[i] < heads[low] ? i : low;
        }
        size_t kept[] = {high < low ? high : low, high < low ? low : high};
        for (size_t i = 0; i < COUNT_OF(kept); i++) {
            VEC_PUSH(setup->scope->arena, times, (double)kept[i] * setup->model.time_step);
            VEC_PUSH(setup->scope->arena, pressures, heads[kept[i]] - level);
        }
    }
    chart_arrays(chart, times.items, pressures.items, times.count, series);
}

static void draw_history(const Setup *setup, const SurgeResult *result, const SurgeResult *bare) {
    Chart *chart = chart_create(setup->scope, "historia",
                                setup->model.valve.present
                                    ? "Presión en la válvula durante el cierre"
                                    : "Presión a la salida de la estación tras la parada",
                                (ChartAxis){"Tiempo", "s"}, (ChartAxis){"Presión", "mca"});
    if (bare)
        add_history(chart, setup, bare, (Series){"Sin protección", .faint = true});
    add_history(chart, setup, result, (Series){bare ? "Con protección" : "", .strong = true});
}

// Most reruns of a study leave its lines as they were.
static const SurgeResult *simulate(const Setup *setup, const SurgeModel *model) {
    Ledger *ledger = setup->scope->ledger;
    Str problem = surge_problem(ledger->arena, model);
    const SurgeResult *result = ledger_recall(ledger, problem);
    if (result)
        return result;
    result = surge_simulate(ledger->arena, model);
    if (result)
        ledger_remember(ledger, problem, result);
    return result;
}

// The same manoeuvre with no device; NULL when none came into play.
static const SurgeResult *without_protection(const Setup *setup, const SurgeResult *result) {
    bool acted = false;
    VEC_EACH (i, setup->devices)
        acted |= result->devices[i].most_air > 0 || result->devices[i].water_out > 0;
    SurgeModel unprotected = setup->model;
    unprotected.device_count = 0;
    return acted ? simulate(setup, &unprotected) : NULL;
}

// The model ends in a reservoir or a valve, which a booster or a network is not.
static void check_far_end(const Setup *setup) {
    const Component *next = downstream_of(setup->line->component);
    if (setup->model.valve.present || !takes_pressure(next))
        return;
    check(setup->scope,
          (Check){.name = "extremo",
                  .title = S("Extremo de la línea simulada"),
                  .verdict = VERDICT_WARNING,
                  .message = str_format(
                      setup->scope->arena,
                      "La simulación supone un nivel constante al final de la línea, pero allí "
                      "está «%.*s», que refleja la onda de otro modo: las presiones pueden "
                      "ser más extremas que las simuladas.",
                      SV(next->scope->title)),
                  .source = S("Alcance del modelo")});
}

static void publish(const Setup *setup, const SurgeResult *coarse, const SurgeResult *fine) {
    const SurgeResult *bare = without_protection(setup, fine);
    Extremes found = extremes_of(setup, fine);
    use_topic(setup->scope, "transitorios");
    found_value(setup, "paso", (Label){"Paso de tiempo", "Δt", "s"}, setup->model.time_step);
    if (setup->first_reach > 0)
        chainage(setup, "inicio", "Inicio del tramo simulado", 0);
    publish_pressures(setup, extremes_of(setup, coarse), found);
    size_t at = setup->model.valve.present ? fine->node_count - 1 : 0;
    pressure(setup, "sobrepresion", "Sobrepresión simulada donde ocurre la maniobra",
             fine->highest[at] - fine->steady[at]);
    pressure(setup, "caida", "Caída de presión simulada en ese punto",
             fine->steady[at] - fine->lowest[at]);
    if (bare) {
        Extremes without = extremes_of(setup, bare);
        pressure(setup, "presion_maxima_sin_proteccion", "Presión máxima sin protección",
                 without.highest);
        pressure(setup, "presion_minima_sin_proteccion", "Presión mínima sin protección",
                 without.lowest);
    }
    check_far_end(setup);
    publish_devices(setup, fine);
    tabulate(setup, fine);
    draw_envelopes(setup, fine, bare, found);
    draw_history(setup, fine, bare);
}

static void place_protections(Component *line, const Setup *setup) {
    VEC_EACH (i, setup->devices) {
        const SurgeDevice *device = &setup->devices.items[i];
        if (device->kind != DEVICE_AIR_VALVE)
            structure_place(line,
                            device->kind == DEVICE_RELIEF ? &RELIEF_VALVE_STRUCTURE
                                                          : &AIR_VESSEL_STRUCTURE,
                            chainage_of(setup, device->place));
    }
}

void review_transient(Component *line) {
    const Section *keys = subsection(line->keys, "transitorio");
    Setup setup = {designed_line(line), keys, section_scope(keys)};
    if (!given(line->keys, "transitorio") || !setup.line || !set_up_transient(&setup))
        return;
    place_protections(line, &setup);
    SurgeModel coarse = setup.model;
    setup.model.time_step /= 2;
    const SurgeResult *fine = simulate(&setup, &setup.model);
    if (fine) {
        publish(&setup, simulate(&setup, &coarse), fine);
        return;
    }
    diag_error(setup.scope->diagnostics, input_span(keys, NULL),
               "la simulación pediría demasiados pasos de tiempo");
    diag_hint(setup.scope->diagnostics, "reduzca «duracion» o «divisiones»");
}

// Level switches on the pump that fills a tank, simulated over several peak days in a row.
#include "design/storage/streams.h"

#include "design/demand/demand.h"
#include "design/demand/loads.h"
#include "hydraulics/level_control.h"
#include "ledger/figure.h"

#include <math.h>

FORMULA(DAILY_MEAN) = {
    .title = "Promedio diario",
    .equation = "x_d = x / n",
    .symbols = {{"x_d", "promedio diario", NULL},
                {"x", "total de la simulación", NULL},
                {"n", "días simulados", ""}},
    .source = "definición",
    .example = "x = 45, n = 7: 6.4",
};

#define SAME_VOLUME 1e-6 // m³

typedef struct {
    const Component *tank;
    const Section *keys;
    const Scope *scope;
    Component *source; // a dug well that the pump can empty, or NULL
    double area, dead_depth;
    Ref start, stop, days;
    Refs operands;
    LevelControl control;
} Simulation;

static double uses(Simulation *simulation, Ref operand) {
    VEC_PUSH(simulation->scope->arena, simulation->operands, operand);
    return value_of(operand);
}

static double volume_at(const Simulation *simulation, double height) {
    return simulation->area * (height - simulation->dead_depth);
}

static bool read_switches(Simulation *simulation) {
    const Tank *tank = tank_of(simulation->tank);
    const Section *keys = simulation->keys;
    simulation->area = uses(simulation, tank->area);
    simulation->dead_depth = tank->dead_depth ? uses(simulation, tank->dead_depth) : 0;
    simulation->start = need(keys, "arranque");
    simulation->stop = given(keys, "parada") ? input(keys, "parada")
                                             : sum_of(simulation->scope, "parada",
                                                      ((Label){"Altura de parada", "h_p", "m"}),
                                                      tank->water_depth, tank->dead_depth);
    simulation->days = input(keys, "dias");
    LevelControl *control = &simulation->control;
    control->start_volume = volume_at(simulation, uses(simulation, simulation->start));
    control->stop_volume = volume_at(simulation, uses(simulation, simulation->stop));
    control->initial_volume = given(keys, "inicial")
                                  ? volume_at(simulation, uses(simulation, input(keys, "inicial")))
                                  : control->stop_volume;
    control->days = (int)uses(simulation, simulation->days);
    if (control->start_volume >= 0 && control->start_volume < control->stop_volume &&
        control->initial_volume >= 0 && control->initial_volume <= control->stop_volume &&
        control->stop_volume <= value_of(tank->capacity) * (1 + LIMIT_TOLERANCE))
        return true;
    if (is_known(simulation->start)) {
        diag_error(simulation->scope->diagnostics, input_span(keys, NULL),
                   "las alturas del control de nivel no caben en el depósito, o están en desorden");
        diag_hint(simulation->scope->diagnostics,
                  "«arranque» debe ser menor que «parada», e «inicial» no mayor; todas, dentro de "
                  "los %s de agua útil",
                  show(tank->water_depth));
    }
    return false;
}

static bool read_inflows(Simulation *simulation) {
    const Component *tank = simulation->tank;
    Component *pump = NULL;
    size_t pumps = 0;
    VEC_EACH (i, tank->upstream) {
        Component *feeder = tank->upstream.items[i];
        pumps += is_pumped(feeder);
        if (is_pumped(feeder))
            pump = feeder;
        else
            simulation->control.steady_inflow += uses(simulation, peak_day_between(feeder, tank));
    }
    if (pumps != 1 || !pump) {
        diag_error(
            tank->scope->diagnostics, input_span(simulation->keys, NULL),
            "el control de nivel se simula con un solo bombeo de entrada, y «%.*s» tiene %zu",
            SV(tank->name), pumps);
        diag_hint(tank->scope->diagnostics, "quite «control» de este depósito");
        return false;
    }
    simulation->control.pump_flow = uses(simulation, pump->flow);
    Component *source = pump;
    while (source && is_pumped(source))
        source = upstream_of(source);
    if (source && source_storage(source) && source_yield(source)) {
        simulation->source = source;
        simulation->control.source_volume = uses(simulation, source_storage(source));
        simulation->control.source_recharge = uses(simulation, source_yield(source));
    }
    return true;
}

// The part of an hour of the day during which a pump runs.
static double running_share(const Component *tank, Stream stream, int hour) {
    double share = 0;
    for (int day = -1; day <= 0; day++) {
        double from =
            value_of(input(tank->keys, stream.start)) / SECONDS_PER_HOUR + day * HOURS_A_DAY;
        share += fmax(0, fmin(hour + 1, from + value_of(stream.hours) / SECONDS_PER_HOUR) -
                             fmax(hour, from));
    }
    return share;
}

static void read_outflows(Simulation *simulation) {
    Refs pattern = simulation->tank->design->demand->pattern;
    Streams streams = tank_outflows(simulation->tank);
    VEC_EACH (i, streams) {
        Stream stream = streams.items[i];
        double flow = uses(simulation, stream.flow);
        bool follows = stream.kind == STREAM_CONSUMED && pattern.count;
        for (int hour = 0; hour < HOURS_A_DAY; hour++)
            simulation->control.outflow[hour] +=
                flow * (stream.kind == STREAM_PUMPED ? running_share(simulation->tank, stream, hour)
                        : follows                    ? uses(simulation, pattern.items[hour])
                                                     : 1);
    }
}

static void plot(const Simulation *simulation, const ControlHistory *history) {
    Arena *arena = simulation->scope->arena;
    size_t count = history->time.count;
    double *heights = NEW_ARRAY(arena, double, count);
    for (size_t i = 0; i < count; i++)
        heights[i] = simulation->dead_depth + history->tank_volume.items[i] / simulation->area;
    ChartAxis time = {"Tiempo", "d", .to = VEC_LAST(history->time)};
    Chart *chart =
        chart_create(simulation->scope, "grafico", "Nivel del depósito bajo el control automático",
                     time, (ChartAxis){"Altura sobre el fondo", "m", .from_zero = true});
    chart_arrays(chart, history->time.items, heights, count, (Series){"", .strong = true});
    chart_level(chart, value_of(simulation->stop), "Parada");
    chart_level(chart, value_of(simulation->start), "Arranque");
    if (!simulation->source)
        return;
    double low = value_of(simulation->source->low_level),
           high = value_of(simulation->source->high_level);
    for (size_t i = 0; i < count; i++)
        heights[i] = low + (high - low) * history->source_volume.items[i] /
                               simulation->control.source_volume;
    chart = chart_create(simulation->scope, "grafico_fuente",
                         "Nivel del pozo bajo el control automático", time,
                         (ChartAxis){"Cota del agua", "m"});
    chart_arrays(chart, history->time.items, heights, count, (Series){""});
}

static Ref result(const Simulation *simulation, const ControlHistory *history, const char *name,
                  Label label, double value) {
    return solved(simulation->scope, name, label, value, "simulación de un suceso al siguiente",
                  simulation->operands, history->imbalance);
}

// A source that runs out first may keep the tank from ever filling again, and its reserve unused.
static void check_refilling(const Simulation *simulation, const ControlHistory *history) {
    double highest = NAN;
    VEC_EACH (i, history->tank_volume) {
        double volume = history->tank_volume.items[i];
        if (!isnan(highest) || volume <= simulation->control.start_volume + SAME_VOLUME)
            highest = fmax(highest, volume);
    }
    bool runs_out =
        simulation->source && simulation->control.pump_flow > simulation->control.source_recharge;
    if (!runs_out || !(highest < simulation->control.stop_volume - SAME_VOLUME))
        return;
    Ref height = result(simulation, history, "altura_recuperada",
                        (Label){"Altura que recupera el agua", "h_r", "m", DECIMALS(2)},
                        simulation->dead_depth + highest / simulation->area);
    check(simulation->scope, (Check){.value = height,
                                     .limits = {simulation->stop},
                                     .source = S("Altura de parada"),
                                     .soft = true,
                                     .advice = "El depósito no vuelve a llenarse: si el pozo da "
                                               "para ello, conviene subir la altura de arranque."});
}

static double daily_shortfall(const LevelControl *control) {
    double supply = control->source_volume > 0 ? fmin(control->pump_flow, control->source_recharge)
                                               : control->pump_flow;
    double shortfall = -(supply + control->steady_inflow) * HOURS_A_DAY * SECONDS_PER_HOUR;
    for (int hour = 0; hour < HOURS_A_DAY; hour++)
        shortfall += control->outflow[hour] * SECONDS_PER_HOUR;
    return shortfall;
}

// A tank that outlasts the simulation may still be on its way to empty.
static void check_continuity(const Simulation *simulation, Ref dry, Ref lowest) {
    Arena *arena = simulation->scope->arena;
    Check draft = {.name = "tiempo_vacio",
                   .title = S("Continuidad del servicio"),
                   .source = S("Simulación del control de nivel"),
                   .verdict = VERDICT_FAIL,
                   .advice = "Hace falta más caudal, más volumen o una altura de arranque mayor."};
    if (value_of(dry) > 0) {
        draft.message =
            str_format(arena, "En la simulación, el depósito queda vacío durante %s.", show(dry));
    } else if (daily_shortfall(&simulation->control) > SAME_VOLUME) {
        draft.message = S("El depósito no llega a vaciarse en el tiempo simulado, pero cada día "
                          "sale de él más agua de la que puede entrar.");
        draft.advice = "Hace falta más caudal.";
    } else {
        draft.verdict = VERDICT_PASS;
        draft.message =
            str_format(arena, "En la simulación, el depósito no se vacía: el agua no baja de %s.",
                       show(lowest));
    }
    check(simulation->scope, draft);
}

static void report(const Simulation *simulation, const ControlHistory *history) {
    const Scope *scope = simulation->scope;
    Ref starts = result(simulation, history, "arranques",
                        (Label){"Arranques de la bomba", "n_a", "", DECIMALS(0), true},
                        (double)history->starts);
    Ref running = result(simulation, history, "tiempo_marcha",
                         (Label){"Tiempo de marcha", "t_m", "h"}, history->running_time);
    apply_as(scope, "arranques_por_dia",
             (Label){"Arranques por día", "n_d", .decimals = DECIMALS(1)}, &DAILY_MEAN,
             REFS(starts, simulation->days));
    apply_as(scope, "horas_por_dia", (Label){"Horas de marcha por día", "t_d"}, &DAILY_MEAN,
             REFS(running, simulation->days));
    Ref lowest = result(simulation, history, "altura_minima",
                        (Label){"Altura mínima del agua", "h_mín", "m", DECIMALS(2)},
                        simulation->dead_depth + history->least_volume / simulation->area);
    Ref dry = result(simulation, history, "tiempo_vacio",
                     (Label){"Tiempo con el depósito vacío", "t_v", "h"}, history->dry_time);
    check_continuity(simulation, dry, lowest);
    check_refilling(simulation, history);
    use_topic(scope, "control_nivel");
}

void simulate_level_control(const Component *component) {
    const Section *keys = subsection(component->keys, "control");
    Simulation simulation = {component, keys, section_scope(keys)};
    if (!component->load.peak_day || !tank_of(component)->capacity) {
        diag_error(component->scope->diagnostics, input_span(keys, NULL),
                   "el control de nivel necesita la demanda y las medidas del depósito");
        diag_hint(component->scope->diagnostics, "%s, o quite «control»",
                  component->load.peak_day ? "dé su «volumen» o su «regulacion»"
                                           : "añada al proyecto «demanda»");
        return;
    }
    if (!read_switches(&simulation) || !read_inflows(&simulation))
        return;
    read_outflows(&simulation);
    ControlHistory history;
    if (!level_control_simulate(component->design->arena, &simulation.control, &history)) {
        diag_error(component->scope->diagnostics, input_span(keys, NULL),
                   "la bomba arranca y para tantas veces que no se puede simular");
        diag_hint(component->scope->diagnostics, "separe más «arranque» y «parada»");
        return;
    }
    report(&simulation, &history);
    plot(&simulation, &history);
}

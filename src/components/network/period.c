// A file's network over its whole duration: how pressures and tank levels move.
#include "components/network/state.h"

#include "ledger/check.h"
#include "ledger/figure.h"

#include <math.h>

// The tables keep evenly spaced times, up to this many; the extremes see them all.
enum { MOST_TIMES = 2000, MOST_TANKS_CHARTED = 6 };

typedef struct {
    double least, most, last;
} Range;

typedef struct {
    Distribution *net;
    const Scope *scope;
    Table *history;
    Indexes tanks;
    Range *levels; // by tank
    double least_pressure;
    int critical;
    long critical_time;
} Period;

static void start_history(Period *period) {
    static const ColumnSpec COLUMNS[] = {{"tiempo", "Tiempo", "h", DECIMALS(2)},
                                         {"consumo", "Consumo", "l/s", DECIMALS(2)},
                                         {"presion_minima", "Menor presión", "mca", DECIMALS(2)},
                                         {"presion_maxima", "Mayor presión", "mca", DECIMALS(2)},
                                         {0}};
    const Distribution *net = period->net;
    period->history = table_create(period->scope, "evolucion", "Evolución de la red", COLUMNS);
    period->history->method = S("simulación en periodo extendido");
    VEC_EACH (i, net->loaded.nodes) {
        const NetNode *node = &net->loaded.nodes.items[i];
        if (node->kind != NET_TANK)
            continue;
        VEC_PUSH(net->arena, period->tanks, (int)i);
        table_add_column(period->history,
                         (ColumnSpec){str_format(net->arena, "nivel_%zu", period->tanks.count).data,
                                      str_cstr(net->arena, node->id), "m", DECIMALS(2),
                                      "Altura del agua"});
    }
    period->levels = NEW_ARRAY(net->arena, Range, period->tanks.count);
    VEC_EACH (i, period->tanks)
        period->levels[i] = (Range){INFINITY, -INFINITY};
}

static void record(Period *period, const NetState *state, bool as_row) {
    const Distribution *net = period->net;
    int low = extreme_node(net, state, -1), high = extreme_node(net, state, 1);
    double least = low == NET_NONE ? NAN : pressure_at(net, state, low), demand = 0;
    if (least < period->least_pressure) {
        period->least_pressure = least;
        period->critical = low;
        period->critical_time = state->time;
    }
    VEC_EACH (i, period->tanks) {
        double level = pressure_at(net, state, period->tanks.items[i]);
        Range *range = &period->levels[i];
        *range = (Range){fmin(range->least, level), fmax(range->most, level), level};
    }
    if (!as_row)
        return;
    VEC_EACH (i, net->model.nodes)
        demand += net->model.nodes.items[i].kind == NET_JUNCTION ? fmax(state->outflow[i], 0) : 0;
    table_row(period->history, NULL);
    put_number(period->history, (double)state->time);
    put_number(period->history, demand);
    put_number(period->history, least);
    put_number(period->history, high == NET_NONE ? NAN : pressure_at(net, state, high));
    VEC_EACH (i, period->tanks)
        put_number(period->history, period->levels[i].last);
}

static void publish_tanks(const Period *period) {
    static const ColumnSpec COLUMNS[] = {
        {"tanque", "Tanque"},
        {"inicial", "Inicial", "m", DECIMALS(2), "Altura del agua"},
        {"minima", "Mínima", "m", DECIMALS(2), "Altura del agua"},
        {"maxima", "Máxima", "m", DECIMALS(2), "Altura del agua"},
        {"final", "Final", "m", DECIMALS(2), "Altura del agua"},
        {"vacio", "Vacío", "m", DECIMALS(2), "Límites"},
        {"lleno", "Lleno", "m", DECIMALS(2), "Límites"},
        {0}};
    Table *table = table_create(period->scope, "tanques", "Tanques durante el periodo", COLUMNS);
    table->method = period->history->method;
    Chart *chart = chart_create(period->scope, "niveles", "Altura del agua en los tanques",
                                (ChartAxis){"Tiempo", "h"}, (ChartAxis){"Altura del agua", "m"});
    VEC_EACH (i, period->tanks) {
        const NetNode *node = &period->net->model.nodes.items[period->tanks.items[i]];
        Range range = period->levels[i];
        const double cells[] = {node->tank.level, range.least,          range.most,
                                range.last,       node->tank.min_level, node->tank.max_level};
        table_row(table, NULL);
        put_text(table, node->id);
        for (size_t j = 0; j < COUNT_OF(cells); j++)
            put_number(table, cells[j]);
        if (i < MOST_TANKS_CHARTED)
            chart_columns(chart, period->history, "tiempo",
                          str_format(period->net->arena, "nivel_%zu", i + 1).data, (Series){0});
    }
    note_flag(period->scope, "faltan_tanques", "El gráfico omite algunos tanques",
              period->tanks.count > MOST_TANKS_CHARTED);
}

static void publish_pressures(const Period *period) {
    const Distribution *net = period->net;
    Ref least =
        solved(period->scope, "presion_minima",
               (Label){"Menor presión durante el periodo", "P", "mca", DECIMALS(2)},
               period->least_pressure, "simulación en periodo extendido", REFS(net->flow), 0);
    note_text(period->scope, "nudo_critico", "Nudo crítico",
              net->model.nodes.items[period->critical].id);
    note_text(period->scope, "hora_critica", "Hora de la menor presión",
              network_time_text(net->arena, period->critical_time));
    check_within(period->scope, least, (Limits){net->pressure.low});
    Chart *chart = chart_create(period->scope, "presiones", "Menor presión y consumo de la red",
                                (ChartAxis){"Tiempo", "h"}, (ChartAxis){"Presión", "mca"});
    chart_second_axis(chart, (ChartAxis){"Consumo", "l/s", .from_zero = true});
    chart_columns(chart, period->history, "tiempo", "presion_minima", (Series){.strong = true});
    chart_columns(chart, period->history, "tiempo", "consumo",
                  (Series){.kind = SERIES_STEPS, .faint = true, .second_axis = true});
}

void simulate_period(Distribution *net) {
    const Network *model = net->designed.model;
    if (!net->imported || !input_flag(net->keys, "periodo") || model->times.duration == 0 ||
        !network_period_fits(model, net->diagnostics))
        return;
    Period period = {net, scope_child(net->scope, S("simulacion"), S("Periodo extendido")),
                     .least_pressure = INFINITY, .critical = NET_NONE};
    start_history(&period);
    long stride = model->times.duration / model->times.report_step / MOST_TIMES + 1, count = 0;
    NetSolver *solver = network_solver(net->arena, model);
    for (const NetState *state = network_solve(solver); state && state->valid;
         state = network_solve_next(solver))
        record(&period, state, count++ % stride == 0);
    if (!network_diagnose(solver, S(""), false, net->diagnostics))
        return;
    check_warnings(period.scope, solver);
    file_entry(period.scope, "duracion", (Label){"Duración de la simulación", "t", "h"},
               (double)model->times.duration, model->times.span);
    if (period.critical != NET_NONE)
        publish_pressures(&period);
    if (period.tanks.count > 0)
        publish_tanks(&period);
}

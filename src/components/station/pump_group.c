#include "components/station/pump_group.h"

#include "hydraulics/roots.h"
#include "ledger/figure.h"

#include <math.h>

enum { SEARCH_STEPS = 200, PLOTTED_STEPS = 40, MOST_PLOTTED_GROUPS = 4 };

Group with_pumps(Group group, double count) {
    bool series = group.station->pumps->arrangement == PUMPS_SERIES;
    group.flow_factor = series ? 1 : count;
    group.head_factor = series ? count : 1;
    return group;
}

static double system_head(const Station *station, double flow) {
    const SystemCurve *system = &station->pumps->system;
    double ratio = flow / value_of(station->component->flow), friction = value_of(system->friction);
    double head = value_of(system->fixed) + friction * pow(ratio, system->exponent) +
                  (value_of(system->lost) - friction) * ratio * ratio;
    return head * (1 + (system->margin ? value_of(system->margin) : 0));
}

double spare_head(const void *context, double flow) {
    const Group *group = context;
    return group->head_factor * smooth_curve_at(&group->head, flow) -
           system_head(group->station, group->flow_factor * flow);
}

// A drooping curve may meet the system twice; the meeting at the larger flow is the stable one.
Meeting meet(const Group *group, double *flow) {
    double first = group->head.x[0], last = group->head.x[group->head.count - 1], high = last;
    if (spare_head(group, last) > 0)
        return OFF_CURVE;
    for (int step = SEARCH_STEPS - 1; step >= 0; step--) {
        double low = first + (last - first) * step / SEARCH_STEPS;
        if (spare_head(group, low) > 0 && root_between(spare_head, group, low, high, flow))
            return MEETS;
        high = low;
    }
    return TOO_WEAK;
}

static void tabulate_groups(const Station *station, Group group) {
    static const ColumnSpec COLUMNS[] = {{"bombas", "Bombas en marcha", "", DECIMALS(0)},
                                         {"caudal", "Caudal", "l/s", DECIMALS(2)},
                                         {"carga", "Carga", "m", DECIMALS(2)},
                                         {"eficiencia", "Eficiencia", "%", DECIMALS(1)},
                                         {"observacion", "Observación"},
                                         {0}};
    static const char *const REMARKS[] = {"", "No vence al sistema", "Fuera de la curva"};
    Table *table = table_create(station->scope, "puntos_de_operacion",
                                "Punto de operación según las bombas en marcha", COLUMNS);
    table->method = S("intersección de las curvas, por bisección");
    for (int count = 1; count <= value_of(station->pumps->duty); count++) {
        double each = NAN;
        group = with_pumps(group, count);
        Meeting meeting = meet(&group, &each);
        table_row(table, NULL)->style =
            count == value_of(station->pumps->duty) ? ROW_CHOSEN : ROW_PLAIN;
        put_number(table, count);
        put_number(table, each * group.flow_factor);
        put_number(table, system_head(station, each * group.flow_factor));
        put_number(table, smooth_curve_at(&group.efficiency, each));
        put_text(table, str_from(REMARKS[meeting]));
    }
}

static void plot_group(Chart *chart, const Group *group, int count, bool strong) {
    Arena *arena = group->station->scope->arena;
    double *flows = NEW_ARRAY(arena, double, group->head.count);
    double *heads = NEW_ARRAY(arena, double, group->head.count);
    for (size_t i = 0; i < group->head.count; i++) {
        flows[i] = group->head.x[i] * group->flow_factor;
        heads[i] = group->head.y[i] * group->head_factor;
    }
    bool series = group->station->pumps->arrangement == PUMPS_SERIES;
    Str label = count == 1
                    ? S("Una bomba")
                    : str_format(arena, "%d bombas en %s", count, series ? "serie" : "paralelo");
    chart_arrays(chart, flows, heads, group->head.count,
                 (Series){label.data, SERIES_SMOOTH, .markers = count == 1, .strong = strong});
}

static void plot_efficiency(Chart *chart, const Group *group) {
    const SmoothCurve *curve = &group->efficiency;
    if (curve->count < 2)
        return;
    double *flows = NEW_ARRAY(group->station->scope->arena, double, curve->count);
    for (size_t i = 0; i < curve->count; i++)
        flows[i] = curve->x[i] * group->flow_factor;
    chart_second_axis(chart, (ChartAxis){"Eficiencia", "%", .from = 0, .to = 1});
    chart_arrays(chart, flows, curve->y, curve->count,
                 (Series){group->flow_factor > 1 ? "Eficiencia con todas" : "Eficiencia",
                          SERIES_SMOOTH, .markers = true, .faint = true, .second_axis = true});
}

static void plot_curves(const Station *station, Group group) {
    Chart *chart =
        chart_create(station->scope, "curvas", "Curvas de las bombas y del sistema",
                     (ChartAxis){"Caudal", "l/s", .from_zero = true}, (ChartAxis){"Carga", "m"});
    int duty = (int)value_of(station->pumps->duty);
    plot_group(chart, &group, duty, true);
    double reach = fmax(group.head.x[group.head.count - 1] * group.flow_factor,
                        value_of(station->component->flow));
    double flows[PLOTTED_STEPS + 1], heads[PLOTTED_STEPS + 1];
    for (int step = 0; step <= PLOTTED_STEPS; step++) {
        flows[step] = reach * step / PLOTTED_STEPS;
        heads[step] = system_head(station, flows[step]);
    }
    chart_arrays(chart, flows, heads, COUNT_OF(flows), (Series){"Sistema"});
    for (int count = duty <= MOST_PLOTTED_GROUPS ? duty - 1 : 1; count > 0; count--) {
        Group fewer = with_pumps(group, count);
        plot_group(chart, &fewer, count, false);
    }
    plot_efficiency(chart, &group);
    if (station->pumps->operating_flow)
        chart_point_at(chart, station->pumps->operating_flow, station->pumps->operating_head,
                       "Punto de operación");
    else
        chart_point_at(chart, station->component->flow, station->pumps->power.head,
                       "Punto de diseño");
}

static void tabulate_curve(const Station *station) {
    static const ColumnSpec COLUMNS[] = {{"caudal", "Caudal", "l/s", DECIMALS(2)},
                                         {"carga", "Carga", "m", DECIMALS(1)},
                                         {"eficiencia", "Eficiencia", "%", DECIMALS(1)},
                                         {"npsh", "NPSH requerido", "m", DECIMALS(2)},
                                         {0}};
    Table *table = table_create(station->scope, "datos_de_la_curva",
                                "Curva de una bomba, según su fabricante", COLUMNS);
    table->source = input_source(station->keys, "curva");
    Sections rows = input_rows(station->keys, "curva");
    VEC_EACH (i, rows) {
        table_row(table, NULL);
        for (const ColumnSpec *column = COLUMNS; column->name; column++)
            put_number(table, peek_number(rows.items[i], column->name));
    }
}

void publish_curves(const Station *station, Group group) {
    tabulate_curve(station);
    if (value_of(station->pumps->duty) > 1)
        tabulate_groups(station, group);
    plot_curves(station, group);
}

// Where the pumps' curve meets the system's, and the pumps' specific speed.
#include "design/station/station.h"

#include "design/unused.h"
#include "hydraulics/interpolation.h"
#include "hydraulics/roots.h"
#include "ledger/figure.h"

#include <math.h>

enum { SEARCH_STEPS = 200, PLOTTED_STEPS = 40, MOST_PLOTTED_GROUPS = 4 };

// A pump this close under the design flow makes it up in a few more minutes of pumping a day.
static const double FLOW_TOLERANCE = 0.02;

const Key CURVE_COLUMNS[] = {
    {"caudal", KEY_QUANTITY, "Caudal", "Q", "l/s", "0 l/s ..", .required = true, .example = "8 l/s",
     .help = "Caudal de una bomba, de menor a mayor."},
    {"carga", KEY_QUANTITY, "Carga", "H", "m", "0 m .. 3000 m", .aliases = "altura",
     .example = "103 m", .help = "Carga a ese caudal; hacen falta al menos tres puntos."},
    {"eficiencia", KEY_QUANTITY, "Eficiencia", "η", "%", "0 % .. 100 %", .example = "75 %",
     .help = "Eficiencia a ese caudal, donde se conozca."},
    {"npsh", KEY_QUANTITY, "NPSH requerido", "NPSH_r", "m", "0 m .. 50 m", .example = "1.45 m",
     .help = "NPSH requerido a ese caudal, donde se conozca."},
    {0},
};

FORMULA(AFFINITY) = {
    .title = "Razón de afinidad",
    .equation = "r = n / n_0",
    .symbols = {{"r", "razón de velocidades; el caudal varía con ella y la carga con su cuadrado",
                 ""},
                {"n", "velocidad de giro", "rpm"},
                {"n_0", "velocidad de la curva", "rpm"}},
    .source = "leyes de afinidad",
    .example = "n = 1740 rpm, n_0 = 1450 rpm: 1.2",
    .decimals = DECIMALS(3),
};

FORMULA(SYSTEM_HEAD) = {
    .title = "Carga de operación",
    .equation = "H_o = H_0 + h_f * (Q_o / Q_b)^m + (h - h_f) * (Q_o / Q_b)^2",
    .symbols = {{"H_o", "carga que pide el sistema", "m"},
                {"H_0", "parte que no depende del caudal", "m"},
                {"h_f", "pérdida por fricción con el caudal de diseño", "m"},
                {"h", "pérdida total con el caudal de diseño", "m"},
                {"Q_o", "caudal de operación", "l/s"},
                {"Q_b", "caudal de diseño", "l/s"},
                {"m", "exponente de la fricción", ""}},
    .source = "curva del sistema",
    .example = "H_0 = 50 m, h_f = 8 m, h = 10 m, Q_o = 20 l/s, Q_b = 10 l/s, m = 1: 74 m",
    .topic = "punto_de_operacion",
};

FORMULA(WITH_MARGIN) = {
    .title = "Carga de operación",
    .equation = "H_o = H_s * (1 + m_H)",
    .symbols = {{"H_o", "carga de operación", "m"},
                {"H_s", "carga del sistema sin el margen", "m"},
                {"m_H", "margen sobre la carga", "%"}},
    .source = "curva del sistema",
    .example = "H_s = 290.727 m, m_H = 10 %: 319.80 m",
};

FORMULA(SAME_HEAD) = {
    .title = "Las bombas dan la carga que pide el sistema",
    .equation = "c = abs(H_b - H_o) <= 0.001 * H_o",
    .symbols = {{"c", "se cumple", ""},
                {"H_b", "carga de las bombas", "m"},
                {"H_o", "carga del sistema", "m"}},
    .source = "intersección de las curvas",
    .example = "H_b = 97.68 m, H_o = 97.69 m: 1",
};

FORMULA(POWER_AT_DUTY) = {
    .title = "Potencia al eje de cada bomba en operación",
    .equation = "P_o = Q_o * H_o / (76 * η * n_b)",
    .symbols = {{"P_o", "potencia al eje de cada bomba", "HP"},
                {"Q_o", "caudal de operación", "l/s"},
                {"H_o", "carga de operación", "m"},
                {"η", "eficiencia de la bomba", ""},
                {"n_b", "bombas en servicio", ""}},
    .source = "potencia hidráulica, con 1 HP = 76 kgf·m/s",
    .example = "Q_o = 19 l/s, H_o = 100 m, η = 50 %, n_b = 2: 25 HP",
    .empirical = true,
};

#define SPECIFIC_SPEED                                                                             \
    .title = "Velocidad específica",                                                               \
    .symbols = {{"N_s", "velocidad específica de una etapa", ""},                                  \
                {"n", "velocidad de giro", "rpm"},                                                 \
                {"Q_b", "caudal de bombeo", "m³/s"},                                               \
                {"H", "carga dinámica total", "m"},                                                \
                {"n_b", "bombas en servicio", ""},                                                 \
                {"n_e", "etapas de cada bomba", ""}},                                              \
    .source = "semejanza de turbomáquinas", .empirical = true

FORMULA(PARALLEL_SPECIFIC_SPEED) = {
    SPECIFIC_SPEED,
    .equation = "N_s = n * raiz(Q_b / n_b) / (H / n_e)^0.75",
    .example = "n = 1760 rpm, Q_b = 18.113333 l/s, H = 97.652357 m, n_b = 2, n_e = 10: 30.32",
};

FORMULA(SERIES_SPECIFIC_SPEED) = {
    SPECIFIC_SPEED,
    .equation = "N_s = n * raiz(Q_b) / (H / (n_b * n_e))^0.75",
    .example = "n = 1000 rpm, Q_b = 10 l/s, H = 64 m, n_b = 2, n_e = 2: 12.5",
};

// Some of the station's pumps at work, against the system.
typedef struct {
    const Station *station;
    SmoothCurve head, efficiency, npsh; // of one pump
    double flow_factor, head_factor;    // of the group over one pump
} Group;

typedef enum { MEETS, TOO_WEAK, OFF_CURVE } Meeting;

static Group with_pumps(Group group, double count) {
    bool series = group.station->pumps.arrangement == PUMPS_SERIES;
    group.flow_factor = series ? 1 : count;
    group.head_factor = series ? count : 1;
    return group;
}

static double system_head(const Station *station, double flow) {
    const SystemCurve *system = &station->system;
    double ratio = flow / value_of(station->component->flow), friction = value_of(system->friction);
    double head = value_of(system->fixed) + friction * pow(ratio, system->exponent) +
                  (value_of(system->lost) - friction) * ratio * ratio;
    return head * (1 + (system->margin ? value_of(system->margin) : 0));
}

// `flow` is that of one pump.
static double spare_head(const void *context, double flow) {
    const Group *group = context;
    return group->head_factor * smooth_curve_at(&group->head, flow) -
           system_head(group->station, group->flow_factor * flow);
}

// A drooping curve may meet the system twice; the meeting at the larger flow is the stable one.
static Meeting meet(const Group *group, double *flow) {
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

// Flows vary as `ratio`, and the column's values as its `power`.
static SmoothCurve read_curve(const Station *station, const char *column, double ratio,
                              double power) {
    Arena *arena = station->scope->arena;
    Sections rows = input_rows(station->keys, "curva");
    Doubles flows = {0}, values = {0};
    VEC_EACH (i, rows) {
        double flow = ratio * peek_number(rows.items[i], "caudal");
        if (!given(rows.items[i], column))
            continue;
        if (flows.count && flow <= VEC_LAST(flows)) {
            diag_error(station->scope->diagnostics, input_span(rows.items[i], "caudal"),
                       "los caudales de la curva deben ir de menor a mayor");
            continue;
        }
        VEC_PUSH(arena, flows, flow);
        VEC_PUSH(arena, values, pow(ratio, power) * peek_number(rows.items[i], column));
    }
    return smooth_curve(arena, flows.items, values.items, flows.count);
}

static double affinity_ratio(const Station *station) {
    double ratio = given(station->keys, "recorte") ? value_of(input(station->keys, "recorte")) : 1;
    if (given(station->keys, "giro_curva"))
        ratio *= value_of(apply(station->scope, "razon_afinidad", &AFFINITY,
                                need(station->keys, "giro"), input(station->keys, "giro_curva")));
    return ratio;
}

static Ref operating_head(const Station *station, const Scope *scope, Ref flow) {
    const SystemCurve *system = &station->system;
    Ref exponent = solved(
        scope, "exponente", (Label){"Exponente de la fricción", "m", "", DECIMALS(3)},
        system->exponent, "el de la fórmula de fricción, con el caudal de diseño", (Refs){0}, 0);
    Refs operands = REFS(system->fixed, system->friction, system->lost, flow,
                         station->component->flow, exponent);
    if (!system->margin)
        return apply_to(scope, "carga", &SYSTEM_HEAD, operands);
    Ref bare = apply_as(scope, "carga_sin_margen",
                        (Label){"Carga del sistema sin el margen", "H_s"}, &SYSTEM_HEAD, operands);
    return apply(scope, "carga", &WITH_MARGIN, bare, system->margin);
}

static Ref read_off(const Scope *scope, const char *name, Label label, double value, Ref flow) {
    return isnan(value) ? NULL
                        : solved(scope, name, label, value, "lectura en la curva del fabricante",
                                 REFS(flow), 0);
}

static void check_delivery(const Station *station, const Scope *scope, Ref flow, Ref power) {
    Ref design = station->component->flow;
    bool nearly = value_of(flow) >= (1 - FLOW_TOLERANCE) * value_of(design);
    check(scope,
          (Check){.value = flow,
                  .limits.low = design,
                  .soft = nearly,
                  .advice = nearly ? "La diferencia se cubre bombeando unos minutos más al día."
                                   : "Hace falta otra bomba, o bombear más horas."});
    check(scope, (Check){.value = power,
                         .limits.high = station->power.motor,
                         .advice = "Hace falta un motor mayor, o estrangular la descarga."});
}

static void enter_point(Station *station, const Group *group, const Scope *scope, double each) {
    const SystemCurve *system = &station->system;
    LinePumps *pumps = &station->pumps;
    Ref flow = solved(scope, "caudal", (Label){"Caudal de operación", "Q_o", "l/s"},
                      each * group->flow_factor, "intersección de las curvas, por bisección",
                      REFS(system->fixed, system->friction, system->lost, pumps->duty),
                      spare_head(group, each));
    Ref head = operating_head(station, scope, flow);
    each = value_of(flow) / group->flow_factor;
    Ref given_head = read_off(scope, "carga_bombas", (Label){"Carga de las bombas", "H_b", "m"},
                              group->head_factor * smooth_curve_at(&group->head, each), flow);
    if (given_head)
        prove(flow, &SAME_HEAD, given_head, head);
    Ref efficiency =
        read_off(scope, "eficiencia", (Label){"Eficiencia en operación", "η", "%", DECIMALS(1)},
                 smooth_curve_at(&group->efficiency, each), flow);
    station->npsh_at_duty = read_off(scope, "npsh", (Label){"NPSH requerido", "NPSH_r", "m"},
                                     smooth_curve_at(&group->npsh, each), flow);
    Ref power = apply(scope, "potencia", &POWER_AT_DUTY, flow, head,
                      efficiency ? efficiency : pumps->efficiency, pumps->duty);
    check_delivery(station, scope, flow, power);
    pumps->operating_flow = flow;
    pumps->operating_head = head;
}

static void report_no_point(const Group *group, const Scope *scope, Meeting meeting) {
    const char *message =
        meeting == OFF_CURVE
            ? "Las bombas dan más carga de la que pide el sistema aun en el último punto de su "
              "curva: trabajarían fuera de ella. Hace falta una bomba de menor carga."
        : group->head.x[0] > 0
            ? "Las bombas no dan la carga que pide el sistema en ningún punto conocido de su "
              "curva. Hace falta una bomba de mayor carga."
            : "Las bombas no alcanzan la carga que pide el sistema, y no entregarían agua. Hace "
              "falta una bomba de mayor carga.";
    check(scope, (Check){.name = "caudal",
                         .title = S("Punto de operación"),
                         .verdict = VERDICT_FAIL,
                         .message = str_from(message),
                         .source = S("Curva del fabricante")});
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
    for (int count = 1; count <= value_of(station->pumps.duty); count++) {
        double each = NAN;
        group = with_pumps(group, count);
        Meeting meeting = meet(&group, &each);
        table_row(table, NULL)->style =
            count == value_of(station->pumps.duty) ? ROW_CHOSEN : ROW_PLAIN;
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
    bool series = group->station->pumps.arrangement == PUMPS_SERIES;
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
    chart_arrays(
        chart, flows, curve->y, curve->count,
        (Series){"Eficiencia", SERIES_SMOOTH, .markers = true, .faint = true, .second_axis = true});
}

static void plot_curves(const Station *station, Group group) {
    Chart *chart =
        chart_create(station->scope, "curvas", "Curvas de las bombas y del sistema",
                     (ChartAxis){"Caudal", "l/s", .from_zero = true}, (ChartAxis){"Carga", "m"});
    int duty = (int)value_of(station->pumps.duty);
    for (int count = 1; count <= duty; count++) {
        group = with_pumps(group, count);
        if (duty <= MOST_PLOTTED_GROUPS || count == 1 || count == duty)
            plot_group(chart, &group, count, count == duty);
    }
    double reach = fmax(group.head.x[group.head.count - 1] * group.flow_factor,
                        value_of(station->component->flow));
    double flows[PLOTTED_STEPS + 1], heads[PLOTTED_STEPS + 1];
    for (int step = 0; step <= PLOTTED_STEPS; step++) {
        flows[step] = reach * step / PLOTTED_STEPS;
        heads[step] = system_head(station, flows[step]);
    }
    chart_arrays(chart, flows, heads, COUNT_OF(flows), (Series){"Sistema"});
    plot_efficiency(chart, &group);
    if (station->pumps.operating_flow)
        chart_point_at(chart, station->pumps.operating_flow, station->pumps.operating_head,
                       "Punto de operación");
    else
        chart_point_at(chart, station->component->flow, station->power.head, "Punto de diseño");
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

static void specific_speed(const Station *station) {
    const LinePumps *pumps = &station->pumps;
    if (!pumps->speed) {
        warn_unused(station->keys, "etapas", "falta «giro»");
        return;
    }
    apply(station->scope, "velocidad_especifica",
          pumps->arrangement == PUMPS_SERIES ? &SERIES_SPECIFIC_SPEED : &PARALLEL_SPECIFIC_SPEED,
          pumps->speed, station->component->flow, station->power.head, pumps->duty,
          input(station->keys, "etapas"));
}

void find_operating_point(Station *station) {
    specific_speed(station);
    if (!given(station->keys, "curva")) {
        warn_unused(station->keys, "giro_curva|recorte", "falta la «curva» de la bomba");
        return;
    }
    double ratio = affinity_ratio(station), each = NAN;
    if (isnan(ratio))
        return;
    Group group = {station, read_curve(station, "carga", ratio, 2),
                   read_curve(station, "eficiencia", ratio, 0),
                   read_curve(station, "npsh", ratio, 2)};
    if (group.head.count < 3) {
        diag_error(station->scope->diagnostics, input_span(station->keys, "curva"),
                   "la curva de la bomba necesita al menos tres puntos con «carga»");
        return;
    }
    station->pumps.curve_flow = group.head.x;
    station->pumps.curve_head = group.head.y;
    station->pumps.curve_count = group.head.count;
    const Scope *scope = scope_child(station->scope, S("operacion"), S("Punto de operación"));
    use_topic(scope, "punto_de_operacion");
    group = with_pumps(group, value_of(station->pumps.duty));
    Meeting meeting = meet(&group, &each);
    if (meeting == MEETS)
        enter_point(station, &group, scope, each);
    else
        report_no_point(&group, scope, meeting);
    tabulate_curve(station);
    if (value_of(station->pumps.duty) > 1)
        tabulate_groups(station, group);
    plot_curves(station, group);
}

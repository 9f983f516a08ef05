// Where the pumps' curve meets the system's, and the pumps' specific speed.
#include "components/station/pump_group.h"

#include "design/unused.h"

#include <math.h>

const Key CURVE_COLUMNS[] = {
    {"caudal", KEY_QUANTITY, "Caudal", "Q", "l/s", "0 l/s ..", .required = true,
     .aliases = "q|gasto", .example = "8 l/s", .help = "Caudal de una bomba, de menor a mayor."},
    {"carga", KEY_QUANTITY, "Carga", "H", "m", "0 m .. 3000 m",
     .aliases = "altura|h|adt|hdt|cdt|ctd|tdh|altura dinamica total|carga dinamica total",
     .example = "103 m", .basic = true,
     .help = "Carga a ese caudal; hacen falta al menos tres puntos."},
    {"eficiencia", KEY_QUANTITY, "Eficiencia", "η", "%", "0 % .. 100 %",
     .aliases = "rendimiento|efic|ef|η", .telling = true, .example = "75 %", .basic = true,
     .help = "Eficiencia a ese caudal, donde se conozca."},
    {"npsh", KEY_QUANTITY, "NPSH requerido", "NPSH_r", "m", "0 m .. 50 m",
     .aliases = "npshr|npsh r", .example = "1.45 m",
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

FORMULA(POWER_ALONE) = {
    .title = "Potencia al eje de una bomba que trabaja sola",
    .equation = "P_1 = Q_o * H_o / (76 * η)",
    .symbols = {{"P_1", "potencia al eje de la bomba", "HP"},
                {"Q_o", "su caudal", "l/s"},
                {"H_o", "su carga", "m"},
                {"η", "su eficiencia", ""}},
    .source = "potencia hidráulica, con 1 HP = 76 kgf·m/s",
    .example = "Q_o = 19 l/s, H_o = 100 m, η = 50 %: 50 HP",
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
    const SystemCurve *system = &station->pumps->system;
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

// Beyond the maker's points, it is no better than at the nearest of them, nor than the design's.
static Ref read_efficiency(const Group *group, const Scope *scope, double each, Ref flow) {
    const SmoothCurve *curve = &group->efficiency;
    Label label = {"Eficiencia en operación", "η", "%", DECIMALS(1)};
    Ref design = group->station->pumps->efficiency;
    Ref read = read_off(scope, "eficiencia", label, smooth_curve_at(curve, each), flow);
    if (read)
        return read;
    double nearest = curve->count ? curve->y[each < curve->x[0] ? 0 : curve->count - 1] : NAN;
    if (!(nearest > 0 && nearest < value_of(design)))
        return design;
    return solved(scope, "eficiencia_proxima", label, nearest,
                  "la del punto más próximo de la curva, que no llega a ese caudal", REFS(flow), 0);
}

static void check_delivery(const Station *station, const Scope *scope, Ref flow, Ref power) {
    Ref design = station->component->flow;
    bool nearly = value_of(flow) >= (1 - PUMP_FLOW_TOLERANCE) * value_of(design);
    double hours = value_in(station->pumps->hours, "h") * value_of(design) / value_of(flow);
    bool has_time = hours <= 24 && !station->imposed && !station->pumps->held;
    const char *advice = !has_time ? "Hace falta una bomba de mayor caudal."
                         : nearly  ? "La diferencia se cubre bombeando unos minutos más al día."
                                   : "Hace falta otra bomba, o bombear más horas.";
    check(scope, (Check){.value = flow, .limits.low = design, .soft = nearly, .advice = advice});
    check(scope, (Check){.value = power,
                         .limits.high = station->pumps->power.motor,
                         .advice = "Hace falta un motor mayor, o estrangular la descarga."});
}

static void enter_point(Station *station, const Group *group, const Scope *scope, double each) {
    const SystemCurve *system = &station->pumps->system;
    Pumps *pumps = station->pumps;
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
    Ref efficiency = read_efficiency(group, scope, each, flow);
    station->npsh_at_duty = read_off(scope, "npsh", (Label){"NPSH requerido", "NPSH_r", "m"},
                                     smooth_curve_at(&group->npsh, each), flow);
    Ref power = apply(scope, "potencia", &POWER_AT_DUTY, flow, head, efficiency, pumps->duty);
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

// Of several pumps in parallel, one by itself gives more, and may overload its motor or cavitate.
static void check_one_pump(Station *station, Group group) {
    const Scope *scope = scope_child(station->scope, S("una_bomba"), S("Con una sola bomba"));
    double each = NAN;
    group = with_pumps(group, 1);
    Meeting meeting = meet(&group, &each);
    if (meeting == OFF_CURVE)
        check(scope, (Check){.name = "caudal",
                             .title = S("Punto de operación de una sola bomba"),
                             .verdict = VERDICT_WARNING,
                             .message = S("Con las demás paradas, una bomba trabajaría fuera de su "
                                          "curva: habrá que estrangular su descarga."),
                             .source = S("Curva del fabricante")});
    if (meeting != MEETS)
        return;
    const SystemCurve *system = &station->pumps->system;
    Ref flow =
        solved(scope, "caudal", (Label){"Caudal de una sola bomba", "Q_o", "l/s"}, each,
               "intersección de las curvas, por bisección",
               REFS(system->fixed, system->friction, system->lost), spare_head(&group, each));
    Ref head = read_off(scope, "carga", (Label){"Carga de una sola bomba", "H_o", "m"},
                        smooth_curve_at(&group.head, each), flow);
    Ref efficiency = read_efficiency(&group, scope, each, flow);
    station->npsh_alone =
        read_off(scope, "npsh", (Label){"NPSH requerido con una sola bomba", "NPSH_r", "m"},
                 smooth_curve_at(&group.npsh, each), flow);
    check(scope, (Check){.value = apply(scope, "potencia", &POWER_ALONE, flow, head, efficiency),
                         .limits.high = station->pumps->power.motor,
                         .soft = true,
                         .advice = "Hace falta un motor mayor, o estrangular su descarga."});
}

static void enter_shutoff(Station *station, const Group *group) {
    if (group->head.x[0] > 0)
        return;
    double highest = 0;
    for (size_t i = 0; i < group->head.count; i++)
        highest = fmax(highest, group->head.y[i]);
    station->pumps->shutoff =
        solved(station->scope, "carga_maxima", (Label){"Mayor carga de las bombas", "H_c", "m"},
               group->head_factor * highest, "lectura en la curva del fabricante",
               REFS(station->pumps->duty), 0);
}

static void specific_speed(const Station *station) {
    const Pumps *pumps = station->pumps;
    if (!pumps->speed) {
        warn_unused(station->keys, "etapas", "falta «giro»");
        return;
    }
    apply(station->scope, "velocidad_especifica",
          pumps->arrangement == PUMPS_SERIES ? &SERIES_SPECIFIC_SPEED : &PARALLEL_SPECIFIC_SPEED,
          pumps->speed, station->component->flow, station->pumps->power.head, pumps->duty,
          input(station->keys, "etapas"));
}

void find_operating_point(Station *station) {
    specific_speed(station);
    if (!station->pumps->has_curve) {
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
    station->pumps->curve_flow = group.head.x;
    station->pumps->curve_head = group.head.y;
    station->pumps->curve_count = group.head.count;
    const Scope *scope = scope_child(station->scope, S("operacion"), S("Punto de operación"));
    use_topic(scope, "punto_de_operacion");
    group = with_pumps(group, value_of(station->pumps->duty));
    Meeting meeting = meet(&group, &each);
    if (meeting == MEETS)
        enter_point(station, &group, scope, each);
    else
        report_no_point(&group, scope, meeting);
    Ref design = station->component->flow;
    if (station->pumps->held && value_of(station->pumps->operating_flow) > value_of(design))
        station->pumps->held_head = read_off(
            scope, "carga_con_caudal_de_diseno",
            (Label){"Carga de las bombas con el caudal de diseño", "H_r", "m"},
            group.head_factor * smooth_curve_at(&group.head, value_of(design) / group.flow_factor),
            design);
    if (meeting != TOO_WEAK)
        enter_shutoff(station, &group);
    if (meeting == MEETS && group.flow_factor > 1)
        check_one_pump(station, group);
    publish_curves(station, group);
}

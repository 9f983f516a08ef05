// A pumping main with the pumps that were quoted, which seldom give just the design flow.
#include "components/pumping_main/pumping.h"

#include "components/pumping_main/division.h"
#include "design/line/pressures.h"

#include <math.h>

FORMULA(OPERATING_VELOCITY) = {
    .title = "Velocidad con el caudal de operación",
    .equation = "V_o = V * Q_o / Q_b",
    .symbols = {{"V_o", "velocidad con el caudal de operación", "m/s"},
                {"V", "velocidad con el caudal de diseño", "m/s"},
                {"Q_o", "caudal de operación", "l/s"},
                {"Q_b", "caudal de diseño", "l/s"}},
    .source = "continuidad",
    .example = "V = 1.2 m/s, Q_o = 15 l/s, Q_b = 10 l/s: 1.80 m/s",
};

FORMULA(OPERATING_PEAK) = {
    .title = "Presión máxima con el caudal de operación",
    .equation = "p_o = p_máx + (H_o - H) + ΔH * (Q_o / Q_b - 1)",
    .symbols = {{"p_o", "presión máxima con el caudal de operación", "mca"},
                {"p_máx", "presión máxima con el caudal de diseño", "mca"},
                {"H_o", "carga de operación", "m"},
                {"H", "carga dinámica total", "m"},
                {"ΔH", "sobrepresión con el caudal de diseño", "m"},
                {"Q_o", "caudal de operación", "l/s"},
                {"Q_b", "caudal de diseño", "l/s"}},
    .source = "la sobrepresión es proporcional al caudal",
    .example =
        "p_máx = 90 mca, H_o = 55 m, H = 50 m, ΔH = 40 m, Q_o = 15 l/s, Q_b = 10 l/s: 115 mca",
    .safe = SAFE_ABOVE,
};

FORMULA(HELD_PEAK) = {
    .title = "Presión máxima con las bombas elegidas",
    .equation = "p_o = p_máx + H_r - H",
    .symbols = {{"p_o", "presión máxima con las bombas elegidas", "mca"},
                {"p_máx", "presión máxima con la carga de diseño", "mca"},
                {"H_r", "carga de las bombas con el caudal de diseño", "m"},
                {"H", "carga dinámica total", "m"}},
    .source = "la carga que sobra llega entera hasta las válvulas",
    .example = "p_máx = 90 mca, H_r = 58 m, H = 50 m: 98 mca",
    .safe = SAFE_ABOVE,
};

FORMULA(SHUTOFF_PRESSURE) = {
    .title = "Presión con la descarga cerrada",
    .equation = "p_c = z_s + H_c - z",
    .symbols = {{"p_c", "presión con la descarga cerrada", "mca"},
                {"z_s", "nivel del agua en la succión", "m"},
                {"H_c", "mayor carga de las bombas", "m"},
                {"z", "cota del eje en el punto más exigido", "m"}},
    .source = "sin caudal no hay pérdidas",
    .example = "z_s = 3.9 m, H_c = 113.4 m, z = 9.92 m: 107.38 mca",
    .safe = SAFE_ABOVE,
};

FORMULA(PRESSURE_WITH_NO_FLOW) = {
    .title = "Presión sin caudal, con la carga de diseño",
    .equation = "p_0 = z_p - z",
    .symbols = {{"p_0", "presión sin caudal", "mca"},
                {"z_p", "cota piezométrica en la descarga de las bombas", "m"},
                {"z", "cota del eje en el punto más exigido", "m"}},
    .source = "sin caudal no hay pérdidas",
    .example = "z_p = 150 m, z = 90 m: 60 mca",
    .safe = SAFE_ABOVE,
};

static void check_larger_flow(const Line *line, Ref design_peak) {
    const DesignedLine *designed = &line->designed;
    const Pumps *pumps = designed->pumps;
    Ref velocity = apply(line->scope, "velocidad_en_operacion", &OPERATING_VELOCITY,
                         designed->velocity, pumps->operating_flow, designed->flow);
    if (line->velocity.high)
        check(line->scope, (Check){.value = velocity,
                                   .limits.high = line->velocity.high,
                                   .soft = line->usual_velocity,
                                   .advice = "Hace falta una bomba menor, o un diámetro mayor."});
    if (!designed->surge)
        return;
    Ref peak = apply(line->scope, "presion_en_operacion", &OPERATING_PEAK, design_peak,
                     pumps->operating_head, pumps->head, designed->surge, pumps->operating_flow,
                     designed->flow);
    const Pipe *pipe = critical_point(line->points, value_of(designed->surge))->pipe;
    if (pipe->rating)
        check_rating(line, pipe, "presion_en_operacion_convertida",
                     (Check){.name = "presion_en_operacion",
                             .value = peak,
                             .advice = "Hace falta una bomba menor, o una clase mayor."});
}

// A margin in the design head is not in the grade line, and the curve's head is.
static void check_larger_head(const Line *line, const Pumps *pumps, Ref design_peak) {
    Ref bare = pumps->system.bare_head;
    Ref head = bare ? bare : pumps->head, surge = line->designed.surge;
    const Pipe *pipe = surge ? critical_point(line->points, value_of(surge))->pipe : NULL;
    if (!pipe || !pipe->rating || !(value_of(pumps->held_head) > value_of(head)))
        return;
    check_rating(line, pipe, "presion_en_operacion_convertida",
                 (Check){.name = "presion_en_operacion",
                         .value = apply(line->scope, "presion_en_operacion", &HELD_PEAK,
                                        design_peak, pumps->held_head, head),
                         .advice = "Hace falta una bomba de menor carga, o una clase mayor."});
}

static void check_shutoff(const Line *line, const Pumps *pumps) {
    LinePoints points = line->points;
    points.items = arena_copy(line->scope->arena, points.items, points.count, sizeof(LinePoint));
    VEC_EACH (i, points)
        points.items[i].static_head = value_of(pumps->suction_level) + value_of(pumps->shutoff);
    const LinePoint *point = critical_point(points, NAN);
    if (!point->pipe->rating)
        return;
    Ref axis = solved(line->scope, "cota_eje_cierre",
                      (Label){"Cota del eje más exigido con la descarga cerrada", "z", "m"},
                      point->axis, "terreno menos la profundidad del eje", (Refs){0}, 0);
    check_rating(line, point->pipe, "presion_de_cierre_convertida",
                 (Check){.name = "presion_de_cierre",
                         .value = apply(line->scope, "presion_de_cierre", &SHUTOFF_PRESSURE,
                                        pumps->suction_level, pumps->shutoff, axis),
                         .soft = true,
                         .advice = "Hace falta un presostato que pare las bombas, o una válvula "
                                   "de alivio."});
}

// The far end of a falling line then bears what friction took from it, which may outdo the surge.
static void check_with_no_flow(const Line *line) {
    const LinePoint *point = critical_point(line->points, NAN);
    if (!point->pipe->rating)
        return;
    Ref axis = solved(line->scope, "cota_eje_sin_caudal",
                      (Label){"Cota del eje más exigido sin caudal", "z", "m"}, point->axis,
                      "terreno menos la profundidad del eje", (Refs){0}, 0);
    check_rating(line, point->pipe, "presion_sin_caudal_convertida",
                 (Check){.name = "presion_sin_caudal",
                         .value = apply(line->scope, "presion_sin_caudal", &PRESSURE_WITH_NO_FLOW,
                                        line->static_level, axis),
                         .advice = "Hace falta una clase mayor."});
}

void review_operation(const Line *line, const Pumps *pumps, Ref peak) {
    const Component *main = line->component;
    if (is_trunk(main) || is_branch(main))
        check_larger_head(line, pumps, peak);
    else if (exceeds_design(pumps))
        check_larger_flow(line, peak);
    if (closes_under_pumps(main))
        check_with_no_flow(line);
    if (pumps->shutoff)
        check_shutoff(line, pumps);
}

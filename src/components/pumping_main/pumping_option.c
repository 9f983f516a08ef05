// One diameter of a pumping main: its head, its power, its surge and its cost.
#include "components/pumping_main/pumping.h"

#include "components/pumping_main/division.h"
#include "design/line/pressures.h"

#include <math.h>

static const double SUMMIT_PRESSURE = 2, SAME_HEAD = 1e-9;

FORMULA(OVER_THE_SUMMIT) = {
    .title = "Carga adicional para pasar el punto alto",
    .equation = "h_a = z_a + p_a - (z_f + φ * h_L)",
    .symbols = {{"h_a", "carga adicional", "m"},
                {"z_a", "cota del eje en el punto alto", "m"},
                {"p_a", "presión que se deja en él", "m"},
                {"z_f", "cota piezométrica al final de la línea", "m"},
                {"φ", "parte de la pérdida que ocurre después del punto alto", ""},
                {"h_L", "pérdida en la línea", "m"}},
    .source = "la línea piezométrica debe pasar sobre la tubería",
    .example = "z_a = 120 m, p_a = 2 m, z_f = 100 m, φ = 0.5, h_L = 10 m: 17 m",
    .safe = SAFE_ABOVE,
};

FORMULA(HEAD_MARGIN) = {
    .title = "Margen sobre la carga",
    .equation = "h_m = m_H * H_s",
    .symbols = {{"h_m", "margen sobre la carga", "m"},
                {"m_H", "proporción del margen", "%"},
                {"H_s", "carga sin el margen", "m"}},
    .source = "criterio del proyecto",
    .example = "m_H = 10 %, H_s = 290.72691 m: 29.07 m",
    .safe = SAFE_ABOVE,
};

FORMULA(PRESSURE_AT_START) = {
    .title = "Presión de trabajo",
    .equation = "p_t = z_p - z",
    .symbols = {{"p_t", "presión de trabajo", "mca"},
                {"z_p", "cota piezométrica al inicio", "m"},
                {"z", "cota del eje", "m"}},
    .source = "línea piezométrica",
    .example = "z_p = 101.55 m, z = 11.12 m: 90.43 mca",
    .safe = SAFE_ABOVE,
};

FORMULA(PRESSURE_ALONG) = {
    .title = "Presión de trabajo",
    .equation = "p_t = z_p - φ * h_L - z",
    .symbols = {{"p_t", "presión de trabajo", "mca"},
                {"z_p", "cota piezométrica al inicio", "m"},
                {"φ", "parte de la pérdida que ocurre antes del punto", ""},
                {"h_L", "pérdida en la línea", "m"},
                {"z", "cota del eje", "m"}},
    .source = "línea piezométrica",
    .example = "z_p = 100 m, φ = 0.25, h_L = 20 m, z = 5 m: 90 mca",
    .safe = SAFE_ABOVE,
};

static Label head_label(const char *label, const char *symbol) {
    return (Label){label, symbol, "m", .safe = SAFE_ABOVE};
}

static Ref on_profile(const Scope *scope, const char *name, Label label, double value) {
    return solved(scope, name, label, value, "punto del perfil", (Refs){0}, 0);
}

static LineReaches lay_line(const Pumping *pumping, const LineLoss *loss, double start_head) {
    const Line *line = pumping->line;
    LineReaches reaches = {0};
    lay_reaches(line, loss, route_start(&line->route), route_end(&line->route), start_head,
                &reaches);
    return reaches;
}

// NULL unless a hill stands above the grade line that the delivery alone asks for.
static Ref summit_head(const Pumping *pumping, const LineLoss *loss) {
    const Line *line = pumping->line;
    const Scope *scope = loss->scope;
    if (!line->route.surveyed)
        return NULL;
    double end = value_of(pumping->end_head), lost = value_of(loss->total);
    LinePoints points = line_points(line, lay_line(pumping, loss, end + lost));
    const LinePoint *top = points.items;
    VEC_EACH (i, points)
        if (points.items[i].head - points.items[i].axis < top->head - top->axis)
            top = &points.items[i];
    Ref least = input(line->keys, "presion_minima_admisible");
    if (!(top->head - top->axis < value_of(least) - SAME_HEAD))
        return NULL;
    on_profile(scope, "progresiva_punto_alto",
               (Label){"Progresiva del punto alto", "x", "progresiva"}, top->chainage);
    Ref level = on_profile(scope, "cota_punto_alto",
                           (Label){"Cota del eje en el punto alto", "z_a", "m"}, top->axis);
    Ref share = on_profile(scope, "parte_tras_punto_alto",
                           (Label){"Parte de la pérdida tras el punto alto", "φ", ""},
                           (top->head - end) / lost);
    if (value_of(least) < SUMMIT_PRESSURE)
        least = constant(line->scope, "presion_punto_alto",
                         (Label){"Presión que se deja en el punto alto", "p_a", "mca"}, "2 mca",
                         "práctica usual, para que cierren las válvulas de aire");
    return apply(scope, "carga_punto_alto", &OVER_THE_SUMMIT, level, least, pumping->end_head,
                 share, loss->total);
}

static Ref total_head(const Pumping *pumping, const Scope *scope, Ref summit, SystemCurve *system) {
    Refs terms = REFS(pumping->static_head, pumping->pressure, summit, system->lost);
    Label total = head_label("Carga dinámica total", "H");
    system->margin = input(pumping->line->keys, "margen");
    if (!system->margin)
        return aggregate(scope, "carga_total", total, FN_SUM, terms);
    system->bare_head = aggregate(scope, "carga_sin_margen",
                                  head_label("Carga sin el margen", "H_s"), FN_SUM, terms);
    system->margin_head =
        apply(scope, "carga_margen", &HEAD_MARGIN, system->margin, system->bare_head);
    return sum_of(scope, "carga_total", total, system->bare_head, system->margin_head);
}

static void split_system(const Pumping *pumping, const LineLoss *loss, Ref summit,
                         SystemCurve *system) {
    const PumpPiping *piping = &pumping->pumps->piping;
    const Scope *scope = scope_child(pumping->station->scope, S("sistema"), S("Curva del sistema"));
    Ref others[] = {loss->main.distributed, piping->column_loss, piping->suction_loss.distributed,
                    piping->manifold_loss.distributed, pumping->arrival.distributed};
    Refs terms = {0};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        VEC_PUSH(scope->arena, terms, others[i]);
    VEC_EACH (i, pumping->line->reaches)
        VEC_PUSH(scope->arena, terms, loss->reaches[i].distributed);
    system->friction = aggregate(
        scope, "friccion", head_label("Pérdida por fricción del sistema", "h_f"), FN_SUM, terms);
    system->fixed =
        sum_of(scope, "carga_fija", head_label("Carga que no depende del caudal", "H_0"),
               pumping->static_head, pumping->pressure, summit);
    system->exponent = loss->main.state.exponent;
}

static Ref working_pressure(const Pumping *pumping, const PumpingOption *option,
                            const LinePoint *point) {
    const Scope *scope = option->loss.scope;
    on_profile(scope, "progresiva_critica",
               (Label){"Progresiva del punto más exigido", "x", "progresiva"}, point->chainage);
    Ref axis =
        solved(scope, "cota_eje_critica", (Label){"Cota del eje en el punto más exigido", "z", "m"},
               point->axis, "terreno menos la profundidad del eje", (Refs){0}, 0);
    if (point->chainage == route_start(&pumping->line->route))
        return apply(scope, "presion_trabajo", &PRESSURE_AT_START, option->start_head, axis);
    Ref share =
        on_profile(scope, "parte_hasta_punto_critico",
                   (Label){"Parte de la pérdida antes del punto más exigido", "φ", ""},
                   (value_of(option->start_head) - point->head) / value_of(option->loss.total));
    return apply(scope, "presion_trabajo", &PRESSURE_ALONG, option->start_head, share,
                 option->loss.total, axis);
}

static void lay_grade(const Pumping *pumping, Ref summit, PumpingOption *option) {
    const Line *line = pumping->line;
    const Scope *scope = option->loss.scope;
    option->summit = summit;
    option->start_head =
        pumping->branch
            ? sum_of(scope, "cota_requerida",
                     head_label("Cota piezométrica necesaria al inicio del ramal", "z_r"),
                     pumping->end_head, summit, option->loss.total)
            : sum_of(scope, "cota_piezometrica_inicial",
                     head_label("Cota piezométrica al inicio de la línea", "z_p"),
                     pumping->end_head, summit, option->loss.total);
    option->reaches = lay_line(pumping, &option->loss, value_of(option->start_head));
    option->surge = surge_calculate(line, &option->loss, option->power.head, option->reaches);
    if (option->surge.surge && !pumping->branch && is_trunk(line->component))
        option->surge.surge = greatest_surge(line, scope, option->surge.surge);
}

void find_peak(const Pumping *pumping, PumpingOption *option) {
    const Line *line = pumping->line;
    const Scope *scope = option->loss.scope;
    Ref surge = option->surge.surge;
    const LinePoint *point =
        critical_point(line_points(line, option->reaches), surge ? value_of(surge) : 0);
    Ref working = working_pressure(pumping, option, point);
    option->strained = point->pipe;
    option->peak =
        surge ? pressure_with_surge(line, scope, working, option->power.head, surge) : working;
}

static void report_downhill(const Pumping *pumping, Ref head) {
    const Line *line = pumping->line;
    cannot(line->scope, "la carga de bombeo de «%.*s» resulta de %s: el agua llega por gravedad",
           SV(line->component->name), show(head));
    diag_hint(line->scope->diagnostics,
              "revise las cotas, o cambie la estación y su línea por una «linea_conduccion»");
}

bool pumping_option(const Pumping *pumping, Candidate candidate, PumpingOption *option) {
    const Line *line = pumping->line;
    const PumpPiping *piping = &pumping->pumps->piping;
    const Pipe *pipe = candidate_pipe(line, &candidate);
    *option = (PumpingOption){candidate};
    if (!pipe || !line_loss(line, candidate.variant, pipe, &option->loss))
        return false;
    if (pumping->branch) {
        option->system.lost = option->loss.total;
        lay_grade(pumping, summit_head(pumping, &option->loss), option);
        return is_known(option->start_head);
    }
    const Scope *scope = option->loss.scope;
    option->system.lost =
        sum_of(scope, "perdida_total", head_label("Pérdida de carga total", "h"),
               piping->column_loss, piping->suction_loss.total, piping->manifold_loss.total,
               option->loss.total, pumping->arrival.total);
    Ref summit = summit_head(pumping, &option->loss);
    Ref head = total_head(pumping, scope, summit, &option->system);
    // A candidate so wide that the water would run by itself is merely left out.
    if (value_of(head) <= 0 && candidate.variant.chosen)
        report_downhill(pumping, head);
    if (!(value_of(head) > 0))
        return false;
    const Section *row = pipe->own;
    const Component *station = pumping->station;
    option->power = station->type->pumps->power(
        station, variant_scope(station->scope, candidate.variant), candidate.variant.chosen, head,
        row ? input(row, "motor") : NULL);
    lay_grade(pumping, summit, option);
    find_peak(pumping, option);
    if (pumping->economy)
        option->cost =
            economy_cost(pumping->economy, &option->loss, &option->power, option->system.lost);
    if (candidate.variant.chosen && pumping->pumps->has_curve)
        split_system(pumping, &option->loss, summit, &option->system);
    return is_known(option->peak) && is_known(option->power.motor) &&
           (!option->cost.total || is_known(option->cost.total));
}

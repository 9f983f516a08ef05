#include "design/line/state.h"

#include "design/line/thrust_blocks.h"
#include "design/line/trench.h"
#include "design/line/valves.h"
#include "design/transient/transient.h"
#include "hydraulics/interpolation.h"

#include <math.h>

static const double DATUM_TOLERANCE = 3;

static const Key REACH_COLUMNS[] = {
    {"desde", KEY_QUANTITY, "Inicio del tramo", "x_1", "progresiva", .required = true,
     .example = "0+120", .help = "Progresiva en que empieza."},
    {"hasta", KEY_QUANTITY, "Fin del tramo", "x_2", "progresiva", .required = true,
     .example = "0+180", .help = "Progresiva en que termina."},
    {"", KEY_INCLUDE, .keys = PIPE_KEYS},
    {"", KEY_INCLUDE, .keys = FITTING_KEYS},
    {0},
};

const Key LINE_KEYS[] = {
    {"", KEY_INCLUDE, .keys = ROUTE_KEYS},
    {"tramos", KEY_TABLE, "Tramos de otra tubería", .keys = REACH_COLUMNS, .numbered = true,
     .example = "[{desde: 0+120, hasta: 0+180, serie: HG liviano}]",
     .help = "Tramos de otra serie o diámetro; sin «diametro» toman el de la línea."},
    {"friccion", KEY_SECTION, "Fricción", .keys = FRICTION_KEYS,
     .help = "Cómo se calculan las pérdidas de la línea y de su estación."},
    {"", KEY_INCLUDE, .keys = FITTING_KEYS},
    {"perdidas_menores", KEY_QUANTITY, "Pérdidas menores, respecto de la fricción", "m", "%",
     "0 % .. 100 %", .example = "10 %",
     .help = "Estimación de las pérdidas locales cuando no se cuentan los accesorios."},
    {"presion_minima_admisible", KEY_QUANTITY, "Presión mínima admisible", "p_adm", "mca",
     "-8 mca .. 100 mca", .fallback = "0 mca",
     .help = "La menor presión que se acepta en un punto de la línea."},
    {"", KEY_INCLUDE, .keys = TRENCH_KEYS},
    {"valvulas", KEY_SECTION, "Válvulas de aire y de purga", .keys = VALVE_KEYS,
     .help = "Cómo se ubican las válvulas sobre el perfil."},
    {"", KEY_INCLUDE, .keys = THRUST_KEYS},
    TRANSIENT_KEY,
    {0},
};

FORMULA(REACH_LENGTH) = {
    .title = "Longitud del tramo",
    .equation = "L_t = x_2 - x_1",
    .symbols = {{"L_t", "longitud del tramo", "m"},
                {"x_2", "progresiva final", "m"},
                {"x_1", "progresiva inicial", "m"}},
    .source = "geometría",
    .example = "x_2 = 180 m, x_1 = 120 m: 60 m",
};

FORMULA(REMAINING_LENGTH) = {
    .title = "Longitud de la tubería principal",
    .equation = "L_p = L - L_o",
    .symbols = {{"L_p", "longitud de la tubería principal", "m"},
                {"L", "longitud de la línea", "m"},
                {"L_o", "longitud de los tramos de otra tubería", "m"}},
    .source = "geometría",
    .example = "L = 131.75 m, L_o = 7.90 m: 123.85 m",
};

static double length_between(const Line *line, double from, double to) {
    return to > from ? route_along(&line->route, to) - route_along(&line->route, from) : 0;
}

static bool reach_is_in_order(const Line *line, const Section *row) {
    double from = peek_number(row, "desde");
    if (!route_holds(&line->route, row, "desde") || !route_holds(&line->route, row, "hasta"))
        return false;
    if (peek_number(row, "hasta") > from &&
        (!line->reaches.count || from >= VEC_LAST(line->reaches).to - SAME_CHAINAGE))
        return true;
    diag_error(line->scope->diagnostics, input_span(row, "desde"),
               "cada tramo debe avanzar aguas abajo y empezar donde acaba el anterior, o después");
    return false;
}

static Reach read_reach(const Line *line, const Section *row) {
    Arena *arena = line->scope->arena;
    Ref from = input(row, "desde"), to = input(row, "hasta");
    Reach reach = {.from = fmax(value_of(from), route_start(&line->route)),
                   .to = fmin(value_of(to), route_end(&line->route))};
    Str title = str_format(arena, "Tramo de %s a %s", show(from), show(to));
    Scope *scope = scope_keyed(scope_child(line->scope, S("tramos"), S("Tramos")),
                               section_scope(row)->key, title);
    double length = length_between(line, reach.from, reach.to);
    reach.conduit = (Conduit){
        scope,
        row,
        fabs(length - (value_of(to) - value_of(from))) < SAME_CHAINAGE
            ? apply(scope, "longitud", &REACH_LENGTH, to, from)
            : solved(scope, "longitud", (Label){"Longitud del tramo", "L_t", "m"}, length,
                     "medida sobre el perfil", REFS(from, to, line->route.pipe_length), 0),
        fittings_read(line->hydraulics.design, row, scope, &line->hydraulics.friction),
        {"Pérdida de carga en el tramo", "h_tr", "m", .safe = SAFE_ABOVE},
        .own_size = has_own_size(row)};
    return reach;
}

// Returns the length that the reaches leave to the main pipe.
static Ref read_reaches(Line *line) {
    Sections rows = input_rows(line->keys, "tramos");
    Refs lengths = {0};
    VEC_EACH (i, rows) {
        if (!reach_is_in_order(line, rows.items[i]))
            continue;
        Reach reach = read_reach(line, rows.items[i]);
        VEC_PUSH(line->scope->arena, line->reaches, reach);
        VEC_PUSH(line->scope->arena, lengths, reach.conduit.length);
    }
    if (!lengths.count)
        return line->route.pipe_length;
    Ref others =
        aggregate(line->scope, "longitud_tramos",
                  (Label){"Longitud de los tramos de otra tubería", "L_o"}, FN_SUM, lengths);
    Ref rest = apply(line->scope, "longitud_principal", &REMAINING_LENGTH, line->route.pipe_length,
                     others);
    if (value_of(rest) < SAME_CHAINAGE) {
        diag_error(line->scope->diagnostics, input_span(line->keys, "tramos"),
                   "los tramos cubren toda la línea, y no dejan nada a «tuberia»");
        diag_hint(line->scope->diagnostics,
                  "describa el más largo en «tuberia», y quítelo de «tramos»");
    }
    return rest;
}

static void read_velocity_limits(Line *line, const char *norm_id) {
    static const char SOURCE[] = "práctica usual, a falta de un límite en la norma";
    line->velocity = norm_range(line->hydraulics.design->norm, norm_id);
    line->usual_velocity = !line->velocity.low && !line->velocity.high;
    if (line->usual_velocity)
        line->velocity =
            (Limits){constant(line->scope, "velocidad_minima_usual",
                              (Label){"Velocidad mínima usual", "V_mín", "m/s"}, "0.6 m/s", SOURCE),
                     constant(line->scope, "velocidad_maxima_usual",
                              (Label){"Velocidad máxima usual", "V_máx", "m/s"}, "3 m/s", SOURCE)};
}

bool line_open(Line *line, Component *component, const char *velocity_norm) {
    const Design *design = component->design;
    size_t errors = design->diagnostics->errors;
    *line = (Line){.component = component, .scope = component->scope, .keys = component->keys};
    component->run = &line->designed;
    line->hydraulics =
        (Hydraulics){design, friction_read(design, subsection(line->keys, "friccion")),
                     subsection(line->keys, "tuberia"), component->flow};
    line->main = (Conduit){line->scope, line->keys};
    line->main.fittings =
        fittings_read(design, line->keys, line->scope, &line->hydraulics.friction);
    if (!route_read(component, &line->route))
        return false;
    line->main.length = read_reaches(line);
    read_velocity_limits(line, velocity_norm);
    trench_read(line);
    return errors == design->diagnostics->errors;
}

bool line_loss(const Line *line, Variant variant, const Pipe *pipe, LineLoss *loss) {
    Arena *arena = line->scope->arena;
    const Section *row = pipe->own;
    ConduitGroup group = {&line->main, row && given(row, "suma_k") ? input(row, "suma_k") : NULL,
                          input(line->keys, "perdidas_menores"), line->attached.items,
                          line->attached.count};
    *loss = (LineLoss){variant, variant_scope(line->scope, variant),
                       group_loss(&line->hydraulics, group, variant, pipe),
                       NEW_ARRAY(arena, ConduitLoss, line->reaches.count)};
    Refs terms = {0};
    VEC_PUSH(arena, terms, loss->main.total);
    VEC_EACH (i, line->reaches) {
        const Conduit *conduit = &line->reaches.items[i].conduit;
        const Pipe *own =
            conduit_pipe(&line->hydraulics, conduit, variant_scope(conduit->scope, variant), pipe);
        if (!own)
            return false;
        loss->reaches[i] = conduit_loss(&line->hydraulics, conduit, variant, own);
        VEC_PUSH(arena, terms, loss->reaches[i].total);
    }
    Label label = {"Pérdida de carga en toda la línea", "h_L", "m", .safe = SAFE_ABOVE};
    loss->total = terms.count > 1 ? aggregate(loss->scope, "perdida_linea", label, FN_SUM, terms)
                                  : terms.items[0];
    return is_known(loss->total);
}

// What an adopted loss of the whole line does to each of its parts.
static double adoption_factor(const LineLoss *loss, size_t reaches) {
    Ref calculated = reaches ? loss->total->calculated : NULL;
    return calculated ? value_of(loss->total) / value_of(calculated) : 1;
}

double loss_until(const Line *line, const LineLoss *loss, double chainage) {
    double lost = 0, main_length = route_along(&line->route, chainage);
    VEC_EACH (i, line->reaches) {
        const Reach *reach = &line->reaches.items[i];
        double inside = length_between(line, reach->from, fmin(reach->to, chainage));
        lost += value_of(loss->reaches[i].total) * inside / value_of(reach->conduit.length);
        main_length -= inside;
    }
    lost += value_of(loss->main.total) * main_length / value_of(line->main.length);
    return lost * adoption_factor(loss, line->reaches.count);
}

static double or_zero(Ref entry) {
    return entry ? value_of(entry) : 0;
}

static double lay_stretch(const Line *line, const LineLoss *loss, size_t index, double from,
                          double to, double head, LineReaches *reaches) {
    if (to - from < SAME_CHAINAGE)
        return head;
    bool is_main = index == line->reaches.count;
    const ConduitLoss *part = is_main ? &loss->main : &loss->reaches[index];
    double length = length_between(line, from, to);
    double share =
        length / value_of(is_main ? line->main.length : line->reaches.items[index].conduit.length);
    double lost = loss_until(line, loss, to) - loss_until(line, loss, from);
    VEC_PUSH(line->scope->arena, *reaches,
             (LineReach){from, to, length, part->state.pipe, value_of(part->state.velocity), NAN,
                         lost, share * or_zero(part->sum_k),
                         share * or_zero(part->equivalent_length), head, head - lost, NAN});
    return head - lost;
}

double lay_reaches(const Line *line, const LineLoss *loss, double from, double to, double head,
                   LineReaches *reaches) {
    VEC_EACH (i, line->reaches) {
        double start = fmax(from, line->reaches.items[i].from);
        double end = fmin(to, line->reaches.items[i].to);
        if (end <= start)
            continue;
        head = lay_stretch(line, loss, line->reaches.count, from, start, head, reaches);
        head = lay_stretch(line, loss, i, start, end, head, reaches);
        from = end;
    }
    return lay_stretch(line, loss, line->reaches.count, from, to, head, reaches);
}

static LinePoint point_of(const Line *line, const LineReach *reach, double chainage, double depth) {
    double along = route_along(&line->route, chainage),
           ground = route_ground(&line->route, chainage);
    double share = (along - route_along(&line->route, reach->from)) / reach->length;
    return (LinePoint){chainage,
                       along,
                       ground,
                       ground - depth,
                       reach->head_from - share * reach->loss,
                       reach->static_head,
                       reach->pipe};
}

LinePoints line_points(const Line *line, LineReaches reaches) {
    Arena *arena = line->scope->arena;
    const Route *route = &line->route;
    LinePoints points = {0};
    size_t next = 0;
    VEC_EACH (i, reaches) {
        const LineReach *reach = &reaches.items[i];
        double depth = axis_depth(line, reach->pipe);
        VEC_PUSH(arena, points, point_of(line, reach, reach->from, depth));
        for (; next < route->count && route->chainage[next] < reach->to - SAME_CHAINAGE; next++)
            if (route->chainage[next] > reach->from + SAME_CHAINAGE)
                VEC_PUSH(arena, points, point_of(line, reach, route->chainage[next], depth));
        VEC_PUSH(arena, points, point_of(line, reach, reach->to, depth));
    }
    return points;
}

static const double *resampled(const Line *line, const double *values, Doubles chainages) {
    if (!values)
        return NULL;
    double *result = NEW_ARRAY(line->scope->arena, double, chainages.count);
    VEC_EACH (i, chainages)
        result[i] =
            interpolate_linear(line->route.chainage, values, line->route.count, chainages.items[i]);
    return result;
}

static LinePath path_of(const Line *line) {
    Arena *arena = line->scope->arena;
    const Route *route = &line->route;
    Doubles chainages = {0}, axis = {0};
    Strs soils = {0};
    VEC_EACH (i, line->points) {
        const LinePoint *point = &line->points.items[i];
        if (chainages.count && point->chainage <= VEC_LAST(chainages))
            continue;
        VEC_PUSH(arena, chainages, point->chainage);
        VEC_PUSH(arena, axis, point->axis);
        VEC_PUSH(arena, soils, route_soil(route, point->chainage));
    }
    return (LinePath){chainages.count,
                      chainages.items,
                      resampled(line, route->along, chainages),
                      resampled(line, route->ground, chainages),
                      axis.items,
                      resampled(line, route->east, chainages),
                      resampled(line, route->north, chainages),
                      soils.items,
                      route->surveyed};
}

void line_settle(Line *line, const LineLoss *loss, LineReaches reaches) {
    DesignedLine *designed = &line->designed;
    const PipeFlow *main = &loss->main.state;
    line->loss = *loss;
    line->points = line_points(line, reaches);
    designed->component = line->component;
    designed->flow = main->flow;
    designed->length = line->route.pipe_length;
    designed->pipe = main->pipe;
    designed->velocity = main->velocity;
    designed->reaches = reaches;
    designed->path = path_of(line);
    designed->viscosity = line->hydraulics.friction.viscosity;
    designed->complete = true;
}

void check_velocity(const Line *line, Ref velocity, bool soft_minimum) {
    bool fast = !is_within(velocity, (Limits){.high = line->velocity.high});
    check(velocity->scope,
          (Check){.value = velocity,
                  .limits = line->velocity,
                  .soft = line->usual_velocity || (soft_minimum && !fast),
                  .advice = fast ? "Hace falta un diámetro mayor."
                                 : "A esa velocidad se depositan sedimentos, y la línea debe "
                                   "purgarse con regularidad."});
}

static void check_end(const Line *line, const Component *neighbour, bool start) {
    double ground = line->route.ground[start ? 0 : line->route.count - 1];
    if (!neighbour || !(fabs(ground - value_of(neighbour->ground)) > DATUM_TOLERANCE))
        return;
    Str message = str_format(
        line->scope->arena,
        "El perfil %s en la cota %s, pero el terreno de «%.*s» está en la cota %s. Las presiones "
        "de la línea solo valen si ambas cotas tienen la misma referencia.",
        start ? "empieza" : "termina", show(route_end_level(&line->route, line->scope, start)),
        SV(neighbour->scope->title), show(neighbour->ground));
    check(line->scope,
          (Check){.name = start ? "empalme_inicial" : "empalme_final",
                  .title = start ? S("Cota inicial del perfil") : S("Cota final del perfil"),
                  .verdict = VERDICT_WARNING,
                  .message = message});
}

void check_datum(const Line *line) {
    if (!line->route.surveyed)
        return;
    // Where two gravity lines meet, the first checks the joint.
    if (!is_gravity_run(upstream_of(line->component)))
        check_end(line, upstream_of(line->component), true);
    if (!is_trunk(line->component))
        check_end(line, downstream_of(line->component), false);
}

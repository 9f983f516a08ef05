// The diameters of a gravity line: the smallest that its fall allows, zone by zone.
#include "components/gravity_line/gravity.h"

#include "design/line/trench.h"
#include "design/unused.h"
#include "hydraulics/interpolation.h"
#include "hydraulics/roots.h"

#include <math.h>

// A second size is not worth its reducer for less than a pipe's length or this share of a zone.
static const double SHORTEST_PIPE = 6, SHORTEST_SHARE = 0.05;

FORMULA(EFFECTIVE_GRADIENT) = {
    .title = "Pérdida unitaria, con las pérdidas locales",
    .equation = "J_e = h_t / L",
    .symbols = {{"J_e", "pérdida total por metro de tubería", "m/km"},
                {"h_t", "pérdida si toda la línea fuera de este diámetro", "m"},
                {"L", "longitud de la tubería", "m"}},
    .source = "las pérdidas locales se reparten por igual",
    .example = "h_t = 6.8 m, L = 200 m: 34 m/km",
    .safe = SAFE_ABOVE,
};

FORMULA(SMALLER_LENGTH) = {
    .title = "Longitud del diámetro menor",
    .equation = "L_2 = piso((H_d - J_1 * L) / (J_2 - J_1))",
    .symbols = {{"L_2", "longitud del diámetro menor", "m"},
                {"H_d", "carga disponible", "m"},
                {"L", "longitud de la zona", "m"},
                {"J_1", "pérdida unitaria del diámetro mayor", "m/m"},
                {"J_2", "pérdida unitaria del diámetro menor", "m/m"}},
    .source = "las dos pérdidas suman la carga disponible",
    .example = "H_d = 43 m, L = 650 m, J_1 = 0.02 m/m, J_2 = 0.15 m/m: 230 m",
    .empirical = true,
    .decimals = DECIMALS(0),
    .safe = SAFE_BELOW,
};

FORMULA(ONE_PIPE_LOSS) = {
    .title = "Pérdida de carga en la zona",
    .equation = "h = J_e * L",
    .symbols = {{"h", "pérdida de carga", "m"},
                {"J_e", "pérdida total por metro de tubería", "m/m"},
                {"L", "longitud de la zona", "m"}},
    .source = "definición de la pérdida unitaria",
    .example = "J_e = 0.034 m/m, L = 200 m: 6.8 m",
    .safe = SAFE_ABOVE,
};

FORMULA(TWO_PIPE_LOSS) = {
    .title = "Pérdida de carga en la zona",
    .equation = "h = J_1 * (L - L_2) + J_2 * L_2",
    .symbols = {{"h", "pérdida de carga", "m"},
                {"L", "longitud de la zona", "m"},
                {"L_2", "longitud del diámetro menor", "m"},
                {"J_1", "pérdida unitaria del diámetro mayor", "m/m"},
                {"J_2", "pérdida unitaria del diámetro menor", "m/m"}},
    .source = "tuberías en serie",
    .example = "L = 650 m, L_2 = 230 m, J_1 = 0.02 m/m, J_2 = 0.15 m/m: 42.9 m",
    .safe = SAFE_ABOVE,
};

// The sizes compared so far, smallest first.
typedef struct {
    Candidates candidates;
    VEC(const LineLoss *) losses;
} Sizes;

static bool evaluate(const Line *line, Candidate candidate, LineLoss *loss) {
    const Pipe *pipe = candidate_pipe(line, &candidate);
    if (!pipe || !line_loss(line, candidate.variant, pipe, loss))
        return false;
    loss->gradient = apply(loss->scope, "gradiente_efectivo", &EFFECTIVE_GRADIENT, loss->main.total,
                           line->main.length);
    return is_known(loss->gradient);
}

static const LineLoss *add_size(const Line *line, Sizes *sizes, Candidate candidate) {
    LineLoss *loss = NEW(line->scope->arena, LineLoss);
    if (!evaluate(line, candidate, loss))
        return NULL;
    VEC_PUSH(line->scope->arena, sizes->candidates, candidate);
    VEC_PUSH(line->scope->arena, sizes->losses, loss);
    return loss;
}

static double lost_in(const Line *line, const LineLoss *loss, double from, double to) {
    return loss_until(line, loss, to) - loss_until(line, loss, from);
}

// The route's points strictly inside a zone are `first` to `last` − 1; `last` stands for its end.
typedef struct {
    const Line *line;
    const Zone *zone;
    size_t first, last;
    double lift; // from the ground to the lowest grade line allowed
} Controls;

static Controls controls_of(const Line *line, const Zone *zone, const Pipe *pipe) {
    const Route *route = &line->route;
    size_t last = interval_of(route->chainage, route->count, zone->to);
    last += route->chainage[last] < zone->to;
    return (Controls){line, zone, interval_of(route->chainage, route->count, zone->from) + 1, last,
                      peek_number(line->keys, "presion_minima_admisible") - axis_depth(line, pipe)};
}

static double control_chainage(const Controls *controls, size_t index) {
    return index < controls->last ? controls->line->route.chainage[index] : controls->zone->to;
}

static double control_head(const Controls *controls, size_t index) {
    if (index >= controls->last)
        return value_of(controls->zone->available);
    double clearance =
        value_of(controls->zone->start) - controls->line->route.ground[index] - controls->lift;
    return clearance - fmin(SUMMIT_MARGIN, clearance / 2);
}

double head_spent(const Line *line, const Zone *zone, const LineLoss *loss) {
    Controls controls = controls_of(line, zone, loss->main.state.pipe);
    double most = value_of(zone->available) > 0 ? 0 : INFINITY;
    for (size_t i = controls.first; i <= controls.last; i++)
        if (control_head(&controls, i) > 0)
            most = fmax(most, lost_in(line, loss, zone->from, control_chainage(&controls, i)) /
                                  control_head(&controls, i));
    return most;
}

static bool is_slow_enough(const Line *line, const LineLoss *loss) {
    return is_within(loss->main.state.velocity, (Limits){.high = line->velocity.high});
}

// With no fall to go by, or none to spend, a size is held to a loss per metre.
static bool by_fall(const Zone *zone) {
    return value_of(zone->available) > 0;
}

static bool serves(const Line *line, const Zone *zone, const LineLoss *loss) {
    if (!is_slow_enough(line, loss))
        return false;
    if (by_fall(zone))
        return head_spent(line, zone, loss) <= 1;
    return is_within(loss->gradient,
                     (Limits){.high = input(line->keys, "perdida_unitaria_maxima")});
}

// The first that serves; else the largest.
static size_t pick(const Line *line, const Zone *zone, const Sizes *sizes) {
    size_t index = 0;
    while (index + 1 < sizes->losses.count && !serves(line, zone, sizes->losses.items[index]))
        index++;
    return index;
}

static bool serves_all(const Gravity *gravity, const LineLoss *loss) {
    VEC_EACH (i, gravity->zones)
        if (!serves(&gravity->line, &gravity->zones.items[i], loss))
            return false;
    return true;
}

// A series is tried from its last size that is too fast, up to the first that serves every zone.
static bool compare_sizes(const Gravity *gravity, bool fixed, Sizes *sizes) {
    const Line *line = &gravity->line;
    Candidates listed = listed_candidates(line);
    VEC_EACH (i, listed)
        if (!add_size(line, sizes, listed.items[i]))
            return false;
    if (listed.count || fixed) {
        warn_unused(line->hydraulics.pipe_keys, "diametro_minimo", "los diámetros están dados");
        return true;
    }
    Candidates all = series_candidates(line);
    double least = value_of(input(line->hydraulics.pipe_keys, "diametro_minimo"));
    VEC_EACH (i, all) {
        bool last = i + 1 == all.count;
        if (!last && (all.items[i].spec.nominal < least * (1 - 1e-6) ||
                      catalogue_velocity(line, &all.items[i + 1]) > value_of(line->velocity.high)))
            continue;
        const LineLoss *loss = add_size(line, sizes, all.items[i]);
        if (!loss)
            return false;
        if (serves_all(gravity, loss))
            break;
    }
    return sizes->losses.count > 0;
}

static const char *rule_of(const Line *line, const Zone *zone, const LineLoss *loss) {
    if (!serves(line, zone, loss))
        return "el mayor de los disponibles, pues ninguno basta";
    return by_fall(zone)
               ? "el menor cuyas pérdidas caben en el desnivel, sin exceder la velocidad máxima"
               : "el menor que no excede la velocidad ni la pérdida unitaria máximas";
}

static Ref enter_pick(const Line *line, const Scope *scope, const Zone *zone, const Sizes *sizes) {
    size_t index = pick(line, zone, sizes);
    const LineLoss *loss = sizes->losses.items[index];
    return choose_size(scope, &sizes->candidates.items[index], rule_of(line, zone, loss),
                       REFS(zone->available, loss->gradient, loss->main.state.velocity));
}

// The line's own «diametro» is that of the zone that needs the largest.
static Ref choose_largest(const Gravity *gravity, const Sizes *sizes, Ref fixed) {
    const Line *line = &gravity->line;
    if (fixed) {
        Candidate candidate = candidate_for(line, sizes->candidates, fixed);
        return choose_size(line->scope, &candidate, "fijado en el proyecto", REFS(fixed));
    }
    const Zone *hardest = gravity->zones.items;
    VEC_EACH (i, gravity->zones)
        if (pick(line, &gravity->zones.items[i], sizes) > pick(line, hardest, sizes))
            hardest = &gravity->zones.items[i];
    return enter_pick(line, line->scope, hardest, sizes);
}

static const LineLoss *loss_of_size(Gravity *gravity, Sizes *sizes, Ref size) {
    if (same_nominal(value_of(size), value_of(gravity->chosen.main.state.pipe->nominal)))
        return &gravity->chosen;
    VEC_EACH (i, sizes->candidates)
        if (same_nominal(sizes->candidates.items[i].spec.nominal, value_of(size)))
            return sizes->losses.items[i];
    return is_known(size) ? add_size(&gravity->line, sizes,
                                     candidate_for(&gravity->line, (Candidates){0}, size))
                          : NULL;
}

static bool has_other_pipe(const Line *line, const Zone *zone) {
    VEC_EACH (i, line->reaches)
        if (line->reaches.items[i].from < zone->to && line->reaches.items[i].to > zone->from)
            return true;
    return false;
}

typedef struct {
    const Line *line;
    const Zone *zone;
    const LineLoss *small;
    double wanted;
} Split;

// What the smaller size would lose beyond the larger, from the zone's start to `chainage`.
static double extra_loss(const Split *split, double chainage) {
    return lost_in(split->line, split->small, split->zone->from, chainage) -
           lost_in(split->line, split->zone->large, split->zone->from, chainage);
}

static double extra_less_wanted(const void *context, double chainage) {
    const Split *split = context;
    return extra_loss(split, chainage) - split->wanted;
}

// The longest run of the smaller size, at the zone's end, that leaves every point its head.
static double longest_small_run(Split split, bool *end_governs) {
    const Zone *zone = split.zone;
    Controls controls = controls_of(split.line, zone, split.small->main.state.pipe);
    for (size_t i = controls.first; i <= controls.last; i++) {
        double chainage = control_chainage(&controls, i), head = control_head(&controls, i);
        double excess = lost_in(split.line, split.small, zone->from, chainage) - head;
        if (head > 0 && excess > split.wanted) {
            split.wanted = excess;
            *end_governs = i == controls.last;
        }
    }
    double place = zone->to;
    root_between(extra_less_wanted, &split, zone->from, zone->to, &place);
    return route_along(&split.line->route, zone->to) - route_along(&split.line->route, place);
}

static void combine(const Line *line, Zone *zone, const LineLoss *small) {
    bool end_governs = false;
    double run = longest_small_run((Split){line, zone, small, 0}, &end_governs);
    if (run < fmax(SHORTEST_PIPE, SHORTEST_SHARE * value_of(zone->length)))
        return;
    Refs operands = REFS(zone->available, zone->length, zone->large->gradient, small->gradient);
    zone->small_length =
        end_governs && !has_other_pipe(line, zone)
            ? apply_to(zone->scope, "longitud_menor", &SMALLER_LENGTH, operands)
            : solved(zone->scope, "longitud_menor",
                     (Label){SMALLER_LENGTH.title, "L_2", "m", DECIMALS(0), .safe = SAFE_BELOW},
                     floor(run), "la mayor con que la línea piezométrica salva todo el perfil",
                     operands, 0);
    if (!(value_of(zone->small_length) >= 0 &&
          value_of(zone->small_length) <= value_of(zone->length)))
        diag_error(zone->scope->diagnostics, zone->small_length->span,
                   "la longitud del diámetro menor debe estar entre 0 y la de su zona, %s",
                   show(zone->length));
    zone->small = small;
    zone->split = route_chainage(&line->route, route_along(&line->route, zone->to) -
                                                   value_of(zone->small_length));
}

static bool pick_for_zone(Gravity *gravity, Sizes *sizes, Zone *zone, bool combining) {
    const Line *line = &gravity->line;
    size_t index = pick(line, zone, sizes);
    Ref size = gravity->zones.count > 1 ? enter_pick(line, zone->scope, zone, sizes) : NULL;
    zone->large = size ? loss_of_size(gravity, sizes, size) : &gravity->chosen;
    if (!zone->large)
        return false;
    const LineLoss *small = index > 0 ? sizes->losses.items[index - 1] : NULL;
    if (combining && small && !(size && size->calculated) && by_fall(zone) &&
        serves(line, zone, zone->large) && is_slow_enough(line, small))
        combine(line, zone, small);
    return true;
}

static Ref zone_loss(const Gravity *gravity, const Zone *zone) {
    const Line *line = &gravity->line;
    Label label = {ONE_PIPE_LOSS.title, "h", "m", .safe = SAFE_ABOVE};
    Ref large = zone->large->gradient, small = zone->small ? zone->small->gradient : NULL;
    if (gravity->zones.count == 1 && !small)
        return same_as(zone->scope, "perdida", label, zone->large->total);
    if (!has_other_pipe(line, zone))
        return small ? apply(zone->scope, "perdida", &TWO_PIPE_LOSS, zone->length,
                             zone->small_length, large, small)
                     : apply(zone->scope, "perdida", &ONE_PIPE_LOSS, large, zone->length);
    double lost = lost_in(line, zone->large, zone->from, zone->split) +
                  (small ? lost_in(line, zone->small, zone->split, zone->to) : 0);
    return solved(zone->scope, "perdida", label, lost, "suma de las pérdidas de sus tramos",
                  REFS(zone->large->total, small, zone->length, zone->small_length), 0);
}

static void tabulate_sizes(const Gravity *gravity, const Sizes *sizes) {
    static const ColumnSpec COLUMNS[] = {
        {"diametro", "Diámetro"},
        {"diametro_interior", "Interior", "mm", DECIMALS(1)},
        {"velocidad", "Velocidad", "m/s", DECIMALS(2)},
        {"gradiente", "Por fricción", "m/km", DECIMALS(2), "Pérdida unitaria"},
        {"gradiente_efectivo", "Total", "m/km", DECIMALS(2), "Pérdida unitaria"},
        {0}};
    Table *table =
        table_create(gravity->line.scope, "alternativas", "Diámetros comparados", COLUMNS);
    VEC_EACH (i, sizes->losses) {
        Str key = sizes->losses.items[i]->variant.key;
        Row *row = table_row_of(table, sizes->losses.items[i]->scope);
        VEC_EACH (j, gravity->zones) {
            const Zone *zone = &gravity->zones.items[j];
            if (str_equal(zone->large->variant.key, key) ||
                (zone->small && str_equal(zone->small->variant.key, key)))
                row->style = ROW_CHOSEN;
        }
    }
}

static bool wants_combining(const Gravity *gravity, bool uniform) {
    const Section *keys = gravity->line.keys;
    if (uniform)
        warn_unused(keys, "combinar_diametros|perdida_unitaria_maxima", "el diámetro está fijado");
    return given(keys, "combinar_diametros") ? input_flag(keys, "combinar_diametros")
                                             : !gravity->feeds_head;
}

bool size_zones(Gravity *gravity) {
    const Line *line = &gravity->line;
    Ref fixed = fixed_size(line);
    Sizes sizes = {0};
    if (!compare_sizes(gravity, fixed != NULL, &sizes))
        return false;
    Ref size = choose_largest(gravity, &sizes, fixed);
    if (!is_known(size))
        return false;
    Candidate choice = candidate_for(line, sizes.candidates, size);
    choice.variant.chosen = true;
    if (!evaluate(line, choice, &gravity->chosen))
        return false;
    bool uniform = fixed || size->calculated, combining = wants_combining(gravity, uniform);
    VEC_EACH (i, gravity->zones) {
        Zone *zone = &gravity->zones.items[i];
        zone->large = &gravity->chosen;
        zone->split = zone->to;
        if (!uniform && !pick_for_zone(gravity, &sizes, zone, combining))
            return false;
        zone->loss = zone_loss(gravity, zone);
    }
    if (sizes.losses.count)
        tabulate_sizes(gravity, &sizes);
    return true;
}

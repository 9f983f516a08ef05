// Where a gravity line's break-pressure chambers go.
#include "components/gravity_line/gravity.h"

#include "components/break_chamber/chamber.h"
#include "design/unused.h"
#include "hydraulics/interpolation.h"

#include <math.h>

enum { PLACE_AUTOMATIC, PLACE_NONE };
enum { SEARCH_STEPS = 1000, MOST_CHAMBERS = 500 };

// Past a chamber, the water needs at least this slope to clear the ground that follows.
static const double LEAST_SLOPE = 0.005;
// A chamber that breaks less than this share of the limit is not worth building.
static const double LEAST_DROP_SHARE = 0.3;
// The usual share of its rating at which a pipe may rest.
static const double RATING_SHARE = 0.75;
static const double SAME_LEVEL = 1e-6;

const Key CHAMBER_KEYS[] = {
    {"ubicacion", KEY_CHOICE, "Ubicación de las cámaras", .choices = "automatica|ninguna",
     .example = "ninguna", .labels = "Automática|Sin cámaras", .applies = "!progresivas",
     .help = "Por omisión es automática, salvo que la línea alimente a una red o a una bomba."},
    {"desnivel_maximo", KEY_QUANTITY, "Desnivel máximo entre superficies libres", "Δz_máx", "m",
     "5 m .. 2000 m", .example = "70 m",
     .help = "Por omisión, el de la norma, o 50 m; y no más del 75 % de la presión nominal."},
    {"progresivas", KEY_QUANTITY, "Progresiva de una cámara", "x", "progresiva", .many = true,
     .example = "[0+200, 0+460]", .help = "Ubicaciones dadas, en lugar de las automáticas."},
    {0},
};

typedef struct {
    const Route *route;
    double slope;
    double *needed; // at each point, the level from which all that follows can be served
    double limit;
} Search;

static double listed_rating(const Line *line) {
    const Section *keys = line->hydraulics.pipe_keys;
    if (given(keys, "presion_nominal"))
        return peek_number(keys, "presion_nominal");
    const PipeSeries *series = pipe_series((PipeSpec){line->hydraulics.design, .shared = keys});
    return series ? series->rating : NAN;
}

static Ref drop_limit(const Line *line, const Section *keys) {
    static const Label LABEL = {"Desnivel máximo entre superficies libres", "Δz_máx", "m"};
    if (given(keys, "desnivel_maximo"))
        return same_as(line->scope, "desnivel_admisible", LABEL, input(keys, "desnivel_maximo"));
    Ref by_norm = norm_range(line->hydraulics.design->norm, "conduccion.desnivel").high;
    double by_rating = RATING_SHARE * listed_rating(line);
    if (by_rating < (by_norm ? value_of(by_norm) : 50))
        return chosen(line->scope, "desnivel_admisible", LABEL, by_rating, S(""),
                      "el 75 % de la presión nominal de la tubería", (Refs){0});
    return by_norm ? same_as(line->scope, "desnivel_admisible", LABEL, by_norm)
                   : constant(line->scope, "desnivel_admisible", LABEL, "50 m", "práctica usual");
}

static Search start_search(const Line *line, const Zone *whole, double limit) {
    const Route *route = &line->route;
    double target = value_of(whole->end) + (whole->pressure ? value_of(whole->pressure) : 0);
    double mean = (value_of(whole->start) - target) / route->along[route->count - 1];
    Search search = {route, fmax(0, fmin(LEAST_SLOPE, mean / 2)),
                     NEW_ARRAY(line->scope->arena, double, route->count), limit};
    search.needed[route->count - 1] = target;
    for (size_t i = route->count - 1; i-- > 0;)
        search.needed[i] =
            fmax(route->ground[i],
                 search.needed[i + 1] + search.slope * (route->along[i + 1] - route->along[i]));
    return search;
}

static bool can_stand(const Search *search, double chainage) {
    const Route *route = search->route;
    size_t next = interval_of(route->chainage, route->count, chainage) + 1;
    double run = route->along[next] - route_along(route, chainage);
    return route_ground(route, chainage) > search->needed[next] + search->slope * run;
}

// Where the ground first falls below `level` after `from`; NaN if it never does.
static double first_below(const Route *route, double from, double level) {
    for (size_t i = 1; i < route->count; i++) {
        if (route->chainage[i] <= from || route->ground[i] >= level - SAME_LEVEL)
            continue;
        double fall = route->ground[i - 1] - route->ground[i];
        double share = fall > 0 ? (route->ground[i - 1] - level) / fall : 0;
        return fmax(from,
                    route->chainage[i - 1] + share * (route->chainage[i] - route->chainage[i - 1]));
    }
    return NAN;
}

// At the limit if it can stand there; else as near above as it can; else past the valley.
static double next_chamber(const Search *search, double from, double level) {
    const Route *route = search->route;
    double lowest = level - search->limit, crossing = first_below(route, from, lowest);
    if (isnan(crossing))
        return NAN;
    for (int step = 0; step < SEARCH_STEPS && crossing > from; step++) {
        double place = crossing - (crossing - from) * step / SEARCH_STEPS;
        if (level - route_ground(route, place) >= LEAST_DROP_SHARE * search->limit &&
            can_stand(search, place))
            return place;
    }
    for (int step = 1; step < SEARCH_STEPS; step++) {
        double place = crossing + (route_end(route) - crossing) * step / SEARCH_STEPS;
        if (route_ground(route, place) <= lowest && can_stand(search, place))
            return place;
    }
    return NAN;
}

// Ends the last zone at a new chamber, and starts another there. False after an error.
static bool add_chamber(Gravity *gravity, double chainage, Ref typed, Ref pressure) {
    Line *line = &gravity->line;
    Arena *arena = line->scope->arena;
    Str number = str_format(arena, "%zu", gravity->zones.count);
    const Scope *scope = scope_keyed(scope_child(line->scope, S("camaras"), S("Cámaras")), number,
                                     str_format(arena, "CRP-%.*s", SV(number)));
    Label label = {"Progresiva de la cámara", "x", "progresiva"};
    Ref place = typed ? same_as(scope, "progresiva", label, typed)
                      : solved(scope, "progresiva", label, chainage,
                               "punto del perfil en que se agota el desnivel admisible",
                               REFS(gravity->drop_limit), 0);
    Zone *last = &VEC_LAST(gravity->zones), next = *last;
    if (gravity->zones.count > MOST_CHAMBERS) {
        diag_error(scope->diagnostics, input_span(line->keys, "camaras"),
                   "la línea necesita más de %d cámaras, que es el límite", MOST_CHAMBERS);
        diag_hint(scope->diagnostics, "revise el perfil y «camaras.desnivel_maximo»");
        return false;
    }
    if (!(value_of(place) > last->from && value_of(place) < last->to)) {
        diag_error(scope->diagnostics, typed ? typed->span : place->span,
                   "la cámara en %s debe quedar dentro de la línea, y después de la anterior",
                   show(place));
        return false;
    }
    last->to = next.from = value_of(place);
    last->end = next.start =
        solved(scope, "cota", (Label){"Cota de la cámara", "z_c", "m"},
               route_ground(&line->route, next.from), "cota del terreno", REFS(place), 0);
    last->pressure = pressure;
    VEC_PUSH(arena, gravity->zones, next);
    chamber_place(line->component, next.from, next.start);
    return is_known(next.start);
}

static void place_automatically(Gravity *gravity, Ref top, Ref pressure) {
    Search search =
        start_search(&gravity->line, gravity->zones.items, value_of(gravity->drop_limit));
    double level = value_of(top);
    for (;;) {
        double place = next_chamber(&search, VEC_LAST(gravity->zones).from, level);
        if (isnan(place) || !add_chamber(gravity, place, NULL, pressure))
            return;
        level = value_of(VEC_LAST(gravity->zones).start);
    }
}

static bool pipe_ends_freely(const Component *line) {
    while (is_pipe_run(line))
        line = downstream_of(line);
    return !takes_pressure(line);
}

void place_chambers(Gravity *gravity, Ref top) {
    const Line *line = &gravity->line;
    const Section *keys = subsection(line->keys, "camaras");
    Zone whole = gravity->zones.items[0];
    Refs typed = input_list(keys, "progresivas");
    if ((!whole.start && !gravity->continues) || !whole.end) {
        warn_unused(keys, "ubicacion|desnivel_maximo|progresivas",
                    "faltan las cotas de los extremos de la línea, o dependen de ella");
        return;
    }
    int choice = input_choice(keys, "ubicacion");
    bool automatic = choice == PLACE_AUTOMATIC || (choice != PLACE_NONE && !gravity->feeds_head);
    // The first of two joined lines gets no chambers by itself, but its drop is still checked.
    bool limited = automatic || (choice != PLACE_NONE && pipe_ends_freely(line->component));
    if (limited || given(keys, "desnivel_maximo"))
        gravity->drop_limit = drop_limit(line, keys);
    if (typed.count)
        warn_unused(keys, "ubicacion", "se dan las progresivas de las cámaras");
    VEC_EACH (i, typed)
        if (!add_chamber(gravity, NAN, typed.items[i], whole.pressure))
            return;
    if (typed.count)
        return;
    if (automatic && !gravity->continues)
        place_automatically(gravity, top, whole.pressure);
    else if (choice == PLACE_AUTOMATIC)
        warn_unused(keys, "ubicacion",
                    "la línea continúa otra: dé las «progresivas» de sus cámaras");
}

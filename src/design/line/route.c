#include "design/line/route.h"

#include "design/pipes/soil.h"
#include "design/unused.h"
#include "hydraulics/interpolation.h"
#include "input/section/profile.h"

#include <math.h>

// A length typed beside a profile may hold slack and risers, but not much more.
static const double LEAST_LENGTH_SHARE = 0.98, MOST_LENGTH_SHARE = 1.15;
static const double CHAINAGE_TOLERANCE = 0.005;

enum { DISTANCES_HORIZONTAL, DISTANCES_SLOPING };

const Key ROUTE_KEYS[] = {
    {"perfil", KEY_TABLE, "Perfil", .keys = PROFILE_COLUMNS, .numbered = true, .survey = true,
     .example = "perfil.csv", .basic = true,
     .help = "Cotas del terreno a lo largo de la línea, aguas abajo."},
    {"distancias", KEY_CHOICE, "Distancias del perfil", .fallback = "horizontales",
     .choices = "horizontales|inclinadas", .labels = "Horizontales|Sobre el terreno",
     .applies = "perfil", .help = "Si las progresivas se midieron en planta o sobre el terreno."},
    {"datum", KEY_TEXT, "Datum de las coordenadas", .example = "WGS 84", .applies = "perfil",
     .help = "Para el plano de planta, si el perfil trae «este» y «norte»."},
    {"zona_utm", KEY_TEXT, "Zona UTM", .example = "18S", .applies = "perfil",
     .help = "La zona de esas coordenadas."},
    {"longitud", KEY_QUANTITY, "Longitud de la línea", "L", "m", "> 0 m .. 500 km",
     .calculable = true, .example = "1850 m", .basic = true,
     .help = "Longitud de tubería; por omisión, la que resulta del perfil."},
    {"holgura", KEY_QUANTITY, "Holgura de la longitud", "r", "%", "0 % .. 30 %", .example = "5 %",
     .help = "Tubería adicional por ondulaciones y cortes; cuenta en las pérdidas."},
    {0},
};

FORMULA(WITH_ALLOWANCE) = {
    .title = "Longitud de diseño",
    .equation = "L_d = L * (1 + r)",
    .symbols = {{"L_d", "longitud de diseño", "m"},
                {"L", "longitud de la línea", "m"},
                {"r", "holgura", "%"}},
    .source = "criterio del proyecto",
    .example = "L = 356.56 m, r = 5 %: 374.39 m",
    .safe = SAFE_ABOVE,
};

static void allocate(Arena *arena, Route *route, size_t count, bool located) {
    route->count = count;
    route->chainage = NEW_ARRAY(arena, double, count);
    route->ground = NEW_ARRAY(arena, double, count);
    route->along = NEW_ARRAY(arena, double, count);
    route->soil = NEW_ARRAY(arena, Str, count);
    route->east = located ? NEW_ARRAY(arena, double, count) : NULL;
    route->north = located ? NEW_ARRAY(arena, double, count) : NULL;
}

static void copy_survey(Arena *arena, const Survey *survey, bool sloping, Route *route) {
    allocate(arena, route, survey->points.count, survey->located);
    VEC_EACH (i, survey->points) {
        const SurveyPoint *point = &survey->points.items[i];
        route->chainage[i] = point->chainage;
        route->ground[i] = point->level;
        route->soil[i] = point->soil.size || i == 0 ? point->soil : route->soil[i - 1];
        if (survey->located) {
            route->east[i] = point->east;
            route->north[i] = point->north;
        }
        if (i > 0)
            route->along[i] =
                route->along[i - 1] + hypot(point->chainage - point[-1].chainage,
                                            sloping ? 0 : point->level - point[-1].level);
    }
}

static Ref surveyed_length(const Component *line, const Route *route) {
    double measured = route->along[route->count - 1];
    Ref typed = input(line->keys, "longitud");
    Label label = {typed ? "Longitud según el perfil" : "Longitud de la línea", "L", "m",
                   .safe = SAFE_ABOVE};
    Ref length = solved(line->scope, typed ? "longitud_perfil" : "longitud", label, measured,
                        "suma de los tramos del perfil, medidos sobre el terreno", (Refs){0}, 0);
    double share = value_of(typed) / measured;
    if (share < LEAST_LENGTH_SHARE || share > MOST_LENGTH_SHARE)
        check(line->scope,
              (Check){.name = "longitud",
                      .title = S("Longitud de la línea frente a su perfil"),
                      .verdict = VERDICT_WARNING,
                      .message = str_format(line->design->arena,
                                            "La longitud indicada, %s, no concuerda con la del "
                                            "perfil, %s. El cálculo usa la indicada.",
                                            show(typed), show(length))});
    return typed ? typed : length;
}

static bool read_survey(const Component *line, Route *route) {
    Survey survey = profile_read(line->keys, "perfil");
    if (survey.points.count < 2)
        return false;
    if (survey.measured)
        warn_unused(line->keys, "distancias", "las progresivas salen de las coordenadas");
    bool sloping = !survey.measured && input_choice(line->keys, "distancias") == DISTANCES_SLOPING;
    warn_of_unknown_soils(&survey, line->scope->diagnostics);
    copy_survey(line->design->arena, &survey, sloping, route);
    route->surveyed = true;
    if (survey.zone.size || !survey.located)
        warn_unused(line->keys, "datum|zona_utm", "el perfil no trae coordenadas UTM propias");
    route->zone = survey.zone.size ? survey.zone : input_text(line->keys, "zona_utm");
    route->datum = survey.zone.size ? S("WGS 84") : input_text(line->keys, "datum");
    route->source = input_assumed(line->keys, "perfil")
                        ? S("perfil supuesto, sin levantamiento topográfico")
                        : input_source(line->keys, "perfil");
    route->length = surveyed_length(line, route);
    note_flag(line->scope, "perfil_supuesto", "El perfil es supuesto",
              input_assumed(line->keys, "perfil"));
    return true;
}

static bool read_straight(const Component *line, Route *route) {
    warn_unused(line->keys, "distancias|datum|zona_utm", "la línea no tiene «perfil»");
    route->length = input(line->keys, "longitud");
    if (!route->length) {
        cannot(line->scope, "no se conoce la longitud de «%.*s»", SV(line->name));
        diag_hint(line->design->diagnostics, "añada «perfil: perfil.csv» o «longitud: 500 m»");
        return false;
    }
    allocate(line->design->arena, route, 2, false);
    route->chainage[1] = route->along[1] = value_of(route->length);
    route_level(route, NAN, NAN);
    return true;
}

bool route_read(const Component *line, Route *route) {
    if (!(given(line->keys, "perfil") ? read_survey(line, route) : read_straight(line, route)))
        return false;
    note_flag(line->scope, "con_perfil", "Tiene perfil del terreno", route->surveyed);
    Ref allowance = input(line->keys, "holgura");
    route->pipe_length =
        allowance ? apply(line->scope, "longitud_diseno", &WITH_ALLOWANCE, route->length, allowance)
                  : route->length;
    if (!(value_of(route->pipe_length) > 0)) {
        cannot(line->scope, "la longitud de «%.*s» debe ser mayor que cero", SV(line->name));
        return false;
    }
    double measured = route->along[route->count - 1];
    for (size_t i = 0; i < route->count; i++)
        route->along[i] = route->along[i] / measured * value_of(route->pipe_length);
    return true;
}

void route_level(Route *route, double start, double end) {
    if (route->surveyed)
        return;
    route->ground[0] = start;
    route->ground[1] = end;
}

double route_start(const Route *route) {
    return route->chainage[0];
}

double route_end(const Route *route) {
    return route->chainage[route->count - 1];
}

double route_ground(const Route *route, double chainage) {
    return interpolate_linear(route->chainage, route->ground, route->count, chainage);
}

double route_along(const Route *route, double chainage) {
    return interpolate_linear(route->chainage, route->along, route->count, chainage);
}

double route_chainage(const Route *route, double along) {
    return interpolate_linear(route->along, route->chainage, route->count, along);
}

Str route_soil(const Route *route, double chainage) {
    return route->soil[interval_of(route->chainage, route->count, chainage)];
}

Ref route_end_level(const Route *route, const Scope *scope, bool start) {
    const char *name = start ? "cota_terreno_inicial" : "cota_terreno_final";
    Ref known = scope_find(scope, name);
    if (known)
        return known;
    Entry entry = {.label =
                       start ? S("Cota del terreno al inicio") : S("Cota del terreno al final"),
                   .symbol = start ? S("z_i") : S("z_f"),
                   .value = route->ground[start ? 0 : route->count - 1],
                   .unit = unit_of(scope->ledger->units, "m"),
                   .decimals = DECIMALS(2),
                   .origin = ORIGIN_CHOICE,
                   .source = start ? S("primer punto del perfil") : S("último punto del perfil")};
    return ledger_add(scope, str_from(name), entry);
}

bool route_holds(const Route *route, const Section *section, const char *key) {
    const Scope *scope = section_scope(section);
    double chainage = peek_number(section, key);
    if (!(chainage < route_start(route) - CHAINAGE_TOLERANCE ||
          chainage > route_end(route) + CHAINAGE_TOLERANCE))
        return true;
    diag_error(scope->diagnostics, input_span(section, key),
               "la progresiva %.*s queda fuera de la línea", SV(show_chainage(scope, chainage)));
    diag_hint(scope->diagnostics, "la línea va de %.*s a %.*s",
              SV(show_chainage(scope, route_start(route))),
              SV(show_chainage(scope, route_end(route))));
    return false;
}

Str show_chainage(const Scope *scope, double chainage) {
    return number_chainage(scope->arena, chainage, 2, scope->ledger->style);
}

// The levels between which a pumping main lifts its water.
#include "components/pumping_main/pumping.h"

#include "components/pumping_main/division.h"

#include <math.h>

static const double LEVEL_TOLERANCE = 0.05;

FORMULA(STATIC_HEAD) = {
    .title = "Altura estática",
    .equation = "H_e = z_d - z_s",
    .symbols = {{"H_e", "altura estática", "m"},
                {"z_d", "cota de llegada", "m"},
                {"z_s", "nivel del agua en la succión", "m"}},
    .source = "diferencia de cotas",
    .example = "z_d = 77.70 m, z_s = 3.90 m: 73.80 m",
    .safe = SAFE_ABOVE,
};

FORMULA(LEVEL_BELOW) = {
    .title = "Nivel del agua en la succión",
    .equation = "z_s = z_d - H_e",
    .symbols = {{"z_s", "nivel del agua en la succión", "m"},
                {"z_d", "cota de llegada", "m"},
                {"H_e", "altura estática", "m"}},
    .source = "diferencia de cotas",
    .example = "z_d = 77.70 m, H_e = 73.80 m: 3.90 m",
};

static const Label DELIVERY = {"Cota de llegada", "z_d", "m", .safe = SAFE_ABOVE};

bool ends_in_network(const Line *line) {
    return has_taps(downstream_of(line->component));
}

static Ref head_for_network(const Line *line) {
    const Component *network = downstream_of(line->component);
    Label label = {"Cota piezométrica necesaria en la red", "z_d", "m", .safe = SAFE_ABOVE};
    if (network->required_head)
        return same_as(line->scope, "cota_llegada", label, network->required_head);
    Ref unknown = cannot(network->scope, "no se sabe con qué carga debe bombearse a «%.*s»",
                         SV(network->name));
    diag_hint(line->scope->diagnostics,
              "dé aquí su «presion_minima_admisible», o la «cota_llegada» de «%.*s»",
              SV(line->component->name));
    return unknown;
}

// What the project, or the next component, says of where the water must get to; or NULL.
static Ref stated_delivery(const Line *line) {
    const Component *next = downstream_of(line->component);
    Ref typed = input(line->keys, "cota_llegada");
    if (is_trunk(line->component))
        return head_for_branches(line);
    if (!typed && ends_in_network(line))
        return head_for_network(line);
    Ref offered = !next ? NULL : next->required_head ? next->required_head : next->inlet_level;
    return typed || !offered ? typed : same_as(line->scope, "cota_llegada", DELIVERY, offered);
}

static Ref profile_delivery(const Line *line) {
    if (!line->route.surveyed)
        return NULL;
    check(line->scope,
          (Check){.name = "cota_llegada",
                  .title = S("Cota de llegada"),
                  .verdict = VERDICT_WARNING,
                  .message = S(
                      "El proyecto no da la cota de llegada, y se toma la del terreno al "
                      "final del perfil. Si la descarga queda más alta, la bomba no alcanzará.")});
    return same_as(line->scope, "cota_llegada", DELIVERY,
                   route_end_level(&line->route, line->scope, false));
}

static void check_typed_head(const Pumping *pumping, Ref suction) {
    const Scope *scope = pumping->line->scope;
    Ref by_levels = apply_as(scope, "altura_por_cotas", (Label){"Altura estática según las cotas"},
                             &STATIC_HEAD, REFS(pumping->delivery, suction));
    if (fabs(value_of(by_levels) - value_of(pumping->static_head)) > LEVEL_TOLERANCE)
        check(scope,
              (Check){.name = "altura_estatica",
                      .title = S("Altura estática frente a las cotas"),
                      .verdict = VERDICT_WARNING,
                      .message = str_format(scope->arena,
                                            "La altura estática indicada, %s, no es la que dan las "
                                            "cotas, %s. La bomba se calcula con la indicada.",
                                            show(pumping->static_head), show(by_levels))});
}

// The static head is given, and supplies whichever level is missing.
static void levels_from_head(Pumping *pumping, Ref *suction) {
    const Line *line = pumping->line;
    const Scope *station = pumping->station->scope;
    if (pumping->delivery && *suction)
        check_typed_head(pumping, *suction);
    if (!pumping->delivery && !*suction)
        pumping->delivery = profile_delivery(line);
    if (!*suction && pumping->delivery)
        *suction =
            apply(station, "cota_succion", &LEVEL_BELOW, pumping->delivery, pumping->static_head);
    if (!*suction)
        *suction = constant(station, "cota_succion", (Label){LEVEL_BELOW.title, "z_s", "m"}, "0 m",
                            "origen de las cotas, pues el proyecto no da ninguna");
    if (!pumping->delivery)
        pumping->delivery =
            sum_of(line->scope, "cota_llegada", DELIVERY, *suction, pumping->static_head);
}

static void require_delivery(Pumping *pumping) {
    const Line *line = pumping->line;
    if (!pumping->delivery)
        pumping->delivery = profile_delivery(line);
    if (pumping->delivery)
        return;
    cannot(line->scope, "no se sabe a qué cota llega «%.*s»", SV(line->component->name));
    diag_hint(line->scope->diagnostics, "dé la cota del componente siguiente, o aquí %s",
              pumping->branch ? "«cota_llegada»" : "«cota_llegada» o «altura_estatica»");
}

static void head_from_levels(Pumping *pumping, Ref suction) {
    const Line *line = pumping->line;
    require_delivery(pumping);
    if (!suction) {
        cannot(pumping->station->scope, "no se sabe desde qué nivel bombea «%.*s»",
               SV(pumping->station->name));
        diag_hint(line->scope->diagnostics,
                  "dé las cotas del componente anterior, o aquí «cota_succion»");
    }
    Label label = {is_trunk(line->component) || ends_in_network(line)
                       ? "Altura hasta la cota piezométrica necesaria"
                       : NULL};
    if (suction && pumping->delivery)
        pumping->static_head = apply_as(line->scope, "altura_estatica", label, &STATIC_HEAD,
                                        REFS(pumping->delivery, suction));
}

// A trunk's `ground` is that of its end, where its branches start.
void level_main(const Pumping *pumping, Ref start) {
    Component *main = pumping->line->component;
    const Component *ending = is_trunk(main) ? main : downstream_of(main);
    Ref end = ending && ending->ground ? ending->ground : pumping->delivery;
    route_level(&pumping->line->route, value_of(start), value_of(end));
}

bool find_main_levels(Pumping *pumping) {
    Line *line = pumping->line;
    Ref *suction = &pumping->pumps->suction_level;
    pumping->delivery = stated_delivery(line);
    pumping->static_head = input(line->keys, "altura_estatica");
    pumping->pressure = input(line->keys, "presion_llegada");
    if (is_trunk(line->component))
        line->component->ground = division_ground(line);
    if (pumping->branch)
        require_delivery(pumping);
    else if (pumping->static_head)
        levels_from_head(pumping, suction);
    else
        head_from_levels(pumping, *suction);
    return is_known(pumping->delivery) && (pumping->branch || is_known(pumping->static_head)) &&
           (!is_trunk(line->component) || is_known(line->component->ground));
}

Ref main_level_at_rest(const Pumping *pumping, LineReaches reaches) {
    const Line *line = pumping->line;
    if (closes_under_pumps(line->component))
        return pumping->pumps->discharge_head;
    LinePoints points = line_points(line, reaches);
    double level = value_of(pumping->delivery);
    VEC_EACH (i, points)
        level = fmax(level, points.items[i].axis);
    if (!line->route.surveyed || level < value_of(pumping->delivery) + LEVEL_TOLERANCE)
        return pumping->delivery;
    return solved(line->scope, "nivel_estatico",
                  (Label){"Nivel estático", "z_e", "m", .safe = SAFE_ABOVE}, level,
                  "cota del eje en el punto más alto", REFS(pumping->delivery), 0);
}

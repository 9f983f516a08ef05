// Two gravity lines end to end are one closed pipe. The second is sized first, by its loss per
// metre as under a tower, and asks the first for the head that it needs.
#include "components/gravity_line/gravity.h"

#include "design/line/trench.h"
#include "design/unused.h"

#include <math.h>

void check_joint(Component *component) {
    const Component *before = upstream_of(component);
    bool continues = is_pipe_run(before), goes_on = is_pipe_run(downstream_of(component));
    if (continues || goes_on)
        refuse_key(component, "transitorio",
                   "está unida a otra línea, y la simulación es de una sola",
                   "quite esa sección; o describa las dos líneas como una, con «tramos»");
    if (goes_on) {
        static const char *const OF_DEMAND[] = {"sectores", "fraccion_demanda"};
        for (size_t i = 0; i < COUNT_OF(OF_DEMAND); i++)
            refuse_key(component, OF_DEMAND[i], "toda su agua pasa a la línea siguiente",
                       "escríbalo en el componente del que se sirve esa parte");
        refuse_key(component, "cota_llegada",
                   "termina en otra línea, que le pide la carga que necesita",
                   "quítela; o, si allí el agua queda libre, ponga entre las dos un depósito");
    }
    if (!continues)
        return;
    refuse_key(component, "cota_inicial", "empieza con la carga que le deja la línea anterior",
               "quítela; o, si allí el agua queda libre, ponga entre las dos un depósito");
    if (given(component->keys, "perfil"))
        return;
    cannot(component->scope, "no se sabe a qué cota se une «%.*s» con «%.*s»", SV(component->name),
           SV(before->name));
    diag_hint(
        component->design->diagnostics,
        "dé aquí su «perfil»; bastan sus dos extremos, como «perfil: [[0, 2850], [400, 2810]]»");
}

Ref head_over_profile(const Gravity *gravity) {
    const Line *line = &gravity->line;
    const Route *route = &line->route;
    const Zone *zone = gravity->zones.items;
    Ref least = input(line->keys, "presion_minima_admisible");
    double lift = value_of(least) + SUMMIT_MARGIN - axis_depth(line, zone->large->main.state.pipe);
    double head = -INFINITY;
    for (size_t i = 0; i < route->count && route->chainage[i] < zone->to; i++)
        head =
            fmax(head, route->ground[i] + lift + loss_until(line, zone->large, route->chainage[i]));
    return solved(line->scope, "cota_sobre_el_perfil",
                  (Label){"Cota piezométrica inicial que salva el perfil", "z_s", "m", DECIMALS(2),
                          .safe = SAFE_ABOVE},
                  head, "la menor que deja 2 m sobre la presión admisible en cada punto",
                  REFS(least, zone->loss), 0);
}

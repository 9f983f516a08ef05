#include "design/line/division.h"

#include "design/unused.h"

FORMULA(BRANCH_FLOW) = {
    .title = "Caudal del ramal",
    .equation = "Q_r = Q * Q_md / Q_t",
    .symbols = {{"Q_r", "caudal del ramal", "l/s"},
                {"Q", "caudal de la línea de la que sale", "l/s"},
                {"Q_md", "caudal máximo diario del ramal", "l/s"},
                {"Q_t", "caudal máximo diario de todos los ramales", "l/s"}},
    .source = "continuidad, con las mismas horas de bombeo en todos los ramales",
    .example = "Q = 15 l/s, Q_md = 4 l/s, Q_t = 10 l/s: 6.00 l/s",
    .safe = SAFE_ABOVE,
};

static bool is_main(const Component *component) {
    return component && component->type->role == ROLE_PUMPING_MAIN;
}

bool is_trunk(const Component *component) {
    return is_main(component) && is_main(downstream_of(component));
}

bool is_branch(const Component *component) {
    return is_main(component) && is_main(upstream_of(component));
}

bool closes_under_pumps(const Component *main) {
    const Component *next = downstream_of(main);
    return is_trunk(main) || is_branch(main) || (next && next->type->role == ROLE_NETWORK);
}

Component *station_of(const Component *main) {
    while (is_branch(main))
        main = upstream_of(main);
    return upstream_of(main);
}

static void refuse_key(const Component *main, const char *key, const char *why, const char *hint) {
    if (!given(main->keys, key))
        return;
    diag_error(main->design->diagnostics, input_span(main->keys, key),
               "«%.*s» no admite «%s», porque %s", SV(main->name), key, why);
    diag_hint(main->design->diagnostics, "%s", hint);
}

static void check_trunk(const Component *main) {
    static const char *const OF_AN_END[] = {"cota_llegada", "presion_llegada", "llegada"};
    static const char *const OF_DEMAND[] = {"sectores", "fraccion_demanda"};
    Diagnostics *diagnostics = main->design->diagnostics;
    if (main->downstream.count == 1) {
        cannot(downstream_of(main)->scope, "«%.*s» es el único ramal de «%.*s»",
               SV(downstream_of(main)->name), SV(main->name));
        diag_hint(diagnostics, "añada los demás ramales; o, si la línea solo cambia de tubería, "
                               "descríbala como una sola, con «tramos»");
    } else if (!main->design->demand) {
        cannot(main->scope, "no se sabe cómo se reparte el caudal de «%.*s» entre sus ramales",
               SV(main->name));
        diag_hint(diagnostics, "añada al proyecto «poblacion» y «demanda»");
    }
    for (size_t i = 0; i < COUNT_OF(OF_AN_END); i++)
        refuse_key(main, OF_AN_END[i], "termina en ramales", "escríbalo en cada ramal");
    for (size_t i = 0; i < COUNT_OF(OF_DEMAND); i++)
        refuse_key(main, OF_DEMAND[i], "termina en ramales", "escríbalo en el tanque de un ramal");
}

static void check_branch(const Component *main) {
    const Component *next = downstream_of(main);
    if (next && next->type->role & (ROLE_NETWORK | ROLE_STATION)) {
        cannot(main->scope, "el ramal «%.*s» no puede descargar directamente en «%.*s»",
               SV(main->name), SV(next->name));
        diag_hint(main->design->diagnostics,
                  "los ramales llevan un caudal fijo y paran a la vez: ponga un tanque o una "
                  "cisterna al final de este, o dele una estación propia");
    }
    warn_unused(main->keys, "margen|economia",
                "es un ramal: vale lo de la línea que sale de la estación");
}

void check_division(Component *main) {
    if (is_trunk(main))
        check_trunk(main);
    else
        warn_unused(main->keys, "cota_bifurcacion", "la línea no termina en ramales");
    if (is_branch(main))
        check_branch(main);
    if (!is_branch(main) || is_trunk(main))
        warn_unused(main->keys, "perdida_valvula",
                    "la línea no es un ramal que llegue a un depósito");
    if (!is_trunk(main) && !is_branch(main))
        return;
    refuse_key(main, "altura_estatica", "es parte de una impulsión con ramales",
               "dé las cotas de la succión y de cada llegada");
    refuse_key(main, "transitorio", "la simulación es de una sola tubería, sin ramales",
               "quite esa sección: el golpe de ariete se calcula con la fórmula de Allievi");
}

void share_among_branches(const Component *main) {
    if (!is_trunk(main))
        return;
    Refs flows = {0};
    bool adopted = false;
    VEC_EACH (i, main->downstream) {
        Component *branch = main->downstream.items[i];
        branch->flow = branch->draw = apply(branch->scope, "caudal", &BRANCH_FLOW, main->flow,
                                            branch->load.peak_day, main->load.peak_day);
        adopted |= branch->flow->calculated != NULL;
        VEC_PUSH(main->design->arena, flows, branch->flow);
        share_among_branches(branch);
    }
    if (adopted)
        check(main->scope,
              (Check){.value = aggregate(main->scope, "caudal_ramales",
                                         (Label){"Suma de los caudales de los ramales", "Q_t"},
                                         FN_SUM, flows),
                      .limits = {main->flow, main->flow},
                      .advice = "Los ramales deben llevar, entre todos, el caudal que les llega."});
}

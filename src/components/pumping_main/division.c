#include "components/pumping_main/division.h"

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

bool closes_under_pumps(const Component *main) {
    return is_trunk(main) || is_branch(main) || has_taps(downstream_of(main));
}

Component *station_of(const Component *main) {
    while (is_branch(main))
        main = upstream_of(main);
    return upstream_of(main);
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
        refuse_key(main, OF_DEMAND[i], "termina en ramales",
                   tank_phrase(main->design, "escríbalo en {el} de un ramal"));
}

static void check_branch(const Component *main) {
    const Component *next = downstream_of(main);
    if (has_taps(next) || has_pumps(next)) {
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

static void share_among_branches(const Component *main) {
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

void take_flow(Component *main, Ref flow) {
    main->flow = main->draw = same_as(main->scope, "caudal", (Label){0}, flow);
    share_among_branches(main);
}

// Each pipe's loss by formula, from the flow that the solver found. It is worked out apart from the
// solver, and so checks it.
#include "components/network/state.h"

#include "hydraulics/network/laws.h"

#include <math.h>

#define TURBULENT_REYNOLDS 4000.0

FORMULA(PIPE_VELOCITY) = {
    .title = "Velocidad",
    .equation = "V = 4 * abs(Q) / (pi * D^2)",
    .symbols = {{"V", "velocidad media", "m/s"},
                {"Q", "caudal, negativo si corre contra el sentido del tramo", "m³/s"},
                {"D", "diámetro interior", "m"}},
    .source = "continuidad",
    .example = "Q = -1.49 l/s, D = 55.7 mm: 0.611 m/s",
    .decimals = DECIMALS(2),
};

#define LOSS_SYMBOLS                                                                               \
    {"h_f", "pérdida por fricción, con el signo del caudal", "m"},                                 \
        {"L", "longitud del tramo", "m"}, {"Q", "caudal", "m³/s"}, {                               \
        "D", "diámetro interior", "m"                                                              \
    }

FORMULA(HAZEN_WILLIAMS_LOSS) = {
    .title = "Pérdida por fricción",
    .equation = "h_f = k * L * Q * abs(Q)^(n - 1) / (C^n * D^m)",
    .symbols = {LOSS_SYMBOLS,
                {"C", "coeficiente de Hazen-Williams", ""},
                {"k", "constante de la fórmula, en unidades del SI", ""},
                {"n", "exponente del caudal", ""},
                {"m", "exponente del diámetro", ""}},
    .source = "Hazen-Williams",
    .example = "L = 1000 m, Q = -43.704114 l/s, D = 0.25 m, C = 130, k = 10.675, n = 1.852, "
               "m = 4.871: -3.3746 m",
    .topic = "hazen_williams",
    .empirical = true,
    .decimals = DECIMALS(3),
};

FORMULA(MANNING_LOSS) = {
    .title = "Pérdida por fricción",
    .equation = "h_f = k * n^2 * L * Q * abs(Q) / D^5.333",
    .symbols = {LOSS_SYMBOLS,
                {"n", "coeficiente de Manning", ""},
                {"k", "constante de la fórmula, en unidades del SI", ""}},
    .source = "Manning",
    .example = "L = 1000 m, Q = 1 m³/s, D = 1 m, n = 0.01, k = 10.29: 1.029 m",
    .empirical = true,
    .decimals = DECIMALS(3),
};

FORMULA(DARCY_LOSS) = {
    .title = "Pérdida por fricción",
    .equation = "h_f = 8 * f * L * Q * abs(Q) / (pi^2 * g * D^5)",
    .symbols = {LOSS_SYMBOLS,
                {"f", "factor de fricción", ""},
                {"g", "aceleración de la gravedad", "m/s²"}},
    .source = "Darcy-Weisbach",
    .example = "L = 100 m, Q = 15.40951 l/s, D = 0.1 m, f = 0.02, g = 9.81 m/s²: 3.924 m",
    .topic = "darcy_weisbach",
    .decimals = DECIMALS(3),
};

FORMULA(LAMINAR_LOSS) = {
    .title = "Pérdida por fricción",
    .equation = "h_f = 128 * ν * L * Q / (pi * g * D^4)",
    .symbols = {LOSS_SYMBOLS,
                {"ν", "viscosidad cinemática", "m²/s"},
                {"g", "aceleración de la gravedad", "m/s²"}},
    .source = "Hagen-Poiseuille",
    .example = "L = 100 m, Q = 0.01 l/s, D = 0.01 m, ν = 1e-6 m²/s, g = 9.81 m/s²: 0.415 m",
    .decimals = DECIMALS(3),
};

FORMULA(LOSS_WITH_FITTINGS) = {
    .title = "Pérdida de carga",
    .equation = "h = h_f + 8 * K * Q * abs(Q) / (pi^2 * g * D^4)",
    .symbols = {{"h", "pérdida de carga, con el signo del caudal", "m"},
                {"h_f", "pérdida por fricción", "m"},
                {"K", "coeficiente de pérdidas locales", ""},
                {"Q", "caudal", "m³/s"},
                {"D", "diámetro interior", "m"},
                {"g", "aceleración de la gravedad", "m/s²"}},
    .source = "pérdidas locales",
    .example = "h_f = 1 m, K = 2, Q = 15.40951 l/s, D = 0.1 m, g = 9.81 m/s²: 1.392 m",
    .decimals = DECIMALS(3),
};

static Ref law_constant(const Distribution *net, const char *name, Label label, double value) {
    Ref known = scope_find(net->scope, name);
    if (known)
        return known;
    return ledger_add(
        net->scope, str_from(name),
        (Entry){.label = str_from(label.label),
                .symbol = str_from(label.symbol),
                .value = value,
                .unit = unit_of(net->scope->ledger->units, label.unit),
                .decimals = label.decimals,
                .origin = ORIGIN_DEFAULT,
                .source = net->imported ? S("el que usa EPANET") : S("el de la fórmula elegida")});
}

static Ref gravity(const Distribution *net) {
    return law_constant(net, "gravedad",
                        (Label){"Aceleración de la gravedad", "g", "m/s²", DECIMALS(2)},
                        net->model.friction.gravity);
}

static Ref surface(Distribution *net, int k) {
    static const Label LABELS[] = {
        [NET_HAZEN_WILLIAMS] = {"Coeficiente de Hazen-Williams", "C", ""},
        [NET_SWAMEE_JAIN] = {"Rugosidad absoluta", "ε", "mm"},
        [NET_MANNING] = {"Coeficiente de Manning", "n", ""},
    };
    const NetLink *link = &net->model.links.items[k];
    if (!net->imported) {
        const Pipe *pipe = net->stretches[k].group->pipe;
        return pipe->roughness ? pipe->roughness : pipe->hazen_williams;
    }
    Stretch *stretch = &net->stretches[k];
    if (!stretch->roughness)
        stretch->roughness =
            file_entry(link_scope(net, k), "rugosidad", LABELS[net->model.friction.law],
                       link->roughness, link->span);
    return stretch->roughness;
}

static Ref fittings(Distribution *net, int k) {
    const NetLink *link = &net->model.links.items[k];
    if (!net->imported)
        return input(net->stretches[k].row, "k");
    Stretch *stretch = &net->stretches[k];
    if (!stretch->minor_loss)
        stretch->minor_loss =
            file_entry(link_scope(net, k), "k", (Label){"Coeficiente de pérdidas locales", "K", ""},
                       link->minor_loss, link->span);
    return stretch->minor_loss;
}

void enter_imported_pipe(Distribution *net, int k) {
    NetLink *link = &net->model.links.items[k];
    net->stretches[k].length =
        file_entry(link_scope(net, k), "longitud", (Label){"Longitud", "L", "m", DECIMALS(2)},
                   link->length, link->span);
    link->length = value_of(net->stretches[k].length);
    link->roughness = value_of(surface(net, k));
    if (link->minor_loss > 0)
        link->minor_loss = value_of(fittings(net, k));
}

static Ref by_hazen_williams(Distribution *net, int k, const char *name) {
    const NetFriction *law = &net->model.friction;
    const Stretch *stretch = &net->stretches[k];
    Ref factor =
        law_constant(net, "constante_k",
                     (Label){"Constante de Hazen-Williams", "k", "", DECIMALS(3)}, law->factor);
    Ref of_flow = law_constant(net, "exponente_caudal", (Label){"Exponente del caudal", "n", ""},
                               law->flow_exponent);
    Ref of_bore = law_constant(net, "exponente_diametro",
                               (Label){"Exponente del diámetro", "m", ""}, law->diameter_exponent);
    return apply(stretch->scope, name, &HAZEN_WILLIAMS_LOSS, stretch->length, stretch->flow,
                 stretch->group->bore, surface(net, k), factor, of_flow, of_bore);
}

static Ref by_manning(Distribution *net, int k, const char *name) {
    const Stretch *stretch = &net->stretches[k];
    NetLink unit_pipe = {.length = 1, .diameter = 1, .roughness = 1};
    Ref factor =
        law_constant(net, "constante_k", (Label){"Constante de Manning", "k", "", DECIMALS(3)},
                     pipe_resistance(&net->model.friction, &unit_pipe));
    return apply(stretch->scope, name, &MANNING_LOSS, stretch->length, stretch->flow,
                 stretch->group->bore, surface(net, k), factor);
}

static Ref darcy_factor(Distribution *net, int k, Ref reynolds) {
    const NetFriction *law = &net->model.friction;
    const Stretch *stretch = &net->stretches[k];
    Ref bore = stretch->group->bore, roughness = surface(net, k);
    Label label = {"Factor de fricción", "f", "", DECIMALS(5)};
    if (value_of(reynolds) < TURBULENT_REYNOLDS)
        return solved(
            stretch->scope, "factor_friccion", label,
            pipe_friction_factor(law, &net->model.links.items[k], value_of(stretch->flow)),
            "interpolación entre el régimen laminar y el turbulento",
            REFS(reynolds, roughness, bore), 0);
    if (law->law == NET_SWAMEE_JAIN)
        return apply_as(stretch->scope, "factor_friccion", label, &SWAMEE_JAIN,
                        REFS(roughness, bore, reynolds));
    Ref seed = apply(stretch->scope, "factor_inicial", &SWAMEE_JAIN, roughness, bore, reynolds);
    return apply(stretch->scope, "factor_friccion", &COLEBROOK, roughness, bore, reynolds, seed);
}

static Ref by_darcy(Distribution *net, int k, const char *name) {
    const Stretch *stretch = &net->stretches[k];
    Ref bore = stretch->group->bore, viscosity = net->friction.viscosity;
    if (!viscosity)
        viscosity = law_constant(net, "viscosidad",
                                 (Label){"Viscosidad cinemática", "ν", "mm²/s", DECIMALS(3)},
                                 net->model.friction.viscosity);
    Ref reynolds = apply(stretch->scope, "reynolds", &REYNOLDS, stretch->velocity, bore, viscosity);
    if (value_of(reynolds) <= LAMINAR_REYNOLDS)
        return apply(stretch->scope, name, &LAMINAR_LOSS, stretch->length, stretch->flow, bore,
                     viscosity, gravity(net));
    Ref factor = darcy_factor(net, k, reynolds);
    return apply(stretch->scope, name, &DARCY_LOSS, stretch->length, stretch->flow, bore, factor,
                 gravity(net));
}

void enter_pipe_loss(Distribution *net, int k) {
    static Ref (*const LAWS[])(Distribution *, int, const char *) = {
        [NET_HAZEN_WILLIAMS] = by_hazen_williams,
        [NET_SWAMEE_JAIN] = by_darcy,
        [NET_COLEBROOK] = by_darcy,
        [NET_MANNING] = by_manning,
    };
    Stretch *stretch = &net->stretches[k];
    Ref bore = stretch->group->bore;
    bool plain = net->model.links.items[k].minor_loss == 0;
    stretch->velocity = apply(stretch->scope, "velocidad", &PIPE_VELOCITY, stretch->flow, bore);
    stretch->loss = LAWS[net->model.friction.law](net, k, plain ? "perdida" : "perdida_friccion");
    if (!plain) {
        Ref coefficient = fittings(net, k);
        stretch->loss = apply(stretch->scope, "perdida", &LOSS_WITH_FITTINGS, stretch->loss,
                              coefficient, stretch->flow, bore, gravity(net));
    }
}

#include "design/pipes/conduit.h"

#include "design/unused.h"

#include <math.h>

const Key PIPING_KEYS[] = {
    {"longitud", KEY_QUANTITY, "Longitud", "L", "m", "0 m .. 1 km", .example = "5 m", .basic = true,
     .help = "Longitud de tubería recta."},
    {"", KEY_INCLUDE, .keys = PIPE_KEYS},
    {"", KEY_INCLUDE, .keys = FITTING_KEYS},
    {0},
};

const Key NOZZLE_KEYS[] = {
    {"diametro", KEY_QUANTITY, "Diámetro nominal de la boca de la bomba", "DN_b", "mm",
     "5 mm .. 5 m", .example = "4\"", .basic = true, .help = "Diámetro nominal de la boca."},
    {"interior", KEY_QUANTITY, "Diámetro interior de la boca de la bomba", "D_b", "mm",
     "5 mm .. 5 m", .example = "0.10 m", .help = "Por omisión, igual al nominal."},
    {0},
};

FORMULA(FRICTION_LOSS) = {
    .title = "Pérdida por fricción",
    .equation = "h_f = J * L",
    .symbols = {{"h_f", "pérdida por fricción", "m"},
                {"J", "pérdida de carga por metro de tubería", "m/m"},
                {"L", "longitud de la tubería", "m"}},
    .source = "definición de la pérdida unitaria",
    .example = "J = 0.7014 %, L = 400 m: 2.8056 m",
    .safe = SAFE_ABOVE,
};

FORMULA(EQUIVALENT_LOSS) = {
    .title = "Pérdida en los accesorios, por longitud equivalente",
    .equation = "h_e = J * L_e",
    .symbols = {{"h_e", "pérdida en los accesorios", "m"},
                {"J", "pérdida de carga por metro de tubería", "m/m"},
                {"L_e", "longitud equivalente de los accesorios", "m"}},
    .source = "método de las longitudes equivalentes",
    .example = "J = 0.7014 %, L_e = 16.90 m: 0.1185 m",
    .topic = "perdidas_locales",
    .safe = SAFE_ABOVE,
};

FORMULA(LOCAL_LOSS) = {
    .title = "Pérdidas locales",
    .equation = "h_l = K * V^2 / (2 * g)",
    .symbols = {{"h_l", "pérdidas locales", "m"},
                {"K", "suma de los coeficientes de pérdida", ""},
                {"V", "velocidad media", "m/s"}},
    .source = "método de los coeficientes de pérdida",
    .example = "K = 36.15, V = 1.2180683 m/s: 2.7337 m",
    .topic = "perdidas_locales",
    .safe = SAFE_ABOVE,
};

FORMULA(MINOR_ALLOWANCE) = {
    .title = "Pérdidas menores estimadas",
    .equation = "h_m = m * h_f",
    .symbols = {{"h_m", "pérdidas menores estimadas", "m"},
                {"m", "proporción de la pérdida por fricción", "%"},
                {"h_f", "pérdida por fricción", "m"}},
    .source = "criterio del proyecto",
    .example = "m = 10 %, h_f = 6.8 m: 0.68 m",
    .safe = SAFE_ABOVE,
};

FORMULA(NOZZLE_VELOCITY) = {
    .title = "Velocidad en la boca de la bomba",
    .equation = "V_b = V * (D / D_b)^2",
    .symbols = {{"V_b", "velocidad en la boca de la bomba", "m/s"},
                {"V", "velocidad en la tubería", "m/s"},
                {"D", "diámetro interior de la tubería", "mm"},
                {"D_b", "diámetro interior de la boca", "mm"}},
    .source = "continuidad",
    .example = "V = 0.8903 m/s, D = 250 mm, D_b = 130 mm: 3.29 m/s",
};

FORMULA(TRANSITION_LOSS) = {
    .title = "Pérdida por cambio brusco de sección",
    .equation = "h_s = k_s * V_b^2 / (2 * g)",
    .symbols = {{"h_s", "pérdida por el cambio de sección", "m"},
                {"k_s", "coeficiente del cambio de sección", ""},
                {"V_b", "velocidad en la sección menor", "m/s"}},
    .source = "método de los coeficientes de pérdida",
    .example = "k_s = 0.3561, V_b = 3.2927 m/s: 0.1968 m",
    .topic = "perdidas_locales",
    .safe = SAFE_ABOVE,
};

bool has_own_size(const Section *keys) {
    return given(keys, "diametro") || given(keys, "interior");
}

Conduit *piping_read(const Hydraulics *hydraulics, const Section *parent, const char *name,
                     const char *title, Label loss) {
    if (!given(parent, name))
        return NULL;
    const Section *keys = subsection(parent, name);
    Conduit *conduit = NEW(hydraulics->design->arena, Conduit);
    *conduit = (Conduit){scope_child(section_scope(parent), str_from(name), str_from(title)), keys,
                         input(keys, "longitud"), .loss = loss, .own_size = has_own_size(keys)};
    conduit->fittings =
        fittings_read(hydraulics->design, keys, conduit->scope, &hydraulics->friction);
    if (!conduit->own_size)
        warn_unused(keys, "espesor|exterior", "sin «diametro» este tramo toma el de la línea");
    return conduit;
}

const Pipe *conduit_pipe(const Hydraulics *hydraulics, const Conduit *conduit, const Scope *scope,
                         const Pipe *like) {
    const char *key = given(conduit->keys, "diametro") ? "diametro" : "interior";
    Ref size = conduit->own_size ? input(conduit->keys, key) : like->nominal;
    return pipe_create(scope, (PipeSpec){hydraulics->design, conduit->keys, hydraulics->pipe_keys,
                                         hydraulics->friction.surface, value_of(size), size->unit,
                                         input_span(conduit->keys, key)});
}

// The table is read at the ratio of the nominal sizes, with the velocity in the nozzle.
static Ref transition_loss(const Hydraulics *hydraulics, const Conduit *conduit, const Scope *scope,
                           const PipeFlow *state) {
    if (!conduit->nozzle)
        return NULL;
    bool expansion = conduit->transition == TRANSITION_EXPANSION;
    Ref nominal = need(conduit->nozzle, "diametro"), bore = input(conduit->nozzle, "interior");
    double ratio = value_of(state->pipe->nominal) / value_of(nominal);
    if (!(ratio > 1))
        return NULL;
    Ref velocity = apply(scope, "velocidad_boca", &NOZZLE_VELOCITY, state->velocity,
                         state->pipe->bore, bore ? bore : nominal);
    Ref k = solved(
        scope, "k_transicion",
        (Label){expansion ? "Coeficiente de la ampliación" : "Coeficiente de la contracción", "k_s",
                ""},
        catalogue_transition(hydraulics->design, conduit->transition, ratio, value_of(velocity)),
        "interpolación en la tabla, por relación de diámetros y velocidad",
        REFS(state->pipe->nominal, nominal, velocity), 0);
    Label label = {expansion ? "Pérdida en la ampliación" : "Pérdida en la contracción"};
    return apply_as(scope, "perdida_transicion", label, &TRANSITION_LOSS, REFS(k, velocity));
}

static Ref product(const Scope *scope, const char *name, const Formula *formula, Ref gradient,
                   Ref length) {
    return length ? apply(scope, name, formula, gradient, length) : NULL;
}

// The sum of the terms that exist. A lone one stands for itself.
static Ref total_of(const Scope *scope, const char *name, Label label, Refs terms) {
    Ref found = NULL;
    VEC_EACH (i, terms) {
        if (found && terms.items[i])
            return aggregate(scope, name, label, FN_SUM, terms);
        found = found ? found : terms.items[i];
    }
    return found;
}

static const Label DISTRIBUTED = {"Pérdida por fricción, con las longitudes equivalentes", "h_c",
                                  "m", .safe = SAFE_ABOVE};

ConduitLoss conduit_loss(const Hydraulics *hydraulics, const Conduit *conduit, Variant variant,
                         const Pipe *pipe) {
    const Scope *scope = variant_scope(conduit->scope, variant);
    ConduitLoss loss = {pipe_flow(scope, &hydraulics->friction, pipe, hydraulics->flow, NULL)};
    FittingSums sums = fittings_sum(&conduit->fittings, variant, pipe);
    Ref gradient = loss.state.gradient;
    Ref friction = product(scope, "perdida_friccion", &FRICTION_LOSS, gradient, conduit->length);
    Ref equivalent =
        product(scope, "perdida_equivalente", &EQUIVALENT_LOSS, gradient, sums.equivalent_length);
    Ref local = sums.sum_k
                    ? apply(scope, "perdida_local", &LOCAL_LOSS, sums.sum_k, loss.state.velocity)
                    : NULL;
    Ref transition = transition_loss(hydraulics, conduit, scope, &loss.state);
    loss.sum_k = sums.sum_k;
    loss.equivalent_length = sums.equivalent_length;
    loss.distributed = total_of(scope, "perdida_continua", DISTRIBUTED, REFS(friction, equivalent));
    loss.total = sum_of(scope, "perdida", conduit->loss, loss.distributed, local, transition);
    return loss;
}

// The terms of a group's losses, by kind.
typedef struct {
    Refs friction, equivalent, coefficients, transitions;
} Terms;

static void add_term(Arena *arena, Refs *terms, Ref term) {
    if (term)
        VEC_PUSH(arena, *terms, term);
}

static void add_attached(const Hydraulics *hydraulics, const Conduit *conduit, Variant variant,
                         PipeFlow state, Terms *terms) {
    const Scope *scope = variant_scope(conduit->scope, variant);
    const Pipe *pipe = pipe_resurfaced(
        scope, state.pipe,
        (PipeSpec){hydraulics->design, conduit->keys, hydraulics->pipe_keys,
                   hydraulics->friction.surface, .span = input_span(conduit->keys, NULL)});
    if (pipe && pipe != state.pipe)
        state = pipe_flow(scope, &hydraulics->friction, pipe, state.flow, state.velocity);
    FittingSums sums = fittings_sum(&conduit->fittings, variant, state.pipe);
    add_term(scope->arena, &terms->friction,
             product(scope, "perdida_friccion", &FRICTION_LOSS, state.gradient, conduit->length));
    add_term(scope->arena, &terms->equivalent,
             product(scope, "perdida_equivalente", &EQUIVALENT_LOSS, state.gradient,
                     sums.equivalent_length));
    add_term(scope->arena, &terms->coefficients, sums.sum_k);
    add_term(scope->arena, &terms->transitions,
             transition_loss(hydraulics, conduit, scope, &state));
}

// The main pipe's term of one kind has the plain name, unless it must be added to others.
static Ref with_others(const Scope *scope, const char *name, const Formula *formula, Ref gradient,
                       Ref length, Refs others) {
    if (!others.count)
        return product(scope, name, formula, gradient, length);
    Refs terms = {0};
    Label own = {str_format(scope->arena, "%s, en la línea", formula->title).data};
    if (length)
        add_term(scope->arena, &terms,
                 apply_as(scope, str_format(scope->arena, "%s_linea", name).data, own, formula,
                          REFS(gradient, length)));
    VEC_EACH (i, others)
        add_term(scope->arena, &terms, others.items[i]);
    if (terms.count == 1)
        return terms.items[0];
    Label label = {str_format(scope->arena, "%s, en total", formula->title).data,
                   formula->symbols[0].name, "m", .safe = SAFE_ABOVE};
    return aggregate(scope, name, label, FN_SUM, terms);
}

static Ref all_coefficients(const Scope *scope, Ref own, Refs others) {
    if (!others.count)
        return own;
    Refs terms = {0};
    add_term(scope->arena, &terms, own);
    VEC_EACH (i, others)
        add_term(scope->arena, &terms, others.items[i]);
    Label label = {"Suma de todos los coeficientes de pérdida", "K_t", "", DECIMALS(2),
                   .safe = SAFE_ABOVE};
    return aggregate(scope, "suma_k_total", label, FN_SUM, terms);
}

ConduitLoss group_loss(const Hydraulics *hydraulics, ConduitGroup group, Variant variant,
                       const Pipe *pipe) {
    const Scope *scope = variant_scope(group.main->scope, variant);
    ConduitLoss loss = {pipe_flow(scope, &hydraulics->friction, pipe, hydraulics->flow, NULL)};
    FittingSums sums = fittings_sum(&group.main->fittings, variant, pipe);
    Terms terms = {0};
    for (size_t i = 0; i < group.count; i++)
        add_attached(hydraulics, group.attached[i], variant, loss.state, &terms);
    Ref gradient = loss.state.gradient;
    Ref friction = with_others(scope, "perdida_friccion", &FRICTION_LOSS, gradient,
                               group.main->length, terms.friction);
    Ref equivalent = with_others(scope, "perdida_equivalente", &EQUIVALENT_LOSS, gradient,
                                 sums.equivalent_length, terms.equivalent);
    loss.sum_k = group.sum_k ? group.sum_k : sums.sum_k;
    loss.equivalent_length = sums.equivalent_length;
    loss.distributed = total_of(scope, "perdida_continua", DISTRIBUTED, REFS(friction, equivalent));
    Ref sum_k = all_coefficients(scope, loss.sum_k, terms.coefficients);
    Refs parts = {0};
    add_term(scope->arena, &parts, loss.distributed);
    if (sum_k)
        add_term(scope->arena, &parts,
                 apply(scope, "perdida_local", &LOCAL_LOSS, sum_k, loss.state.velocity));
    if (group.minor_share)
        add_term(scope->arena, &parts,
                 apply(scope, "perdida_menor", &MINOR_ALLOWANCE, group.minor_share, friction));
    VEC_EACH (i, terms.transitions)
        add_term(scope->arena, &parts, terms.transitions.items[i]);
    Label label = {"Pérdida de carga en la tubería", "h_t", "m", .safe = SAFE_ABOVE};
    loss.total = aggregate(scope, "perdida_tuberia", label, FN_SUM, parts);
    return loss;
}

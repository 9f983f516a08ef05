// The design flow, shared out among the nodes.
#include "components/network/state.h"

#include "design/unused.h"
#include "ledger/check.h"

#include <math.h>

// Given demands are rounded one by one, so their sum may stray this far from the design flow.
#define SUM_TOLERANCE 0.02

FORMULA(FLOW_PER_METRE) = {
    .title = "Caudal por unidad de longitud",
    .equation = "q_u = (Q - Q_d) / L_s",
    .symbols = {{"q_u", "caudal por unidad de longitud", "l/s/km"},
                {"Q", "caudal de diseño", "l/s"},
                {"Q_d", "suma de las demandas dadas", "l/s"},
                {"L_s", "longitud con servicio", "km"}},
    .source = "reparto por longitud",
    .example = "Q = 3 l/s, Q_d = 1 l/s, L_s = 1600 m: 1.250 l/s/km",
    .decimals = DECIMALS(4),
};

FORMULA(FLOW_PER_LOT) = {
    .title = "Caudal por lote",
    .equation = "q_u = (Q - Q_d) / n_t",
    .symbols = {{"q_u", "caudal por lote", "l/s"},
                {"Q", "caudal de diseño", "l/s"},
                {"Q_d", "suma de las demandas dadas", "l/s"},
                {"n_t", "total de lotes", ""}},
    .source = "reparto por lotes",
    .example = "Q = 2.886 l/s, Q_d = 1.106 l/s, n_t = 148: 0.01203 l/s",
    .decimals = DECIMALS(5),
};

FORMULA(DEMAND_SCALE) = {
    .title = "Factor de ajuste de las demandas",
    .equation = "F = Q / Q_d",
    .symbols = {{"F", "factor de ajuste", ""},
                {"Q", "caudal de diseño", "l/s"},
                {"Q_d", "suma de las demandas dadas", "l/s"}},
    .source = "reparto proporcional",
    .example = "Q = 3 l/s, Q_d = 2.4 l/s: 1.250",
    .decimals = DECIMALS(4),
};

FORMULA(SHARED_DEMAND) = {
    .title = "Demanda repartida",
    .equation = "q_r = u * w",
    .symbols = {{"q_r", "demanda repartida", "l/s"},
                {"u", "caudal unitario o factor de ajuste"},
                {"w", "longitud, lotes o demanda dada"}},
    .source = "reparto de la demanda",
    .example = "u = 0.012 l/s, w = 25: 0.300 l/s",
    .decimals = DECIMALS(3),
};

FORMULA(HALF_OF_PIPES) = {
    .title = "Demanda que cargan los tramos",
    .equation = "q_m = q_s / 2",
    .symbols = {{"q_m", "demanda que cargan los tramos al nudo", "l/s"},
                {"q_s", "suma de las demandas de los tramos que llegan a él", "l/s"}},
    .source = "la mitad de cada tramo a cada extremo",
    .example = "q_s = 0.6 l/s: 0.300 l/s",
    .decimals = DECIMALS(3),
};

// In the order of the key «reparto».
typedef enum { BY_LENGTH, BY_LOTS, IN_PROPORTION, AS_GIVEN } Sharing;

// A figure, and its entry where the network is small enough to have one.
typedef struct {
    double value;
    Ref entry;
} Amount;

// What a node or a pipe asks for: a flow of its own, and a weight in the share-out.
typedef struct {
    Amount given, weight;
} Claim;

static Amount cell(const Distribution *net, const Section *row, const char *column) {
    if (!row || !given(row, column))
        return (Amount){0};
    return (Amount){peek_number(row, column), net->live ? input(row, column) : NULL};
}

static Claim node_claim(Distribution *net, int i, Sharing sharing) {
    const Junction *junction = &net->junctions[i];
    Claim claim = {cell(net, junction->row, "demanda")};
    if (sharing == BY_LOTS)
        claim.weight = cell(net, junction->row, "lotes");
    if (!net->imported || junction->demand == 0 || sharing == BY_LENGTH)
        return claim;
    claim.given.value = junction->demand;
    if (net->live) {
        claim.given.entry = file_entry(node_scope(net, i), "demanda_modelo",
                                       (Label){"Demanda del modelo", "q_d", "l/s", DECIMALS(3)},
                                       junction->demand, net->model.nodes.items[i].span);
        claim.given.value = value_of(claim.given.entry);
    }
    return claim;
}

static Claim link_claim(const Distribution *net, int k, Sharing sharing) {
    const Stretch *stretch = &net->stretches[k];
    const NetLink *link = &net->model.links.items[k];
    Claim claim = {cell(net, stretch->row, "demanda")};
    bool between_junctions = net->model.nodes.items[link->from].kind == NET_JUNCTION &&
                             net->model.nodes.items[link->to].kind == NET_JUNCTION;
    if (sharing == BY_LOTS)
        claim.weight = cell(net, stretch->row, "lotes");
    else if (sharing == BY_LENGTH &&
             (stretch->row ? peek_flag(stretch->row, "con_servicio") : between_junctions))
        claim.weight = (Amount){link->length, stretch->length};
    return claim;
}

static bool any_row_has(const Distribution *net, const char *column) {
    bool found = false;
    VEC_EACH (i, net->model.nodes)
        found |= given(net->junctions[i].row, column);
    VEC_EACH (k, net->model.links)
        found |= given(net->stretches[k].row, column);
    return found;
}

static Sharing choose_sharing(const Distribution *net) {
    static const char *const NAMES[] = {"longitud", "lotes", "proporcional", "dado"};
    if (given(net->keys, "reparto"))
        return (Sharing)input_choice(net->keys, "reparto");
    Sharing sharing = !net->imported && any_row_has(net, "lotes")      ? BY_LOTS
                      : !net->imported && !any_row_has(net, "demanda") ? BY_LENGTH
                      : given(net->keys, "caudal_diseno")              ? IN_PROPORTION
                                                                       : AS_GIVEN;
    note_text(net->scope, "reparto", "Reparto de la demanda", str_from(NAMES[sharing]));
    return sharing;
}

static Ref total_of(const Distribution *net, const Claim *claims, bool weights, const char *name,
                    Label label) {
    Refs terms = {0};
    double total = 0;
    for (size_t i = 0; i < net->model.nodes.count + net->model.links.count; i++) {
        Amount amount = weights ? claims[i].weight : claims[i].given;
        total += amount.value;
        if (amount.entry)
            VEC_PUSH(net->arena, terms, amount.entry);
    }
    return net->live ? aggregate(net->scope, name, label, FN_SUM, terms)
                     : solved(net->scope, name, label, total, "suma de la tabla", terms, 0);
}

static const Label DESIGN_FLOW = {"Caudal de diseño de la red", "Q", "l/s", .safe = SAFE_ABOVE};

static Ref flow_to_share(const Distribution *net) {
    if (given(net->keys, "caudal_diseno"))
        return input(net->keys, "caudal_diseno");
    if (net->component->load.peak_hour)
        return same_as(net->scope, "caudal_diseno", DESIGN_FLOW, net->component->load.peak_hour);
    Ref unknown = cannot(net->scope, "no se conoce el caudal que debe repartirse en «%.*s»",
                         SV(net->component->name));
    diag_hint(net->diagnostics, "escriba su «caudal_diseno», dé la «demanda» de cada nudo, o añada "
                                "al proyecto la sección «demanda»");
    return unknown;
}

// What multiplies each weight, or each given demand.
static Ref unit_share(Distribution *net, const Claim *claims, Sharing sharing, Ref given_total) {
    net->flow = flow_to_share(net);
    Ref whole = sharing == IN_PROPORTION ? given_total
                : sharing == BY_LOTS     ? total_of(net, claims, true, "lotes",
                                                    (Label){"Total de lotes", "n_t", "", DECIMALS(0)})
                                         : total_of(net, claims, true, "longitud_servida",
                                                    (Label){"Longitud con servicio", "L_s", "m"});
    if (!(value_of(whole) > 0))
        return cannot(net->scope, "no hay %s con que repartir la demanda de «%.*s»",
                      sharing == BY_LOTS     ? "«lotes»"
                      : sharing == BY_LENGTH ? "tramos con servicio"
                                             : "demandas dadas",
                      SV(net->component->name));
    if (sharing == IN_PROPORTION)
        return apply(net->scope, "factor_ajuste", &DEMAND_SCALE, net->flow, given_total);
    if (value_of(given_total) > value_of(net->flow))
        return cannot(net->scope, "las demandas dadas suman %s, más que el caudal de diseño, %s",
                      show(given_total), show(net->flow));
    return apply(net->scope, "caudal_unitario",
                 sharing == BY_LOTS ? &FLOW_PER_LOT : &FLOW_PER_METRE, net->flow, given_total,
                 whole);
}

static void check_given_total(const Distribution *net) {
    Ref peak = net->component->load.peak_hour;
    if (!peak)
        return;
    double ratio = value_of(net->flow) / value_of(peak);
    bool agrees = fabs(ratio - 1) <= SUM_TOLERANCE;
    Str message = str_format(
        net->arena, "Las demandas de los nudos suman %s, y el caudal máximo horario es de %s.%s",
        show(net->flow), show(peak), agrees ? "" : " Con «reparto: proporcional» se ajustan a él.");
    check(net->scope, (Check){.name = "suma_demandas",
                              .title = S("Suma de las demandas de los nudos"),
                              .verdict = agrees      ? VERDICT_PASS
                                         : ratio > 1 ? VERDICT_WARNING
                                                     : VERDICT_FAIL,
                              .message = message,
                              .source = S("continuidad")});
}

// A claim's flow, as its terms: the given part and the shared one.
static double settle_claim(const Scope *scope, const char *name, Claim claim, Sharing sharing,
                           Ref unit, Ref terms[2]) {
    if (sharing == IN_PROPORTION)
        claim = (Claim){.weight = claim.given};
    terms[0] = claim.given.entry;
    terms[1] =
        claim.weight.entry ? apply(scope, name, &SHARED_DEMAND, unit, claim.weight.entry) : NULL;
    return claim.given.value + (unit ? value_of(unit) * claim.weight.value : 0);
}

static void load_node(Distribution *net, int i, const Ref own[2], const Amount *pipes) {
    static const Label DEMAND = {"Demanda del nudo", "q", "l/s", DECIMALS(3)};
    static const Label OF_PIPES = {"Demanda de los tramos del nudo", "q_s", "l/s", DECIMALS(3)};
    Junction *junction = &net->junctions[i];
    Refs terms = {0};
    VEC_EACH (j, junction->links) {
        Amount pipe = pipes[junction->links.items[j]];
        junction->demand += pipe.value / 2;
        if (pipe.entry)
            VEC_PUSH(net->arena, terms, pipe.entry);
    }
    if (!own[0] && !own[1] && terms.count == 0)
        return;
    const Scope *scope = node_scope(net, i);
    Ref half = terms.count == 0
                   ? NULL
                   : apply(scope, "demanda_de_tramos", &HALF_OF_PIPES,
                           aggregate(scope, "suma_de_tramos", OF_PIPES, FN_SUM, terms));
    junction->demand_entry = sum_of(scope, "demanda", DEMAND, own[0], own[1], half);
    junction->demand = value_of(junction->demand_entry);
}

static void load_nodes(Distribution *net, const Claim *claims, Sharing sharing, Ref unit) {
    static const Label OF_PIPE = {"Demanda del tramo", "q_t", "l/s", DECIMALS(3)};
    size_t nodes = net->model.nodes.count;
    Amount *pipes = NEW_ARRAY(net->arena, Amount, net->model.links.count);
    Ref terms[2];
    VEC_EACH (k, net->model.links) {
        const Scope *scope = net->live ? link_scope(net, (int)k) : NULL;
        pipes[k].value =
            settle_claim(scope, "reparto_tramo", claims[nodes + k], sharing, unit, terms);
        if (terms[0] || terms[1])
            pipes[k].entry = sum_of(scope, "demanda_tramo", OF_PIPE, terms[0], terms[1]);
    }
    for (int i = 0; i < (int)nodes; i++) {
        net->junctions[i].demand = settle_claim(net->live ? node_scope(net, i) : NULL,
                                                "reparto_nudo", claims[i], sharing, unit, terms);
        load_node(net, i, terms, pipes);
        net->junctions[i].served |= net->junctions[i].demand > 0;
    }
}

// A file's demands keep their patterns when they are only scaled.
static void load_model(Distribution *net, Sharing sharing, Ref unit) {
    if (net->imported && sharing != BY_LENGTH) {
        net->model.demand_factor *= unit ? value_of(unit) : 1;
        return;
    }
    net->model.demands.count = 0;
    net->model.demand_factor = 1;
    VEC_EACH (i, net->model.nodes)
        VEC_PUSH(net->arena, net->model.demands,
                 (NetDemand){(int)i, NET_NONE, net->junctions[i].demand});
}

void share_demand(Distribution *net) {
    Sharing sharing = choose_sharing(net);
    size_t nodes = net->model.nodes.count;
    Claim *claims = NEW_ARRAY(net->arena, Claim, nodes + net->model.links.count);
    VEC_EACH (i, net->model.nodes)
        claims[i] = node_claim(net, (int)i, sharing);
    VEC_EACH (k, net->model.links)
        claims[nodes + k] = link_claim(net, (int)k, sharing);
    Ref given_total = total_of(net, claims, false, "demanda_dada",
                               (Label){"Suma de las demandas dadas", "Q_d", "l/s", DECIMALS(3)});
    Ref unit = NULL;
    if (sharing == AS_GIVEN) {
        warn_unused(net->keys, "caudal_diseno", "las demandas se toman tal como se dan");
        net->flow =
            same_as(net->scope, given(net->keys, "caudal_diseno") ? "caudal_dado" : "caudal_diseno",
                    DESIGN_FLOW, given_total);
        check_given_total(net);
    } else if (!is_known(unit = unit_share(net, claims, sharing, given_total))) {
        return;
    }
    load_nodes(net, claims, sharing, unit);
    load_model(net, sharing, unit);
}

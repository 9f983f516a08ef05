// The peak-hour solution as entries, with the balances that prove it: continuity at each node and
// energy along each pipe.
#include "components/network/state.h"

#include <math.h>

SHARED_FORMULA(NODE_PRESSURE) = {
    .title = "Presión",
    .equation = "P = H - z",
    .symbols = {{"P", "presión", "mca"},
                {"H", "cota piezométrica", "m"},
                {"z", "cota del terreno", "m"}},
    .source = "Bernoulli",
    .example = "H = 49.69 m, z = 41 m: 8.69 mca",
    .decimals = DECIMALS(2),
    .safe = SAFE_BELOW,
};

FORMULA(PRESSURE_AT_NEEDED_HEAD) = {
    .title = "Presión con la carga necesaria",
    .equation = "P_n = P - (H_e - H_n)",
    .symbols = {{"P_n", "presión si a la entrada llega solo la carga necesaria", "mca"},
                {"P", "presión", "mca"},
                {"H_e", "cota piezométrica en la entrada", "m"},
                {"H_n", "cota piezométrica necesaria en la entrada", "m"}},
    .source = "Bernoulli",
    .example = "P = 8.98 mca, H_e = 51.75 m, H_n = 51.46 m: 8.69 mca",
    .decimals = DECIMALS(2),
};

FORMULA(ENERGY_MISFIT) = {
    .title = "Desajuste de carga",
    .equation = "e_h = H_1 - H_2 - h",
    .symbols = {{"e_h", "desajuste de carga del tramo", "m"},
                {"H_1", "cota piezométrica del nudo inicial", "m"},
                {"H_2", "cota piezométrica del nudo final", "m"},
                {"h", "pérdida de carga", "m"}},
    .source = "conservación de la energía",
    .example = "H_1 = 51.46 m, H_2 = 49.69 m, h = 1.76 m: 0.010 m",
    .decimals = DECIMALS(3),
};

FORMULA(ENERGY_HOLDS) = {
    .title = "La pérdida del tramo es la diferencia de carga entre sus nudos",
    .equation = "c = abs(e_h) <= (0.002 m)",
    .symbols = {{"c", "1 si se cumple", ""}, {"e_h", "desajuste de carga del tramo", "m"}},
    .source = "conservación de la energía",
    .example = "e_h = -0.01 m: 0",
};

FORMULA(CONTINUITY_HOLDS) = {
    .title = "Al nudo llega lo mismo que sale de él",
    .equation = "c = abs(e_q) <= (0.002 l/s)",
    .symbols = {{"c", "1 si se cumple", ""}, {"e_q", "desajuste de caudal del nudo", "l/s"}},
    .source = "continuidad",
    .example = "e_q = 0.001 l/s: 1",
};

static void enter_node(Distribution *net, int i) {
    static const Label HEAD = {"Cota piezométrica", "H", "m", DECIMALS(2)};
    const NetState *state = peak_of(net)->state;
    Junction *junction = &net->junctions[i];
    if (state->supply[i] != NET_SUPPLIED)
        return;
    const Scope *scope = node_scope(net, i);
    junction->head = i == net->inlet && net->inlet_head
                         ? same_as(scope, "carga", HEAD, net->inlet_head)
                         : from_solver(net, scope, "carga", HEAD, state->head[i]);
    if (isnan(junction->ground))
        return;
    junction->pressure =
        apply(scope, "presion", &NODE_PRESSURE, junction->head, node_level(net, i));
}

static void enter_link(Distribution *net, int k) {
    const NetState *state = peak_of(net)->state;
    const NetLink *link = &net->model.links.items[k];
    Stretch *stretch = &net->stretches[k];
    stretch->flow = from_solver(net, link_scope(net, k), "caudal",
                                (Label){"Caudal", "Q", "l/s", DECIMALS(3)}, state->flow[k]);
    if (link->kind != NET_PIPE || state->status[k] == NET_CLOSED)
        return;
    enter_pipe_loss(net, k);
    Ref from = net->junctions[link->from].head, to = net->junctions[link->to].head;
    if (!from || !to)
        return;
    stretch->misfit = apply(stretch->scope, "desajuste", &ENERGY_MISFIT, from, to, stretch->loss);
    prove(stretch->flow, &ENERGY_HOLDS, stretch->misfit);
}

// Emitters, leaks and short pressure make it differ from the demand.
static Ref consumption(Distribution *net, int i) {
    const Junction *junction = &net->junctions[i];
    double outflow = peak_of(net)->state->outflow[i];
    if (fabs(outflow - junction->demand) <= NET_FLOW_TOLERANCE)
        return junction->demand_entry;
    return from_solver(net, junction->scope, "consumo",
                       (Label){"Consumo del nudo", "q", "l/s", DECIMALS(3)}, outflow);
}

// «e_q = Q_1 - Q_2 + Q_3 - q», with a term for each link of the node.
static void enter_balance(Distribution *net, int i) {
    Junction *junction = &net->junctions[i];
    Formula *formula = NEW(net->arena, Formula);
    *formula = (Formula){"Desajuste de caudal", .source = "continuidad", .decimals = DECIMALS(3),
                         .symbols = {{"e_q", "desajuste de caudal del nudo", "l/s"}}};
    Buffer text = {net->arena};
    Refs terms = {0};
    buffer_add(&text, S("e_q ="));
    VEC_EACH (j, junction->links) {
        const NetLink *link = &net->model.links.items[junction->links.items[j]];
        const char *symbol = str_format(net->arena, "Q_%zu", j + 1).data;
        buffer_format(&text, " %s%s", link->to != i ? "- " : j > 0 ? "+ " : "", symbol);
        formula->symbols[j + 1] = (Symbol){
            symbol, str_format(net->arena, "caudal del tramo %.*s", SV(link->id)).data, "l/s"};
        VEC_PUSH(net->arena, terms, net->stretches[junction->links.items[j]].flow);
    }
    Ref taken = consumption(net, i);
    if (taken) {
        buffer_add(&text, S(" - q"));
        formula->symbols[terms.count + 1] = (Symbol){"q", "demanda del nudo", "l/s"};
        VEC_PUSH(net->arena, terms, taken);
    }
    formula->equation = str_cstr(net->arena, buffer_str(&text));
    const Equation *equation = equation_parse(net->scope->ledger->units, formula, net->diagnostics);
    junction->balance = apply_equation(junction->scope, "balance", (Label){0}, equation, terms);
    prove(junction->head, &CONTINUITY_HOLDS, junction->balance);
}

void enter_results(Distribution *net) {
    if (!net->live)
        return;
    VEC_EACH (i, net->model.nodes)
        enter_node(net, (int)i);
    VEC_EACH (k, net->model.links)
        enter_link(net, (int)k);
    Ref needed = is_rigid(net) && net->inlet_head ? net->component->required_head : NULL;
    VEC_EACH (i, net->model.nodes) {
        Junction *junction = &net->junctions[i];
        size_t links = junction->links.count;
        if (junction->head && net->loaded.nodes.items[i].kind == NET_JUNCTION && links > 0 &&
            links + 2 <= MOST_SYMBOLS)
            enter_balance(net, (int)i);
        if (needed && junction->pressure)
            junction->pressure_at_needed_head =
                apply(junction->scope, "presion_con_carga_necesaria", &PRESSURE_AT_NEEDED_HEAD,
                      junction->pressure, net->inlet_head, needed);
    }
}

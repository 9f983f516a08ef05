// Nodes and links as the ledger names them, and simple questions about a solution.
#include "components/network/state.h"

#include <math.h>

enum { MOST_SUGGESTED_AMONG = 2000 };

const Scope *node_scope(Distribution *net, int node) {
    Str id = net->model.nodes.items[node].id;
    if (!net->junctions[node].scope)
        net->junctions[node].scope = scope_keyed(net->scope, id, id);
    return net->junctions[node].scope;
}

const Scope *link_scope(Distribution *net, int link) {
    Str id = net->model.links.items[link].id;
    if (!net->stretches[link].scope)
        net->stretches[link].scope = scope_keyed(net->scope, id, id);
    return net->stretches[link].scope;
}

Ref file_entry(const Scope *scope, const char *name, Label label, double value, Span span) {
    return ledger_add(scope, str_from(name),
                      (Entry){.label = str_from(label.label),
                              .symbol = str_from(label.symbol),
                              .value = value,
                              .unit = unit_of(scope->ledger->units, label.unit),
                              .decimals = label.decimals,
                              .origin = ORIGIN_INPUT,
                              .span = span});
}

Ref node_level(Distribution *net, int node) {
    Junction *junction = &net->junctions[node];
    if (!junction->level && junction->row)
        junction->level =
            input(given(junction->row, "cota") ? junction->row : junction->point, "cota");
    else if (!junction->level)
        junction->level = file_entry(node_scope(net, node), "cota",
                                     (Label){"Cota del terreno", "z", "m", DECIMALS(2)},
                                     junction->ground, net->model.nodes.items[node].span);
    return junction->level;
}

int node_named(Distribution *net, Str name, Span span) {
    size_t index = map_get_index(&net->node_by_id, name);
    if (index != MAP_ABSENT)
        return (int)index;
    diag_error(net->diagnostics, span, "la red no tiene un nudo «%.*s»", SV(name));
    Strs names = {0};
    for (size_t i = 0; net->model.nodes.count <= MOST_SUGGESTED_AMONG && i < net->model.nodes.count;
         i++)
        VEC_PUSH(net->arena, names, net->model.nodes.items[i].id);
    diag_suggest(net->diagnostics, name, names);
    return NET_NONE;
}

double pressure_at(const Distribution *net, const NetState *state, int node) {
    return state && state->supply[node] == NET_SUPPLIED
               ? state->head[node] - net->junctions[node].ground
               : NAN;
}

int extreme_node(const Distribution *net, const NetState *state, int sign) {
    int found = NET_NONE;
    double most = -INFINITY;
    for (int i = 0; i < (int)net->model.nodes.count; i++)
        if (net->junctions[i].served && sign * pressure_at(net, state, i) > most) {
            most = sign * pressure_at(net, state, i);
            found = i;
        }
    return found;
}

int extreme_pipe(const Distribution *net, const NetState *state, int sign) {
    int found = NET_NONE;
    double most = -INFINITY;
    VEC_EACH (k, net->model.links) {
        const NetLink *link = &net->model.links.items[k];
        double signed_velocity = sign * network_velocity(link, state->flow[k]);
        if (link->kind == NET_PIPE && state->status[k] != NET_CLOSED && signed_velocity > most) {
            most = signed_velocity;
            found = (int)k;
        }
    }
    return found;
}

bool is_rigid(const Distribution *net) {
    const Network *model = &net->model;
    bool rigid = !model->pressure_driven && model->controls.count == 0 && net->inlet != NET_NONE;
    VEC_EACH (i, model->nodes)
        rigid &= model->nodes.items[i].emitter == 0 &&
                 (model->nodes.items[i].kind == NET_JUNCTION || (int)i == net->inlet);
    VEC_EACH (k, model->links) {
        const NetLink *link = &model->links.items[k];
        rigid &= link->kind == NET_PIPE && link->status == NET_OPEN && !link->check_valve &&
                 link->leak_area == 0 && link->leak_expansion == 0;
    }
    return rigid;
}

void enter_inputs(Distribution *net) {
    if (!net->live)
        return;
    Refs operands = {0};
    VEC_EACH (i, net->groups)
        VEC_PUSH(net->arena, operands, net->groups.items[i]->bore);
    VEC_EACH (k, net->model.links)
        VEC_PUSH(net->arena, operands, net->stretches[k].length);
    VEC_EACH (i, net->model.nodes)
        VEC_PUSH(net->arena, operands, net->junctions[i].demand_entry);
    net->inputs = solved(net->scope, "tramos_resueltos",
                         (Label){"Tramos del sistema de ecuaciones", "n", "", DECIMALS(0)},
                         (double)net->model.links.count,
                         "sus diámetros y longitudes, y las demandas de sus nudos", operands, 0);
}

Ref from_solver(const Distribution *net, const Scope *scope, const char *name, Label label,
                double value) {
    const NetState *state = peak_of(net)->state;
    return solved(scope, name, label, value, "método del gradiente",
                  REFS(net->flow, net->inlet_head, net->inputs), state ? state->head_residual : 0);
}

// Distribution networks in the project's model, with their patterns, curves, controls and rules.
#include "components/network/state.h"

#include "design/model/builder.h"
#include "design/structure.h"

#include "hydraulics/network/laws.h"

#include <math.h>

// Where the network's elements go in the model.
typedef struct {
    ModelBuilder *builder;
    const DesignedNetwork *designed;
    int *nodes;
    int links, patterns, curves; // what is added to their indexes
} Merge;

static int shifted(int index, int by) {
    return index == NET_NONE ? NET_NONE : index + by;
}

// The inlet takes the place of the last node of the line that feeds it.
static int merge_inlet(Merge *merge, const Component *component, NetNode inlet) {
    ModelBuilder *builder = merge->builder;
    const Component *feeder = upstream_of(component);
    int vessel = vessel_node(builder, feeder);
    int joint = feeder && vessel == NET_NONE ? placement_of(builder, feeder)->node : NET_NONE;
    double ground = merge->designed->inlet_ground;
    if (joint == NET_NONE) {
        joint = add_model_node(builder, inlet.id, NET_JUNCTION, inlet.elevation);
        if (vessel == NET_NONE) {
            builder->model.nodes.items[joint] = inlet;
            return joint;
        }
        double widest = 0;
        VEC_EACH (k, merge->designed->model->links)
            widest = fmax(widest, merge->designed->model->links.items[k].diameter);
        add_connector(builder, str_format(builder->arena, "%.*s-entrada", SV(component->name)),
                      vessel, joint, widest);
    }
    inlet.kind = NET_JUNCTION;
    inlet.elevation = isfinite(ground) ? ground : builder->model.nodes.items[joint].elevation;
    builder->model.nodes.items[joint] = inlet;
    return joint;
}

static void merge_nodes(Merge *merge, const Component *component) {
    const Network *network = merge->designed->model;
    Network *model = &merge->builder->model;
    VEC_EACH (i, network->nodes) {
        NetNode node = network->nodes.items[i];
        node.head_pattern = shifted(node.head_pattern, merge->patterns);
        node.tank.volume_curve = shifted(node.tank.volume_curve, merge->curves);
        merge->nodes[i] = (int)model->nodes.count;
        if ((int)i == merge->designed->inlet)
            merge->nodes[i] = merge_inlet(merge, component, node);
        else
            VEC_PUSH(merge->builder->arena, model->nodes, node);
    }
    VEC_EACH (i, network->demands) {
        NetDemand demand = network->demands.items[i];
        int node = merge->nodes[demand.node];
        if (model->nodes.items[node].kind == NET_JUNCTION)
            VEC_PUSH(merge->builder->arena, model->demands,
                     (NetDemand){node, shifted(demand.pattern, merge->patterns),
                                 demand.flow * network->demand_factor});
    }
}

static void merge_links(const Merge *merge) {
    const double typical_velocity = 0.5;
    const Network *network = merge->designed->model;
    ModelBuilder *builder = merge->builder;
    NetLaw law = network->friction.law == NET_COLEBROOK ? NET_SWAMEE_JAIN : network->friction.law;
    VEC_EACH (k, network->links) {
        NetLink link = network->links.items[k];
        link.from = merge->nodes[link.from];
        link.to = merge->nodes[link.to];
        link.curve = shifted(link.curve, merge->curves);
        link.speed_pattern = shifted(link.speed_pattern, merge->patterns);
        if (link.kind == NET_PIPE && law != builder->model.friction.law) {
            double flow = fmax(fabs(merge->designed->state->flow[k]),
                               typical_velocity / network_velocity(&link, 1));
            match_loss(builder, &link, flow, pipe_loss(&network->friction, &link, flow).loss);
        }
        VEC_PUSH(builder->arena, builder->model.links, link);
    }
}

static NetActions merge_actions(const Merge *merge, NetActions actions) {
    NetActions merged = {0};
    VEC_EACH (i, actions) {
        VEC_PUSH(merge->builder->arena, merged, actions.items[i]);
        VEC_LAST(merged).link += merge->links;
    }
    return merged;
}

static void merge_operation(const Merge *merge) {
    const Network *network = merge->designed->model;
    Arena *arena = merge->builder->arena;
    VEC_EACH (i, network->controls) {
        NetControl control = network->controls.items[i];
        control.action.link += merge->links;
        control.node = control.node == NET_NONE ? NET_NONE : merge->nodes[control.node];
        VEC_PUSH(arena, merge->builder->model.controls, control);
    }
    VEC_EACH (i, network->rules) {
        const NetRule *rule = &network->rules.items[i];
        NetRule merged = {rule->id, .then = merge_actions(merge, rule->then),
                          .otherwise = merge_actions(merge, rule->otherwise),
                          .priority = rule->priority};
        VEC_EACH (j, rule->premises) {
            NetPremise premise = rule->premises.items[j];
            premise.element = premise.variable < NET_LINK_FLOW ? merge->nodes[premise.element]
                                                               : premise.element + merge->links;
            VEC_PUSH(arena, merged.premises, premise);
        }
        VEC_PUSH(arena, merge->builder->model.rules, merged);
    }
}

// A structure that puts a valve at its node leaves it before every pipe that takes water from
// there.
static void merge_structure(const Merge *merge, const Distribution *net,
                            const Structure *structure) {
    int node = (int)map_get_index(&net->node_by_id, structure->node), before = merge->nodes[node];
    ModelCursor cursor = {merge->builder, before};
    Indexes links = net->junctions[node].links;
    VEC_EACH (i, links)
        cursor.diameter = fmax(cursor.diameter, net->model.links.items[links.items[i]].diameter);
    structure->kind->add_to_model(structure, &cursor);
    VEC_EACH (i, links) {
        NetLink *link = &merge->builder->model.links.items[merge->links + links.items[i]];
        int *source = merge->designed->state->flow[links.items[i]] < 0 ? &link->to : &link->from;
        if (*source == before)
            *source = cursor.node;
    }
}

static void add_network(ModelBuilder *builder, const Component *component) {
    const Distribution *net = component->state;
    const DesignedNetwork *designed = &net->designed;
    const Network *network = designed->model;
    Network *model = &builder->model;
    Merge merge = {builder, designed, NEW_ARRAY(builder->arena, int, network->nodes.count),
                   .patterns = (int)model->patterns.count, .curves = (int)model->curves.count};
    VEC_EACH (i, network->patterns)
        VEC_PUSH(builder->arena, model->patterns, network->patterns.items[i]);
    VEC_EACH (i, network->curves)
        VEC_PUSH(builder->arena, model->curves, network->curves.items[i]);
    merge_nodes(&merge, component);
    merge.links = (int)model->links.count;
    merge_links(&merge);
    merge_operation(&merge);
    Structures structures = structures_in(component);
    VEC_EACH (i, structures)
        if (structures.items[i]->kind->add_to_model)
            merge_structure(&merge, net, structures.items[i]);
    ModelPlacement *placement = placement_of(builder, component);
    placement->node = designed->critical == NET_NONE ? NET_NONE : merge.nodes[designed->critical];
    placement->modelled = true;
}

// Those of the first network hold for the whole file.
static bool choose_options(Network *model, const Component *component) {
    const Distribution *net = component->state;
    const Network *own = net->designed.model;
    model->friction.law = own->friction.law == NET_COLEBROOK ? NET_SWAMEE_JAIN : own->friction.law;
    model->friction.viscosity = own->friction.viscosity;
    model->times = own->times;
    model->emitter_exponent = own->emitter_exponent;
    model->emitter_backflow = own->emitter_backflow;
    model->pressure_driven = own->pressure_driven;
    model->least_pressure = own->least_pressure;
    model->full_pressure = own->full_pressure;
    model->pressure_exponent = own->pressure_exponent;
    return true;
}

static bool compare(const ModelBuilder *builder, const Component *component, const NetState *state,
                    ModelComparison *comparison) {
    const Distribution *net = component->state;
    const DesignedNetwork *designed = &net->designed;
    int node = placement_of(builder, component)->node;
    if (node == NET_NONE)
        return false;
    double ground = designed->critical == designed->inlet
                        ? designed->inlet_ground
                        : builder->model.nodes.items[node].elevation;
    comparison->pressure = net->least_pressure;
    comparison->model_pressure = state->head[node] - ground;
    return true;
}

const ModelOffer NETWORK_MODEL = {choose_options, add_network, compare};

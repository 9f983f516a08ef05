// Distribution networks in the project's model, with their patterns, curves, controls and rules.
#include "design/model/builder.h"

#include "hydraulics/network/laws.h"

#include <math.h>

// Where the network's elements go in the model.
typedef struct {
    Builder *builder;
    const DesignedNetwork *designed;
    int *nodes;
    int links, patterns, curves; // what is added to their indexes
} Merge;

static int shifted(int index, int by) {
    return index == NET_NONE ? NET_NONE : index + by;
}

// The inlet takes the place of the last node of the line that feeds it.
static int merge_inlet(Merge *merge, const Component *component, NetNode inlet) {
    Builder *builder = merge->builder;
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
    Builder *builder = merge->builder;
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

void add_network(Builder *builder, const Component *component) {
    const DesignedNetwork *designed = designed_network(component);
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
    Placement *placement = placement_of(builder, component);
    placement->node = designed->critical == NET_NONE ? NET_NONE : merge.nodes[designed->critical];
    placement->modelled = true;
}

// The structures that a project lists at a network's nodes.
#include "components/network/state.h"

bool locate_at_node(Component *component, const Structure *structure, StructureSite *site) {
    Distribution *net = component->state;
    int node = node_named(net, structure->node, input_span(structure->keys, "nudo"));
    if (node == NET_NONE)
        return false;
    *site = (StructureSite){.ground = net->junctions[node].ground,
                            .pressure = pressure_at(net, peak_of(net)->state, node),
                            .highest_pressure = pressure_at(net, net->still.state, node)};
    VEC_EACH (i, net->junctions[node].links) {
        const PipeGroup *group = net->stretches[net->junctions[node].links.items[i]].group;
        if (group && group->pipe &&
            !(site->pipe && value_of(site->pipe->bore) >= value_of(group->bore)))
            site->pipe = group->pipe;
    }
    return true;
}

const Structure *structure_drawn_at(Structures structures, Str node) {
    VEC_EACH (i, structures)
        if (structures.items[i]->kind->on_plan && str_equal(structures.items[i]->node, node))
            return structures.items[i];
    return NULL;
}

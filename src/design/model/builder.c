#include "design/model/builder.h"

#include "hydraulics/network/laws.h"
#include "hydraulics/roots.h"

#include <math.h>

// A tank starts this far above its lowest level: EPANET shuts the outlet of one that is empty.
#define STARTING_DEPTH 0.01
#define CONNECTOR_LENGTH 0.1
#define SHORTEST_DRAWN 15.0 // m on the map, so that pumps and valves can be seen
#define FAN_ANGLE 0.7       // radians between the branches that leave a node

// The smoothest and the roughest pipe under each law.
static const double ROUGHNESS_RANGES[][2] = {[NET_HAZEN_WILLIAMS] = {400, 10},
                                             [NET_SWAMEE_JAIN] = {0, 0.02},
                                             [NET_COLEBROOK] = {0, 0.02},
                                             [NET_MANNING] = {0.002, 0.1}};

ModelPlacement *placement_of(const ModelBuilder *builder, const Component *component) {
    size_t i = 0;
    while (builder->design->components.items[i] != component)
        i++;
    return &builder->placements[i];
}

int add_model_node(ModelBuilder *builder, Str id, NetNodeKind kind, double elevation) {
    VEC_PUSH(builder->arena, builder->model.nodes, network_node(id, kind, elevation));
    return (int)builder->model.nodes.count - 1;
}

NetLink *add_model_link(ModelBuilder *builder, Str id, NetLinkKind kind, int from, int to) {
    VEC_PUSH(builder->arena, builder->model.links, network_link(id, kind, from, to));
    return &VEC_LAST(builder->model.links);
}

NetLink *add_model_valve(ModelCursor *cursor, NetLinkKind kind, Str id, double setting) {
    ModelBuilder *builder = cursor->builder;
    int start = cursor->node;
    cursor->node =
        add_model_node(builder, id, NET_JUNCTION, builder->model.nodes.items[start].elevation);
    NetLink *valve = add_model_link(builder, id, kind, start, cursor->node);
    valve->setting = setting;
    valve->diameter = cursor->diameter;
    return valve;
}

void add_connector(ModelBuilder *builder, Str id, int from, int to, double diameter) {
    static const double SMOOTH[] = {[NET_HAZEN_WILLIAMS] = 150,
                                    [NET_SWAMEE_JAIN] = 1.5e-6,
                                    [NET_COLEBROOK] = 1.5e-6,
                                    [NET_MANNING] = 0.009};
    NetLink *pipe = add_model_link(builder, id, NET_PIPE, from, to);
    pipe->length = CONNECTOR_LENGTH;
    pipe->diameter = diameter;
    pipe->roughness = SMOOTH[builder->model.friction.law];
}

// A tank's floor in the model is its lowest useful level.
int vessel_node(ModelBuilder *builder, const Component *component) {
    if (!has_free_surface(component))
        return NET_NONE;
    ModelPlacement *placement = placement_of(builder, component);
    double low = value_of(component->low_level);
    if (placement->modelled || !isfinite(low))
        return placement->node;
    double area = value_of(surface_area(component));
    double depth = value_of(component->high_level) - low;
    bool is_tank = stores_water(component) && area > 0 && depth > STARTING_DEPTH;
    placement->node =
        add_model_node(builder, component->name, is_tank ? NET_TANK : NET_RESERVOIR, low);
    placement->modelled = true;
    if (is_tank)
        VEC_LAST(builder->model.nodes).tank =
            (NetTank){STARTING_DEPTH, 0, depth, sqrt(4 * area / PI), .volume_curve = NET_NONE};
    builder->used[DEVICE_TANK] |= is_tank;
    return placement->node;
}

double vessel_head(const ModelBuilder *builder, int node) {
    const NetNode *vessel = &builder->model.nodes.items[node];
    return vessel->elevation + (vessel->kind == NET_TANK ? vessel->tank.level : 0);
}

typedef struct {
    const NetFriction *friction;
    NetLink pipe;
    double flow, loss;
} LossMatch;

static double excess_loss(const void *context, double roughness) {
    const LossMatch *match = context;
    NetLink pipe = match->pipe;
    pipe.roughness = roughness;
    return pipe_loss(match->friction, &pipe, match->flow).loss - match->loss;
}

void match_loss(ModelBuilder *builder, NetLink *pipe, double flow, double loss) {
    LossMatch match = {&builder->model.friction, *pipe, flow, loss};
    const double *range = ROUGHNESS_RANGES[match.friction->law];
    if (!root_between(excess_loss, &match, range[0], range[1], &pipe->roughness))
        pipe->roughness = excess_loss(&match, range[1]) < 0 ? range[1] : range[0];
    builder->used[DEVICE_EQUIVALENT_ROUGHNESS] = true;
}

// A search outwards from the nodes that have a place.
typedef struct {
    Network *model;
    int *first, *next; // each node's links, as lists of 2 × link + end + 1
    int *queue;
    size_t done, count;
    double *heading;
} Spread;

// Each link goes out at its length, and its siblings in a fan.
static void spread_places(Spread *spread) {
    NetNode *nodes = spread->model->nodes.items;
    for (; spread->done < spread->count; spread->done++) {
        int old = spread->queue[spread->done], turn = 0;
        for (int at = spread->first[old]; at > 0; at = spread->next[at]) {
            const NetLink *link = &spread->model->links.items[(at - 1) / 2];
            int young = link->from + link->to - old;
            if (nodes[young].placed)
                continue;
            int steps = turn % 2 ? (turn + 1) / 2 : -turn / 2;
            double reach = fmax(link->length, SHORTEST_DRAWN);
            double heading = spread->heading[young] = spread->heading[old] + FAN_ANGLE * steps;
            nodes[young].place = (NetPoint){nodes[old].place.x + reach * cos(heading),
                                            nodes[old].place.y + reach * sin(heading)};
            nodes[young].placed = true;
            spread->queue[spread->count++] = young;
            turn++;
        }
    }
}

void place_nodes(ModelBuilder *builder) {
    Network *model = &builder->model;
    Arena *arena = builder->arena;
    size_t count = model->nodes.count;
    Spread spread = {model, NEW_ARRAY(arena, int, count),
                     NEW_ARRAY(arena, int, 2 * model->links.count + 1),
                     NEW_ARRAY(arena, int, count), .heading = NEW_ARRAY(arena, double, count)};
    for (int at = 2 * (int)model->links.count; at > 0; at--) {
        const NetLink *link = &model->links.items[(at - 1) / 2];
        int node = at % 2 ? link->from : link->to;
        spread.next[at] = spread.first[node];
        spread.first[node] = at;
    }
    NetPoint start = {0, 0};
    VEC_EACH (i, model->nodes)
        if (model->nodes.items[i].placed) {
            spread.queue[spread.count++] = (int)i;
            start = model->nodes.items[i].place;
        }
    VEC_EACH (i, model->nodes) {
        spread_places(&spread);
        if (model->nodes.items[i].placed)
            continue;
        start.y -= 10 * SHORTEST_DRAWN;
        model->nodes.items[i].place = start;
        model->nodes.items[i].placed = true;
        spread.queue[spread.count++] = (int)i;
    }
}

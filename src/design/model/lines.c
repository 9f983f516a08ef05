// Pumping mains and gravity lines in the project's model, with a junction at each profile point.
#include "design/model/builder.h"

#include "design/line/division.h"
#include "hydraulics/network/laws.h"

#include <math.h>

// A longer profile is thinned to about this many junctions.
enum { MOST_POINTS = 400 };
#define SAME_LEVEL 0.05
#define SAME_CHAINAGE 1e-6
// A pipe keeps its own C or roughness if that gives the hand method's loss within this share.
#define LOSS_MATCH 0.05

typedef struct {
    Builder *builder;
    const DesignedLine *line;
    Placement *placement;
    double start_level, end_level; // stand in for a profile with no levels
    int node;                      // the last one so far
    size_t serial;
} Chain;

static Str part_id(const Chain *chain, const char *part) {
    return str_format(chain->builder->arena, "%.*s-%s", SV(chain->line->component->name), part);
}

static double level_at(const Chain *chain, size_t point) {
    const LinePath *path = &chain->line->path;
    double share = path->along[point] / path->along[path->count - 1];
    return isfinite(path->axis[point])
               ? path->axis[point]
               : chain->start_level + share * (chain->end_level - chain->start_level);
}

static int add_point(Chain *chain, size_t point) {
    const LinePath *path = &chain->line->path;
    Str id = str_format(chain->builder->arena, "%.*s-%zu", SV(chain->line->component->name),
                        chain->serial++);
    int index = add_model_node(chain->builder, id, NET_JUNCTION, level_at(chain, point));
    NetNode *node = &VEC_LAST(chain->builder->model.nodes);
    if ((node->placed = path->east && path->north))
        node->place = (NetPoint){path->east[point], path->north[point]};
    return index;
}

// The points over which the head falls, which is all that EPANET takes.
static NetPoints falling_curve(Builder *builder, const LinePumps *pumps) {
    NetPoints points = {0};
    for (size_t i = 0; i < pumps->curve_count; i++) {
        while (points.count > 0 && VEC_LAST(points).y <= pumps->curve_head[i])
            points.count--;
        VEC_PUSH(builder->arena, points, (NetPoint){pumps->curve_flow[i], pumps->curve_head[i]});
    }
    builder->used[DEVICE_TRIMMED_CURVE] |= points.count < pumps->curve_count;
    return points;
}

static int add_curve(const Chain *chain, double count, bool in_series) {
    Builder *builder = chain->builder;
    const LinePumps *pumps = chain->line->pumps;
    NetCurve curve = {pumps->station->name, .kind = NET_CURVE_HEAD,
                      .points = falling_curve(builder, pumps)};
    bool from_maker = curve.points.count > 1;
    builder->used[from_maker ? DEVICE_MAKERS_CURVE : DEVICE_DESIGN_POINT] = true;
    if (!from_maker) {
        curve.points.count = 0;
        VEC_PUSH(builder->arena, curve.points,
                 (NetPoint){value_of(chain->line->flow) / (in_series ? 1 : count),
                            value_of(pumps->head) / (in_series ? count : 1)});
    }
    VEC_PUSH(builder->arena, builder->model.curves, curve);
    return (int)builder->model.curves.count - 1;
}

static int suction_node(const Chain *chain) {
    Builder *builder = chain->builder;
    const LinePumps *pumps = chain->line->pumps;
    const Component *feeder = upstream_of(pumps->station);
    double level = value_of(pumps->suction_level);
    if (feeder && fabs(value_of(feeder->low_level) - level) < SAME_LEVEL &&
        vessel_node(builder, feeder) != NET_NONE)
        return vessel_node(builder, feeder);
    return add_model_node(builder, part_id(chain, "succion"), NET_RESERVOIR, level);
}

static void add_pumps(Chain *chain) {
    Builder *builder = chain->builder;
    const LinePumps *pumps = chain->line->pumps;
    int count = pumps->duty ? (int)lround(value_of(pumps->duty)) : 1;
    bool in_series = pumps->arrangement == PUMPS_SERIES;
    int curve = add_curve(chain, count, in_series), from = suction_node(chain);
    chain->placement->suction = from;
    chain->placement->discharge = chain->node = add_point(chain, 0);
    for (int i = 1; i <= count; i++) {
        Str id = count == 1 ? pumps->station->name
                            : str_format(builder->arena, "%.*s-%d", SV(pumps->station->name), i);
        int to = in_series && i < count
                     ? add_model_node(builder, id, NET_JUNCTION, level_at(chain, 0))
                     : chain->node;
        add_model_link(builder, id, NET_PUMP, from, to)->curve = curve;
        from = in_series ? to : from;
    }
}

// The whole reach as one pipe, whose roughness and fittings its pieces then share.
static NetLink reach_as_pipe(const Chain *chain, const LineReach *reach) {
    const NetFriction *friction = &chain->builder->model.friction;
    double flow = value_of(chain->line->flow);
    NetLink pipe = {.length = reach->length, .diameter = value_of(reach->pipe->bore)};
    pipe.roughness = value_of(friction->law == NET_HAZEN_WILLIAMS ? reach->pipe->hazen_williams
                              : friction->law == NET_MANNING      ? NULL
                                                                  : reach->pipe->roughness);
    // Fittings given as a length become a coefficient, so that the pipes keep their true length.
    double spent = local_resistance(friction, 1, pipe.diameter) * flow * flow;
    double local = reach->minor_k * spent;
    double by_length = (reach->loss - local) * reach->equivalent_length /
                       (reach->length + reach->equivalent_length);
    pipe.minor_loss = (local + by_length) / spent;
    if (!(fabs(pipe_loss(friction, &pipe, flow).loss / reach->loss - 1) <= LOSS_MATCH))
        match_loss(chain->builder, &pipe, flow, reach->loss);
    return pipe;
}

static void add_piece(Chain *chain, const NetLink *whole, double share, size_t point) {
    int end = add_point(chain, point);
    if (chain->placement->first_link == NET_NONE)
        chain->placement->first_link = (int)chain->builder->model.links.count;
    NetLink *pipe = add_model_link(chain->builder, chain->builder->model.nodes.items[end].id,
                                   NET_PIPE, chain->node, end);
    pipe->length = whole->length * share;
    pipe->minor_loss = whole->minor_loss * share;
    pipe->diameter = whole->diameter;
    pipe->roughness = whole->roughness;
    chain->node = end;
}

static void add_valve(Chain *chain, NetLinkKind kind, Str id, double setting, double diameter) {
    Builder *builder = chain->builder;
    int end = add_model_node(builder, id, NET_JUNCTION,
                             builder->model.nodes.items[chain->node].elevation);
    NetLink *valve = add_model_link(builder, id, kind, chain->node, end);
    valve->setting = setting;
    valve->diameter = diameter;
    chain->node = end;
}

static void add_reaches(Chain *chain) {
    const DesignedLine *line = chain->line;
    const LinePath *path = &line->path;
    size_t stride = path->count / MOST_POINTS + 1, last = 0, chambers = 0;
    VEC_EACH (r, line->reaches) {
        const LineReach *reach = &line->reaches.items[r];
        size_t start = last, end = last;
        while (end + 1 < path->count && path->chainage[end + 1] <= reach->to + SAME_CHAINAGE)
            end++;
        NetLink whole = reach_as_pipe(chain, reach);
        for (size_t point = start + 1; point <= end; point++) {
            double step = path->along[point] - path->along[last];
            if ((point % stride == 0 || point == end) && step > 0) {
                add_piece(chain, &whole, step / (path->along[end] - path->along[start]), point);
                last = point;
            }
        }
        last = end;
        if (!reach->chamber || r + 1 == line->reaches.count)
            continue;
        add_valve(chain, NET_PRV,
                  part_id(chain, str_format(chain->builder->arena, "camara%zu", ++chambers).data),
                  reach[1].head_from - level_at(chain, end), whole.diameter);
        chain->builder->used[DEVICE_CHAMBER] = true;
    }
}

// The station's losses, and any margin in the pumps' head, are spent before the line starts.
static void add_station_loss(const Chain *chain) {
    Ref own = chain->line->pumps->station_loss;
    Ref margin = scope_find(chain->line->component->scope, "carga_margen");
    double loss = (own ? value_of(own) : 0) + (margin ? value_of(margin) : 0);
    Network *model = &chain->builder->model;
    if (chain->placement->first_link == NET_NONE)
        return;
    NetLink *pipe = &model->links.items[chain->placement->first_link];
    double flow = value_of(chain->line->flow);
    pipe->minor_loss +=
        loss / (local_resistance(&model->friction, 1, pipe->diameter) * flow * flow);
    chain->builder->used[DEVICE_STATION_LOSS] |= loss > 0;
}

// A free outlet's valve takes up the loss of the arrival piping; a network's inlet has none.
static void add_arrival_loss(const Chain *chain) {
    const Scope *scope = chain->line->component->scope;
    Network *model = &chain->builder->model;
    if (!scope_find(scope, "perdida_hasta_llegada") || chain->placement->first_link == NET_NONE)
        return;
    NetLink *pipe = &VEC_LAST(model->links);
    double flow = value_of(chain->line->flow);
    pipe->minor_loss += value_of(scope_find(scope, "llegada.perdida")) /
                        (local_resistance(&model->friction, 1, pipe->diameter) * flow * flow);
}

// A pumping main keeps its delivery head by a sustaining valve, as a pipe that falls free into a
// tank would. A gravity line, or a branch, is held to its design flow.
static void add_outlet(Chain *chain) {
    Builder *builder = chain->builder;
    const DesignedLine *line = chain->line;
    const Component *target = downstream_of(line->component);
    double bore = value_of(VEC_LAST(line->reaches).pipe->bore);
    double head = value_of(line->delivery_level) +
                  (line->arrival_pressure ? value_of(line->arrival_pressure) : 0) +
                  (line->sustained ? value_of(line->sustained) : 0);
    if (target && target->type->role & (ROLE_NETWORK | ROLE_PUMPING_MAIN))
        return;
    bool branch = is_branch(line->component);
    if (!line->pumps && !branch && (!target || !isfinite(head))) {
        VEC_PUSH(builder->arena, builder->model.demands,
                 (NetDemand){chain->node, NET_NONE, value_of(line->flow)});
        return;
    }
    int vessel = vessel_node(builder, target);
    if (vessel == NET_NONE || vessel_head(builder, vessel) > head + SAME_LEVEL)
        vessel = add_model_node(builder, part_id(chain, "descarga"), NET_RESERVOIR, head);
    if (branch) {
        add_valve(chain, NET_FCV, part_id(chain, "limitadora"), value_of(line->flow), bore);
        builder->used[DEVICE_BRANCH] = true;
    } else if (!line->pumps) {
        add_valve(chain, NET_FCV, part_id(chain, "control"), value_of(line->flow), bore);
        builder->used[DEVICE_FLOW_LIMIT] = true;
    } else if (head > vessel_head(builder, vessel) + SAME_LEVEL) {
        add_valve(chain, NET_PSV, part_id(chain, "llegada"),
                  head - builder->model.nodes.items[chain->node].elevation, bore);
        builder->used[DEVICE_FREE_OUTLET] = true;
    }
    add_connector(builder, part_id(chain, "entrega"), chain->node, vessel, bore);
}

void add_line(Builder *builder, const DesignedLine *line) {
    const LinePumps *pumps = line->pumps;
    Chain chain = {builder, line, placement_of(builder, line->component)};
    const Component *feeder = upstream_of(line->component);
    double delivery = value_of(line->delivery_level);
    chain.start_level = value_of(pumps ? pumps->suction_level : feeder ? feeder->low_level : NULL);
    chain.end_level = isfinite(delivery) ? delivery : chain.start_level;
    if (line->reaches.count == 0 || !(value_of(line->flow) > 0))
        return;
    if (pumps && isfinite(chain.start_level + delivery) && value_of(pumps->head) > 0) {
        add_pumps(&chain);
    } else if (is_branch(line->component) && placement_of(builder, feeder)->modelled) {
        chain.node = placement_of(builder, feeder)->node;
        chain.serial = 1;
    } else if (!pumps && feeder && designed_line(feeder) == NULL && isfinite(delivery) &&
               vessel_node(builder, feeder) != NET_NONE) {
        chain.node = vessel_node(builder, feeder);
        chain.serial = 1;
    } else {
        return;
    }
    add_reaches(&chain);
    if (pumps)
        add_station_loss(&chain);
    add_arrival_loss(&chain);
    chain.placement->node = chain.node;
    chain.placement->modelled = true;
    add_outlet(&chain);
}

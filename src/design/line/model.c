#include "design/line/model.h"

#include "design/model/builder.h"

#include "design/pipes/run.h"
#include "design/pumps/pumps.h"
#include "design/structure.h"
#include "hydraulics/interpolation.h"
#include "hydraulics/network/laws.h"

#include <math.h>

// A longer profile is thinned to about this many junctions.
enum { MOST_POINTS = 400 };
#define SAME_LEVEL 0.05

// A pipe keeps its own C or roughness if that gives the hand method's loss within this share.
#define LOSS_MATCH 0.05

typedef struct {
    ModelBuilder *builder;
    const DesignedLine *line;
    ModelPlacement *placement;
    double start_level, end_level; // stand in for a profile with no levels
    int node;                      // the last one so far
    double along;                  // the length of pipe up to it
    size_t last_pipe;
    size_t serial;
    Structures structures; // those that the model shows, by chainage
    size_t added;          // how many of them the chain has passed
} Chain;

// Where a junction goes.
typedef struct {
    double along, axis;
    NetPoint place; // where the line has coordinates
} Stop;

static Str part_id(const Chain *chain, const char *part) {
    return str_format(chain->builder->arena, "%.*s-%s", SV(chain->line->component->name), part);
}

static Stop stop_at_point(const Chain *chain, size_t point) {
    const LinePath *path = &chain->line->path;
    double share = path->along[point] / path->along[path->count - 1];
    Stop stop = {path->along[point], path->axis[point]};
    if (!isfinite(stop.axis))
        stop.axis = chain->start_level + share * (chain->end_level - chain->start_level);
    if (path->east && path->north)
        stop.place = (NetPoint){path->east[point], path->north[point]};
    return stop;
}

static Stop stop_at_chainage(const Chain *chain, double chainage) {
    const LinePath *path = &chain->line->path;
    size_t point = interval_of(path->chainage, path->count, chainage);
    Stop from = stop_at_point(chain, point), to = stop_at_point(chain, point + 1);
    double share =
        (chainage - path->chainage[point]) / (path->chainage[point + 1] - path->chainage[point]);
    return (Stop){from.along + share * (to.along - from.along),
                  from.axis + share * (to.axis - from.axis),
                  {from.place.x + share * (to.place.x - from.place.x),
                   from.place.y + share * (to.place.y - from.place.y)}};
}

static int add_point(Chain *chain, Stop stop) {
    const LinePath *path = &chain->line->path;
    Str id = str_format(chain->builder->arena, "%.*s-%zu", SV(chain->line->component->name),
                        chain->serial++);
    int index = add_model_node(chain->builder, id, NET_JUNCTION, stop.axis);
    NetNode *node = &VEC_LAST(chain->builder->model.nodes);
    if ((node->placed = path->east && path->north))
        node->place = stop.place;
    return index;
}

// The points over which the head falls, which is all that EPANET takes.
static NetPoints falling_curve(ModelBuilder *builder, const Pumps *pumps) {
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
    ModelBuilder *builder = chain->builder;
    const Pumps *pumps = chain->line->pumps;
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
    ModelBuilder *builder = chain->builder;
    const Pumps *pumps = chain->line->pumps;
    const Component *feeder = upstream_of(pumps->station);
    double level = value_of(pumps->suction_level);
    if (feeder && fabs(value_of(feeder->low_level) - level) < SAME_LEVEL &&
        vessel_node(builder, feeder) != NET_NONE)
        return vessel_node(builder, feeder);
    return add_model_node(builder, part_id(chain, "succion"), NET_RESERVOIR, level);
}

static void add_pumps(Chain *chain) {
    ModelBuilder *builder = chain->builder;
    const Pumps *pumps = chain->line->pumps;
    int count = pumps->duty ? (int)lround(value_of(pumps->duty)) : 1;
    bool in_series = pumps->arrangement == PUMPS_SERIES;
    int curve = add_curve(chain, count, in_series), from = suction_node(chain);
    chain->placement->suction = from;
    chain->placement->discharge = chain->node = add_point(chain, stop_at_point(chain, 0));
    for (int i = 1; i <= count; i++) {
        Str id = count == 1 ? pumps->station->name
                            : str_format(builder->arena, "%.*s-%d", SV(pumps->station->name), i);
        int to = in_series && i < count
                     ? add_model_node(builder, id, NET_JUNCTION, stop_at_point(chain, 0).axis)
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

// Carries the pipe `whole`, which runs for `span` along the line, on to `stop`.
static void add_piece(Chain *chain, const NetLink *whole, double span, Stop stop) {
    if (!(stop.along > chain->along))
        return;
    double share = (stop.along - chain->along) / span;
    int end = add_point(chain, stop);
    chain->along = stop.along;
    if (chain->placement->first_link == NET_NONE)
        chain->placement->first_link = (int)chain->builder->model.links.count;
    chain->last_pipe = chain->builder->model.links.count;
    NetLink *pipe = add_model_link(chain->builder, chain->builder->model.nodes.items[end].id,
                                   NET_PIPE, chain->node, end);
    pipe->length = whole->length * share;
    pipe->minor_loss = whole->minor_loss * share;
    pipe->diameter = whole->diameter;
    pipe->roughness = whole->roughness;
    chain->node = end;
}

static void add_valve(Chain *chain, NetLinkKind kind, Str id, double setting, double diameter) {
    ModelCursor cursor = {chain->builder, chain->node, diameter};
    add_model_valve(&cursor, kind, id, setting);
    chain->node = cursor.node;
}

static Structures modelled_structures(const Component *line) {
    Structures all = structures_along(line), modelled = {0};
    VEC_EACH (i, all)
        if (all.items[i]->kind->add_to_model)
            VEC_PUSH(line->design->arena, modelled, all.items[i]);
    return modelled;
}

static bool has_structure_before(const Chain *chain, double chainage) {
    return chain->added < chain->structures.count &&
           chain->structures.items[chain->added]->chainage < chainage;
}

static void add_next_structure(Chain *chain, double diameter) {
    const Structure *structure = chain->structures.items[chain->added++];
    ModelCursor cursor = {chain->builder, chain->node, diameter};
    structure->kind->add_to_model(structure, &cursor);
    chain->node = cursor.node;
}

static void run_to(Chain *chain, const NetLink *whole, double span, size_t point) {
    double chainage = chain->line->path.chainage[point];
    while (has_structure_before(chain, chainage - SAME_CHAINAGE)) {
        add_piece(chain, whole, span,
                  stop_at_chainage(chain, chain->structures.items[chain->added]->chainage));
        add_next_structure(chain, whole->diameter);
    }
    add_piece(chain, whole, span, stop_at_point(chain, point));
    while (has_structure_before(chain, chainage + SAME_CHAINAGE))
        add_next_structure(chain, whole->diameter);
}

static void add_reaches(Chain *chain) {
    const DesignedLine *line = chain->line;
    const LinePath *path = &line->path;
    size_t stride = path->count / MOST_POINTS + 1, last = 0;
    chain->structures = modelled_structures(line->component);
    VEC_EACH (r, line->reaches) {
        const LineReach *reach = &line->reaches.items[r];
        size_t start = last, end = last;
        while (end + 1 < path->count && path->chainage[end + 1] <= reach->to + SAME_CHAINAGE)
            end++;
        NetLink whole = reach_as_pipe(chain, reach);
        for (size_t point = start + 1; point <= end; point++)
            if (point % stride == 0 || point == end)
                run_to(chain, &whole, path->along[end] - path->along[start], point);
        last = end;
    }
}

// The station's losses, and any margin in the pumps' head, are spent before the line starts.
static void add_station_loss(const Chain *chain) {
    Ref own = chain->line->pumps->station_loss;
    Ref margin = chain->line->pumps->system.margin_head;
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
    Ref loss = chain->line->arrival_loss;
    Network *model = &chain->builder->model;
    if (!loss || chain->placement->first_link == NET_NONE)
        return;
    NetLink *pipe = &model->links.items[chain->last_pipe];
    double flow = value_of(chain->line->flow);
    pipe->minor_loss +=
        value_of(loss) / (local_resistance(&model->friction, 1, pipe->diameter) * flow * flow);
}

// A pumping main keeps its delivery head by a sustaining valve, as a pipe that falls free into a
// tank would. A gravity line, or a branch, is held to its design flow.
static void add_outlet(Chain *chain) {
    ModelBuilder *builder = chain->builder;
    const DesignedLine *line = chain->line;
    const Component *target = downstream_of(line->component);
    double bore = value_of(VEC_LAST(line->reaches).pipe->bore);
    double head = value_of(line->delivery_level) +
                  (line->arrival_pressure ? value_of(line->arrival_pressure) : 0) +
                  (line->sustained ? value_of(line->sustained) : 0);
    if (has_taps(target) || is_pipe_run(target))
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

static void add_line(ModelBuilder *builder, const Component *component) {
    const DesignedLine *line = component->run;
    const Pumps *pumps = line->pumps;
    Chain chain = {builder, line, placement_of(builder, line->component)};
    const Component *feeder = upstream_of(line->component);
    double delivery = value_of(line->delivery_level);
    chain.start_level = value_of(pumps ? pumps->suction_level : feeder ? feeder->low_level : NULL);
    chain.end_level = isfinite(delivery) ? delivery : chain.start_level;
    if (line->reaches.count == 0 || !(value_of(line->flow) > 0))
        return;
    if (pumps && isfinite(chain.start_level + delivery) && value_of(pumps->head) > 0) {
        add_pumps(&chain);
    } else if (is_pipe_run(feeder) && placement_of(builder, feeder)->modelled) {
        chain.node = placement_of(builder, feeder)->node;
        chain.serial = 1;
    } else if (!pumps && isfinite(delivery) && vessel_node(builder, feeder) != NET_NONE) {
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

// Darcy-Weisbach holds only if every line was worked with it.
static bool choose_options(Network *model, const Component *component) {
    if (component->run->viscosity)
        model->friction.viscosity = value_of(component->run->viscosity);
    else
        model->friction.law = NET_HAZEN_WILLIAMS;
    return false;
}

// With the maker's curve, the pumps work at their operating point and not at the design flow.
static bool compare(const ModelBuilder *builder, const Component *component, const NetState *state,
                    ModelComparison *comparison) {
    const ModelPlacement *placement = placement_of(builder, component);
    const Pumps *pumps = component->run->pumps;
    if (placement->first_link == NET_NONE)
        return false;
    bool on_curve = pumps && pumps->operating_flow && !pumps->held_head;
    comparison->flow = on_curve ? pumps->operating_flow : component->run->flow;
    comparison->model_flow = state->flow[placement->first_link];
    if (!pumps)
        return true;
    Ref head = on_curve ? pumps->operating_head : pumps->held_head;
    comparison->head = head ? head : pumps->head;
    comparison->model_head = state->head[placement->discharge] - state->head[placement->suction];
    return true;
}

const ModelOffer LINE_MODEL = {choose_options, add_line, compare};

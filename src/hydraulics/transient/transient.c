// The grid, and the march in time.
#include "hydraulics/transient/transient.h"

#include "base/number.h"
#include "hydraulics/interpolation.h"
#include "hydraulics/transient/junction.h"

#include <math.h>

// The torque of a pump against its closed check valve, over its steady torque. It is usual in
// radial pumps, and stands in for the four-quadrant curves that makers do not publish.
static const double SHUTOFF_TORQUE = 0.5;

// Between two nodes. The wave's speed is kept in the impedance, and its travel time rounded.
typedef struct {
    double impedance, resistance;
} Stretch;

typedef struct {
    const SurgeModel *model;
    SurgeResult *result;
    SurgeJunction *nodes;
    Stretch *stretches; // the one that ends at each node
    Characteristic *from_upstream, *from_downstream;
    double pump_speed;
} Run;

double surge_time_step(const SurgeModel *model, size_t stretches) {
    double travel = 0;
    for (size_t i = 0; i < model->pipe_count; i++)
        travel += model->pipes[i].length / model->pipes[i].wave_speed;
    return travel / (double)stretches;
}

static void add_bytes(Buffer *bytes, const void *items, size_t count, size_t size) {
    buffer_add(bytes, (Str){items, count * size});
}

Str surge_problem(Arena *arena, const SurgeModel *model) {
    SurgeModel plain = *model;
    plain.pipes = NULL;
    plain.devices = NULL;
    plain.place = plain.level = plain.valve.time = plain.valve.opening = NULL;
    Buffer bytes = {arena};
    add_bytes(&bytes, &plain, 1, sizeof plain);
    add_bytes(&bytes, model->pipes, model->pipe_count, sizeof(SurgePipe));
    add_bytes(&bytes, model->devices, model->device_count, sizeof(SurgeDevice));
    add_bytes(&bytes, model->place, model->point_count, sizeof(double));
    add_bytes(&bytes, model->level, model->point_count, sizeof(double));
    add_bytes(&bytes, model->valve.time, model->valve.count, sizeof(double));
    add_bytes(&bytes, model->valve.opening, model->valve.count, sizeof(double));
    return buffer_str(&bytes);
}

static double stretches_in(const SurgeModel *model, size_t pipe) {
    return fmax(round(model->pipes[pipe].length / model->pipes[pipe].wave_speed / model->time_step),
                1);
}

static void lay_out(Run *run) {
    const SurgeModel *model = run->model;
    SurgeResult *result = run->result;
    size_t node = 0;
    result->steady[0] = model->inlet_head;
    for (size_t i = 0; i < model->pipe_count; i++) {
        SurgePipe pipe = model->pipes[i];
        size_t count = (size_t)stretches_in(model, i);
        double area = PI * pipe.bore * pipe.bore / 4, length = pipe.length / (double)count;
        Stretch stretch = {pipe.wave_speed / (GRAVITY * area),
                           pipe.friction * length / (2 * GRAVITY * pipe.bore * area * area)};
        for (size_t end = node + count; node < end; node++) {
            run->stretches[node + 1] = stretch;
            result->pipe[node + 1] = i;
            result->place[node + 1] = result->place[node] + length;
            result->steady[node + 1] =
                result->steady[node] - stretch.resistance * model->flow * model->flow;
        }
    }
    for (size_t i = 0; i < result->node_count; i++) {
        result->level[i] =
            interpolate_linear(model->place, model->level, model->point_count, result->place[i]);
        result->highest[i] = result->lowest[i] = result->steady[i];
        run->nodes[i] =
            (SurgeJunction){result->level[i], result->steady[i], model->flow, model->flow};
    }
}

// A reservoir holds its node's head, so a device there goes to the next node.
static void attach_devices(Arena *arena, Run *run) {
    const SurgeModel *model = run->model;
    const SurgeResult *result = run->result;
    size_t first = !model->pump.present, last = result->node_count - 1 - !model->valve.present;
    for (size_t i = 0; i < model->device_count && first <= last; i++) {
        const SurgeDevice *device = &model->devices[i];
        size_t at = first;
        while (at < last &&
               result->place[at + 1] - device->place < device->place - result->place[at])
            at++;
        SurgeJunction *node = &run->nodes[at];
        double absolute = node->head - node->level + model->atmosphere;
        node->air_valve |= device->kind == DEVICE_AIR_VALVE;
        VEC_PUSH(arena, node->devices,
                 (Attached){device, &result->devices[i], device->air_volume,
                            absolute * pow(device->air_volume, device->exponent)});
    }
}

// dα/dt = −(β₀ α² + (1 − β₀) α q) / τ, which is linear in 1/α.
static double slowed(const Run *run) {
    const SurgeModel *model = run->model;
    if (!model->pump.trips || model->pump.rundown_time <= 0)
        return !model->pump.trips;
    double step = model->time_step / model->pump.rundown_time, speed = run->pump_speed;
    double drag = (1 - SHUTOFF_TORQUE) * run->nodes[0].flow_in / model->flow * step;
    double braking = SHUTOFF_TORQUE * step * (drag > 0 ? expm1(drag) / drag : 1);
    return drag > 30 ? 0 : speed / (exp(drag) + braking * speed);
}

static void trace_characteristics(Run *run) {
    for (size_t i = 1; i < run->result->node_count; i++) {
        const SurgeJunction *above = &run->nodes[i - 1], *below = &run->nodes[i];
        Stretch stretch = run->stretches[i];
        run->from_upstream[i] =
            (Characteristic){above->head + stretch.impedance * above->flow_out,
                             stretch.impedance + stretch.resistance * fabs(above->flow_out)};
        run->from_downstream[i - 1] =
            (Characteristic){below->head - stretch.impedance * below->flow_in,
                             stretch.impedance + stretch.resistance * fabs(below->flow_in)};
    }
}

// Most nodes, in most steps, are water alone between two stretches. False for any other.
static bool advance_plain(SurgeJunction *node, Characteristic up, Characteristic down,
                          double vapour) {
    double flow = (up.head - down.head) / (up.slope + down.slope), head = up.head - up.slope * flow;
    bool idle = node->devices.count == 0 ||
                (node->devices.count == 1 && node->air_valve && head >= node->level);
    if (!idle || node->void_volume > 0 || node->air_mass > 0 || head <= node->level + vapour)
        return false;
    node->head = head;
    node->flow_in = node->flow_out = flow;
    return true;
}

static void advance(Run *run, double time) {
    const SurgeModel *model = run->model;
    const SurgeValve *valve = &model->valve;
    size_t last = run->result->node_count - 1;
    trace_characteristics(run);
    run->pump_speed = slowed(run);
    Sides sides = {model, .pump_speed = run->pump_speed,
                   .valve_drop = run->result->steady[last] - valve->outlet_head};
    if (valve->present)
        sides.valve_opening =
            time < valve->time[0]
                ? 1
                : interpolate_linear(valve->time, valve->opening, valve->count, time);
    for (size_t i = 0; i <= last; i++) {
        SurgeJunction *node = &run->nodes[i];
        if (i > 0 && i < last &&
            advance_plain(node, run->from_upstream[i], run->from_downstream[i], model->vapour))
            continue;
        sides.upstream = run->from_upstream[i];
        sides.downstream = run->from_downstream[i];
        sides.pump = i == 0;
        sides.valve = i == last;
        if (i == 0 && !model->pump.present)
            node->flow_in = node->flow_out =
                (node->head - sides.downstream.head) / sides.downstream.slope;
        else if (i == last && !valve->present)
            node->flow_in = node->flow_out =
                (sides.upstream.head - node->head) / sides.upstream.slope;
        else
            junction_advance(node, &sides);
    }
}

static void record(Run *run, size_t step) {
    SurgeResult *result = run->result;
    double vapour = 0;
    for (size_t i = 0; i < result->node_count; i++) {
        const SurgeJunction *node = &run->nodes[i];
        result->highest[i] = node->head > result->highest[i] ? node->head : result->highest[i];
        result->lowest[i] = node->head < result->lowest[i] ? node->head : result->lowest[i];
        vapour += node->air_mass > 0 ? 0 : node->void_volume;
    }
    result->most_cavity = fmax(result->most_cavity, vapour);
    const SurgeJunction *inlet = &run->nodes[0], *outlet = &run->nodes[result->node_count - 1];
    result->inlet_head[step] = inlet->head;
    result->inlet_flow[step] = inlet->flow_in;
    result->outlet_head[step] = outlet->head;
    result->outlet_flow[step] = outlet->flow_out;
}

static SurgeResult *new_result(Arena *arena, size_t nodes, size_t steps, size_t devices) {
    SurgeResult *result = NEW(arena, SurgeResult);
    *result = (SurgeResult){nodes, steps, .pipe = NEW_ARRAY(arena, size_t, nodes),
                            .devices = NEW_ARRAY(arena, DeviceResult, devices)};
    double **by_node[] = {&result->place, &result->level, &result->steady, &result->highest,
                          &result->lowest};
    double **by_step[] = {&result->inlet_head, &result->outlet_head, &result->inlet_flow,
                          &result->outlet_flow};
    for (size_t i = 0; i < COUNT_OF(by_node); i++)
        *by_node[i] = NEW_ARRAY(arena, double, nodes);
    for (size_t i = 0; i < COUNT_OF(by_step); i++)
        *by_step[i] = NEW_ARRAY(arena, double, steps);
    return result;
}

SurgeResult *surge_simulate(Arena *arena, const SurgeModel *model) {
    double nodes = 1, steps = ceil(model->duration / model->time_step - 1e-9) + 1;
    for (size_t i = 0; i < model->pipe_count; i++)
        nodes += stretches_in(model, i);
    if (!(steps <= MOST_TIME_STEPS && nodes * steps <= MOST_NODE_STEPS))
        return NULL;
    size_t count = (size_t)nodes;
    Run run = {model,
               new_result(arena, count, (size_t)steps, model->device_count),
               NEW_ARRAY(arena, SurgeJunction, count),
               NEW_ARRAY(arena, Stretch, count),
               NEW_ARRAY(arena, Characteristic, count),
               NEW_ARRAY(arena, Characteristic, count),
               1};
    lay_out(&run);
    attach_devices(arena, &run);
    record(&run, 0);
    for (size_t step = 1; step < run.result->step_count; step++) {
        advance(&run, (double)step * model->time_step);
        record(&run, step);
    }
    return run.result;
}

#include "hydraulics/transient/junction.h"

#include "base/number.h"

#include <math.h>

enum { MOST_ITERATIONS = 100 };
static const double HEAD_TOLERANCE = 1e-9;
static const double AIR_RT = 287.05 * 293.15; // J/kg, at 20 °C
static const double AIR_GAMMA = 1.4, CHOKING_RATIO = 0.5283;
static const double WATER_WEIGHT = 1000 * GRAVITY;

static double inflow(const Sides *sides, double head) {
    if (!sides->pump)
        return (sides->upstream.head - head) / sides->upstream.slope;
    const SurgeModel *model = sides->model;
    double shutoff = model->pump.shutoff_ratio;
    double lift =
        (head - model->pump.suction_head) / (model->inlet_head - model->pump.suction_head);
    double square = (shutoff * sides->pump_speed * sides->pump_speed - lift) / (shutoff - 1);
    return square > 0 ? model->flow * sqrt(square) : 0;
}

static double outflow(const Sides *sides, double head) {
    if (!sides->valve)
        return (head - sides->downstream.head) / sides->downstream.slope;
    const SurgeModel *model = sides->model;
    double drop = (head - model->valve.outlet_head) / sides->valve_drop;
    return model->flow * sides->valve_opening *
           (model->valve.by_flow ? 1 : copysign(sqrt(fabs(drop)), drop));
}

static double relief_flow(const SurgeDevice *relief, double level, double head) {
    if (head <= relief->set_head || head <= level)
        return 0;
    double opening = fmin((head - relief->set_head) / (relief->full_head - relief->set_head), 1);
    return opening * relief->area_out * sqrt(2 * GRAVITY * (head - level));
}

// The root of a rising function, by false position with the Illinois correction.
static double root_near(double (*rising)(const void *, double), const void *context, double guess,
                        double step, double tolerance) {
    double a = guess, at_a = rising(context, a), b = a, at_b = at_a;
    for (int i = 0; i < MOST_ITERATIONS && at_a * at_b > 0; i++, step *= 4) {
        a = b;
        at_a = at_b;
        b -= copysign(step, at_a);
        at_b = rising(context, b);
    }
    for (int i = 0; i < MOST_ITERATIONS && at_b != 0 && fabs(b - a) > tolerance; i++) {
        double next = b - at_b * (b - a) / (at_b - at_a), at_next = rising(context, next);
        bool crossed = at_next * at_b < 0;
        a = crossed ? b : a;
        at_a = crossed ? at_b : at_a / 2;
        b = next;
        at_b = at_next;
    }
    return b;
}

// The flow from a vessel into the line at a given head, by Newton's method on its air volume. The
// volume follows the trapezoidal rule, which does not damp the oscillation.
static double vessel_flow(const Attached *vessel, const SurgeModel *model, double absolute_head) {
    const SurgeDevice *device = vessel->device;
    double half_step = model->time_step / 2, flow = vessel->flow;
    double least = -vessel->air_volume / half_step - vessel->flow; // it would leave no air
    flow = flow > least ? flow : -vessel->flow;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
        double volume = vessel->air_volume + half_step * (flow + vessel->flow);
        double air = vessel->air_constant / pow(volume, device->exponent);
        double area = flow > 0 ? device->area_in : device->area_out;
        double loss = area > 0 ? fabs(flow) / (2 * GRAVITY * area * area) : 0;
        double excess = air - loss * flow - absolute_head;
        if (fabs(excess) < HEAD_TOLERANCE)
            break;
        flow = fmax(flow + excess / (device->exponent * air / volume * half_step + 2 * loss),
                    (flow + least) / 2);
    }
    return flow;
}

// Isentropic flow through an orifice, from pressure `from` to a lower one, in kg/s per m².
static double air_flux(double from, double to) {
    double ratio = fmax(to / from, CHOKING_RATIO);
    double expansion = pow(ratio, 2 / AIR_GAMMA) - pow(ratio, (AIR_GAMMA + 1) / AIR_GAMMA);
    return from * sqrt(2 * AIR_GAMMA / (AIR_GAMMA - 1) / AIR_RT * fmax(expansion, 0));
}

typedef struct {
    const SurgeJunction *node;
    const Sides *sides;
} Balance;

static double absolute_head(const Balance *balance, double head) {
    return fmax(head - balance->node->level + balance->sides->model->atmosphere, 1e-3);
}

static double air_mass_at(const Balance *balance, double head) {
    const SurgeModel *model = balance->sides->model;
    double inside = WATER_WEIGHT * absolute_head(balance, head),
           outside = WATER_WEIGHT * model->atmosphere;
    double mass = balance->node->air_mass;
    VEC_EACH (i, balance->node->devices) {
        const SurgeDevice *device = balance->node->devices.items[i].device;
        if (device->kind == DEVICE_AIR_VALVE)
            mass += model->time_step * (inside < outside
                                            ? device->area_in * air_flux(outside, inside)
                                            : -device->area_out * air_flux(inside, outside));
    }
    return fmax(mass, 0);
}

// The room that the water would leave at the node, if this were its head.
static double room_at(const Balance *balance, double head) {
    const SurgeJunction *node = balance->node;
    const SurgeModel *model = balance->sides->model;
    double leaving = outflow(balance->sides, head) - inflow(balance->sides, head);
    VEC_EACH (i, node->devices) {
        const Attached *attached = &node->devices.items[i];
        if (attached->device->kind == DEVICE_RELIEF)
            leaving += relief_flow(attached->device, node->level, head);
        if (attached->device->kind == DEVICE_VESSEL)
            leaving -= vessel_flow(attached, model, absolute_head(balance, head));
    }
    return node->void_volume + model->time_step * leaving;
}

// That room, less what the air in it fills. It rises with the head.
static double unfilled_room(const void *context, double head) {
    const Balance *balance = context;
    double air = balance->node->air_valve ? air_mass_at(balance, head) : 0;
    return room_at(balance, head) - air * AIR_RT / (WATER_WEIGHT * absolute_head(balance, head));
}

static double balanced_head(const Balance *balance) {
    const SurgeJunction *node = balance->node;
    const Sides *sides = balance->sides;
    if (sides->pump || sides->valve || node->devices.count > 0)
        return root_near(unfilled_room, balance, node->head, 0.05, HEAD_TOLERANCE);
    Characteristic up = sides->upstream, down = sides->downstream;
    double closing = node->void_volume / sides->model->time_step;
    return (up.head * down.slope + down.head * up.slope - closing * up.slope * down.slope) /
           (up.slope + down.slope);
}

static void advance_device(Attached *attached, const Balance *balance, double head, double room) {
    const SurgeModel *model = balance->sides->model;
    DeviceResult *result = attached->result;
    switch (attached->device->kind) {
    case DEVICE_AIR_VALVE:
        result->most_air = fmax(result->most_air, room);
        break;
    case DEVICE_RELIEF:
        result->water_out +=
            model->time_step * relief_flow(attached->device, balance->node->level, head);
        break;
    case DEVICE_VESSEL: {
        double flow = vessel_flow(attached, model, absolute_head(balance, head));
        attached->air_volume += model->time_step * (flow + attached->flow) / 2;
        attached->flow = flow;
        result->most_air = fmax(result->most_air, attached->air_volume);
        break;
    }
    }
}

void junction_advance(SurgeJunction *node, const Sides *sides) {
    Balance balance = {node, sides};
    double floor = node->level + sides->model->vapour;
    double head = fmax(balanced_head(&balance), floor);
    double air = node->air_valve ? air_mass_at(&balance, head) : 0;
    double room = head == floor || air > 0 ? fmax(room_at(&balance, head), 0) : 0;
    VEC_EACH (i, node->devices)
        advance_device(&node->devices.items[i], &balance, head, room);
    node->head = head;
    node->flow_in = inflow(sides, head);
    node->flow_out = outflow(sides, head);
    node->void_volume = room;
    node->air_mass = air;
}

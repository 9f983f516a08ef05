// One node of the grid at one instant: the head at which all that flows in and out of it balances.
#pragma once

#include "hydraulics/transient/transient.h"

// A characteristic that reaches a node: H = head − slope × Q from upstream, and
// H = head + slope × Q from downstream.
typedef struct {
    double head, slope;
} Characteristic;

typedef struct {
    const SurgeDevice *device;
    DeviceResult *result;
    double air_volume, air_constant, flow; // of a vessel: H V^n is constant; flow into the line
} Attached;

typedef struct {
    double level;
    double head, flow_in, flow_out; // from the stretch upstream, and into the one downstream
    double void_volume;             // vapour, or air from an air valve
    double air_mass;
    VEC(Attached) devices;
    bool air_valve;
} SurgeJunction;

// What stands on each side of a node, in this step.
typedef struct {
    const SurgeModel *model;
    Characteristic upstream, downstream;
    bool pump, valve;  // in place of the characteristic on that side
    double pump_speed; // relative
    double valve_opening;
    double valve_drop; // the steady loss of head across it
} Sides;

void junction_advance(SurgeJunction *node, const Sides *sides);

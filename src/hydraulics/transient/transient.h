// Water hammer along one line, by the method of characteristics (Wylie and Streeter, "Fluid
// Transients in Systems"), with steady friction and discrete vapour cavities.
//
// All is in SI. Heads are piezometric levels; a place is a length of pipe from the start.
#pragma once

#include "base/str.h"

#include <stdbool.h>

enum { MOST_NODE_STEPS = 200000000, MOST_TIME_STEPS = 2000000 };

typedef struct {
    double length, bore, wave_speed;
    double friction; // Darcy's factor, with the share of the fittings
} SurgePipe;

// With a check valve. Its head and torque follow parabolas through the steady point.
typedef struct {
    bool present, trips;
    double suction_head;
    double shutoff_ratio; // head at no flow, over the steady head
    double rundown_time; // I ω² / P: steady torque would stop it in this time. 0 stops it at once
} SurgePump;

typedef struct {
    bool present;
    double outlet_head;
    // Relative opening against time, linear between points. It is 1 before the first.
    const double *time, *opening;
    size_t count;
    bool by_flow; // the law gives the relative flow instead
} SurgeValve;

typedef enum { DEVICE_AIR_VALVE, DEVICE_RELIEF, DEVICE_VESSEL } DeviceKind;

typedef struct {
    DeviceKind kind;
    double place;
    // Effective areas, Cd × A, into the line and out of it. A vessel's 0 means no throttling.
    double area_in, area_out;
    double set_head;   // of a relief valve: it starts to open here,
    double full_head;  // and is wide open here
    double air_volume; // of a vessel, in steady flow
    double exponent;   // of that air's polytropic law
} SurgeDevice;

typedef struct {
    const SurgePipe *pipes;
    size_t pipe_count;
    const double *place, *level; // of the pipe's axis, by rising place
    size_t point_count;
    double flow, inlet_head; // steady; the inlet is a reservoir unless there is a pump
    SurgePump pump;
    SurgeValve valve; // without it, the outlet is a reservoir at its steady head
    const SurgeDevice *devices;
    size_t device_count;
    double atmosphere; // as a head
    double vapour;     // gauge, so negative; -INFINITY lets no cavity form
    double time_step, duration;
} SurgeModel;

typedef struct {
    double most_air;  // in a vessel or let in by an air valve
    double water_out; // through a relief valve
} DeviceResult;

typedef struct {
    size_t node_count, step_count;
    double *place, *level, *steady, *highest, *lowest; // by node
    size_t *pipe;                                      // the one that ends at each node
    double *inlet_head, *outlet_head;                  // by step, from t = 0
    double *inlet_flow, *outlet_flow;
    double most_cavity; // the largest volume of vapour at one time
    DeviceResult *devices;
} SurgeResult;

// The time step that divides the line into about that many stretches.
double surge_time_step(const SurgeModel *model, size_t stretches);
// Bytes that are equal only for equal models.
Str surge_problem(Arena *arena, const SurgeModel *model);
// NULL when it would take more than the limits above.
SurgeResult *surge_simulate(Arena *arena, const SurgeModel *model);

// A pump that fills a tank under level switches, simulated from event to event. SI.
//
// The pump starts when the tank is at or under its start volume and its source is full. It stops
// when the tank reaches its stop volume or the source runs out.
#pragma once

#include "base/constants.h"
#include "base/vec.h"

#include <stdbool.h>

enum { MOST_CONTROL_EVENTS = 200000 };

typedef struct {
    double pump_flow;
    double steady_inflow;                             // what reaches the tank apart from the pump
    double outflow[HOURS_A_DAY];                      // by hour of the day
    double start_volume, stop_volume, initial_volume; // start < stop, and initial <= stop
    double source_volume; // usable, and full at the outset; 0 for a source that never runs out
    double source_recharge;
    int days;
} LevelControl;

typedef struct {
    Doubles time, tank_volume, source_volume; // between two points, both volumes are linear
    size_t starts;
    double running_time, dry_time;
    double least_volume;
    double unserved_volume; // asked of the tank while it was dry
    double imbalance;       // inflow − outflow − change in storage
} ControlHistory;

// False when the pump switches more than MOST_CONTROL_EVENTS allow.
bool level_control_simulate(Arena *arena, const LevelControl *control, ControlHistory *history);

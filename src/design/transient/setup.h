// From a designed line and its keys to the model that the simulation takes.
#pragma once

#include "design/pipes/run.h"
#include "hydraulics/transient/transient.h"

typedef struct {
    const DesignedLine *line;
    const Section *keys;
    const Scope *scope;
    size_t first_reach; // the simulation starts after the last break-pressure chamber
    double start;       // the length of pipe before that reach
    SurgeModel model;
    VEC(SurgeDevice) devices;
    size_t air_valves; // among them
    Refs operands;     // the entries that the results follow from
    Ref vapour;        // gauge
    Ref vessel_volume;
} Setup;

// False after an error.
bool set_up_transient(Setup *setup);
// The chainage of a place in the model.
double chainage_of(const Setup *setup, double place);

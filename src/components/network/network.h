// The distribution network, from tables of nodes and pipes or from an EPANET file.
#pragma once

#include "base/network_model.h"
#include "design/component.h"

extern const ComponentType NETWORK_TYPE;

// All of it is there from STAGE_REVIEW on.
typedef struct {
    // With its design demands and sizes. Where the project feeds it, the inlet is a reservoir at
    // the head that reaches it.
    const Network *model;
    int inlet;           // NET_NONE in a file with several sources and no «entrada»
    double inlet_ground; // NaN when the inlet is a file's reservoir
    const NetState *state;
    int critical; // the node of least pressure, or NET_NONE
} DesignedNetwork;

// NULL when `component` is no network.
const DesignedNetwork *designed_network(const Component *component);

// The few lines that `caudal red` prints. Start with `NetworkSummary summary = {network}`.
#pragma once

#include "base/network_model.h"

typedef struct {
    bool found;
    double value;
    size_t element;
    long time;
} Extreme;

typedef struct {
    const Network *network;
    size_t times;
    Extreme least_pressure, most_pressure, most_velocity, most_demand;
    double head_residual, flow_residual;
} NetworkSummary;

void network_summary_add(NetworkSummary *summary, const NetState *state);
void network_summary_write(const NetworkSummary *summary, size_t steps, Buffer *out);

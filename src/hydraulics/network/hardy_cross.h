// The loop corrections of Hardy Cross (1936), step by step, as they are worked by hand. Reports
// show them beside the solver's result; nothing is designed from them.
#pragma once

#include "base/network_model.h"

typedef struct {
    int link;
    int sign; // +1 when the link points the way round the loop
} LoopMember;

typedef VEC(LoopMember) Loop;

typedef struct {
    const double *flow, *loss; // by link, at the start of the iteration
    const double *correction;  // by loop
} CrossIteration;

typedef struct {
    VEC(Loop) loops;
    VEC(CrossIteration) iterations;
    const double *flow; // after the last
    double exponent;    // the n of ΔQ = −Σh / (n Σ|h/Q|)
    bool converged;
} HardyCross;

// For a connected network of open pipes fed at `source` alone, with `demand` by node. It stops
// when every correction is under `tolerance`.
HardyCross hardy_cross(Arena *arena, const Network *network, int source, const double *demand,
                       double tolerance);

// Some of a station's pumps at work against the system: where they meet it, and their curves.
#pragma once

#include "components/station/station.h"
#include "hydraulics/interpolation.h"

typedef struct {
    const Station *station;
    SmoothCurve head, efficiency, npsh; // of one pump
    double flow_factor, head_factor;    // of the group over one pump
} Group;

typedef enum { MEETS, TOO_WEAK, OFF_CURVE } Meeting;

Group with_pumps(Group group, double count);
// What the group gives beyond what the system asks for. `context` is a Group, and `flow` one
// pump's.
double spare_head(const void *context, double flow);
Meeting meet(const Group *group, double *flow); // `flow` is one pump's
// The chart, the maker's table, and the table of operating points by the number of pumps at work.
void publish_curves(const Station *station, Group group);

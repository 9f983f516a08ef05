// A pipe run, pumped or by gravity, as its neighbours see it: the port `run` of a component.
//
// All of it is there from STAGE_REVIEW on. Plain numbers are in SI.
#pragma once

#include "design/pipes/pipe.h"

// Chainages this close, in m, are one place.
#define SAME_CHAINAGE 1e-6

// A stretch of one pipe with no chamber inside it.
typedef struct {
    double from, to; // chainages
    double length;   // of pipe
    const Pipe *pipe;
    double velocity;
    double wave_speed;         // NaN where it was not calculated
    double loss;               // friction and its share of the line's fittings, at design flow
    double minor_k;            // that share, as a coefficient of its velocity head
    double equivalent_length;  // and as a length of its pipe
    double head_from, head_to; // the grade line at design flow; NaN with no levels
    double static_head;
    bool chamber; // it ends in a break-pressure chamber, whose level is `next.head_from`
} LineReach;

typedef VEC(LineReach) LineReaches;

// The route, with a point at each end of every reach. With no profile it is a straight line.
typedef struct {
    size_t count;
    const double *chainage;
    const double *along;        // length of pipe from the start
    const double *ground;       // NaN with no levels
    const double *axis;         // of the pipe
    const double *east, *north; // NULL with no coordinates
    const Str *soil;            // of the stretch that starts at each point; may be empty
    bool surveyed;              // it comes from a profile
} LinePath;

struct DesignedLine {
    const Component *component;
    Ref flow, length;
    const Pipe *pipe; // the main one
    Ref velocity;     // in it
    LineReaches reaches;
    LinePath path;
    Ref delivery_level;    // where it discharges
    Ref arrival_pressure;  // wanted above that level; may be NULL
    Ref sustained;         // what a valve there holds back, to keep a hill full; may be NULL
    Ref wave_speed, surge; // of a pumping main, by the closed formulas; may be NULL
    Ref level_at_rest;     // of a gravity line: the one that bears on its end; may be NULL
    Ref viscosity;         // NULL unless it was worked with Darcy-Weisbach
    Ref arrival_loss;      // of the piping at a closed end, before `outlet_head`; may be NULL
    Doubles air_valves;    // their chainages
    const Pumps *pumps;    // NULL in a gravity line, and in a branch
    // Of a branch; either may be NULL.
    Ref own_surge;  // were it the only pipe. Its trunk has this one from STAGE_DESIGN on
    Ref valve_drop; // what the valve at its end spends
    bool complete;
};

// NULL when `component` is no line, or its design failed.
static inline const DesignedLine *designed_line(const Component *component) {
    return component && component->run && component->run->complete ? component->run : NULL;
}

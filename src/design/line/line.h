// A designed line, pumped or by gravity, as other parts of the design see it.
//
// All of it is there from STAGE_REVIEW on. Plain numbers are in SI.
#pragma once

#include "design/catalogue/catalogue.h"

// One pipe's entries. Any but `nominal`, `bore` and `material` may be NULL.
typedef struct {
    Str label, key, series_name; // «DN 160», «160», «PVC ISO 4422 clase 15»
    const PipeSeries *series;    // NULL for a pipe described in the project alone
    const Material *material;
    Ref nominal, bore, outside, wall;
    Ref rating;                    // as a head
    Ref hazen_williams, roughness; // the one that the line's method of friction uses
    const Section *own, *shared;   // the keys that describe it; `own` may be NULL
    const Scope *scope;
} Pipe;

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

typedef enum { PUMPS_PARALLEL, PUMPS_SERIES } PumpArrangement;

typedef struct {
    const Component *station;
    Ref duty, standby; // counts of pumps
    PumpArrangement arrangement;
    Ref suction_level;            // the piezometric level that the pumps draw from
    Ref head;                     // total dynamic head at design flow
    Ref station_loss;             // the part of it spent before the line starts; may be NULL
    Ref efficiency, power, motor; // `power` at the shafts of all; `motor` of each
    Ref speed;                    // of rotation, in «rpm»; may be NULL
    // One pump's curve at that speed, by rising flow. No points when the project gives none.
    const double *curve_flow, *curve_head;
    size_t curve_count;
    Ref operating_flow, operating_head; // of all the duty pumps; NULL with no such point
    Ref shutoff; // their highest head; NULL unless the curve starts at no flow
    // Valves or taps hold the flow to the design's, so that the operating point is only the most
    // that the pumps could give. `held_head` is their curve's at that flow, and may be NULL.
    bool held;
    Ref held_head;
} LinePumps;

typedef struct {
    const Component *component;
    Ref flow, length;
    const Pipe *pipe; // the main one
    Ref velocity;     // in it
    LineReaches reaches;
    LinePath path;
    Ref delivery_level;     // where it discharges
    Ref arrival_pressure;   // wanted above that level; may be NULL
    Ref sustained;          // what a valve there holds back, to keep a hill full; may be NULL
    Ref wave_speed, surge;  // of a pumping main, by the closed formulas; may be NULL
    const LinePumps *pumps; // NULL in a gravity line, and in a branch
} DesignedLine;

// NULL when `component` is no line, or its design failed.
const DesignedLine *designed_line(const Component *component);

// Pumps, as a station and the line that it drives share them: the port `pumps` of a component.
//
// The station says how much it pumps, and the line what head that takes. Since the head depends on
// the diameter, the line asks the station for its power once for each size that it tries. It also
// enters under the station «carga», «perdida», «sistema.…» and, if that is NULL, «cota_succion».
#pragma once

#include "design/pipes/conduit.h"

typedef enum { PUMPS_PARALLEL, PUMPS_SERIES } PumpArrangement;

// None is NULL, but several may be the same entry.
typedef struct {
    Ref head;
    Ref shaft, absorbed, installed; // of all the duty pumps
    Ref needed, motor;              // of each
} PumpPower;

// The head that the system asks for, split by how it grows with the flow.
typedef struct {
    Ref fixed, friction, lost; // `lost` includes `friction`
    double exponent;           // of friction
    // All three are NULL with no margin.
    Ref margin;                 // a share of the head
    Ref bare_head, margin_head; // the head without it, and what it adds
} SystemCurve;

// The station's own pipework. Any of it may be NULL.
typedef struct {
    Ref column_loss;
    Conduit *suction, *manifold;
    ConduitLoss suction_loss, manifold_loss; // of those with their own size
} PumpPiping;

struct Pumps {
    const Component *station;

    // The station sets `hours` at STAGE_FLOWS, with its `flow`, and the rest by STAGE_DESIGN.
    Ref hours;         // of pumping in a day
    Ref duty, standby; // counts of pumps; `standby` may be NULL
    PumpArrangement arrangement;
    Ref suction_level; // the piezometric level that they draw from; see level_offered_to()
    Ref efficiency;
    Ref speed;      // of rotation, in «rpm»; may be NULL
    bool has_curve; // it will want `system` split, to find its operating point
    PumpPiping piping;

    // The line sets these, for the station's STAGE_REVIEW.
    //
    // Valves or taps hold the flow to the design's, so that the operating point is only the most
    // that the pumps could give.
    bool held;
    const Pipe *line_pipe;
    SystemCurve system;
    PumpPower power;    // with the size that it took
    Ref head;           // total dynamic head at design flow
    Ref station_loss;   // the part of it spent before the line starts; may be NULL
    Ref discharge_head; // the piezometric level at which the line starts

    // A station with a maker's curve sets these at STAGE_REVIEW; else they stay empty.
    const double *curve_flow, *curve_head; // of one pump at its speed, by rising flow
    size_t curve_count;
    Ref operating_flow, operating_head; // of all the duty pumps; NULL with no such point
    Ref shutoff;   // their highest head; NULL unless the curve starts at no flow
    Ref held_head; // where they are `held`, their head at the design flow; may be NULL
};

struct PumpsOffer {
    // Enters in `scope` what it takes to give `head`. `quoted` is the motor that the project gives
    // for this size of pipe, or NULL. `built` is false for a size that is only being compared.
    PumpPower (*power)(const Component *station, const Scope *scope, bool built, Ref head,
                       Ref quoted);
    // Either of these may be NULL.
    void (*read_piping)(Component *station, const Hydraulics *hydraulics); // sets `piping`
    Ref (*energy_price)(Component *station); // of a kWh; NULL when the project gives none
};

// A station may call these.

bool is_booster(const Component *station); // it draws straight from a line
// The level that the component before it offers, once that has had its STAGE_DESIGN; or NULL.
Ref level_offered_to(const Component *station);
// Whether the operating point lies so far beyond the design flow that the design must be checked
// again with it.
bool exceeds_design(const Pumps *pumps);
// A pump this close under the design flow makes it up in a few more minutes of pumping a day.
#define PUMP_FLOW_TOLERANCE 0.02

// The system calls these around a station's stages. Each reports what the station has left out.

void pumps_open(Component *station);
void pumps_hand_flow(Component *station);
void pumps_require_duty(const Component *station);

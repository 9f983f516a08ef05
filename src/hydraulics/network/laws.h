// The head that each kind of link loses at a given flow.
#pragma once

#include "base/network_model.h"

// Below this flow, in m³/s, a power law is a straight line, so that its gradient is never zero.
#define NET_CREEPING_FLOW 1e-7

typedef struct {
    double loss;     // from the link's start to its end; negative across a pump
    double gradient; // of the loss with the flow
} NetLoss;

// Friction is resistance × Q^n, times the friction factor under Darcy-Weisbach.
double pipe_resistance(const NetFriction *friction, const NetLink *pipe);
// The local loss is this times Q².
double local_resistance(const NetFriction *friction, double coefficient, double diameter);
// Friction and local losses together.
NetLoss pipe_loss(const NetFriction *friction, const NetLink *pipe, double flow);
// The same, with the two resistances above already worked out.
NetLoss pipe_loss_with(const NetFriction *friction, const NetLink *pipe, double resistance,
                       double local, double flow);
// Darcy's f, laminar below Re 2000 and bridged from there to 4000.
double pipe_friction_factor(const NetFriction *friction, const NetLink *pipe, double flow);

typedef enum { PUMP_BY_FORMULA, PUMP_BY_POINTS, PUMP_BY_POWER } PumpLawKind;

// At full speed.
typedef struct {
    PumpLawKind kind;
    double shutoff, coefficient, exponent; // H = shutoff - coefficient Q^exponent
    double lift;                           // H Q, for a pump of constant power
    const NetCurve *curve;
    double typical_flow, largest_flow;
} PumpLaw;

// One point, or three that start at no flow, make a formula; any others are joined by straight
// lines. False when the head does not fall as the flow rises.
bool pump_law(const Network *network, const NetLink *pump, PumpLaw *law);
NetLoss pump_loss(const PumpLaw *law, double speed, double flow);
// The flow that it gives against `head`; 0 when it gives none.
double pump_flow(const PumpLaw *law, double speed, double head);

// Of a valve that is open, or that is active and does not fix a head or a flow.
NetLoss valve_loss(const Network *network, const NetLink *valve, bool active, double setting,
                   double flow);

// Straight lines between the points, and level beyond the ends.
double curve_y_at(const NetCurve *curve, double x);
double curve_x_at(const NetCurve *curve, double y);

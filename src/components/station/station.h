// A pumping station. Its flow comes from the demand; its head and power follow from the diameter
// of its pumping main, which therefore drives the functions below.
#pragma once

#include "design/pipes/conduit.h"

typedef struct {
    Ref head;
    Ref shaft, absorbed, installed; // of all the duty pumps
    Ref needed, motor;              // of each
} StationPower;

// The head that the system asks for, split by how it grows with the flow.
typedef struct {
    Ref fixed, friction, lost; // `lost` includes `friction`
    Ref margin;                // a share of their sum; may be NULL
    double exponent;           // of friction
} SystemCurve;

typedef struct {
    Component *component;
    Scope *scope;
    const Section *keys;
    LinePumps pumps;
    Ref hours;
    bool imposed; // with no tank after it, longer hours do not make up for less flow
    Ref energy_price;
    Ref column_length, column_loss;
    Conduit *suction, *manifold;             // may be NULL
    ConduitLoss suction_loss, manifold_loss; // of those with their own size
    Hydraulics hydraulics;
    const Pipe *line_pipe;
    StationPower power;
    SystemCurve system;
    Ref npsh_at_duty; // what the maker's curve asks for at the operating point; may be NULL
    Ref npsh_alone;   // and with only one of several pumps at work; may be NULL
} Station;

extern const Key MOTOR_KEYS[], CURVE_COLUMNS[], NPSH_KEYS[], ENERGY_KEYS[];

// At STAGE_FLOWS. It also gives its line the flow.
void station_set_flow(Component *component);
// Reads the station's piping, and finds the losses that do not depend on the line's diameter.
void station_prepare(Station *station, const Hydraulics *hydraulics);
// `quoted` is a candidate's motor, or NULL.
StationPower station_power(const Station *station, Variant variant, Ref head, Ref quoted);
Ref station_energy_price(Station *station); // NULL when the project gives none

// Whether the operating point lies so far beyond the design flow that the design must be checked
// again with it.
bool exceeds_design(const LinePumps *pumps);

// The station's own steps, once its line is designed.
void check_motor(const Station *station);
void find_operating_point(Station *station);
void check_suction(const Station *station);
void bill_energy(Station *station);

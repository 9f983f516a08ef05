// A pumping station. Its flow comes from the demand; its head and power follow from the diameter
// of its pumping main, which therefore drives the functions below.
#pragma once

#include "design/pumps/pumps.h"

typedef struct {
    Component *component;
    Scope *scope;
    const Section *keys;
    Pumps *pumps; // the component's
    bool imposed; // with no tank after it, longer hours do not make up for less flow
    Ref energy_price, yearly_energy;
    Ref column_length;
    Hydraulics hydraulics;
    Ref npsh_at_duty; // what the maker's curve asks for at the operating point; may be NULL
    Ref npsh_alone;   // and with only one of several pumps at work; may be NULL
} Station;

extern const Key MOTOR_KEYS[], CURVE_COLUMNS[], NPSH_KEYS[], ENERGY_KEYS[];

extern const ComponentType STATION_TYPE;

void station_set_flow(Component *component); // STAGE_FLOWS
// For its PumpsOffer.
PumpPower station_power(const Component *component, const Scope *scope, bool built, Ref head,
                        Ref quoted);
Ref station_energy_price(Component *component);

// The station's own steps, once its line is designed.
void check_motor(const Station *station);
void find_operating_point(Station *station);
void check_suction(const Station *station);
void bill_energy(Station *station);

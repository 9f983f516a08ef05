// The section of a tank or a cistern, on the ground, buried or on a tower.
#pragma once

#include "ledger/figure.h"

typedef struct {
    bool cylinder;
    double width, length; // inside; `width` is a cylinder's diameter
    double water_depth, freeboard;
    double wall, floor, roof; // thicknesses
    double tower;             // from the ground to the floor of an elevated tank
    bool buried;
    Ref ground_level, floor_level, water_level, inlet_level; // each may be NULL
    Ref volume;
} TankDetail;

// Its data is a TankDetail, in SI.
extern const DetailKind TANK_DETAIL;

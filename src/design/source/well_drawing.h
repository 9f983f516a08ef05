// The section of a drilled or a dug well, with its levels and its pump.
#pragma once

#include "ledger/figure.h"

// Depths are measured down from the ground.
typedef struct {
    bool dug;
    double depth, diameter;
    double static_depth, dynamic_depth, pump_depth;
    double screen_from, screen_to;
    double seal; // depth of the sanitary seal
    Ref ground_level;
} WellDetail;

// Its data is a WellDetail, in SI.
extern const DetailKind WELL_DETAIL;

// The drawing of thrust blocks: the largest of each kind of bend, and a table of them all.
#pragma once

#include "ledger/figure.h"

typedef struct {
    Str name; // «Codo 3»
    double chainage, angle, thrust;
    bool vertical;
    double length, height; // of the face that bears on the soil
    double depth;          // from the pipe's axis to that face
    double thickness;
    bool crest; // it pushes upwards, and the block holds it down by its weight
} ThrustBlock;

typedef struct {
    double pipe; // outer diameter
    const ThrustBlock *blocks;
    size_t count;
    Str concrete; // «f'c = 140 kgf/cm²»
} BlocksDetail;

// Its data is a BlocksDetail, in SI.
extern const DetailKind BLOCKS_DETAIL;

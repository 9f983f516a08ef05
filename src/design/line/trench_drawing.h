// The cross-section of a trench, with its bedding and its two backfills.
#pragma once

#include "ledger/figure.h"

typedef struct {
    double width, depth; // the depth is to the bottom of the bedding
    double pipe;         // outer diameter
    double bedding;
    double select_fill; // over the crown
    Str pipe_label;     // «PVC DN 160 clase 15»
} TrenchDetail;

// Its data is a TrenchDetail, in SI.
extern const DetailKind TRENCH_DETAIL;

// The fittings of one run of pipe, added up as loss coefficients and as equivalent lengths.
#pragma once

#include "design/pipes/friction.h"

// «accesorios», «suma_k» and «longitud_equivalente».
extern const Key FITTING_KEYS[];

typedef struct {
    Ref sum_k, equivalent_length; // NULL when no fitting is counted that way
} FittingSums;

typedef struct {
    const Section *row;
    const Fitting *listed; // NULL when the catalogue lacks it
    Str name;
    FittingMethod method;
} FittingRow;

typedef struct {
    const Design *design;
    const Section *keys;
    Scope *scope;
    VEC(FittingRow) rows;
    bool by_size;      // the sums depend on the diameter
    FittingSums fixed; // where they do not
} Fittings;

// Reports the fittings whose loss nothing gives.
Fittings fittings_read(const Design *design, const Section *keys, Scope *scope,
                       const Friction *friction);
// The chosen variant also gets the table «piezas».
FittingSums fittings_sum(const Fittings *fittings, Variant variant, const Pipe *pipe);

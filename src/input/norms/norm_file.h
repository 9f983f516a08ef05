// A norm as its files give it, with its bases and the project's criteria laid one over another.
#pragma once

#include "input/norms/norm.h"

typedef struct {
    NormSetting setting;
    Quantity quantity; // its unit is NULL for a text
    bool present;
} NormValue;

typedef struct {
    Str name;
    NormValue limit, value; // a case has no limit, nor has the last band
} NormCase;

typedef VEC(NormCase) NormCases;

typedef struct {
    Str id, label, symbol;
    Strs aliases;
    NormValue value, low, high;
    NormCases bands, cases;
    const Unit *unit; // that its first value fixes for the rest
    Span criterion;   // where the project names it, if no norm does
    bool asked, value_asked, limits_asked;
} NormItem;

typedef struct {
    Str name, country, note;
    VEC(NormItem *) items;
    Map item_by_id;
    bool broken;
} NormFile;

// The norm that `file` gives, published in the ledger under `name` unless that is empty. `known` is
// every norm at once, for suggestions; it is needed only if the project has criteria.
const Norm *norm_create(Ledger *ledger, Str name, Span span, NormFile file, NormFile known);

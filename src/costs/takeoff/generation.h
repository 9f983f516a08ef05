// What generating the items leaves for measuring them. Private to takeoff.c and generation.c.
#pragma once

#include "costs/library/rules.h"
#include "costs/takeoff/takeoff.h"

// A rule that applies to a work: one row of the sheet.
typedef struct {
    MeasuredWork *work;
    const Section *rule;
    Str title; // of the work, where the row must always name it
} Call;
typedef VEC(Call) Calls;

struct Takeoff {
    Map calls_by_key; // the Calls of each generated item
    Items freight;    // items measured from others, and so after them
};

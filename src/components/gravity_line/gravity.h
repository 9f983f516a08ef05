// A gravity line, as pressure zones: from one free surface to the next.
#pragma once

#include "design/line/candidates.h"

typedef struct {
    Scope *scope;
    double from, to;
    Ref start, end; // levels; NULL where the project leaves one unknown
    Ref pressure;   // wanted over `end`; may be NULL
    Ref length, available;
    const LineLoss *large, *small; // `small` is NULL unless two sizes are combined
    double split;                  // the chainage from which `small` runs
    Ref small_length, loss;
} Zone;

typedef struct {
    Line line; // first, so that it is the component's state as in any line
    VEC(Zone) zones;
    Ref drop_limit;  // between free surfaces; may be NULL
    bool feeds_head; // what follows takes its pressure: a network or a booster
    LineLoss chosen; // of its largest size
} Gravity;

extern const Key CHAMBER_KEYS[];

// Cuts the line's single zone at its break-pressure chambers. `top` is its level at rest.
void place_chambers(Gravity *gravity, Ref top);
// Gives every zone its pipes and its loss. False after an error.
bool size_zones(Gravity *gravity);
// Lays the grade line from the zones' starts, checks it, and settles the line.
void follow_heads(Gravity *gravity, Ref top);
// The largest share of the head available at any point of the zone that `loss` spends up to it.
// Points that stand above the zone's start, which no size can serve, are left out.
double head_spent(const Line *line, const Zone *zone, const LineLoss *loss);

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
    Ref exact_bore, pressure_left; // NULL where a level is unknown
} Zone;

typedef struct {
    Line line;
    VEC(Zone) zones;
    Ref drop_limit;  // between free surfaces; may be NULL
    bool feeds_head; // what follows takes its pressure: a network, a booster or another line
    bool continues;  // it starts from another line, under pressure
    LineLoss chosen; // of its largest size
} Gravity;

extern const Key CHAMBER_KEYS[];

// Cuts the line's single zone at its break-pressure chambers. `top` is its level at rest.
void place_chambers(Gravity *gravity, Ref top);
// Gives every zone its pipes and its loss. False after an error.
bool size_zones(Gravity *gravity);
// Lays the grade line from the zones' starts, checks it, and settles the line.
void follow_heads(Gravity *gravity, Ref top);
// Sizes leave this much pressure to spare over the high points, or half of what they have at rest.
#define SUMMIT_MARGIN 2.0

// The largest share of the head available at any point of the zone that `loss` spends up to it.
// Points that stand above the zone's start, which no size can serve, are left out.
double head_spent(const Line *line, const Zone *zone, const LineLoss *loss);

// joint.c: one gravity line that feeds another.

// At STAGE_LEVELS: refuses what either of the two cannot do.
void check_joint(Component *component);
// The head at the start of the second that leaves every point of its first zone some pressure.
Ref head_over_profile(const Gravity *gravity);

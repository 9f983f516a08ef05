// Flow in one pipe: its velocity, and the head that friction takes from each metre.
#pragma once

#include "design/pipes/pipe.h"

extern const Key FRICTION_KEYS[];
extern const Formula REYNOLDS, LAMINAR_FACTOR, SWAMEE_JAIN, COLEBROOK;

typedef enum { FRICTION_HAZEN_WILLIAMS, FRICTION_DARCY, FRICTION_TABLE } FrictionMethod;
typedef enum { FITTINGS_BY_K, FITTINGS_BY_RATIO, FITTINGS_BY_LENGTH } FittingMethod;

typedef struct {
    const Section *keys; // «friccion»
    FrictionMethod method;
    Surface surface;
    Ref viscosity; // with Darcy-Weisbach
} Friction;

typedef struct {
    const Pipe *pipe;
    Ref flow, velocity, gradient;
    double exponent; // near this flow, friction grows as its power
} PipeFlow;

Friction friction_read(const Design *design, const Section *keys);
// `velocity` is NULL unless it is known already.
PipeFlow pipe_flow(const Scope *scope, const Friction *friction, const Pipe *pipe, Ref flow,
                   Ref velocity);

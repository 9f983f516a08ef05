// A run of pipe with its fittings, and the head that it loses: a line's main pipe, a reach of
// another pipe, or the piping of a station or of a tank.
#pragma once

#include "design/pipes/fittings.h"

// The keys of a station's or a tank's piping: its length, its pipe and its fittings.
extern const Key PIPING_KEYS[];

typedef struct {
    Scope *scope;
    const Section *keys;
    Ref length; // may be NULL
    Fittings fittings;
    Label loss;    // of its whole loss
    bool own_size; // it does not take the line's diameter
    // A sudden change of section at one end, to or from a pump's nozzle; or NULL.
    const Section *nozzle;
    Transition transition;
} Conduit;

// What the runs of one line share.
typedef struct {
    const Design *design;
    Friction friction;
    const Section *pipe_keys; // «tuberia»
    Ref flow;
} Hydraulics;

// Losses by kind. Any may be NULL.
typedef struct {
    PipeFlow state;
    Ref sum_k, equivalent_length;
    Ref distributed; // friction, with that of the equivalent lengths
    Ref total;
} ConduitLoss;

extern const Key NOZZLE_KEYS[];

// The section `name` of `parent`, with PIPING_KEYS. NULL when the project leaves it out.
Conduit *piping_read(const Hydraulics *hydraulics, const Section *parent, const char *name,
                     const char *title, Label loss);
bool has_own_size(const Section *keys);
// The pipe of a conduit with its own size, or else of `like`'s size. NULL after an error.
const Pipe *conduit_pipe(const Hydraulics *hydraulics, const Conduit *conduit, const Scope *scope,
                         const Pipe *like);

// One conduit by itself, as the entry «perdida».
ConduitLoss conduit_loss(const Hydraulics *hydraulics, const Conduit *conduit, Variant variant,
                         const Pipe *pipe);

typedef struct {
    const Conduit *main;
    Ref sum_k;                      // replaces that of the main pipe's fittings; may be NULL
    Ref minor_share;                // local losses as a share of friction; may be NULL
    const Conduit *const *attached; // piping of the main pipe's size
    size_t count;
} ConduitGroup;

// The main pipe and the piping of its size, added up by kind, as the entry «perdida_tuberia».
ConduitLoss group_loss(const Hydraulics *hydraulics, ConduitGroup group, Variant variant,
                       const Pipe *pipe);

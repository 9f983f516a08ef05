// What enters and leaves a tank in the course of the peak day.
#pragma once

#include "design/storage/storage.h"

typedef enum {
    STREAM_STEADY,
    STREAM_PUMPED,   // at `flow` for `hours`, from a given hour
    STREAM_CONSUMED, // by the town, with `flow` as its mean
} StreamKind;

typedef struct {
    StreamKind kind;
    const Component *neighbour; // NULL for what the tank serves directly
    Ref flow, hours;
    const char *start; // the tank's key for that hour
} Stream;

typedef VEC(Stream) Streams;

// Each side adds up to the tank's peak day, so the component must have a load.
Streams tank_inflows(const Component *tank);
Streams tank_outflows(const Component *tank);

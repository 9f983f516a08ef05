// What `caudal red --json` prints, one time after another, in metres and litres per second.
#pragma once

#include "base/network_model.h"

typedef struct NetworkJson NetworkJson;

// A long period makes more text than should be held in memory.
typedef struct {
    void (*write)(void *context, const char *bytes, size_t size);
    void *context;
} JsonSink;

NetworkJson *network_json_begin(Arena *arena, const Network *network, JsonSink sink);
void network_json_add(NetworkJson *json, const NetState *state);
// Lists the errors and warnings. The result is «valido» when there is no error.
void network_json_end(NetworkJson *json, const Diagnostics *diagnostics);

// The fuzz targets: each feeds arbitrary bytes to one parser, and renders whatever it reports.
// fuzz/ runs them under libFuzzer, and a test replays its corpus.
#pragma once

#include "input/files/files.h"

typedef struct {
    const char *name;
    // It may write in `folders.project`, and reads the built-in templates from `folders.share`.
    void (*feed)(Diagnostics *diagnostics, Folders folders, Str bytes);
} FuzzTarget;

extern const FuzzTarget FUZZ_TARGETS[]; // ends with {0}

// Runs one input in an arena of its own.
void fuzz_once(const FuzzTarget *target, Folders folders, Str bytes);

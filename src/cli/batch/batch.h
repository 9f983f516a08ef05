// A batch: one study for each row of a table of overrides.
#pragma once

#include "cli/command.h"

#define BATCH_SUMMARY "resumen.xlsx"

typedef struct {
    Str name;
    Span span;
    Overrides overrides;
    bool bad;
    // The rest is filled in once it has run. Numbers are in SI, and NaN where the study has none.
    double people, cost;
    const Currency *currency;
    size_t failures, warnings;
    Str remarks;  // the checks that fail, or the first error
    Str messages; // what it would have printed on standard error
} Locality;

typedef VEC(Locality) Localities;

// Reads the table at `path`. A row that cannot run is reported and marked `bad`; a fault of the
// whole table leaves no rows. `*inputs` is what was read.
Localities batch_read(Invocation *call, Str path, const Files **inputs);
// Generates each into `folder`/NAME, on every core.
void batch_run(Invocation *call, StudyRequest base, Str folder, Localities localities);
// The workbook that ranks them by cost per person.
Str batch_summary(Invocation *call, Localities localities);

// A batch: one study for each row of a table of overrides.
#pragma once

#include "api/project.h"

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
    Str messages; // its own diagnostics, as text
} Locality;

typedef VEC(Locality) Localities;

// A row that cannot run is reported and marked `bad`; a fault of the whole table leaves no rows.
// `*inputs` is what was read.
Localities batch_read(CaudalSession *session, CaudalFile source, const Files **inputs);
// Generates each into `folder`/NAME, on every core. The session's fonts must be open.
void batch_run(const CaudalProject *base, Str folder, Localities localities,
               CaudalProgress progress);
// The workbook that ranks them by cost per person.
Str batch_summary(CaudalSession *session, Localities localities);

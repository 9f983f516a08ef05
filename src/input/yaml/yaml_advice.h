// What engineers type that YAML misreads, explained in Spanish with its fix. For node.c.
#pragma once

#include "base/diag.h"

// Reports indents made with no-break spaces, which YAML takes as part of a key. True if any.
bool advise_on_hard_spaces(Diagnostics *diagnostics, const Source *source);
// Reports libyaml's `problem`, found at `at` while it read what began at `context`.
void advise_on_failure(Diagnostics *diagnostics, const char *problem, Span at, Span context);
// These look at what follows an unquoted value: a decimal comma in brackets; a «#» that cut it.
void advise_on_comma(Diagnostics *diagnostics, Span value);
void advise_on_comment(Diagnostics *diagnostics, Span value);

// What engineers type that YAML misreads, explained in Spanish with its fix. For node.c.
#pragma once

#include "base/diag.h"

// Reports indents made with no-break spaces, which YAML takes as part of a key. True if any.
bool advise_on_hard_spaces(Diagnostics *diagnostics, const Source *source);
// Reports libyaml's `problem`, found at `at` while it read what began at `context`.
void advise_on_failure(Diagnostics *diagnostics, const char *problem, Span at, Span context);
// Looks at what follows an unquoted value: a decimal comma inside brackets, or a «#» that cut it.
void advise_on_plain_value(Diagnostics *diagnostics, Span value, bool in_brackets);

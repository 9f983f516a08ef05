// The faces and the hyphenation patterns that documents are set with.
#pragma once

#include "base/diag.h"
#include "document/metrics.h"

typedef struct Fonts Fonts;

// Opens the faces in `folder` (share/caudal/fonts), and the hyphenation patterns.
// NULL after reporting an error. They live as long as `arena` and never change, so threads may
// share them.
const Fonts *fonts_open(Arena *arena, const char *folder, Diagnostics *diagnostics);
const Metrics *fonts_metrics(const Fonts *fonts);

// The parts of a zip archive, such as a workbook or a KMZ, through libzip.
#pragma once

#include "base/diag.h"

typedef struct {
    Diagnostics *diagnostics;
    Str name;
    Span span; // where the project names it
    struct zip *zip;
} Archive;

bool is_archive(Str bytes);
// False after reporting that it is damaged. The arena of `diagnostics` closes it.
bool archive_open(Diagnostics *diagnostics, Str name, Str bytes, Span span, Archive *archive);
bool archive_has(const Archive *archive, Str part);
Str archive_find(const Archive *archive, const char *extension); // the first such part, or empty
// Expands a part into `arena`. False after reporting that it is missing, damaged or too large.
bool archive_read(const Archive *archive, Arena *arena, Str part, Str *bytes);

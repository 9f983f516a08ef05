// Where the Spanish patterns let a word be divided.
#pragma once

#include "base/str.h"

typedef struct Hyphenator Hyphenator;

enum { LONGEST_HYPHENATED = 62 }; // in bytes, so that each place in a word has a bit

// Loads the patterns from the folder `fonts`, or else the system's. They live as long as `arena`
// and never change, so threads may share them. NULL when there are none; `path` is given their
// file, or the place where it was expected.
const Hyphenator *hyphenator_open(Arena *arena, Str fonts, Str *path);
// Bit n is set when a hyphen may follow the first n letters of `word`, which is in lower case. A
// word over LONGEST_HYPHENATED has none.
uint64_t hyphenator_breaks(const Hyphenator *hyphenator, Str word);

// The words that the program can put in an id. The build gathers them from the string literals of
// src/ (cmake/Lexicon.cmake), so there is no list to keep, and no name is missed for being rare.
#pragma once

#include "base/str.h"

extern const char *const LEXICON_WORDS[]; // sorted
extern const size_t LEXICON_SIZE;
// Names that are put together, with «%» for a word and «#» for a number: «costo_%», «mes_#».
extern const char *const LEXICON_PATTERNS[]; // ends with NULL

// False only of a word that the program can never have named anything by.
bool lexicon_has(Str word);

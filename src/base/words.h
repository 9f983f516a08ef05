// Comparing and listing words as people type them.
#pragma once

#include "base/str.h"

// Lower case with no accents, and with "³" as "3": «Elevación» gives «elevacion».
Str fold(Arena *arena, Str text);
bool fold_equal(Arena *arena, Str a, Str b);
Str lower_case(Arena *arena, Str text);
Str upper_first(Arena *arena, Str text);
Str lower_first(Arena *arena, Str text); // leaves an acronym («NPSH») as it is

// The option that `typed` most likely meant, or the empty string when none is close.
Str closest_word(Arena *arena, Str typed, Strs options);

// «a, b y c», with `conjunction` "y" or "o"; "y" becomes "e" before the sound of i.
Str spanish_list(Arena *arena, Strs items, const char *conjunction);
// «cero» to «diez», which prose spells out; NULL for any other number.
const char *number_word(double number);

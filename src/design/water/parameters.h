// What laboratories measure, by the names that they give it, and what removes an excess of it.
#pragma once

#include "input/norms/norm.h"

typedef struct {
    const char *id;      // a norm's limits are «agua.ID» and «agua_recomendada.ID»
    const char *aliases; // «a|b», as `parameter_key` spells them
    const char *unit;
    const char *remedy;    // a noun phrase; NULL where disinfection is enough, or nothing applies
    const char *guideline; // the WHO's maximum, which stands in for a norm that gives none
    bool microbial;
    bool toxic;    // found, and with no limit to judge it by, it leaves the water unproven
    bool unlisted; // not one of ours, though a norm may know it
    // Of an ion that laboratories also report by its nitrogen: its name, and its mass for each unit
    // of that.
    const char *ion, *per_nitrogen;
} Parameter;

// «Sólidos disueltos» gives «solidos_disueltos». What is in parentheses is left out.
Str parameter_key(Arena *arena, Str name);
// A known parameter, one that the norm alone knows, or else one with that key and no unit.
Parameter find_parameter(Arena *arena, const Norm *norm, Str name);
// The one whose name starts a longer `name`, as in «Arsénico disuelto», or the germ that it
// mentions; or NULL.
const Parameter *parameter_within(Arena *arena, Str name);
// The one that bears on health and that `name` seems to misspell; or NULL.
const Parameter *parameter_like(Arena *arena, Str name);
// Whether a name or a unit says so: «Nitratos (como N)», «N-NO3», «mg N/l».
bool speaks_of_nitrogen(Arena *arena, Str text);
// «mg CaCO3/l» and «mg/l como N» give «mg/l». Any other text is left as it is.
Str unit_without_species(Arena *arena, Str unit);

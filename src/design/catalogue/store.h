// What the catalogue's files share: one copy of each per study, and matching by name.
#pragma once

#include "design/catalogue/catalogue.h"

// What `load` makes of the catalogue `name`, which is called once in a study.
const void *catalogue_once(const Design *design, const char *name,
                           const void *(*load)(const Design *design));
// The rows of catalogos/NAME.csv.
Sections catalogue_rows(const Design *design, const char *name, const Key *columns);
// `aliases` are set apart by "|".
bool answers_to(Arena *arena, Str typed, Str name, Str aliases);

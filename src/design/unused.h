// Keys that the user wrote and that the method chosen has no use for. `paths` is «a|b|c».
#pragma once

#include "input/section/section.h"

// Warns «“KEY” no se usa, porque REASON» for each of them that was given.
void warn_unused(const Section *section, const char *paths, const char *reason);
// Reports an error, and returns true, when both were given: they say the same thing.
bool refuse_both(const Section *section, const char *first, const char *second);

// Keys that the user wrote and that the method chosen has no use for. `paths` is «a|b|c».
#pragma once

#include "design/component.h"

// Warns «“KEY” no se usa, porque REASON» for each of them that was given.
void warn_unused(const Section *section, const char *paths, const char *reason);
// Reports an error, and returns true, when both were given: they say the same thing.
bool refuse_both(const Section *section, const char *first, const char *second);

// Reports an error, «“NAME” no admite “KEY”, porque REASON», if the component was given that key.
void refuse_key(const Component *component, const char *key, const char *reason, const char *hint);

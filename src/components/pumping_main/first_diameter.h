// A pumping main's first estimate of its diameter, and the bores that give its velocity limits.
#pragma once

#include "design/line/state.h"

extern const Key FIRST_DIAMETER_KEYS[];

// `hours` are those of pumping in a day.
Ref first_diameter(const Line *line, Ref hours);

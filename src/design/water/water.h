// The section «calidad»: the analyses of the water against the norm, and its chlorination.
#pragma once

#include "design/component.h"

extern const Key WATER_KEYS[];

// Runs once the system is designed.
void water_design(Design *design, const Section *keys);

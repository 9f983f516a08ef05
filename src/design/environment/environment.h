// The section «ambiente»: impact matrices without and with the project, and the plans for
// mitigation and contingencies.
#pragma once

#include "design/component.h"

extern const Key ENVIRONMENT_KEYS[];

void environment_design(Design *design, const Section *keys);

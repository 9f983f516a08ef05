// A treatment plant, as the water passes through it: its levels and its capacity.
#pragma once

#include "design/component.h"

extern const ComponentType TREATMENT_PLANT_TYPE;

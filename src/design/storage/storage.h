// Tanks and cisterns. A cistern is also the wet well of the station that draws from it.
#pragma once

#include "design/component.h"

extern const ComponentType TANK_TYPE, CISTERN_TYPE;

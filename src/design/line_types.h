// The types of component that move water: stations and lines.
#pragma once

#include "design/component.h"

extern const ComponentType STATION_TYPE, PUMPING_MAIN_TYPE, GRAVITY_LINE_TYPE;

// The sources, the stores and the plant, for the registry.
#pragma once

#include "design/source.h"
#include "design/storage.h"
#include "design/treatment.h"

#define DEMAND_TYPES                                                                               \
    &WELL_TYPE, &DUG_WELL_TYPE, &INTAKE_TYPE, &EXISTING_SOURCE_TYPE, &TREATMENT_PLANT_TYPE,        \
        &CISTERN_TYPE, &TANK_TYPE,

// The sources of water: drilled and dug wells, intakes, and what the town already has.
#pragma once

#include "design/component.h"

extern const ComponentType WELL_TYPE, DUG_WELL_TYPE, INTAKE_TYPE, EXISTING_SOURCE_TYPE;

// The flow that a source can give day after day; NULL when the project does not say. It depends on
// the source's own keys alone, so it may be asked for before any stage has run.
Ref source_yield(Component *source);
// The water that a dug well holds for its pump; NULL for any other component.
Ref source_storage(const Component *source);

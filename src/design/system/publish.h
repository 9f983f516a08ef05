// The system as the outputs see it.
#pragma once

#include "design/component.h"

// The table «sistema», before the stages: a row for each component, with its scope.
void publish_components(const Design *design);
// The parts of ledger/system.h, after them.
void publish_parts(const Design *design);

// The program's own types of component and kinds of structure.
#pragma once

#include "design/registry.h"

extern const Registry BUILT_IN_REGISTRY;

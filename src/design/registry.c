#include "design/system.h"

#include "design/demand_types.h"
#include "design/line_types.h"
#include "design/network_types.h"

const ComponentType *const COMPONENT_TYPES[] = {DEMAND_TYPES LINE_TYPES NETWORK_TYPES NULL};

const ComponentType *component_type(Str name) {
    for (const ComponentType *const *type = COMPONENT_TYPES; *type; type++)
        if (str_is(name, (*type)->name))
            return *type;
    return NULL;
}

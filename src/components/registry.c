#include "design/system/system.h"

#include "components/network/network.h"
#include "components/registry.h"
#include "components/treatment_plant/treatment.h"
#include "design/line_types.h"
#include "design/source/source.h"
#include "design/storage/storage.h"

const ComponentType *const COMPONENT_TYPES[] = {
    &WELL_TYPE,    &DUG_WELL_TYPE, &INTAKE_TYPE,  &EXISTING_SOURCE_TYPE, &TREATMENT_PLANT_TYPE,
    &CISTERN_TYPE, &TANK_TYPE,     &STATION_TYPE, &PUMPING_MAIN_TYPE,    &GRAVITY_LINE_TYPE,
    &NETWORK_TYPE, NULL,
};

const ComponentType *component_type(Str name) {
    for (const ComponentType *const *type = COMPONENT_TYPES; *type; type++)
        if (str_is(name, (*type)->name))
            return *type;
    return NULL;
}

const Registry BUILT_IN_REGISTRY = {COMPONENT_TYPES};

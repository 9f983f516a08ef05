#include "components/registry.h"

#include "design/structure.h"

// One line for each. Help and messages list the types in this order.
#define TYPES(X)                                                                                   \
    X(WELL_TYPE)                                                                                   \
    X(DUG_WELL_TYPE)                                                                               \
    X(INTAKE_TYPE)                                                                                 \
    X(EXISTING_SOURCE_TYPE)                                                                        \
    X(TREATMENT_PLANT_TYPE)                                                                        \
    X(CISTERN_TYPE)                                                                                \
    X(TANK_TYPE)                                                                                   \
    X(STATION_TYPE)                                                                                \
    X(PUMPING_MAIN_TYPE)                                                                           \
    X(GRAVITY_LINE_TYPE)                                                                           \
    X(NETWORK_TYPE)

// A host's works are declared in this order.
#define STRUCTURES(X)                                                                              \
    X(AIR_VALVE_STRUCTURE)                                                                         \
    X(WASHOUT_STRUCTURE)                                                                           \
    X(RELIEF_VALVE_STRUCTURE)                                                                      \
    X(AIR_VESSEL_STRUCTURE)                                                                        \
    X(BREAK_CHAMBER_STRUCTURE)                                                                     \
    X(THRUST_BLOCK_STRUCTURE)

#define DECLARE_TYPE(name) extern const ComponentType name;
#define DECLARE_STRUCTURE(name) extern const StructureKind name;
#define ADDRESS(name) &(name),

TYPES(DECLARE_TYPE)
STRUCTURES(DECLARE_STRUCTURE)

static const ComponentType *const ALL_TYPES[] = {TYPES(ADDRESS) NULL};
static const StructureKind *const ALL_STRUCTURES[] = {STRUCTURES(ADDRESS) NULL};

const Registry BUILT_IN_REGISTRY = {ALL_TYPES, ALL_STRUCTURES};

#include "design/system.h"

#if __has_include("design/demand_types.h")
#include "design/demand_types.h"
#else
#define DEMAND_TYPES
#endif
#if __has_include("design/line_types.h")
#include "design/line_types.h"
#else
#define LINE_TYPES
#endif
#if __has_include("design/network_types.h")
#include "design/network_types.h"
#else
#define NETWORK_TYPES
#endif
#if !__has_include("design/loads.h")
const Key COMPONENT_KEYS[] = {
    {"tipo", KEY_TEXT, "Tipo"},
    {"nombre", KEY_TEXT, "Nombre"},
    {"desde", KEY_TEXT, "Desde", .many = true},
    {"hasta", KEY_TEXT, "Hasta", .many = true},
    {"existente", KEY_FLAG, "Existente"},
    {0},
};
#endif

const ComponentType *const COMPONENT_TYPES[] = {DEMAND_TYPES LINE_TYPES NETWORK_TYPES NULL};

const ComponentType *component_type(Str name) {
    for (const ComponentType *const *type = COMPONENT_TYPES; *type; type++)
        if (str_is(name, (*type)->name))
            return *type;
    return NULL;
}

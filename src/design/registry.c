#include "design/registry.h"

#include "design/component.h"

ComponentTypes registry_types(Arena *arena, const Registry *registry) {
    ComponentTypes types = {0};
    if (registry->base)
        types = registry_types(arena, registry->base);
    for (const ComponentType *const *type = registry->types; type && *type; type++)
        VEC_PUSH(arena, types, *type);
    return types;
}

StructureKinds registry_structures(Arena *arena, const Registry *registry) {
    StructureKinds kinds = {0};
    if (registry->base)
        kinds = registry_structures(arena, registry->base);
    for (const StructureKind *const *kind = registry->structures; kind && *kind; kind++)
        VEC_PUSH(arena, kinds, *kind);
    return kinds;
}

const ComponentType *registry_type(const Registry *registry, Str name) {
    for (; registry; registry = registry->base)
        for (const ComponentType *const *type = registry->types; type && *type; type++)
            if (str_is(name, (*type)->name))
                return *type;
    return NULL;
}

const Key *registry_keys(Arena *arena, const Registry *registry, const ComponentType *type) {
    (void)arena, (void)registry;
    return type->keys;
}

ComponentTypes registry_feeders(Arena *arena, const Registry *registry, const ComponentType *type) {
    ComponentTypes all = registry_types(arena, registry), feeders = {0};
    VEC_EACH (i, all)
        if (all.items[i]->role & type->fed_by)
            VEC_PUSH(arena, feeders, all.items[i]);
    return feeders;
}

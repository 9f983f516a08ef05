// The types of component and the kinds of structure that a project may use.
#pragma once

#include "base/str.h"
#include "base/vec.h"

typedef struct ComponentType ComponentType;
typedef struct StructureKind StructureKind;
typedef struct Key Key;

// Each list ends with NULL, or is NULL. To add to the program's own, set `base` to
// &BUILT_IN_REGISTRY (components/registry.h).
typedef struct Registry {
    const ComponentType *const *types;
    const StructureKind *const *structures;
    const struct Registry *base;
} Registry;

typedef VEC(const ComponentType *) ComponentTypes;
typedef VEC(const StructureKind *) StructureKinds;

// Those of `base` come first.
ComponentTypes registry_types(Arena *arena, const Registry *registry);
StructureKinds registry_structures(Arena *arena, const Registry *registry);
const ComponentType *registry_type(const Registry *registry, Str name); // NULL when unknown
// The kinds of structure that a project may list under a component of that type. A key of the
// type's own wins over a kind's of the same name.
StructureKinds registry_listed(Arena *arena, const Registry *registry, const ComponentType *host);
// Every key that a component of that type takes: its own, and a table for each of those kinds.
const Key *registry_keys(Arena *arena, const Registry *registry, const ComponentType *type);
// The types that may stand right upstream of `type`.
ComponentTypes registry_feeders(Arena *arena, const Registry *registry, const ComponentType *type);

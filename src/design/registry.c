#include "design/registry.h"

#include "base/words.h"
#include "design/structure.h"
#include "input/keys/rule.h"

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

static bool has_key(Arena *arena, const ComponentType *type, const char *name) {
    Keys own = keys_flatten(arena, type->keys);
    VEC_EACH (i, own)
        if (str_is(str_from(own.items[i]->name), name))
            return true;
    return false;
}

StructureKinds registry_listed(Arena *arena, const Registry *registry, const ComponentType *host) {
    StructureKinds all = registry_structures(arena, registry), listed = {0};
    VEC_EACH (i, all) {
        const StructureKind *kind = all.items[i];
        bool fits = (kind->at_chainage && host->run && host->run->locate) ||
                    (kind->at_node && host->taps && host->taps->locate);
        if (kind->key && fits && !has_key(arena, host, kind->key))
            VEC_PUSH(arena, listed, kind);
    }
    return listed;
}

static Key table_of(Arena *arena, const StructureKind *kind, const ComponentType *host) {
    static const Key CHAINAGE = {"progresiva",       KEY_QUANTITY,
                                 "Progresiva",       "x",
                                 "progresiva",       .required = true,
                                 .example = "0+120", .help = "En qué punto de la línea está."};
    static const Key NODE = {"nudo",          KEY_TEXT,
                             "Nudo",          .required = true,
                             .example = "N4", .help = "En qué nudo de la red está."};
    static const Key EXISTING = {"existente", KEY_FLAG, "Obra existente", .fallback = "no",
                                 .help = "Con «sí» se verifica, pero no entra en los metrados."};
    Key *columns = NEW_ARRAY(arena, Key, 4), *next = columns;
    *next++ = host->run ? CHAINAGE : NODE;
    if (kind->columns)
        *next++ = (Key){"", KEY_INCLUDE, .keys = kind->columns};
    *next = EXISTING;
    const char *label = str_cstr(arena, upper_first(arena, str_from(kind->noun.plural)));
    return (Key){kind->key,       KEY_TABLE,        label,
                 .keys = columns, .numbered = true, .help = kind->help};
}

const Key *registry_keys(Arena *arena, const Registry *registry, const ComponentType *type) {
    StructureKinds kinds = registry_listed(arena, registry, type);
    if (!kinds.count)
        return type->keys;
    Key *keys = NEW_ARRAY(arena, Key, kinds.count + 2);
    keys[0] = (Key){"", KEY_INCLUDE, .keys = type->keys};
    VEC_EACH (i, kinds)
        keys[i + 1] = table_of(arena, kinds.items[i], type);
    return keys;
}

ComponentTypes registry_feeders(Arena *arena, const Registry *registry, const ComponentType *type) {
    ComponentTypes all = registry_types(arena, registry), feeders = {0};
    VEC_EACH (i, all)
        if (may_feed(all.items[i], type))
            VEC_PUSH(arena, feeders, all.items[i]);
    return feeders;
}

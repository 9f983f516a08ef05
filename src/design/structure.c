#include "design/structure.h"

static size_t rank_of(const Design *design, const StructureKind *kind) {
    StructureKinds kinds = registry_structures(design->arena, design->registry);
    VEC_EACH (i, kinds)
        if (kinds.items[i] == kind)
            return i;
    diag_error(design->diagnostics, (Span){0},
               "fallo interno: la estructura «%s» no está registrada", kind->name);
    diag_code(design->diagnostics, DIAG_INTERNAL);
    return kinds.count;
}

StructureSet *structure_set(Component *host, const StructureKind *kind) {
    VEC_EACH (i, host->structures)
        if (host->structures.items[i]->kind == kind)
            return host->structures.items[i];
    const Design *design = host->design;
    StructureSet *set = NEW(design->arena, StructureSet);
    *set = (StructureSet){kind, host};
    VEC_PUSH(design->arena, host->structures, set);
    StructureSet **sets = host->structures.items;
    size_t rank = rank_of(design, kind), place = host->structures.count - 1;
    for (; place && rank_of(design, sets[place - 1]->kind) > rank; place--)
        sets[place] = sets[place - 1];
    return sets[place] = set;
}

Structure *structure_place(Component *host, const StructureKind *kind, double chainage) {
    Arena *arena = host->design->arena;
    StructureSet *set = structure_set(host, kind);
    Structure *structure = NEW(arena, Structure);
    size_t serial = 0;
    VEC_EACH (i, host->structures)
        serial += host->structures.items[i]->list.count;
    VEC_PUSH(arena, set->list, structure);
    Str name = str_format(arena, "%s-%zu", kind->tag, set->list.count);
    *structure = (Structure){kind, host, name, chainage, serial};
    return structure;
}

Structures structures_in(const Component *host) {
    Structures all = {0};
    VEC_EACH (i, host->structures)
        VEC_EACH (j, host->structures.items[i]->list)
            VEC_PUSH(host->design->arena, all, host->structures.items[i]->list.items[j]);
    return all;
}

static bool goes_after(const Structure *one, const Structure *other) {
    if (one->chainage == other->chainage)
        return one->serial > other->serial;
    return one->chainage > other->chainage;
}

Structures structures_along(const Component *line) {
    Structures all = structures_in(line);
    VEC_EACH (i, all) {
        Structure *next = all.items[i];
        size_t place = i;
        for (; place && goes_after(all.items[place - 1], next); place--)
            all.items[place] = all.items[place - 1];
        all.items[place] = next;
    }
    return all;
}

void declare_structure(const Structure *structure) {
    if (!input_flag(structure->keys, "existente"))
        works_add(structure->host->design->works,
                  (Work){structure->kind->name, structure->scope, .structure = true});
}

#include "design/system/publish.h"

#include "design/structure.h"
#include "ledger/system.h"
#include "ledger/vocabulary.h"

enum { KEY_FIGURES_SHOWN = 2 };

static const Scope *root_scope(const Design *design) {
    return scope_create(design->ledger, S(""), S(""), (Span){0});
}

static Str names_of(Arena *arena, Components components) {
    Strs names = {0};
    VEC_EACH (i, components)
        VEC_PUSH(arena, names, components.items[i]->name);
    return str_join(arena, names, S(", "));
}

void publish_components(const Design *design) {
    static const ColumnSpec COLUMNS[] = {
        {"id", "Identificador"}, {"nombre", "Nombre"}, {"tipo", "Tipo"},     {"desde", "Desde"},
        {"hasta", "Hasta"},      {"clase", "Clase"},   {"genero", "Género"}, {0}};
    Table *table = table_create(root_scope(design), "sistema", "Componentes del sistema", COLUMNS);
    VEC_EACH (i, design->components) {
        const Component *component = design->components.items[i];
        table_row(table, component->scope);
        put_text(table, component->name);
        put_text(table, component->scope->title);
        put_text(table, str_from(component->type->name));
        put_text(table, names_of(design->arena, component->upstream));
        put_text(table, names_of(design->arena, component->downstream));
        put_text(table, str_from(type_label(design, component->type)));
        put_text(table, type_noun(design, component->type).feminine ? S("f") : S("m"));
        input(component->keys, "existente");
    }
}

static Strs offers_of(const Component *component) {
    const SurfaceOffer *surface = component->type->surface;
    // In the order of SYSTEM_OFFERS.
    const bool offered[] = {is_source(component),     has_pumps(component),
                            is_pumped_run(component), is_gravity_run(component),
                            stores_water(component),  surface && surface->treats,
                            has_taps(component)};
    Strs offers = {0};
    Str rest = S(SYSTEM_OFFERS);
    for (size_t i = 0; i < COUNT_OF(offered); i++) {
        Str name = str_cut(&rest, '|');
        if (offered[i])
            VEC_PUSH(component->design->arena, offers, name);
    }
    return offers;
}

static Strs key_figures_of(const Component *component) {
    Arena *arena = component->design->arena;
    const KeyFigure *figures = component->type->key_figures;
    Strs lines = {0};
    for (size_t i = 0; i < MOST_KEY_FIGURES && figures[i].entry; i++) {
        Ref entry = scope_find(component->scope, figures[i].entry);
        if (is_known(entry) && (entry->is_text || entry->value != 0) &&
            lines.count < KEY_FIGURES_SHOWN)
            VEC_PUSH(arena, lines, str_format(arena, "%s%s", figures[i].before, show(entry)));
    }
    return lines;
}

static SystemPart *part_of(const Component *component) {
    const Design *design = component->design;
    SystemPart *part = NEW(design->arena, SystemPart);
    *part = (SystemPart){.scope = component->scope,
                         .noun = type_noun(design, component->type),
                         .offers = offers_of(component),
                         .icon = component->icon,
                         .key_figures = key_figures_of(component)};
    Structures structures = structures_in(component);
    VEC_EACH (i, structures) {
        const StructureKind *kind = structures.items[i]->kind;
        if (structures.items[i]->keys)
            VEC_PUSH(design->arena, part->structures,
                     (SystemStructure){kind->name,
                                       vocabulary_noun(design->ledger, kind->name, kind->noun),
                                       structures.items[i]->scope});
    }
    return part;
}

void publish_parts(const Design *design) {
    Arena *arena = design->arena;
    SystemParts parts = {0};
    Map by_name = {0};
    VEC_EACH (i, design->components) {
        const Component *component = design->components.items[i];
        SystemPart *part = part_of(component);
        VEC_EACH (j, component->upstream) {
            SystemPart *feeder =
                (SystemPart *)map_get(&by_name, component->upstream.items[j]->name);
            VEC_PUSH(arena, part->upstream, feeder);
            VEC_PUSH(arena, feeder->downstream, part);
        }
        map_put(arena, &by_name, component->name, part);
        VEC_PUSH(arena, parts, part);
    }
    ledger_publish_system(root_scope(design), parts);
}

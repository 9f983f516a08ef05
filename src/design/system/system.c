// Runs the stages over the graph.
#include "design/system/system.h"

#include "design/demand/loads.h"
#include "ledger/system.h"

Component *upstream_of(const Component *component) {
    return component->upstream.count > 0 ? component->upstream.items[0] : NULL;
}

Component *downstream_of(const Component *component) {
    return component->downstream.count > 0 ? component->downstream.items[0] : NULL;
}

static const Scope *root_scope(const Design *design) {
    return scope_create(design->ledger, S(""), S(""), (Span){0});
}

void declare_work(const Component *component, Work work) {
    if (!input_flag(component->keys, "existente"))
        works_add(component->design->works, work);
}

static Str names_of(Arena *arena, Components components) {
    Strs names = {0};
    VEC_EACH (i, components)
        VEC_PUSH(arena, names, components.items[i]->name);
    return str_join(arena, names, S(", "));
}

static void publish_components(const Design *design) {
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
        put_text(table, str_from(component->type->label));
        put_text(table, component->type->noun.feminine ? S("f") : S("m"));
        input(component->keys, "existente");
    }
}

static void publish_parts(const Design *design) {
    static const char *const OFFERS[] = {
        "fuente",         "bombas",      "tuberia_bombeada", "tuberia_por_gravedad",
        "almacenamiento", "tratamiento", "distribucion"};
    Arena *arena = design->arena;
    SystemParts parts = {0};
    Map by_name = {0};
    VEC_EACH (i, design->components) {
        const Component *component = design->components.items[i];
        SystemPart *part = NEW(arena, SystemPart);
        *part = (SystemPart){component->scope, component->type->noun};
        for (size_t j = 0; j < COUNT_OF(OFFERS); j++)
            if (component->type->role == 1u << j)
                VEC_PUSH(arena, part->offers, str_from(OFFERS[j]));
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

static void run_stage(Design *design, Stage stage) {
    Components all = design->components;
    bool upstream = stage == STAGE_FLOWS || stage == STAGE_HEADS;
    // A component that follows a failed one would only repeat its error in other words.
    bool *failed = NEW_ARRAY(design->arena, bool, all.count);
    Map position = {0};
    VEC_EACH (i, all) {
        Component *component = all.items[upstream ? all.count - 1 - i : i];
        Components before = upstream ? component->downstream : component->upstream;
        map_put_index(design->arena, &position, component->name, i);
        VEC_EACH (j, before)
            failed[i] |= failed[map_get_index(&position, before.items[j]->name)];
        failed[i] |= ledger_cancelled(design->ledger);
        size_t errors = design->diagnostics->errors;
        if (!failed[i] && stage == STAGE_FLOWS)
            assign_load(component);
        if (!failed[i] && errors == design->diagnostics->errors && component->type->stages[stage])
            component->type->stages[stage](component);
        failed[i] |= design->diagnostics->errors > errors;
    }
}

void system_design(Design *design) {
    if (design->components.count == 0)
        return;
    publish_components(design);
    publish_parts(design);
    for (Stage stage = 0; stage < STAGE_COUNT && design->diagnostics->errors == 0; stage++)
        run_stage(design, stage);
    VEC_EACH (i, design->components) {
        const Component *component = design->components.items[i];
        Ref existing = input(component->keys, "existente");
        if (str_is(str_from(component->type->name), "fuente_existente")) {
            if (component->load.average && scope_find(component->scope, "demanda.caudal_medio"))
                VEC_PUSH(design->arena, design->works->standing_supplies, component->load.average);
        } else if (!(existing && str_is(existing->text, "sí"))) {
            VEC_PUSH(design->arena, design->works->expected, component->scope);
        }
    }
}

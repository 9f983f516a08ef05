#include "costs/budget/specifications.h"

#include "costs/library/rules.h"
#include "costs/model/items.h"
#include "costs/model/names.h"

// The library's entry whose specification governs each item, by the item's number.
static const Definition **find_specifications(Costing *costing) {
    const Definition **found = NEW_ARRAY(costing->arena, const Definition *, costing->items.count);
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        found[i] = item->definition;
        if (item->row && !item->heading)
            found[i] = library_item(costing, item->key);
        if (item->row && !found[i] && given(item->row, "analisis"))
            found[i] = library_item(costing, peek_text(item->row, "analisis"));
    }
    Sections rows = input_rows(costing->keys, "especificaciones");
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        const Item *item = item_named(costing, peek_text(row, "item"), input_span(row, "item"));
        const Definition *definition = needed_item(costing, peek_text(row, "especificacion"),
                                                   input_span(row, "especificacion"));
        if (item && definition)
            found[item->number] = definition;
    }
    return found;
}

// A typed item in another unit than the library's is not measured as the library says.
static void put_specification(Table *table, const Item *item, const Definition *definition) {
    Arena *arena = table->scope->arena;
    const Section *parts = subsection(definition->keys, "especificacion");
    bool same_unit = str_equal(unit_identity(arena, item->unit),
                               unit_identity(arena, peek_text(definition->keys, "unidad")));
    put_text(table, peek_text(parts, "descripcion"));
    put_text(table, peek_text(parts, "materiales"));
    put_text(table, peek_text(parts, "ejecucion"));
    put_text(table, same_unit ? peek_text(parts, "medicion") : S(""));
    put_text(table, peek_text(given(parts, "pago") ? parts : definition->file->keys, "pago"));
}

// What the design asks of a generated item, such as a pump's flow and head.
static Str requirements_of(Arena *arena, const Item *item) {
    if (!item->definition)
        return S("");
    Sections rows = input_rows(subsection(item->definition->keys, "especificacion"), "requisitos");
    Strs sentences = {0};
    VEC_EACH (i, rows)
        if (rule_applies(item->work, rows.items[i]))
            VEC_PUSH(arena, sentences,
                     rule_text((LibraryRule){item->work, item->definition->file, rows.items[i],
                                             "texto"}));
    return str_join(arena, sentences, S(" "));
}

void tabulate_specifications(Costing *costing) {
    static const ColumnSpec COLUMNS[] = {{"item", "Partida"},
                                         {"partida", "Nombre"},
                                         {"unidad", "Unidad"},
                                         {"requisitos", "Requisitos del diseño"},
                                         {"igual_a", "Igual a"},
                                         {"descripcion", "Descripción"},
                                         {"materiales", "Materiales"},
                                         {"ejecucion", "Ejecución"},
                                         {"medicion", "Medición"},
                                         {"pago", "Forma de pago"},
                                         {0}};
    const Definition **definitions = find_specifications(costing);
    Table *table =
        table_create(costing->scope, "especificaciones", "Especificaciones técnicas", COLUMNS);
    Map first_use = {0};
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        if (item->heading && item->level > 0)
            continue;
        put_item(table, item);
        put_text(table, item->unit);
        put_text(table, requirements_of(costing->arena, item));
        if (!definitions[i] || !given(definitions[i]->keys, "especificacion"))
            continue;
        Str name =
            str_format(costing->arena, "%.*s %.*s", SV(definitions[i]->name), SV(item->unit));
        const Item *first = map_get(&first_use, name);
        put_text(table, first ? first->code : S(""));
        if (first)
            continue;
        map_put(costing->arena, &first_use, name, item);
        put_specification(table, item, definitions[i]);
    }
}

#include "design/works/works.h"

#include "ledger/table.h"

static void publish(Works *works, Str kind, const Scope *about) {
    static const ColumnSpec COLUMNS[] = {{"componente", "Componente"},
                                         {"clase", "Clase de obra"},
                                         {"descripcion", "Descripción"},
                                         {0}};
    if (!works->table) {
        const Scope *root = scope_create(works->ledger, S(""), S(""), (Span){0});
        works->table = table_create(root, "obras", "Obras", COLUMNS);
    }
    Table *table = works->table;
    table_row(table, about);
    put_text(table, scope_top(about)->prefix);
    put_text(table, kind);
    put_text(table, about->title);
}

void works_add(Works *works, Work work) {
    VEC_PUSH(works->ledger->arena, works->list, work);
    publish(works, str_from(work.kind), work.about);
}

void works_consume(Works *works, Consumption consumption) {
    Arena *arena = works->ledger->arena;
    VEC_PUSH(arena, works->consumptions, consumption);
    publish(works, str_format(arena, "consumo_%s", consumption.consumable->name),
            consumption.about);
}

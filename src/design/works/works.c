#include "design/works/works.h"

#include "ledger/table.h"

static void publish(Ledger *ledger, Str kind, const Scope *about) {
    static const ColumnSpec COLUMNS[] = {{"componente", "Componente"},
                                         {"clase", "Clase de obra"},
                                         {"descripcion", "Descripción"},
                                         {0}};
    Table *table = ledger_table(ledger, S("obras"));
    if (!table)
        table =
            table_create(scope_create(ledger, S(""), S(""), (Span){0}), "obras", "Obras", COLUMNS);
    table_row(table, about);
    put_text(table, scope_top(about)->prefix);
    put_text(table, kind);
    put_text(table, about->title);
}

void works_add(Works *works, Work work) {
    VEC_PUSH(works->ledger->arena, works->list, work);
    publish(works->ledger, str_from(work.kind), work.about);
}

void works_consume(Works *works, Consumption consumption) {
    Arena *arena = works->ledger->arena;
    VEC_PUSH(arena, works->consumptions, consumption);
    publish(works->ledger, str_format(arena, "consumo_%s", consumption.consumable->name),
            consumption.about);
}

#include "costs/takeoff/sheet.h"

#include "costs/library/library.h"
#include "costs/model/items.h"
#include "costs/model/money.h"

static void put_factors(Table *table, const Measurement *measure) {
    for (int factor = 0; factor < FACTORS; factor++)
        put_entry(table, measure->factors[factor]);
    put_entry(table, measure->partial);
}

static void put_measures(Table *table, const Item *item) {
    put_item(table, item);
    if (item->heading)
        return;
    // A single row that tells nothing of its own goes on the item's line.
    bool folded = item->measures.count == 1 && !item->measures.items[0].described;
    VEC_LAST(table->rows).style = item->measures.count > 0 ? ROW_HEADING : ROW_PLAIN;
    if (folded)
        put_factors(table, &item->measures.items[0]);
    else
        put_blanks(table, FACTORS + 1);
    put_entry(table, item->quantity);
    put_text(table, item->unit);
    for (size_t i = 0; !folded && i < item->measures.count; i++) {
        const Measurement *measure = &item->measures.items[i];
        table_row(table, measure->scope)->level = item->level + 1;
        put_blanks(table, 1);
        put_text(table, measure->description);
        put_factors(table, measure);
    }
}

static void tabulate_parameters(const Costing *costing) {
    static const ColumnSpec COLUMNS[] = {
        {"parametro", "Parámetro"}, {"dato", "Nombre"}, {"valor", "Valor"}, {0}};
    if (!costing->library || costing->library->parameters.count == 0)
        return;
    Table *table =
        table_create(costing->scope, "parametros_metrado", "Parámetros del metrado", COLUMNS);
    table_add_column(table, (ColumnSpec){"condicion", "Condición"});
    VEC_EACH (i, costing->library->parameters) {
        RuleParameter parameter = costing->library->parameters.items[i];
        table_row(table, NULL);
        put_text(table, parameter.title);
        put_text(table, parameter.name);
        put_entry(table, parameter.value);
        put_text(table, parameter.value->assumed ? S("supuesto") : S("dato"));
    }
}

void tabulate_takeoff(const Costing *costing) {
    static const ColumnSpec SHEET[] = {{"item", "Partida"},
                                       {"descripcion", "Descripción"},
                                       {"cantidad", "Cantidad", "", .own_decimals = true},
                                       {"largo", "Largo", "m", .group = "Dimensiones"},
                                       {"ancho", "Ancho", "m", .group = "Dimensiones"},
                                       {"alto", "Alto", "m", .group = "Dimensiones"},
                                       {"veces", "Veces", "", .own_decimals = true},
                                       {"parcial", "Parcial", ""},
                                       {"total", "Total", ""},
                                       {"unidad", "Unidad"},
                                       {0}};
    static const ColumnSpec SUMMARY[] = {{"item", "Partida"},
                                         {"descripcion", "Descripción"},
                                         {"unidad", "Unidad"},
                                         {"total", "Metrado", ""},
                                         {0}};
    Table *sheet = table_create(costing->scope, "metrados", "Planilla de metrados", SHEET);
    Table *summary =
        table_create(costing->scope, "resumen_metrados", "Resumen de metrados", SUMMARY);
    size_t rows = 0;
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        put_measures(sheet, item);
        put_item(summary, item);
        put_text(summary, item->unit);
        put_entry(summary, item->quantity);
        rows += item->measures.count;
    }
    note_count(costing->scope, "filas_metrado", "Filas de metrado", rows);
    tabulate_parameters(costing);
}

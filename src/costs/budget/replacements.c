#include "costs/budget/replacements.h"

#include "costs/library/library.h"
#include "costs/model/money.h"

FORMULA(REPLACEMENT_COST) = {
    .title = "Costo de reposición",
    .equation = "C_r = redondear(si(CD = 0, 0, P * CO / CD), 2)",
    .symbols = {{"C_r", "costo de reposición", "¤"},
                {"P", "parcial de la partida", "¤"},
                {"CO", "costo de la obra", "¤"},
                {"CD", "costo directo", "¤"}},
    .source = "la partida, con su parte de los costos indirectos y del impuesto",
    .example = "P = 1000 USD, CO = 13570 USD, CD = 10000 USD: 1357.00 USD",
    .exact = true,
    .decimals = DECIMALS(2),
};

static Ref useful_life(const Costing *costing, const Item *item) {
    GivenAmount life = amount_in(item->definition->keys, "vida_util");
    life.number /= unit_of(costing->ledger->units, "años")->factor;
    life.origin = ORIGIN_CATALOGUE;
    life.source = item->definition->file->source;
    life.assumed = item->definition->file->assumed;
    return enter_number(item->scope, "vida_util", (Label){"Vida útil", "v", "años"}, life);
}

void list_replacements(Costing *costing) {
    static const ColumnSpec COLUMNS[] = {{"partida", "Partida"},
                                         {"vida_util", "Vida útil", "años"},
                                         {"costo_reposicion", "Costo de reposición", "¤"},
                                         {0}};
    Table *table = NULL;
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        if (!item->definition || !given(item->definition->keys, "vida_util"))
            continue;
        Ref life = useful_life(costing, item);
        Ref cost = apply(item->scope, "costo_reposicion", &REPLACEMENT_COST, item->partial,
                         costing->works_total, costing->direct_cost);
        VEC_PUSH(costing->arena, costing->replacements,
                 (PeriodicReplacement){item->scope->title, cost, life});
        if (!table)
            table =
                table_create(costing->scope, "reposiciones", "Partidas que se reponen", COLUMNS);
        table_row_of(table, item->scope);
    }
}

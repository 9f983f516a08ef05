// The workbook that ranks a batch's localities.
#include "api/batch/batch.h"

#include "ledger/table.h"
#include "output/xlsx/workbooks.h"

#include <math.h>
#include <stdlib.h>

FORMULA(COST_PER_PERSON) = {
    .title = "Costo por habitante de una localidad",
    .equation = "c = C / P",
    .symbols = {{"c", "costo por habitante", "¤/hab"},
                {"C", "presupuesto total", "¤"},
                {"P", "población de diseño", "hab"}},
    .source = "definición",
    .example = "C = 50000 USD, P = 400 hab: 125.00 USD/hab",
};

static double cost_per_person(const Locality *locality) {
    double cost = locality->cost / locality->people;
    return isfinite(cost) ? cost : INFINITY;
}

static int by_rank(const void *left, const void *right) {
    const Locality *a = left, *b = right;
    if (a->bad != b->bad)
        return a->bad ? 1 : -1;
    if (cost_per_person(a) != cost_per_person(b))
        return cost_per_person(a) < cost_per_person(b) ? -1 : 1;
    return a->span.offset < b->span.offset ? -1 : a->span.offset > b->span.offset;
}

static Ref figure(const Scope *scope, const char *name, double value, const char *unit) {
    if (isnan(value))
        return NULL;
    return ledger_add(scope, str_from(name),
                      (Entry){.value = value, .unit = unit_of(scope->ledger->units, unit)});
}

typedef struct {
    Refs people, costs;
} SummaryTerms;

static void put_locality(Table *table, const Locality *locality, size_t rank, SummaryTerms *terms) {
    const Scope *scope =
        scope_keyed(table->scope, str_format(table->scope->arena, "%zu", rank), S(""));
    Ref people = figure(scope, "poblacion", locality->people, "hab");
    Ref cost = figure(scope, "costo", locality->cost, "¤");
    VEC_PUSH(scope->arena, terms->people, people);
    VEC_PUSH(scope->arena, terms->costs, cost);
    bool ranked = isfinite(cost_per_person(locality));
    table_row(table, scope)->style = locality->bad ? ROW_FLAGGED : ROW_PLAIN;
    put_number(table, ranked ? (double)rank : NAN);
    put_text(table, locality->name);
    put_entry(table, people);
    put_entry(table, cost);
    put_entry(table,
              ranked ? apply(scope, "costo_por_habitante", &COST_PER_PERSON, cost, people) : NULL);
    put_number(table, locality->bad ? NAN : (double)locality->warnings);
    put_number(table, locality->bad ? NAN : (double)locality->failures);
    put_text(table, locality->bad
                        ? str_format(scope->arena, "No se generó: %.*s.", SV(locality->remarks))
                        : locality->remarks);
}

static void put_totals(Table *table, SummaryTerms terms) {
    table_row(table, NULL)->style = ROW_TOTAL;
    put_text(table, S(""));
    put_text(table, S("Total"));
    Ref totals[] = {
        aggregate(table->scope, "poblacion", (Label){.unit = "hab"}, FN_SUM, terms.people),
        aggregate(table->scope, "costo", (Label){.unit = "¤"}, FN_SUM, terms.costs)};
    for (size_t i = 0; i < COUNT_OF(totals); i++)
        put_entry(table, totals[i]->equation ? totals[i] : NULL);
}

// Costs in another currency than the first locality's cannot be ranked with the rest.
static const Currency *settle_currency(CaudalSession *session, Localities localities) {
    const Currency *currency = NULL;
    VEC_EACH (i, localities) {
        Locality *locality = &localities.items[i];
        currency = currency ? currency : locality->currency;
        if (isnan(locality->cost) || locality->currency == currency)
            continue;
        diag_warning(session->diagnostics, locality->span,
                     "el costo de esta fila está en %s, y queda fuera del resumen, que va en %s",
                     locality->currency->code, currency->code);
        locality->cost = NAN;
    }
    return currency;
}

Str batch_summary(CaudalSession *session, Localities localities) {
    static const ColumnSpec COLUMNS[] = {
        {"puesto", "Puesto", "", DECIMALS(0)},
        {"nombre", "Localidad"},
        {"poblacion", "Población de diseño", "hab", DECIMALS(0)},
        {"costo", "Presupuesto", "¤", DECIMALS(2)},
        {"costo_por_habitante", "Costo por habitante", "¤/hab", DECIMALS(2)},
        {"advertencias", "Advertencias", "", DECIMALS(0)},
        {"no_cumplen", "Verificaciones que no cumplen", "", DECIMALS(0)},
        {"detalle", "Detalle"},
        {0}};
    Ledger *ledger = ledger_create(session->arena, session->diagnostics);
    localities.items =
        arena_copy(session->arena, localities.items, localities.count, sizeof(Locality));
    ledger->units->currency = settle_currency(session, localities);
    qsort(localities.items, localities.count, sizeof(Locality), by_rank);
    Table *table = table_create(scope_create(ledger, S("lote"), S("Lote"), (Span){0}), "resumen",
                                "Localidades por costo unitario", COLUMNS);
    SummaryTerms terms = {0};
    VEC_EACH (i, localities)
        put_locality(table, &localities.items[i], i + 1, &terms);
    put_totals(table, terms);
    return workbook_bytes(tables_workbook(ledger, "Resumen del lote", "lote."));
}

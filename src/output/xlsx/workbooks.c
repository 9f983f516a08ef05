// What goes into each workbook.
#include "output/xlsx/workbooks.h"

#include "output/xlsx/book.h"

#include <math.h>

// In the order of their sheets.
static const struct {
    const char *id, *sheet;
    bool take_off;
    int claim; // an entry that stands in several has its cell in the one with the highest claim
} COST_TABLES[] = {
    {"costos.presupuesto", "Presupuesto", false, 1},
    {"costos.resumen", "Resumen"},
    {"costos.metrados", "Planilla de metrados", true, 3},
    {"costos.resumen_metrados", "Resumen de metrados", true},
    {"costos.analisis", "Precios unitarios", false, 2},
    {"costos.precios", "Lista de precios", false, 4},
    {"costos.insumos", "Insumos"},
    {"costos.formula_polinomica", "Fórmula polinómica"},
    {"costos.cronograma", "Cronograma"},
    {"costos.cronograma_valorizado", "Cronograma valorizado"},
};

static bool is_economic(const Scope *scope) {
    Str section = scope_top(scope)->prefix;
    return str_is(section, "costos") || str_is(section, "evaluacion");
}

static bool is_technical(const Scope *scope) {
    return !is_economic(scope);
}

// Tables of the root list the ledger itself, and one with no number has nothing to calculate.
static bool is_calculation(const Table *table) {
    if (table->scope->prefix.size == 0)
        return false;
    VEC_EACH (i, table->rows)
        VEC_EACH (j, table->columns)
            if (!isnan(cell_value(table->rows.items[i].cells[j])))
                return true;
    return false;
}

PendingBook *calculations_workbook(const Ledger *ledger) {
    Book *book = book_create(ledger, "Hoja de cálculo");
    bool calculates = false;
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i];
        if (is_economic(entry->scope))
            continue;
        book_include(book, entry);
        calculates |= entry->equation != NULL;
    }
    VEC_EACH (i, ledger->tables)
        if (!is_economic(ledger->tables.items[i]->scope) && is_calculation(ledger->tables.items[i]))
            book_add_table(book, ledger->tables.items[i], NULL, 0);
    book->lists_first = true;
    book->is_charted = is_technical;
    return calculates ? book_write(book) : NULL;
}

static void add_cost_tables(Book *book, bool take_off_only) {
    for (size_t i = 0; i < COUNT_OF(COST_TABLES); i++) {
        const Table *table = ledger_table(book->ledger, str_from(COST_TABLES[i].id));
        if (table && table->rows.count > 0 && (COST_TABLES[i].take_off || !take_off_only))
            book_add_table(book, table, COST_TABLES[i].sheet, COST_TABLES[i].claim);
    }
}

PendingBook *take_off_workbook(const Ledger *ledger) {
    Book *book = book_create(ledger, "Metrados");
    add_cost_tables(book, true);
    return book->sheets.count > 0 ? book_write(book) : NULL;
}

static bool repeats_a_sheet(const Table *table) {
    return str_is(table->id, "costos.pie") || str_is(table->id, "costos.reposiciones") ||
           str_is(table->id, "costos.especificaciones");
}

PendingBook *budget_workbook(const Ledger *ledger) {
    Book *book = book_create(ledger, "Presupuesto");
    book->is_charted = is_economic;
    add_cost_tables(book, false);
    VEC_EACH (i, ledger->tables)
        if (is_economic(ledger->tables.items[i]->scope) &&
            is_calculation(ledger->tables.items[i]) && !repeats_a_sheet(ledger->tables.items[i]))
            book_add_table(book, ledger->tables.items[i], NULL, 0);
    VEC_EACH (i, ledger->entries)
        if (is_economic(ledger->entries.items[i]->scope) &&
            ledger->entries.items[i]->scope->key.size == 0)
            book_include(book, ledger->entries.items[i]);
    return book->sheets.count > 0 ? book_write(book) : NULL;
}

PendingBook *tables_workbook(const Ledger *ledger, const char *title, const char *prefix) {
    Book *book = book_create(ledger, title);
    VEC_EACH (i, ledger->tables) {
        const Table *table = ledger->tables.items[i];
        if (table->rows.count > 0 && str_starts_with(table->id, str_from(prefix)))
            book_add_table(book, table, NULL, 1);
    }
    book->tables_only = true;
    return book_write(book);
}

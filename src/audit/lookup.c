#include "audit/lookup.h"

#include "ledger/show.h"
#include "ledger/table.h"

#include <math.h>

static bool row_is(const Table *table, size_t index, Str key) {
    const Row *row = &table->rows.items[index];
    Arena *arena = table->scope->arena;
    double number = 0;
    if (str_starts_with(key, S("#")))
        return number_parse(str_skip(key, 1), &number) && number == (double)(index + 1);
    if ((row->scope && str_equal(row->scope->key, key)) || str_equal(cell_text(row->cells[0]), key))
        return true;
    const Unit *unit = table->columns.items[0].unit;
    double first = cell_value(row->cells[0]);
    if (!unit || isnan(first))
        return false;
    if (number_parse(key, &number))
        return fabs(in_unit(first, unit) - number) < 0.5 * pow(10, -column_decimals(table, 0));
    return unit->chainage && str_equal(number_chainage(arena, first, 2, (NumberStyle){0}), key);
}

static Ref bulk_entry(const Table *table, size_t column, Cell cell, Str id, Str key) {
    Arena *arena = table->scope->arena;
    const Column *spec = &table->columns.items[column];
    Entry *entry = NEW(arena, Entry);
    *entry = (Entry){id,
                     table->scope,
                     SIZE_MAX,
                     str_format(arena, "%.*s (%.*s)", SV(spec->title), SV(key)),
                     .value = cell_value(cell),
                     .unit = spec->unit ? spec->unit : unit_of(table->scope->ledger->units, ""),
                     .text = cell_text(cell),
                     .is_text = cell.kind == CELL_TEXT,
                     .decimals = DECIMALS(column_decimals(table, column)),
                     .origin = ORIGIN_SOLVER,
                     .source = table->method.size > 0 ? table->method : table->title,
                     .operands = table->operands};
    return entry;
}

static Ref look_up_cell(const Ledger *ledger, Str id) {
    size_t bracket = str_find(id, S("["));
    Str path = str_slice(id, 0, bracket);
    size_t dot = str_find_last(path, '.');
    if (bracket == STR_NOT_FOUND || dot == STR_NOT_FOUND || !str_ends_with(id, S("]")))
        return NULL;
    const Table *table = ledger_table(ledger, str_slice(path, 0, dot));
    size_t column = table ? table_column_index(table, str_skip(path, dot + 1)) : MAP_ABSENT;
    Str key = str_slice(id, bracket + 1, id.size - 1);
    for (size_t i = 0; column != MAP_ABSENT && i < table->rows.count; i++) {
        Cell cell = table->rows.items[i].cells[column];
        if (cell.kind != CELL_EMPTY && row_is(table, i, key))
            return cell.kind == CELL_ENTRY ? cell.entry : bulk_entry(table, column, cell, id, key);
    }
    return NULL;
}

Ref look_up(const Ledger *ledger, Str id) {
    Ref entry = ledger_find(ledger, id);
    return entry ? entry : look_up_cell(ledger, id);
}

bool is_listed(Ref entry) {
    return entry->index != SIZE_MAX;
}

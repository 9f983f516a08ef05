#include "ledger/table.h"

#include "ledger/show.h"

#include <math.h>

enum { MOST_COLUMN_DECIMALS = 6 };

Table *table_create(const Scope *scope, const char *name, const char *title,
                    const ColumnSpec *columns) {
    Table *table = NEW(scope->arena, Table);
    *table = (Table){scope_id(scope, str_from(name)), str_from(title), .scope = scope};
    for (; columns && columns->name; columns++)
        table_add_column(table, *columns);
    if (ledger_table(scope->ledger, table->id))
        cannot(scope, "hay dos cuadros con el identificador «%.*s»", SV(table->id));
    VEC_PUSH(scope->arena, scope->ledger->tables, table);
    map_put(scope->arena, &scope->ledger->table_by_id, table->id, table);
    return table;
}

void table_add_column(Table *table, ColumnSpec column) {
    const Unit *unit = column.unit ? unit_of(table->scope->ledger->units, column.unit) : NULL;
    VEC_PUSH(table->scope->arena, table->columns,
             (Column){str_from(column.name), str_from(column.title), str_from(column.group), unit,
                      column.decimals, .unit_from_entries = !unit,
                      .own_decimals = column.own_decimals});
}

Table *ledger_table(const Ledger *ledger, Str id) {
    return map_get(&ledger->table_by_id, id);
}

Row *table_row(Table *table, const Scope *about) {
    Arena *arena = table->scope->arena;
    VEC_PUSH(arena, table->rows,
             (Row){NEW_ARRAY(arena, Cell, table->columns.count), .scope = about});
    table->filled = 0;
    return &VEC_LAST(table->rows);
}

// The column of the cell that was put, or NULL if the row was full.
static Column *put(Table *table, Cell cell) {
    if (table->rows.count == 0 || table->filled == table->columns.count) {
        cannot(table->scope, "error interno: sobra una celda en «%.*s»", SV(table->id));
        return NULL;
    }
    VEC_LAST(table->rows).cells[table->filled] = cell;
    return &table->columns.items[table->filled++];
}

void put_entry(Table *table, Ref entry) {
    Column *column = put(table, is_known(entry) ? (Cell){CELL_ENTRY, .entry = entry} : (Cell){0});
    if (!column || !is_known(entry) || entry->is_text)
        return;
    if (!column->unit && column->unit_from_entries)
        column->unit = entry->unit;
    if (!column->unit || dim_equal(column->unit->dim, entry->unit->dim))
        return;
    Units *units = table->scope->ledger->units;
    if (!column->unit_from_entries && !unit_for_showing(units, column->unit, entry->unit))
        cannot(table->scope, "error interno: «%.*s» no tiene la unidad de su columna en «%.*s»",
               SV(entry->id), SV(table->id));
    column->unit =
        column->unit_from_entries ? NULL : unit_for_showing(units, column->unit, entry->unit);
    column->unit_from_entries = false;
}

void put_text(Table *table, Str text) {
    put(table, (Cell){text.size > 0 ? CELL_TEXT : CELL_EMPTY, .text = text});
}

void put_number(Table *table, double value) {
    Column *column =
        put(table, (Cell){isfinite(value) ? CELL_NUMBER : CELL_EMPTY, .number = value});
    if (column && !column->unit && column->unit_from_entries && isfinite(value))
        column->unit = unit_of(table->scope->ledger->units, "");
}

Row *table_row_of(Table *table, const Scope *about) {
    Row *row = table_row(table, about);
    VEC_EACH (i, table->columns) {
        Ref entry = ledger_find(about->ledger, scope_id(about, table->columns.items[i].name));
        if (i == 0 && !entry)
            put_text(table, about->title);
        else
            put_entry(table, entry);
    }
    return row;
}

size_t table_column_index(const Table *table, Str name) {
    VEC_EACH (i, table->columns)
        if (str_equal(table->columns.items[i].name, name))
            return i;
    return MAP_ABSENT;
}

double cell_value(Cell cell) {
    return cell.kind == CELL_NUMBER  ? cell.number
           : cell.kind == CELL_ENTRY ? value_of(cell.entry)
                                     : NAN;
}

Str cell_text(Cell cell) {
    if (cell.kind == CELL_ENTRY && cell.entry->is_text)
        return cell.entry->text;
    return cell.kind == CELL_TEXT ? cell.text : S("");
}

const double *table_values(const Table *table, const char *column) {
    size_t index = table_column_index(table, str_from(column));
    if (index == MAP_ABSENT)
        cannot(table->scope, "error interno: «%.*s» no tiene la columna «%s»", SV(table->id),
               column);
    double *values = NEW_ARRAY(table->scope->arena, double, table->rows.count);
    VEC_EACH (i, table->rows)
        values[i] = index == MAP_ABSENT ? NAN : cell_value(table->rows.items[i].cells[index]);
    return values;
}

// Stated values keep all their decimals. Calculated ones take those of the largest among them, so
// that one tiny value does not lengthen the whole column.
int column_decimals(const Table *table, size_t column) {
    const Column *spec = &table->columns.items[column];
    if (spec->decimals || !spec->unit)
        return spec->decimals ? spec->decimals - 1 : 2;
    int decimals = 0;
    Entry largest = {.unit = spec->unit, .origin = ORIGIN_FORMULA, .value = NAN};
    VEC_EACH (i, table->rows) {
        Cell cell = table->rows.items[i].cells[column];
        double value = fabs(cell_value(cell));
        if (isnan(value))
            continue;
        Ref entry = cell.kind == CELL_ENTRY ? cell.entry : NULL;
        if (entry && (entry->decimals || entry->discrete || entry->origin < ORIGIN_FORMULA))
            decimals = (int)fmax(decimals, shown_decimals(entry, spec->unit));
        else
            largest.value = fmax(largest.value, value);
    }
    if (!isnan(largest.value))
        decimals = (int)fmax(decimals, shown_decimals(&largest, spec->unit));
    return (int)fmin(decimals, MOST_COLUMN_DECIMALS);
}

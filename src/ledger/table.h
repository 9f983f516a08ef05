// Tables of the ledger: by year, by candidate, by point. Reports, workbooks and JSON print them.
//
//   static const ColumnSpec COLUMNS[] = {{"anio", "Año"}, {"total", "Población", "hab"}, {0}};
//   Table *table = table_create(scope, "proyeccion", "Proyección de la población", COLUMNS);
//   table_row_of(table, scope_year(scope, 2033));    // takes poblacion.total[2033]
#pragma once

#include "ledger/ledger.h"

typedef struct {
    const char *name, *title;
    // NULL for text, or to take the unit of its entries. Entries of mixed dimensions each keep
    // their own, and then the column has none.
    const char *unit;
    int decimals;      // DECIMALS(n), or 0 to choose from its values
    const char *group; // a header that spans the neighbouring columns with the same group
    bool own_decimals; // each entry keeps its own: a column of unlike factors, such as 2 and 0.785
} ColumnSpec;

typedef struct {
    Str name, title, group;
    const Unit *unit; // NULL for text, or mixed dimensions
    int decimals;
    bool unit_from_entries, own_decimals;
} Column;

typedef enum { CELL_EMPTY, CELL_TEXT, CELL_NUMBER, CELL_ENTRY } CellKind;

typedef struct {
    CellKind kind;
    union {
        Str text;
        double number; // a bulk result, in SI
        Ref entry;
    };
} Cell;

typedef enum { ROW_PLAIN, ROW_CHOSEN, ROW_FLAGGED, ROW_HEADING, ROW_TOTAL } RowStyle;

typedef struct {
    Cell *cells; // one for each column
    RowStyle style;
    int level; // of a heading or an item in a hierarchy, from 0
    // What the row is about, or NULL. A template reaches that scope's entries, tables and figures
    // through the row, and `explicar` names the row by its key.
    const Scope *scope;
} Row;

struct Table {
    Str id, title;
    Str source; // the line below it; empty for the report's own work
    Str note;
    Ref noted; // the value that the note spells out, or NULL
    const Scope *scope;
    VEC(Column) columns;
    VEC(Row) rows;
    Str method;    // of its bulk numbers: the solver or rule that gave them
    Refs operands; // and the entries that they follow from
    size_t filled; // cells put in the last row
};

// `columns` ends with {0}; it may be NULL. Add further columns before the first row.
Table *table_create(const Scope *scope, const char *name, const char *title,
                    const ColumnSpec *columns);
void table_add_column(Table *table, ColumnSpec column);
Table *ledger_table(const Ledger *ledger, Str id); // NULL when absent

// Starts a row, to be filled from the left. The pointer holds until the next row is started.
Row *table_row(Table *table, const Scope *about);
void put_entry(Table *table, Ref entry); // NULL leaves the cell empty
void put_text(Table *table, Str text);
void put_number(Table *table, double value); // in SI; NaN leaves the cell empty
// A whole row: each column takes the entry of its name in `about`. A first column with no such
// entry takes the scope's title.
Row *table_row_of(Table *table, const Scope *about);

size_t table_column_index(const Table *table, Str name); // MAP_ABSENT when there is none
double cell_value(Cell cell);                            // in SI; NaN for text or nothing
Str cell_text(Cell cell);                                // empty for a number
// The column's values in SI, one for each row.
const double *table_values(const Table *table, const char *column);
// The decimals that the whole column is shown with.
int column_decimals(const Table *table, size_t column);

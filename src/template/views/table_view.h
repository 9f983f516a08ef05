// Some rows and columns of a ledger table, as a table of the document.
#pragma once

#include "document/document.h"

typedef VEC(const Row *) Rows;
typedef VEC(size_t) ColumnIndexes;

typedef struct {
    const Table *table;
    Rows rows;
    ColumnIndexes columns;
} TableView;

TableView view_of_table(Arena *arena, const Table *table);
void view_drop_empty_columns(TableView *view);
// Keeps `most` rows: first the marked ones, then the ends, then others at even steps.
void view_abridge(Arena *arena, TableView *view, size_t most);
// Gathers the rows under a heading for each text in `column`, which is then no longer shown.
void view_group(Arena *arena, TableView *view, size_t column);

DocTable *view_upright(Arena *arena, TableView view);
// The first column becomes the header, and each other column a row.
DocTable *view_transposed(Arena *arena, TableView view);

// A verdict's label takes its colour.
Inlines cell_words(Arena *arena, Str text);

// Finding a table's header, and which column is which, however it is worded.
#pragma once

#include "input/keys/rule.h"
#include "input/tables/grid.h"

typedef struct {
    size_t field;     // its index in a row; MAP_ABSENT when the table lacks it
    const Unit *unit; // that of its bare numbers
    bool unit_stated, failed, misspelt;
} ColumnBinding;

// Every name, label and alias of a table's columns.
typedef struct Matcher Matcher;
const Matcher *matcher_create(Units *units, Rules columns);

// How well the best of the first rows names the columns, 0 for not at all; `*row` is its index.
size_t header_find(const Matcher *matcher, const Grid *grid, size_t *row);
// The header found at `*row`, joined to the row above or below where it takes two. `*row` becomes
// its last.
GridRow header_whole(const Matcher *matcher, const Grid *grid, size_t *row);
// A binding for each column. Reports those that are missing, doubled, misspelt or in a wrong unit.
// `sample` is a row of data, to choose between two headers.
ColumnBinding *header_bind(const Matcher *matcher, Diagnostics *diagnostics, GridRow header,
                           GridRow sample);
// Whether `text` names any of the columns.
bool header_is_known(const Matcher *matcher, Str text);
// Takes the units from `row`, if it is a row of units under the header.
bool header_take_units(Units *units, Diagnostics *diagnostics, GridRow row, Rules columns,
                       ColumnBinding *bindings);
// «progresiva, cota y terreno», for hints.
Str header_expected(Arena *arena, Rules columns);

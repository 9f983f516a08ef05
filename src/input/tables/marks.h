// Settles whether «1,250» and «1.250» have decimals or thousands, from the rest of their table.
#pragma once

#include "input/keys/rule.h"
#include "input/tables/grid.h"

// What the numbers of a column, or of a whole table, show. Zeroed, it has seen none.
typedef struct {
    const Field *of_form[FORM_EITHER_COMMA + 1]; // the first cell of each form
    bool counts_by[2];                           // «4,500» and «4.500», were they whole things
    bool hundreds;                               // a number such as «980»
} Evidence;

// Takes in a cell that holds a number; `field` may be NULL.
void evidence_add(Evidence *column, Evidence *whole, const Field *field);
// How to read a column's numbers. `counts`: they are people or whole things. Warns where only the
// other columns make them thousands.
Reading evidence_reading(Diagnostics *diagnostics, const Evidence *column, const Evidence *whole,
                         char separator, bool counts);

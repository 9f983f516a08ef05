// «calculos:», the engineer's own formulas, which become entries like any other.
#pragma once

#include "input/section/section.h"

typedef struct Calculations Calculations;

extern const Key CALCULATION_KEYS[];

// Parses the rows, and reports what is wrong with their text.
Calculations *calculations_read(Ledger *ledger, Sections rows);
// Evaluates those whose operands exist by now, so that later stages can use them.
void calculations_advance(Calculations *calculations);
// Evaluates the rest, reports unknown names and cycles, and publishes the table «calculos».
void calculations_finish(Calculations *calculations);

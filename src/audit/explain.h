// How a value was reached, and what follows from it, as a tree of plain text.
#pragma once

#include "ledger/ledger.h"

// `levels` of operands below `entry`; each entry is opened only the first time that it appears.
Str explain_origin(Ref entry, size_t levels);
// `levels` of the entries calculated from it, with the checks and tables that it reaches.
Str explain_uses(Ref entry, size_t levels);

// The sections and components that have values, one a line.
Str list_owners(const Ledger *ledger);
Str list_values(const Ledger *ledger, Str owner); // empty if no id starts so
// Reports an id that names no value, with the nearest that does.
void report_no_value(const Ledger *ledger, Str id);

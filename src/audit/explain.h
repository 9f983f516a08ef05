// How a value was reached, and what follows from it, as a tree of plain text.
#pragma once

#include "ledger/ledger.h"

// `levels` of operands below `entry`; each entry is opened only the first time that it appears.
Str explain_origin(Ref entry, size_t levels);
// `levels` of the entries calculated from it, with the checks and tables that it reaches.
Str explain_uses(Ref entry, size_t levels);

// Finding what an id names: an entry, or a bulk number in a table.
#pragma once

#include "ledger/ledger.h"

// A table's cell is «TABLE.COLUMN[ROW]», where ROW is the row's key, the text or number in its
// first cell, or «#N» for the Nth row. A bulk number comes as an entry that is not in the ledger.
// NULL when there is no such thing.
Ref look_up(const Ledger *ledger, Str id);
bool is_listed(Ref entry); // it is in its ledger's order, so its `index` holds

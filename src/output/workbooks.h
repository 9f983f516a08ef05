// A study's workbooks, in which every formula of the ledger is a live Excel formula.
#pragma once

#include "ledger/ledger.h"

// Each gives the bytes of an .xlsx file; or nothing, where the ledger has no data for it or after
// reporting an error.
Str calculations_workbook(const Ledger *ledger);
Str take_off_workbook(const Ledger *ledger);
Str budget_workbook(const Ledger *ledger); // it holds the take-off and the evaluation too
// Just the tables whose ids start with `prefix`: an audit, the summary of a batch.
Str tables_workbook(const Ledger *ledger, const char *title, const char *prefix);

// A study's workbooks, in which every formula of the ledger is a live Excel formula.
#pragma once

#include "ledger/ledger.h"

// One whose file is being zipped, beside its caller. Each must go to workbook_bytes().
typedef struct PendingBook PendingBook;

// NULL where the ledger has no data for it.
PendingBook *calculations_workbook(const Ledger *ledger);
PendingBook *take_off_workbook(const Ledger *ledger);
PendingBook *budget_workbook(const Ledger *ledger); // it holds the take-off and the evaluation too
// Just the tables whose ids start with `prefix`: an audit, the summary of a batch.
PendingBook *tables_workbook(const Ledger *ledger, const char *title, const char *prefix);
// Waits for the .xlsx file. Empty for NULL, and after reporting an error.
Str workbook_bytes(PendingBook *workbook);

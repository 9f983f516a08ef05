// A study's workbooks, in which every formula of the ledger is a live Excel formula.
#pragma once

#include "ledger/ledger.h"

// One whose file is being zipped, beside its caller. Each must go to workbook_bytes().
typedef struct Workbook Workbook;

// NULL where the ledger has no data for it.
Workbook *calculations_workbook(const Ledger *ledger);
Workbook *take_off_workbook(const Ledger *ledger);
Workbook *budget_workbook(const Ledger *ledger); // it holds the take-off and the evaluation too
// Just the tables whose ids start with `prefix`: an audit, the summary of a batch.
Workbook *tables_workbook(const Ledger *ledger, const char *title, const char *prefix);
// Waits for the .xlsx file. Empty for NULL, and after reporting an error.
Str workbook_bytes(Workbook *workbook);

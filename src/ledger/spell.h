// Formulas as one line of plain text, for a terminal or a cell.
#pragma once

#include "ledger/ledger.h"

Str spell_symbols(Ref entry); // «Q_b = Q_md × 24 h / N»
Str spell_numbers(Ref entry); // «13.585 l/s × 24 h / 18 h»

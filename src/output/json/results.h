// resultados.json: every value, check and table of a ledger.
#pragma once

#include "ledger/ledger.h"

Str results_json(const Ledger *ledger);

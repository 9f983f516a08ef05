// The budget's tables, laid out like the sheets that reviewers know. They only show entries.
#pragma once

#include "costs/model/model.h"

void tabulate_budget(const Costing *costing);   // presupuesto, resumen
void tabulate_analyses(const Costing *costing); // analisis

// The budget's tables, laid out like the sheets that reviewers know. They only show entries.
#pragma once

#include "costs/model.h"

// Starts a row with an item's code and description, styled as a heading if it is one.
void put_item(Table *table, const Item *item);

void tabulate_takeoff(const Costing *costing);  // metrados, resumen_metrados, parametros_metrado
void tabulate_budget(const Costing *costing);   // presupuesto, resumen
void tabulate_analyses(const Costing *costing); // analisis

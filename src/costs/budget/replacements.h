// What wears out within the project's life, for the evaluation.
#pragma once

#include "costs/model/model.h"

// Lists the items that have a «vida_util» in `costing->replacements` and «costos.reposiciones».
void list_replacements(Costing *costing);

// The price-adjustment formula (fórmula polinómica), and K for given values of its indices.
#pragma once

#include "costs/model/model.h"

// Makes «costos.agrupamiento», «costos.formula_polinomica» and «costos.reajuste».
void build_price_formula(Costing *costing);

// The take-off sheet (planilla de metrados), as reviewers know it. It only shows entries.
#pragma once

#include "costs/model/model.h"

// Makes «costos.metrados», «costos.resumen_metrados» and «costos.parametros_metrado».
void tabulate_takeoff(const Costing *costing);

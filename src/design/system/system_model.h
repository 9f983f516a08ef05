// The whole project as one network, for red.inp: tanks, pumps, lines and distribution networks.
#pragma once

#include "design/component.h"

// Attaches it as SYSTEM_MODEL_ID, if there is anything to model. It also solves it with EPANET's
// laws, and publishes «sistema.modelo_comparacion»: that result beside the design's own.
void system_model_design(Design *design);

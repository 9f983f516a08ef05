// Stand-ins for the sections that are not written yet.
#pragma once

#include "input/keys.h"

__attribute__((unused)) static const Key NO_KEYS[] = {{0}};
#include "costs/costs.h"
#include "costs/evaluation.h"
#include "design/demand.h"
#include "design/environment.h"
#include "design/population.h"
#include "design/water.h"
#include "study/reruns.h"
#include "design/system_model.h"

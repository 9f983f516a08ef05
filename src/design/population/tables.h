// The population's tables and its chart.
#pragma once

#include "design/population/growth.h"

void tabulate_population(const Population *population, const Growth *growth, double base_year);

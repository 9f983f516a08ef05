// The years of an evaluation: who is served in each, and how much of that is due to the project.
#pragma once

#include "costs/evaluation/appraisal.h"
#include "design/demand/demand.h"

// Fills in `years`, `last` and `horizon`. `population` and `demand` may be NULL. False when an
// error has been reported.
bool describe_years(Appraisal *appraisal, const Population *population, const Demand *demand);

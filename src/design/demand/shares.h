// How the demand is spread over the hours of a day and over the sectors of the town.
#pragma once

#include "design/demand/demand.h"

// Shares that must make up a whole may miss it by this much, as 33.3 % three times does.
#define SHARE_TOLERANCE 0.00101

void share_by_hour(Demand *demand);
void share_by_sector(Demand *demand);

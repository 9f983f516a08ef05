// The heads of the atmosphere, from the altitude, and of water's vapour, from its temperature.
#pragma once

#include "ledger/formula.h"

extern const Formula ATMOSPHERE, VAPOUR_HEAD;

// The order in which a study's sections and components are listed. Stages interleave them, and a
// reader wants each one's lines together, as the water runs.
#pragma once

#include "ledger/check.h"

typedef VEC(const Check *) CheckList;

// From the prefix of each owner that has a fixed place to that place, from 0. The others follow,
// as they turn up.
Map owner_order(const Ledger *ledger);
CheckList checks_by_owner(const Ledger *ledger);

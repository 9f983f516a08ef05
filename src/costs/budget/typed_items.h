// The items and headings that the engineer types, arranged by their codes.
#pragma once

#include "costs/model/model.h"

// The analyses must have been read: a row that has one is no heading.
void read_typed_items(Costing *costing);

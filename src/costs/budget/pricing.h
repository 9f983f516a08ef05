// The price of each item: its own, its analysis's or the library's.
#pragma once

#include "costs/model/model.h"

// Gives every item its unit price and partial, and every heading its subtotal.
void price_items(Costing *costing);

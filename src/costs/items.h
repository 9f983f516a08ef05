// The tree of a budget's items and headings, and the items that the engineer types.
#pragma once

#include "costs/model.h"

// Adds it under `parent`, or as a chapter. `draft` gives its key, description and the like.
Item *item_add(Costing *costing, Item *parent, Item draft);
// Lists the tree in `costing->items`.
void list_items(Costing *costing);
// The item or heading of a key; NULL after reporting that there is none.
Item *item_named(Costing *costing, Str key, Span span);
bool is_under(const Item *item, const Item *heading);

void read_typed_items(Costing *costing);
// Gives every item its unit price and partial, and every heading its subtotal.
void price_items(Costing *costing);

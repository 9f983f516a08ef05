// The tree of a budget's items and headings.
#pragma once

#include "costs/model/model.h"

// Adds it under `parent`, or as a chapter. `draft` gives its key, description and the like.
Item *item_add(Costing *costing, Item *parent, Item draft);
// Lists the tree in `costing->items`.
void list_items(Costing *costing);
// The item or heading of a key; NULL after reporting that there is none.
Item *item_named(Costing *costing, Str key, Span span);
bool is_under(const Item *item, const Item *heading);

// Starts a row with an item's code and description, styled as a heading if it is one.
void put_item(Table *table, const Item *item);

// The keys of a file of partidas/.
#pragma once

#include "input/keys/keys.h"

extern const Key LIBRARY_FILE_KEYS[];
extern const Key LIBRARY_KIND_KEYS[]; // of each of its «obras»
extern const Key LIBRARY_ITEM_KEYS[]; // of each of its «partidas»

// What a price list, the project's too, says of a resource besides its name, unit and price.
extern const Key QUOTE_DETAIL_COLUMNS[];

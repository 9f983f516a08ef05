// Parts of the tables of keys that more than one file of src/costs needs.
#pragma once

#include "input/keys/keys.h"

// What a price list says of a resource besides its name, unit and price.
extern const Key QUOTE_DETAIL_COLUMNS[];

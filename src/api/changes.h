// Changes between two ledgers, in the JSON of a comparison and of an audit.
#pragma once

#include "audit/compare.h"
#include "output/json/json.h"

// An array of the changes whose kind comes before `end`.
void add_changes(Json *json, const char *key, Changes changes, ChangeKind end);

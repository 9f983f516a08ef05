// The JSON Schema (draft 7) of the project file, from the tables of keys, for editors to complete
// and check it. It knows each key by its usual spelling only, and leaves units to the program.
#pragma once

#include "base/str.h"

Str project_schema(Arena *arena);

// Paths as text, which never touches the disk. A path is UTF-8, and "/" parts it on every system.
#pragma once

#include "base/str.h"

// A path as the user or the environment gives it, with this system's separators turned into "/".
Str path_from_system(Arena *arena, Str typed);

Str path_join(Arena *arena, Str folder, Str name); // NUL-terminated
Str path_folder(Str path);                         // "." when it has none
Str path_name(Str path);                           // what follows the last "/"
// Whether `path` is `folder` or lies under it. Both are real paths; an empty one holds nothing.
bool path_is_within(Str path, Str folder);

// A name within a folder, as a project made on any system spells it, with "/" and with no "." or
// "..". False for one that is absolute or that leaves its folder.
bool path_clean_name(Arena *arena, Str name, Str *clean);

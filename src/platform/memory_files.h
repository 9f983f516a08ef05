// Files that are on no disk: a project that a program has made, or edits that are not yet saved.
#pragma once

#include "base/str.h"

typedef struct {
    Str name; // within its folder: «topografia/perfil.csv». Folders exist by holding a file
    Str bytes;
} MemoryFile;

// Of two files of one name, the later counts.
typedef VEC(MemoryFile) MemoryFiles;

// With their names cleaned (path_clean_name), and without those that name nothing in the folder.
// The other functions ask for such a list.
MemoryFiles memory_files_clean(Arena *arena, MemoryFiles files);
const MemoryFile *memory_files_find(MemoryFiles files, Str name); // NULL when absent
// Those under the subfolder `folder`, named from there.
MemoryFiles memory_files_below(Arena *arena, MemoryFiles files, Str folder);

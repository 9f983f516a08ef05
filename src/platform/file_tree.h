// A folder to read from: one on disk, files in memory, or those laid over it. It finds a name that
// another system spelled in another case, and lets no link lead out of the allowed folders.
#pragma once

#include "base/map.h"
#include "platform/disk.h"
#include "platform/memory_files.h"

typedef struct {
    Arena *arena;
    Str folder;         // a real path, or empty for none
    MemoryFiles memory; // clean
    Strs allowed;       // the real paths of the folders that a link may lead into
    Map listings;
} FileTree;

typedef enum {
    TREE_ABSENT, // or not a file: a folder, a pipe
    TREE_ON_DISK,
    TREE_IN_MEMORY,
    TREE_OUTSIDE, // behind a link that leads out
} TreePlace;

typedef struct {
    TreePlace place;
    Str path;  // the real one; of a file in memory, that of the one which it hides, or empty
    Str bytes; // of a file in memory
} TreeFile;

// Names are clean (path_clean_name).
TreeFile file_tree_find(FileTree *tree, Str name);
// The files and folders in `folder`, once each and in no order, but for the hidden ones.
Strs file_tree_list(FileTree *tree, Str folder);
// As disk_read(). The bytes are always a copy.
DiskFault file_tree_read(const FileTree *tree, TreeFile file, size_t most, Str *bytes);
bool file_tree_allows(const FileTree *tree, Str real_path);

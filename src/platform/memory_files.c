#include "platform/memory_files.h"

#include "platform/path.h"

MemoryFiles memory_files_clean(Arena *arena, MemoryFiles files) {
    MemoryFiles clean = {0};
    VEC_EACH (i, files) {
        MemoryFile file = files.items[i];
        if (path_clean_name(arena, file.name, &file.name) && file.name.size > 0)
            VEC_PUSH(arena, clean, file);
    }
    return clean;
}

const MemoryFile *memory_files_find(MemoryFiles files, Str name) {
    for (size_t i = files.count; i-- > 0;)
        if (str_equal(files.items[i].name, name))
            return files.items + i;
    return NULL;
}

MemoryFiles memory_files_below(Arena *arena, MemoryFiles files, Str folder) {
    MemoryFiles below = {0};
    VEC_EACH (i, files) {
        MemoryFile file = files.items[i];
        if (file.name.size == folder.size || !path_is_within(file.name, folder))
            continue;
        file.name = str_skip(file.name, folder.size + 1);
        VEC_PUSH(arena, below, file);
    }
    return below;
}

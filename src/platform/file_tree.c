#include "platform/file_tree.h"

#include "base/words.h"
#include "platform/path.h"

// What one name stands for, on the disk and in memory at once.
typedef struct {
    Str path; // real; empty when the disk has nothing there
    DiskKind kind;
    const MemoryFile *file;
    MemoryFiles below;
} TreeSpot;

bool file_tree_allows(const FileTree *tree, Str real_path) {
    VEC_EACH (i, tree->allowed)
        if (path_is_within(real_path, tree->allowed.items[i]))
            return true;
    return false;
}

static bool is_hidden(Str name) {
    return str_starts_with(name, S("."));
}

static Strs entries_on_disk(FileTree *tree, Str path) {
    Strs *names = map_get(&tree->listings, path);
    if (names)
        return *names;
    names = NEW(tree->arena, Strs);
    map_put(tree->arena, &tree->listings, path, names);
    Strs all = file_tree_allows(tree, path) ? disk_list(tree->arena, path) : (Strs){0};
    VEC_EACH (i, all)
        if (!is_hidden(all.items[i]))
            VEC_PUSH(tree->arena, *names, all.items[i]);
    return *names;
}

static Strs entries_at(FileTree *tree, const TreeSpot *spot) {
    Strs names = entries_on_disk(tree, spot->path);
    if (spot->below.count == 0)
        return names;
    names.capacity = names.count; // so that adding to it leaves the kept listing alone
    Map seen = {0};
    VEC_EACH (i, names)
        map_put_index(tree->arena, &seen, names.items[i], i);
    VEC_EACH (i, spot->below) {
        Str rest = spot->below.items[i].name, name = str_cut(&rest, '/');
        if (is_hidden(name) || map_get_index(&seen, name) != MAP_ABSENT)
            continue;
        map_put_index(tree->arena, &seen, name, names.count);
        VEC_PUSH(tree->arena, names, name);
    }
    return names;
}

// A project made on Windows or macOS may spell a name in another case, or with loose accents.
// Empty unless just one entry is spelled like `part`.
static Str entry_like(FileTree *tree, const TreeSpot *folder, Str part) {
    Strs entries = entries_at(tree, folder);
    Str wanted = fold(tree->arena, part), found = S("");
    size_t matches = 0;
    VEC_EACH (i, entries)
        if (str_equal(fold(tree->arena, entries.items[i]), wanted) && matches++ == 0)
            found = entries.items[i];
    return matches == 1 ? found : S("");
}

// False when nothing has just that name. A link that leads nowhere has it, and stands for nothing.
static bool step_into(Arena *arena, const TreeSpot *folder, Str part, TreeSpot *next) {
    *next = (TreeSpot){.file = memory_files_find(folder->below, part),
                       .below = memory_files_below(arena, folder->below, part)};
    Str path = path_join(arena, folder->path, part);
    DiskKind own = folder->path.size > 0 ? disk_own_kind(arena, path) : DISK_NOTHING;
    if (own == DISK_LINK) {
        next->path = disk_real_path(arena, path);
        next->kind = disk_kind(arena, next->path);
    } else if (own != DISK_NOTHING) {
        next->path = path;
        next->kind = own;
    }
    return own != DISK_NOTHING || next->file || next->below.count > 0;
}

static TreeSpot locate(FileTree *tree, Str name) {
    // The system would read a part only up to its NUL, and so could take it for «..».
    if (str_find_last(name, '\0') != STR_NOT_FOUND)
        return (TreeSpot){0};
    TreeSpot spot = {.path = tree->folder, .below = tree->memory};
    while (name.size > 0) {
        TreeSpot next;
        Str part = str_cut(&name, '/');
        if (!step_into(tree->arena, &spot, part, &next)) {
            part = entry_like(tree, &spot, part);
            if (part.size == 0 || !step_into(tree->arena, &spot, part, &next))
                return (TreeSpot){0};
        }
        spot = next;
    }
    return spot;
}

TreeFile file_tree_find(FileTree *tree, Str name) {
    TreeSpot spot = locate(tree, name);
    bool inside = file_tree_allows(tree, spot.path);
    if (spot.file)
        return (TreeFile){TREE_IN_MEMORY, inside ? spot.path : S(""), spot.file->bytes};
    if (spot.path.size > 0 && !inside)
        return (TreeFile){TREE_OUTSIDE, spot.path};
    if (spot.kind == DISK_FILE)
        return (TreeFile){TREE_ON_DISK, spot.path};
    return (TreeFile){TREE_ABSENT};
}

Strs file_tree_list(FileTree *tree, Str folder) {
    TreeSpot spot = locate(tree, folder);
    return entries_at(tree, &spot);
}

DiskFault file_tree_read(const FileTree *tree, TreeFile file, size_t most, Str *bytes) {
    switch (file.place) {
    case TREE_ON_DISK:
        return disk_read(tree->arena, file.path, most, bytes);
    case TREE_IN_MEMORY:
        if (file.bytes.size > most)
            return DISK_TOO_LARGE;
        *bytes = str_copy(tree->arena, file.bytes);
        return DISK_OK;
    case TREE_OUTSIDE:
        return DISK_IS_LINK;
    case TREE_ABSENT:
        break;
    }
    return DISK_FAILED;
}

#include "platform/saving.h"

#include "platform/path.h"

struct SavedFile {
    Str path, fresh, earlier; // its place, the new file, and the old one's second name
    bool replaces, moved;
};

static Str hidden_beside(Arena *arena, Str path, const char *ending) {
    Str name = str_format(arena, ".%.*s.%s", SV(path_name(path)), ending);
    return path_join(arena, path_folder(path), name);
}

DiskFault saving_add(Saving *saving, Str path, Str bytes) {
    Arena *arena = saving->arena;
    saving->failed = path;
    DiskKind there = disk_own_kind(arena, path);
    if (there == DISK_FOLDER)
        return DISK_IS_FOLDER;
    DiskFault fault = disk_make_folders(arena, path_folder(path), &saving->failed);
    if (fault != DISK_OK)
        return fault;
    SavedFile *file = NEW(arena, SavedFile);
    *file = (SavedFile){.path = path,
                        .fresh = hidden_beside(arena, path, "nuevo"),
                        .earlier = hidden_beside(arena, path, "anterior"),
                        .replaces = there != DISK_NOTHING};
    VEC_PUSH(arena, saving->files, file);
    disk_remove(arena, file->fresh);
    return disk_create(arena, file->fresh, bytes);
}

// The old file keeps a second name until all are in, so that a failure can put it back.
static DiskFault move_in(Arena *arena, SavedFile *file) {
    disk_remove(arena, file->earlier);
    DiskFault fault = file->replaces ? disk_keep_as(arena, file->path, file->earlier) : DISK_OK;
    if (fault != DISK_OK)
        return fault;
    file->moved = true;
    return disk_move(arena, file->fresh, file->path);
}

// An old file that cannot be put back keeps its second name, rather than be lost.
static void undo(Arena *arena, const SavedFile *file) {
    disk_remove(arena, file->fresh);
    if (!file->moved)
        return;
    if (!file->replaces)
        disk_remove(arena, file->path);
    else if (disk_move(arena, file->earlier, file->path) == DISK_OK)
        disk_remove(arena, file->earlier); // a move between two names of one file leaves both
}

void saving_abandon(Saving *saving) {
    VEC_EACH (i, saving->files)
        undo(saving->arena, saving->files.items[i]);
    saving->files.count = 0;
}

DiskFault saving_commit(Saving *saving) {
    VEC_EACH (i, saving->files) {
        saving->failed = saving->files.items[i]->path;
        DiskFault fault = move_in(saving->arena, saving->files.items[i]);
        if (fault != DISK_OK) {
            saving_abandon(saving);
            return fault;
        }
    }
    VEC_EACH (i, saving->files)
        disk_remove(saving->arena, saving->files.items[i]->earlier);
    saving->files.count = 0;
    return DISK_OK;
}

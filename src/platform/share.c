#include "platform/share.h"

#include "platform/disk.h"
#include "platform/path.h"
#include "platform/process.h"

Str share_find(Arena *arena, const char *invoked_as) {
    Str executable = process_executable(arena, invoked_as);
    if (executable.size == 0)
        return S(".");
    Str folder = path_folder(executable), beside = path_join(arena, folder, S("share/caudal"));
    if (disk_kind(arena, beside) != DISK_NOTHING)
        return beside;
    return path_join(arena, path_folder(folder), S("share/caudal"));
}

// Mapped, not read: a document touches a small part of each face, and some faces not at all.
FontFile share_font(Arena *arena, Str fonts, const char *name) {
    Str path = path_join(arena, fonts, str_format(arena, "%s.ttf", name));
    return (FontFile){.path = path, .bytes = disk_map(arena, path)};
}

#include "platform/share.h"

#include "platform/disk.h"
#include "platform/path.h"
#include "platform/process.h"

static const char *const PATTERN_FILES[] = {"hyph_es_ES.dic", "hyph_es.dic"};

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

static Str patterns_in(Arena *arena, Str folder) {
    for (size_t i = 0; i < COUNT_OF(PATTERN_FILES); i++) {
        Str path = path_join(arena, folder, str_from(PATTERN_FILES[i]));
        if (disk_kind(arena, path) == DISK_FILE)
            return path;
    }
    return S("");
}

Str share_hyphenation(Arena *arena, Str fonts) {
    const char *const *system = SYSTEM_HYPHENATION_FOLDERS;
    Str path = patterns_in(arena, fonts);
    for (size_t i = 0; path.size == 0 && system[i]; i++)
        path = patterns_in(arena, str_from(system[i]));
    if (path.size > 0)
        return path;
    return path_join(arena, system[0] ? str_from(system[0]) : fonts, str_from(PATTERN_FILES[0]));
}

#include "platform/path.h"

Str path_join(Arena *arena, Str folder, Str name) {
    return str_format(arena, "%.*s%s%.*s", SV(folder), str_is(folder, "/") ? "" : "/", SV(name));
}

Str path_folder(Str path) {
    size_t slash = str_find_last(path, '/');
    if (slash == STR_NOT_FOUND)
        return S(".");
    return str_slice(path, 0, slash == 0 ? 1 : slash);
}

Str path_name(Str path) {
    size_t slash = str_find_last(path, '/');
    return slash == STR_NOT_FOUND ? path : str_skip(path, slash + 1);
}

bool path_is_within(Str path, Str folder) {
    if (folder.size == 0 || !str_starts_with(path, folder))
        return false;
    return path.size == folder.size || str_ends_with(folder, S("/")) ||
           path.data[folder.size] == '/';
}

static bool is_absolute(Str name) {
    bool drive = name.size > 2 && name.data[1] == ':' && name.data[2] == '/';
    return drive || str_starts_with(name, S("/")) || str_starts_with(name, S("~/"));
}

bool path_clean_name(Arena *arena, Str name, Str *clean) {
    char *slashed = arena_copy(arena, name.data, name.size, 1);
    for (size_t i = 0; i < name.size; i++)
        if (slashed[i] == '\\')
            slashed[i] = '/';
    Str rest = {slashed, name.size};
    if (is_absolute(rest))
        return false;
    Strs parts = {0};
    while (rest.size > 0) {
        Str part = str_cut(&rest, '/');
        if (str_is(part, "..") && parts.count == 0)
            return false;
        if (str_is(part, ".."))
            parts.count--;
        else if (part.size > 0 && !str_is(part, "."))
            VEC_PUSH(arena, parts, part);
    }
    *clean = str_join(arena, parts, S("/"));
    return true;
}

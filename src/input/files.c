#include "input/files.h"

#include "base/words.h"
#include "input/bounds.h"
#include "input/encoding.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { ROOT_COUNT = ROOT_BUILT_IN + 1, LONGEST_NAME = 1024 };

typedef struct {
    FileRead file;
    const Source *source;
    bool loaded, outside; // `outside`: a link that leads out of the allowed folders
} Found;

static Str real_path(Arena *arena, Str path) {
    char *real = realpath(str_cstr(arena, path), NULL);
    Str copy = real ? str_format(arena, "%s", real) : S("");
    free(real);
    return copy;
}

Files *files_create(Arena *arena, Diagnostics *diagnostics, Folders folders) {
    Files *files = NEW(arena, Files);
    *files = (Files){.arena = arena, .diagnostics = diagnostics, .folders = folders};
    files->roots[ROOT_PROJECT] = real_path(arena, folders.project.size ? folders.project : S("."));
    files->roots[ROOT_OVERRIDES] = real_path(arena, folders.overrides);
    if (folders.share.size > 0)
        files->roots[ROOT_BUILT_IN] =
            real_path(arena, str_format(arena, "%.*s/templates", SV(folders.share)));
    return files;
}

static bool is_absolute(Str name) {
    bool drive = name.size > 2 && name.data[1] == ':' && name.data[2] == '/';
    return drive || str_starts_with(name, S("/")) || str_starts_with(name, S("~/"));
}

// With "/" and with no "." or "..". False for a name that leaves its folder.
static bool clean_name(Arena *arena, Str name, Str *clean) {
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

static bool is_allowed(const Files *files, Str real) {
    for (int i = 0; i < ROOT_COUNT; i++) {
        Str root = files->roots[i];
        if (root.size > 0 && str_starts_with(real, root) &&
            (real.size == root.size || root.size == 1 || real.data[root.size] == '/'))
            return true;
    }
    return false;
}

static int by_name(const void *left, const void *right) {
    return str_compare(*(const Str *)left, *(const Str *)right);
}

static Strs sorted(Strs names) {
    if (names.count > 1)
        qsort(names.items, names.count, sizeof *names.items, by_name);
    return names;
}

static Strs folder_entries(const Files *files, Str path) {
    Strs names = {0};
    Str real = real_path(files->arena, path);
    DIR *folder = is_allowed(files, real) ? opendir(real.data) : NULL;
    if (!folder)
        return names;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
        if (entry->d_name[0] != '.')
            VEC_PUSH(files->arena, names, str_format(files->arena, "%s", entry->d_name));
    closedir(folder);
    return sorted(names);
}

// A project made on Windows or macOS may spell a name in another case, or with loose accents.
static Str forgiving_path(const Files *files, Str path, Str name) {
    Arena *arena = files->arena;
    while (name.size > 0) {
        Str part = str_cut(&name, '/');
        if (access(str_format(arena, "%.*s/%.*s", SV(path), SV(part)).data, F_OK) != 0) {
            Strs entries = folder_entries(files, path);
            Str wanted = fold(arena, part);
            size_t matches = 0;
            VEC_EACH (i, entries)
                if (str_equal(fold(arena, entries.items[i]), wanted) && matches++ == 0)
                    part = entries.items[i];
            if (matches != 1)
                return S("");
        }
        path = str_format(arena, "%.*s/%.*s", SV(path), SV(part));
    }
    return path;
}

static Found *find_in(Files *files, FileRoot root, Str name) {
    Arena *arena = files->arena;
    if (files->roots[root].size == 0 || name.size == 0 || name.size > LONGEST_NAME ||
        str_find_last(name, '\0') != STR_NOT_FOUND)
        return NULL;
    Str key = str_format(arena, "%d%.*s", (int)root, SV(name));
    Found *found = map_get(&files->cache, key);
    if (!found) {
        found = NEW(arena, Found);
        map_put(arena, &files->cache, key, found);
        Str path = real_path(arena, forgiving_path(files, files->roots[root], name));
        struct stat status;
        found->outside = path.size > 0 && !is_allowed(files, path);
        if (found->outside ||
            (path.size > 0 && stat(path.data, &status) == 0 && S_ISREG(status.st_mode)))
            found->file = (FileRead){root, name, path};
    }
    return found->file.path.size > 0 ? found : NULL;
}

static Found *find(Files *files, Str name) {
    Found *found = NULL;
    for (int root = 0; root < ROOT_COUNT && !found; root++)
        found = find_in(files, (FileRoot)root, name);
    return found;
}

static bool read_all(int descriptor, char *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t count = read(descriptor, bytes + done, size - done);
        if (count <= 0)
            return false;
        done += (size_t)count;
    }
    return true;
}

static void report_outside(Files *files, Str name, Span span, const char *how) {
    diag_error(files->diagnostics, span, "«%.*s» %s fuera de la carpeta del proyecto", SV(name),
               how);
    diag_hint(files->diagnostics,
              "un proyecto solo lee de su carpeta y de las de plantillas: "
              "copie el archivo en ella y escriba su nombre, sin ruta completa");
}

static bool load(Files *files, Found *found, Span span) {
    if (found->loaded)
        return true;
    Str name = found->file.name;
    if (found->outside) {
        report_outside(files, name, span, "es un enlace que lleva");
        return false;
    }
    int descriptor = open(found->file.path.data, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    struct stat status = {0};
    bool opened = descriptor >= 0 && fstat(descriptor, &status) == 0;
    if (opened && status.st_size <= MOST_FILE_BYTES) {
        char *bytes = NEW_ARRAY(files->arena, char, (size_t)status.st_size + 1);
        found->file.bytes = (Str){bytes, (size_t)status.st_size};
        found->loaded = read_all(descriptor, bytes, (size_t)status.st_size);
    }
    if (descriptor >= 0)
        close(descriptor);
    if (found->loaded) {
        VEC_PUSH(files->arena, files->read, &found->file);
    } else if (status.st_size > MOST_FILE_BYTES) {
        diag_error(files->diagnostics, span, "«%.*s» pesa más de %d MB, que es el límite", SV(name),
                   MOST_FILE_BYTES / MEGABYTE);
    } else {
        diag_error(files->diagnostics, span, "no se puede leer «%.*s»", SV(name));
        diag_hint(files->diagnostics, "revise los permisos del archivo");
    }
    return found->loaded;
}

static void report_missing(Files *files, Str name, Span span) {
    diag_error(files->diagnostics, span, "no se encuentra el archivo «%.*s»", SV(name));
    size_t start = str_find_last(name, '/') + 1; // 0 when there is no folder
    Str folder = str_slice(name, 0, start);
    Str closest = closest_word(files->arena, str_skip(name, start), files_list(files, folder, ""));
    if (closest.size > 0 && !str_equal(closest, str_skip(name, start)))
        diag_hint(files->diagnostics, "¿quiso decir «%.*s%.*s»?", SV(folder), SV(closest));
    else
        diag_hint(files->diagnostics, "los nombres se buscan a partir de la carpeta del proyecto");
}

static Found *open_named(Files *files, Str name, Span span) {
    Str clean = {0};
    if (!clean_name(files->arena, name, &clean)) {
        report_outside(files, name, span, "apunta");
        return NULL;
    }
    Found *found = find(files, clean);
    if (!found)
        report_missing(files, clean, span);
    return found && load(files, found, span) ? found : NULL;
}

static const Source *text_of(Files *files, Found *found, Span span) {
    if (!found->source)
        found->source =
            source_decode(files->diagnostics, found->file.name, found->file.bytes, span);
    return found->source;
}

const FileRead *files_bytes(Files *files, Str name, Span span) {
    const Found *found = open_named(files, name, span);
    return found ? &found->file : NULL;
}

const Source *files_text(Files *files, Str name, Span span) {
    Found *found = open_named(files, name, span);
    return found ? text_of(files, found, span) : NULL;
}

bool files_exists(Files *files, Str name) {
    Str clean = {0};
    return clean_name(files->arena, name, &clean) && find(files, clean);
}

const Source *files_text_in(Files *files, FileRoot root, Str name) {
    Str clean = {0};
    Found *found = clean_name(files->arena, name, &clean) ? find_in(files, root, clean) : NULL;
    return found && load(files, found, (Span){0}) ? text_of(files, found, (Span){0}) : NULL;
}

Strs files_list(Files *files, Str folder, const char *extension) {
    Arena *arena = files->arena;
    Strs names = {0};
    Map seen = {0};
    Str suffix = str_from(extension), clean = {0};
    if (!clean_name(arena, folder, &clean))
        return names;
    for (int root = 0; root < ROOT_COUNT; root++) {
        if (files->roots[root].size == 0)
            continue;
        Strs entries = folder_entries(files, forgiving_path(files, files->roots[root], clean));
        VEC_EACH (i, entries) {
            Str name = str_slice(entries.items[i], 0, entries.items[i].size - suffix.size);
            if (!str_ends_with(entries.items[i], suffix) ||
                map_get_index(&seen, name) != MAP_ABSENT)
                continue;
            map_put_index(arena, &seen, name, i);
            VEC_PUSH(arena, names, name);
        }
    }
    return sorted(names);
}

#include "input/files/files.h"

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
    bool loaded, listed, outside; // `outside`: a link that leads out of the allowed folders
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

Files *files_aside(Files *files) {
    if (!files->aside) {
        Diagnostics *unheard = NEW(files->arena, Diagnostics);
        unheard->arena = files->arena;
        files->aside = files_create(files->arena, unheard, files->folders);
        files->aside->earlier = files->earlier ? files->earlier->aside : NULL;
    }
    return files->aside;
}

const Node *files_yaml(Files *files, const Source *source) {
    if (!source)
        return NULL;
    Str key = str_format(files->arena, "%p", (const void *)source);
    const Node *tree = map_get(&files->trees, key);
    if (!tree && files->earlier)
        tree = map_get(&files->earlier->trees, key);
    if (!tree)
        tree = yaml_read(files->arena, files->diagnostics, source);
    if (tree)
        map_put(files->arena, &files->trees, key, tree);
    return tree;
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

// `path` is a real one.
static Strs folder_entries(Files *files, Str path) {
    Strs *names = map_get(&files->listings, path);
    if (names)
        return *names;
    names = NEW(files->arena, Strs);
    map_put(files->arena, &files->listings, path, names);
    DIR *folder = is_allowed(files, path) ? opendir(path.data) : NULL;
    if (!folder)
        return *names;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
        if (entry->d_name[0] != '.')
            VEC_PUSH(files->arena, *names, str_format(files->arena, "%s", entry->d_name));
    closedir(folder);
    return sorted(*names);
}

// A project made on Windows or macOS may spell a name in another case, or with loose accents.
// Empty unless just one entry is spelled like `part`.
static Str entry_like(Files *files, Str folder, Str part) {
    Strs entries = folder_entries(files, folder);
    Str wanted = fold(files->arena, part), found = S("");
    size_t matches = 0;
    VEC_EACH (i, entries)
        if (str_equal(fold(files->arena, entries.items[i]), wanted) && matches++ == 0)
            found = entries.items[i];
    return matches == 1 ? found : S("");
}

static Str child_path(Arena *arena, Str folder, Str part) {
    return str_format(arena, "%.*s/%.*s", folder.size > 1 ? (int)folder.size : 0, folder.data,
                      SV(part));
}

// The real path of `name` under the real path `path`, and its kind; empty when it is not there.
static Str locate(Files *files, Str path, Str name, struct stat *status) {
    Arena *arena = files->arena;
    while (name.size > 0) {
        Str part = str_cut(&name, '/'), next = child_path(arena, path, part);
        if (lstat(next.data, status) != 0) {
            part = entry_like(files, path, part);
            next = child_path(arena, path, part);
            if (part.size == 0 || lstat(next.data, status) != 0)
                return S("");
        }
        bool link = S_ISLNK(status->st_mode);
        path = link ? real_path(arena, next) : next;
        if (link && stat(path.data, status) != 0)
            return S("");
    }
    return path;
}

static Found look_for(Files *files, FileRoot root, Str name, Str key) {
    const Files *earlier = files->earlier;
    const Found *known = earlier && str_equal(earlier->roots[root], files->roots[root])
                             ? map_get(&earlier->cache, key)
                             : NULL;
    // An alternative in a subfolder is confined to less than the study that names it.
    if (known && (known->file.path.size == 0 || is_allowed(files, known->file.path)))
        return (Found){known->file, known->source, known->loaded};
    struct stat status = {0};
    Str path = locate(files, files->roots[root], name, &status);
    bool outside = path.size > 0 && !is_allowed(files, path);
    if (outside || (path.size > 0 && S_ISREG(status.st_mode)))
        return (Found){{root, name, path}, .outside = outside};
    return (Found){0};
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
        *found = look_for(files, root, name, key);
        map_put(arena, &files->cache, key, found);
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

static bool read_file(Files *files, Found *found, Span span) {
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
    if (status.st_size > MOST_FILE_BYTES) {
        diag_error(files->diagnostics, span, "«%.*s» pesa más de %d MB, que es el límite", SV(name),
                   MOST_FILE_BYTES / MEGABYTE);
    } else if (!found->loaded) {
        diag_error(files->diagnostics, span, "no se puede leer «%.*s»", SV(name));
        diag_hint(files->diagnostics, "revise los permisos del archivo");
    }
    return found->loaded;
}

static bool load(Files *files, Found *found, Span span) {
    if (!found->listed && (found->loaded || read_file(files, found, span))) {
        found->listed = true;
        files->bytes_read += found->file.bytes.size;
        VEC_PUSH(files->arena, files->read, &found->file);
    }
    return found->listed;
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
        Strs entries =
            folder_entries(files, locate(files, files->roots[root], clean, &(struct stat){0}));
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

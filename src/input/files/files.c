#include "input/files/files.h"

#include "base/words.h"
#include "input/bounds.h"
#include "input/encoding.h"
#include "platform/path.h"

#include <stdlib.h>

enum { ROOT_COUNT = ROOT_BUILT_IN + 1, LONGEST_NAME = 1024 };

typedef struct {
    FileRead file;
    TreeFile stored;
    const Source *source;
    bool loaded, listed;
} Found;

Folders folders_below(Arena *arena, Folders folders, Str folder) {
    if (str_ends_with(folder, S("/")))
        folder.size--;
    if (folder.size == 0)
        return folders;
    if (folders.project.size > 0)
        folders.project = path_join(arena, folders.project, folder);
    folders.project_files =
        memory_files_below(arena, memory_files_clean(arena, folders.project_files), folder);
    return folders;
}

static MemoryFiles memory_of(const Folders *folders, FileRoot root) {
    const MemoryFiles lists[ROOT_COUNT] = {
        [ROOT_PROJECT] = folders->project_files, [ROOT_OVERRIDES] = folders->override_files};
    return lists[root];
}

Files *files_create(Arena *arena, Diagnostics *diagnostics, Folders folders) {
    Files *files = NEW(arena, Files);
    *files = (Files){.arena = arena, .diagnostics = diagnostics, .folders = folders};
    files->roots[ROOT_PROJECT] = disk_real_path(arena, folders.project);
    files->roots[ROOT_OVERRIDES] = disk_real_path(arena, folders.overrides);
    if (folders.share.size > 0)
        files->roots[ROOT_BUILT_IN] =
            disk_real_path(arena, path_join(arena, folders.share, S("templates")));
    for (int root = 0; root < ROOT_COUNT; root++)
        files->contents[root] =
            (FileTree){.arena = arena,
                       .folder = files->roots[root],
                       .memory = memory_files_clean(arena, memory_of(&folders, (FileRoot)root)),
                       .allowed = {files->roots, ROOT_COUNT, ROOT_COUNT}};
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

static int by_name(const void *left, const void *right) {
    return str_compare(*(const Str *)left, *(const Str *)right);
}

static Strs sorted(Strs names) {
    if (names.count > 1)
        qsort(names.items, names.count, sizeof *names.items, by_name);
    return names;
}

static bool same_root(const Files *one, const Files *other, FileRoot root) {
    MemoryFiles first = memory_of(&one->folders, root), second = memory_of(&other->folders, root);
    return str_equal(one->roots[root], other->roots[root]) && first.items == second.items &&
           first.count == second.count;
}

static Found look_for(Files *files, FileRoot root, Str name, Str key) {
    FileTree *tree = &files->contents[root];
    const Files *earlier = files->earlier;
    const Found *known =
        earlier && same_root(earlier, files, root) ? map_get(&earlier->cache, key) : NULL;
    // An alternative in a subfolder is confined to less than the study that names it.
    if (known && (known->file.path.size == 0 || file_tree_allows(tree, known->file.path)))
        return (Found){known->file, known->stored, known->source, known->loaded};
    TreeFile stored = file_tree_find(tree, name);
    return (Found){{root, name, stored.path}, stored};
}

static Found *find_in(Files *files, FileRoot root, Str name) {
    Arena *arena = files->arena;
    if (name.size == 0 || name.size > LONGEST_NAME || str_find_last(name, '\0') != STR_NOT_FOUND)
        return NULL;
    Str key = str_format(arena, "%d%.*s", (int)root, SV(name));
    Found *found = map_get(&files->cache, key);
    if (!found) {
        found = NEW(arena, Found);
        *found = look_for(files, root, name, key);
        map_put(arena, &files->cache, key, found);
    }
    return found->stored.place != TREE_ABSENT ? found : NULL;
}

static Found *find(Files *files, Str name) {
    Found *found = NULL;
    for (int root = 0; root < ROOT_COUNT && !found; root++)
        found = find_in(files, (FileRoot)root, name);
    return found;
}

static void report_outside(Files *files, Str name, Span span, const char *how) {
    diag_error(files->diagnostics, span, "«%.*s» %s fuera de la carpeta del proyecto", SV(name),
               how);
    diag_code(files->diagnostics, DIAG_UNREADABLE_FILE);
    diag_hint(files->diagnostics,
              "un proyecto solo lee de su carpeta y de las de plantillas: "
              "copie el archivo en ella y escriba su nombre, sin ruta completa");
}

static bool read_file(Files *files, Found *found, Span span) {
    Str name = found->file.name;
    if (found->stored.place == TREE_OUTSIDE) {
        report_outside(files, name, span, "es un enlace que lleva");
        return false;
    }
    DiskFault fault = file_tree_read(&files->contents[found->file.root], found->stored,
                                     MOST_FILE_BYTES, &found->file.bytes);
    found->loaded = fault == DISK_OK;
    if (fault == DISK_TOO_LARGE) {
        diag_error(files->diagnostics, span, "«%.*s» pesa más de %d MB, que es el límite", SV(name),
                   MOST_FILE_BYTES / MEGABYTE);
        diag_code(files->diagnostics, DIAG_UNREADABLE_FILE);
    } else if (!found->loaded) {
        diag_error(files->diagnostics, span, "no se puede leer «%.*s»", SV(name));
        diag_code(files->diagnostics, DIAG_UNREADABLE_FILE);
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
    diag_code(files->diagnostics, DIAG_UNREADABLE_FILE);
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
    if (!path_clean_name(files->arena, name, &clean)) {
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
    return path_clean_name(files->arena, name, &clean) && find(files, clean);
}

const Source *files_text_in(Files *files, FileRoot root, Str name) {
    Str clean = {0};
    Found *found = path_clean_name(files->arena, name, &clean) ? find_in(files, root, clean) : NULL;
    return found && load(files, found, (Span){0}) ? text_of(files, found, (Span){0}) : NULL;
}

Strs files_list(Files *files, Str folder, const char *extension) {
    Arena *arena = files->arena;
    Strs names = {0};
    Map seen = {0};
    Str suffix = str_from(extension), clean = {0};
    if (!path_clean_name(arena, folder, &clean))
        return names;
    for (int root = 0; root < ROOT_COUNT; root++) {
        Strs entries = file_tree_list(&files->contents[root], clean);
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

// The only way in for a project's files. It keeps reads inside the project's folder and the
// template folders, decodes text, and remembers what was read.
#pragma once

#include "input/yaml/node.h"
#include "platform/file_tree.h"

typedef struct {
    Str project;   // the project's folder, or empty
    Str overrides; // --plantillas, or empty
    Str share;     // the program's own: it holds templates/ and fonts/
    // Laid over those two folders, or alone where there is none. The lists, their names and their
    // bytes must stay as they are while a Files uses them.
    MemoryFiles project_files, override_files;
} Folders;

// The same, with the project's subfolder `folder` (a clean name, or empty) as the project. Joining
// paths would not do: it leaves out the files in memory, and the project may have no path.
Folders folders_below(Arena *arena, Folders folders, Str folder);

typedef enum { ROOT_PROJECT, ROOT_OVERRIDES, ROOT_BUILT_IN } FileRoot;

typedef struct {
    FileRoot root;
    Str name;  // relative to its root, with "/"
    Str path;  // on this machine, if it is there: never to be shown in an output
    Str bytes; // as stored
} FileRead;

typedef struct Files {
    Arena *arena;
    Diagnostics *diagnostics;
    Folders folders;
    VEC(const FileRead *) read;   // each file once, in order of first use
    size_t bytes_read;            // of them all
    Str roots[ROOT_BUILT_IN + 1]; // their real paths; empty for one that is not there
    FileTree contents[ROOT_BUILT_IN + 1];
    Map cache, trees;
    // What that one has read is not read again, so a rerun sees the same bytes, and sooner.
    const struct Files *earlier;
    struct Files *aside;
} Files;

Files *files_create(Arena *arena, Diagnostics *diagnostics, Folders folders);

// The same folders, for reads that neither report faults nor count as files read.
Files *files_aside(Files *files);
// yaml_read(), once for each source. NULL when `source` is.
const Node *files_yaml(Files *files, const Source *source);

// `name` is looked up in the project, then in the overriding templates, then in the built-in
// ones («normas/pe-urbana.yaml»). These report at `span`, and give NULL, when it is missing,
// too large or out of bounds. Text comes as UTF-8 with "\n" line ends, however it was saved.
const FileRead *files_bytes(Files *files, Str name, Span span);
const Source *files_text(Files *files, Str name, Span span);
bool files_exists(Files *files, Str name);
// The text of `name` in one root alone; NULL, with no report, when it is not there.
const Source *files_text_in(Files *files, FileRoot root, Str name);
// The names, sorted and without `extension` (".yaml"), of the files of `folder` in all roots.
Strs files_list(Files *files, Str folder, const char *extension);

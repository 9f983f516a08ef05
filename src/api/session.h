// What a session holds, and the passage between the library's types and a client's.
#pragma once

#include "api/caudal.h"
#include "design/registry.h"
#include "input/files/files.h"
#include "typeset/fonts/fonts.h"

#include <stdatomic.h>

#define PROJECT_FILE "proyecto.yaml"

struct CaudalSession {
    Arena *arena;
    Diagnostics *diagnostics;
    atomic_bool cancel;
    Str share, templates;
    MemoryFiles template_files;
    const Registry *registry;
    const Fonts *fonts; // NULL until they are needed
};

// These two report a cancel, as an error.
bool session_cancelled(CaudalSession *session);
bool session_sound(CaudalSession *session); // no error so far, so that work may go on

const Fonts *session_fonts(CaudalSession *session); // NULL after an error
// `project`, which may be empty, with the session's template folders. Reports a missing one.
Folders session_folders(CaudalSession *session, Str project);
Files *session_templates(CaudalSession *session); // those folders alone
// The folder of a lone file, on disk or in memory, from which it can be read by `*name`.
Files *files_around(CaudalSession *session, CaudalFile file, Str *name);

// From a client. Each makes a copy, and takes NULL for empty.
Str taken_text(Arena *arena, const char *text);
Strs taken_texts(Arena *arena, CaudalTexts texts);
Str taken_path(Arena *arena, const char *path);
MemoryFiles taken_files(Arena *arena, CaudalFiles files);

// To a client.
CaudalTexts client_texts(Arena *arena, Strs texts);
CaudalFiles client_files(Arena *arena, MemoryFiles files); // their bytes are not copied
CaudalSpan client_span(Arena *arena, Span span);

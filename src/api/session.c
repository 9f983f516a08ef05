// A session's life, its settings, and the small services that it gives a client.
#include "api/session.h"

#include "base/words.h"
#include "components/registry.h"
#include "platform/path.h"
#include "platform/process.h"
#include "platform/share.h"

const char *caudal_version(void) {
    return CAUDAL_VERSION;
}

CaudalSession *caudal_begin(void) {
    Arena *arena = arena_create();
    CaudalSession *session = NEW(arena, CaudalSession);
    session->arena = arena;
    session->diagnostics = NEW(arena, Diagnostics);
    session->diagnostics->arena = arena;
    atomic_init(&session->cancel, false);
    session->share = share_find(arena, NULL);
    session->registry = &BUILT_IN_REGISTRY;
    return session;
}

void caudal_end(CaudalSession *session) {
    if (session)
        arena_destroy(session->arena);
}

void caudal_cancel(CaudalSession *session) {
    atomic_store(&session->cancel, true);
}

bool session_cancelled(CaudalSession *session) {
    if (!atomic_load(&session->cancel))
        return false;
    diag_error(session->diagnostics, (Span){0}, "se canceló el trabajo");
    diag_code(session->diagnostics, DIAG_CANCELLED);
    return true;
}

bool session_sound(CaudalSession *session) {
    return !session_cancelled(session) && !caudal_failed(session);
}

void caudal_set_share(CaudalSession *session, const char *folder) {
    session->share = taken_path(session->arena, folder);
    session->fonts = NULL;
}

void caudal_set_templates(CaudalSession *session, const char *folder, CaudalFiles files) {
    session->templates = taken_path(session->arena, folder);
    session->template_files = taken_files(session->arena, files);
}

void caudal_set_registry(CaudalSession *session, const struct Registry *registry) {
    session->registry = registry ? registry : &BUILT_IN_REGISTRY;
}

const Fonts *session_fonts(CaudalSession *session) {
    Arena *arena = session->arena;
    if (!session->fonts)
        session->fonts = fonts_open(arena, path_join(arena, session->share, S("fonts")).data,
                                    session->diagnostics);
    return session->fonts;
}

Folders session_folders(CaudalSession *session, Str project) {
    Str templates = session->templates;
    if (templates.size > 0 && disk_kind(session->arena, templates) != DISK_FOLDER) {
        caudal_report(session, CAUDAL_ERROR, "no existe la carpeta de plantillas «%.*s»",
                      SV(templates));
        caudal_hint(session, "revise --plantillas o la variable CAUDAL_PLANTILLAS");
    }
    return (Folders){.project = project,
                     .overrides = templates,
                     .share = session->share,
                     .override_files = session->template_files};
}

Files *session_templates(CaudalSession *session) {
    return files_create(session->arena, session->diagnostics, session_folders(session, S("")));
}

Files *files_around(CaudalSession *session, CaudalFile file, Str *name) {
    Str path = taken_path(session->arena, file.name);
    *name = path_name(path);
    Folders folders = session_folders(session, file.bytes ? S("") : path_folder(path));
    if (file.bytes) {
        folders.project_files = taken_files(session->arena, (CaudalFiles){&file, 1});
        folders.project_files.items[0].name = *name;
    }
    return files_create(session->arena, session->diagnostics, folders);
}

Str taken_text(Arena *arena, const char *text) {
    return str_copy(arena, str_from(text));
}

Strs taken_texts(Arena *arena, CaudalTexts texts) {
    Strs taken = {0};
    for (size_t i = 0; i < texts.count; i++)
        VEC_PUSH(arena, taken, taken_text(arena, texts.items[i]));
    return taken;
}

Str taken_path(Arena *arena, const char *path) {
    return path_from_system(arena, str_from(path));
}

MemoryFiles taken_files(Arena *arena, CaudalFiles files) {
    MemoryFiles taken = {0};
    for (size_t i = 0; i < files.count; i++) {
        CaudalFile file = files.items[i];
        Str bytes = file.bytes ? (Str){file.bytes, file.size} : S("");
        VEC_PUSH(arena, taken, (MemoryFile){taken_text(arena, file.name), str_copy(arena, bytes)});
    }
    return taken;
}

CaudalTexts client_texts(Arena *arena, Strs texts) {
    const char **items = NEW_ARRAY(arena, const char *, texts.count);
    VEC_EACH (i, texts)
        items[i] = str_cstr(arena, texts.items[i]);
    return (CaudalTexts){items, texts.count};
}

CaudalFiles client_files(Arena *arena, MemoryFiles files) {
    CaudalFile *items = NEW_ARRAY(arena, CaudalFile, files.count);
    VEC_EACH (i, files) {
        MemoryFile file = files.items[i];
        items[i] = (CaudalFile){str_cstr(arena, file.name), file.bytes.data, file.bytes.size};
    }
    return (CaudalFiles){items, files.count};
}

CaudalSpan client_span(Arena *arena, Span span) {
    if (!span.source)
        return (CaudalSpan){.file = ""};
    Position at = span_position(span);
    return (CaudalSpan){.file = str_cstr(arena, span.source->name),
                        .line = at.line,
                        .column = at.column,
                        .size = str_char_count(span_text(span))};
}

CaudalTexts caudal_start_process(CaudalSession *session, int count, char *const *words) {
    Strs arguments = process_start(session->arena, count, words);
    session->share = share_find(session->arena, count > 0 ? words[0] : NULL);
    return client_texts(session->arena, arguments);
}

const char *caudal_variable(CaudalSession *session, const char *name) {
    return str_cstr(session->arena, process_variable(session->arena, name));
}

bool caudal_has_terminal(void) {
    return process_has_terminal();
}

void *caudal_allocate(CaudalSession *session, size_t count, size_t size) {
    return arena_alloc(session->arena, count, size);
}

const char *caudal_text(CaudalSession *session, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Str text = str_vformat(session->arena, format, arguments);
    va_end(arguments);
    return text.data;
}

const char *caudal_enumerate(CaudalSession *session, CaudalTexts items) {
    Arena *arena = session->arena;
    return str_cstr(arena, spanish_list(arena, taken_texts(arena, items), "y"));
}

// Opens a project, and takes its overrides.
#include "api/project.h"

#include "platform/path.h"

CaudalProject *project_create(CaudalSession *session, Folders folders, Str file) {
    CaudalProject *project = NEW(session->arena, CaudalProject);
    project->session = session;
    project->request = (StudyRequest){.folders = folders,
                                      .file = file,
                                      .cancel = &session->cancel,
                                      .registry = session->registry};
    return project;
}

static bool holds_file(Arena *arena, Str folder, MemoryFiles memory, Str file) {
    if (memory_files_find(memory_files_clean(arena, memory), file))
        return true;
    return folder.size > 0 && file.size > 0 &&
           disk_kind(arena, path_join(arena, folder, file)) != DISK_NOTHING;
}

static void report_no_project(CaudalSession *session, Str path) {
    bool exists = disk_kind(session->arena, path) != DISK_NOTHING;
    diag_error(session->diagnostics, (Span){0}, "%s «%.*s»",
               exists ? "no hay un «" PROJECT_FILE "» en" : "no existe", SV(path));
    diag_code(session->diagnostics, DIAG_UNREADABLE_FILE);
    caudal_hint(session, "revise la ruta, o cree un proyecto con «caudal nuevo CARPETA»");
}

CaudalProject *caudal_open(CaudalSession *session, const char *path, CaudalFiles files) {
    Arena *arena = session->arena;
    MemoryFiles memory = taken_files(arena, files);
    Str whole = taken_path(arena, path), folder = whole, file = S(PROJECT_FILE);
    if (path && disk_kind(arena, whole) != DISK_FOLDER) {
        folder = path_folder(whole);
        file = path_name(whole);
    }
    if (!holds_file(arena, folder, memory, file))
        report_no_project(session, path ? whole : file);
    Folders folders = session_folders(session, folder);
    folders.project_files = memory;
    return project_create(session, folders, file);
}

const char *caudal_project_folder(const CaudalProject *project) {
    return str_cstr(project->session->arena, project->request.folders.project);
}

static void add_override(CaudalProject *project, Str source, Str assignment) {
    CaudalSession *session = project->session;
    Override override = {0};
    if (override_parse(session->diagnostics, source, assignment, &override))
        VEC_PUSH(session->arena, project->request.overrides, override);
    else
        diag_code(session->diagnostics, DIAG_USAGE);
}

void caudal_override(CaudalProject *project, const char *assignment) {
    add_override(project, S(OVERRIDE_SOURCE), taken_text(project->session->arena, assignment));
}

void caudal_set_document(CaudalProject *project, const char *name) {
    add_override(project, S("--documento"),
                 str_format(project->session->arena, "documento=%.*s", SV(str_from(name))));
}

void caudal_clear_overrides(CaudalProject *project) {
    project->request.overrides = (Overrides){0};
}

void caudal_set_attachment(CaudalProject *project, bool attach) {
    project->attach = attach;
}

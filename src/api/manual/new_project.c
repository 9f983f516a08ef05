// A new project: a folder of templates/proyectos/, with its proyecto.yaml commented.
#include "api/manual/starter.h"
#include "api/session.h"
#include "base/words.h"
#include "platform/path.h"

#define STARTERS "proyectos"

CaudalTexts caudal_starter_types(CaudalSession *session) {
    return client_texts(session->arena, files_list(session_templates(session), S(STARTERS), ""));
}

CaudalTexts caudal_norms(CaudalSession *session) {
    return client_texts(session->arena, norm_names(session_templates(session)));
}

// The one of `options` that `typed` names; empty after reporting that none is.
static Str choose(CaudalSession *session, Str typed, Strs options, const char *what) {
    VEC_EACH (i, options)
        if (fold_equal(session->arena, typed, options.items[i]))
            return options.items[i];
    caudal_report(session, CAUDAL_ERROR, "no existe %s «%.*s»", what, SV(typed));
    diag_suggest(session->diagnostics, typed, options);
    return S("");
}

static MemoryFiles gather(CaudalSession *session, Files *files, Str type, Str norm) {
    Arena *arena = session->arena;
    Str folder = path_join(arena, S(STARTERS), type);
    Strs names = files_list(files, folder, "");
    MemoryFiles gathered = {0};
    VEC_EACH (i, names) {
        Str name = names.items[i], stored = path_join(arena, folder, name);
        const FileRead *file = files_bytes(files, stored, (Span){0});
        const Source *project =
            file && str_is(name, PROJECT_FILE) ? files_text(files, stored, (Span){0}) : NULL;
        MemoryFile made = {name};
        if (project)
            made.bytes = starter_comment(ledger_create(arena, session->diagnostics), files,
                                         session->registry, project, norm);
        else if (file)
            made.bytes = file->bytes;
        VEC_PUSH(arena, gathered, made);
    }
    return gathered;
}

CaudalFiles caudal_starter(CaudalSession *session, const char *type, const char *norm) {
    Files *files = session_templates(session);
    Str chosen_type =
        choose(session, str_from(type), files_list(files, S(STARTERS), ""), "el tipo de proyecto");
    Str chosen_norm = str_from(norm);
    if (chosen_norm.size > 0)
        chosen_norm = choose(session, chosen_norm, norm_names(files), "la norma");
    if (!session_sound(session))
        return (CaudalFiles){0};
    MemoryFiles made = gather(session, files, chosen_type, chosen_norm);
    if (caudal_failed(session))
        return (CaudalFiles){0};
    return client_files(session->arena, made);
}

// Where each file goes, as far as the first that cannot be created.
static Strs free_paths(CaudalSession *session, Str folder, MemoryFiles files) {
    Arena *arena = session->arena;
    Strs paths = {0};
    VEC_EACH (i, files) {
        Str name = files.items[i].name, clean = {0};
        if (!path_clean_name(arena, name, &clean) || clean.size == 0) {
            caudal_report(session, CAUDAL_ERROR, "«%.*s» no es un archivo de la carpeta", SV(name));
            break;
        }
        Str path = path_join(arena, folder, clean);
        if (disk_own_kind(arena, path) != DISK_NOTHING) {
            caudal_report(session, CAUDAL_ERROR, "ya existe «%.*s», y no se sobrescribe", SV(path));
            caudal_hint(session, "elija una carpeta nueva");
            break;
        }
        VEC_PUSH(arena, paths, path);
    }
    return paths;
}

static bool write_all(CaudalSession *session, Strs paths, MemoryFiles files) {
    Arena *arena = session->arena;
    VEC_EACH (i, paths) {
        Str path = paths.items[i];
        if (disk_make_folders(arena, path_folder(path), NULL) == DISK_OK &&
            disk_create(arena, path, files.items[i].bytes) == DISK_OK)
            continue;
        diag_error(session->diagnostics, (Span){0}, "no se puede escribir «%.*s»", SV(path));
        diag_code(session->diagnostics, DIAG_WRITE_FAILURE);
        caudal_hint(session, "revise la ruta, los permisos de la carpeta y el espacio libre");
        for (size_t written = 0; written < i; written++)
            disk_remove(arena, paths.items[written]);
        return false;
    }
    return true;
}

CaudalTexts caudal_create(CaudalSession *session, const char *folder, CaudalFiles files) {
    Arena *arena = session->arena;
    Str place = taken_path(arena, folder);
    if (place.size == 0)
        caudal_report(session, CAUDAL_ERROR, "falta el nombre de la carpeta");
    if (!session_sound(session))
        return (CaudalTexts){0};
    MemoryFiles taken = taken_files(arena, files);
    Strs paths = free_paths(session, place, taken), names = {0};
    if (caudal_failed(session) || !write_all(session, paths, taken))
        return (CaudalTexts){0};
    VEC_EACH (i, taken)
        VEC_PUSH(arena, names, taken.items[i].name);
    return client_texts(arena, names);
}

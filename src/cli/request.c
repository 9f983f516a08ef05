// From paths on the command line to folders, files and studies.
#include "cli/command.h"

#include <stdlib.h>
#include <sys/stat.h>

static bool is_folder(Arena *arena, Str path) {
    struct stat status;
    return stat(str_cstr(arena, path), &status) == 0 && S_ISDIR(status.st_mode);
}

static bool exists(Arena *arena, Str path) {
    struct stat status;
    return stat(str_cstr(arena, path), &status) == 0;
}

static Str split_path(Str path, Str *name) {
    size_t slash = str_find_last(path, '/');
    *name = slash == STR_NOT_FOUND ? path : str_skip(path, slash + 1);
    return slash == STR_NOT_FOUND ? S(".") : str_slice(path, 0, slash + (slash == 0));
}

Folders folders_for(Invocation *call, Str project) {
    Str overrides = option_value(call, &TEMPLATES_OPTION);
    if (overrides.size == 0)
        overrides = str_from(getenv("CAUDAL_PLANTILLAS"));
    if (overrides.size > 0 && !is_folder(call->arena, overrides)) {
        diag_error(call->diagnostics, (Span){0}, "no existe la carpeta de plantillas «%.*s»",
                   SV(overrides));
        diag_hint(call->diagnostics, "revise --plantillas o la variable CAUDAL_PLANTILLAS");
    }
    return (Folders){project, overrides, call->share};
}

bool request_for(Invocation *call, Str project, StudyRequest *request) {
    Str folder = project, file = S("proyecto.yaml");
    if (!is_folder(call->arena, project))
        folder = split_path(project, &file);
    if (!exists(call->arena, str_format(call->arena, "%.*s/%.*s", SV(folder), SV(file))) ||
        file.size == 0) {
        diag_error(call->diagnostics, (Span){0}, "%s «%.*s»",
                   exists(call->arena, project) ? "no hay un «proyecto.yaml» en" : "no existe",
                   SV(project));
        diag_hint(call->diagnostics,
                  "revise la ruta, o cree un proyecto con «caudal nuevo CARPETA»");
    }
    *request = (StudyRequest){folders_for(call, folder), file};
    VEC_EACH (i, call->options) {
        GivenOption option = call->options.items[i];
        Override override = {0};
        if (option.option == &DOCUMENT_OPTION)
            option.value = str_format(call->arena, "documento=%.*s", SV(option.value));
        else if (option.option != &FIX_OPTION)
            continue;
        if (override_parse(call->diagnostics, str_from(option.option->name), option.value,
                           &override))
            VEC_PUSH(call->arena, request->overrides, override);
    }
    return call->diagnostics->errors == 0;
}

Study *open_study(Invocation *call, Str project) {
    StudyRequest request;
    if (!request_for(call, project, &request))
        return NULL;
    Study *study = study_run(call->arena, call->diagnostics, request);
    return call->diagnostics->errors == 0 ? study : NULL;
}

Files *files_around(Invocation *call, Str path, Str *name) {
    return files_create(call->arena, call->diagnostics, folders_for(call, split_path(path, name)));
}

const Source *read_argument(Invocation *call, Str path) {
    Str name = {0};
    Files *files = files_around(call, path, &name);
    return files_text(files, name, (Span){0});
}

// caudal nuevo: copies a folder of templates/proyectos/, and comments its proyecto.yaml.
#include "base/words.h"
#include "cli/manual/norm_pages.h"
#include "cli/manual/starter.h"

#include <sys/stat.h>

static const Option TYPE_OPTION = {"--tipo", "TIPO",
                                   "bombeo (si no se indica), gravedad, red o presupuesto."};
static const Option NORM_OPTION = {"--norma", "NORMA",
                                   "La norma de diseño; «caudal ayuda normas» las muestra."};

typedef struct {
    Str name, path, bytes;
} NewFile;

typedef VEC(NewFile) NewFiles;

// The one of `options` that `typed` names; empty after reporting that none is.
static Str choose(Invocation *call, Str typed, Strs options, const char *what) {
    VEC_EACH (i, options)
        if (fold_equal(call->arena, typed, options.items[i]))
            return options.items[i];
    diag_error(call->diagnostics, (Span){0}, "no existe %s «%.*s»", what, SV(typed));
    diag_suggest(call->diagnostics, typed, options);
    return S("");
}

static NewFiles gather(Invocation *call, Files *files, Str type, Str norm) {
    Arena *arena = call->arena;
    Str folder = str_format(arena, "proyectos/%.*s", SV(type));
    Strs names = files_list(files, folder, "");
    NewFiles gathered = {0};
    VEC_EACH (i, names) {
        Str name = names.items[i], stored = str_format(arena, "%.*s/%.*s", SV(folder), SV(name));
        const FileRead *file = files_bytes(files, stored, (Span){0});
        const Source *project =
            file && str_is(name, "proyecto.yaml") ? files_text(files, stored, (Span){0}) : NULL;
        NewFile made = {name,
                        str_format(arena, "%.*s/%.*s", SV(call->operands.items[0]), SV(name))};
        if (project)
            made.bytes =
                starter_comment(ledger_create(arena, call->diagnostics), files, project, norm);
        else if (file)
            made.bytes = file->bytes;
        VEC_PUSH(arena, gathered, made);
    }
    return gathered;
}

static void refuse_existing(Invocation *call, NewFiles files) {
    VEC_EACH (i, files) {
        struct stat status;
        if (lstat(files.items[i].path.data, &status) != 0)
            continue;
        diag_error(call->diagnostics, (Span){0}, "ya existe «%.*s», y no se sobrescribe",
                   SV(files.items[i].path));
        diag_hint(call->diagnostics, "elija una carpeta nueva");
        return;
    }
}

static void make_folders(Arena *arena, Str path) {
    for (size_t end = 1; end <= path.size; end++)
        if (end == path.size || path.data[end] == '/')
            mkdir(str_cstr(arena, str_slice(path, 0, end)), S_IRWXU | S_IRWXG | S_IRWXO);
}

static bool write_new(NewFile file) {
    FILE *stream = fopen(file.path.data, "wbx");
    if (!stream)
        return false;
    bool whole = fwrite(file.bytes.data, 1, file.bytes.size, stream) == file.bytes.size;
    whole = fclose(stream) == 0 && whole;
    if (!whole)
        remove(file.path.data);
    return whole;
}

// All of them or none.
static bool write_all(Invocation *call, NewFiles files) {
    make_folders(call->arena, call->operands.items[0]);
    VEC_EACH (i, files) {
        if (write_new(files.items[i]))
            continue;
        diag_error(call->diagnostics, (Span){0}, "no se puede escribir «%.*s»",
                   SV(files.items[i].path));
        diag_hint(call->diagnostics,
                  "revise la ruta, los permisos de la carpeta y el espacio libre");
        for (size_t written = 0; written < i; written++)
            remove(files.items[written].path.data);
        return false;
    }
    return true;
}

static void say_next_step(Invocation *call, NewFiles files) {
    Str folder = call->operands.items[0];
    Strs names = {0};
    VEC_EACH (i, files)
        VEC_PUSH(call->arena, names, files.items[i].name);
    const char *quote = str_find_last(folder, ' ') == STR_NOT_FOUND ? "" : "\"";
    buffer_format(&call->out,
                  "Proyecto creado en «%.*s»: %.*s.\n"
                  "Sus datos son de ejemplo. Cámbielos por los suyos y genere el estudio con:\n\n"
                  "  caudal generar %s%.*s%s\n",
                  SV(folder), SV(spanish_list(call->arena, names, "y")), quote, SV(folder), quote);
}

static Status run(Invocation *call) {
    Files *files = template_files(call);
    Str type = has_option(call, &TYPE_OPTION) ? option_value(call, &TYPE_OPTION) : S("bombeo");
    Str norm = option_value(call, &NORM_OPTION);
    type = choose(call, type, files_list(files, S("proyectos"), ""), "el tipo de proyecto");
    if (norm.size > 0)
        norm = choose(call, norm, norm_names(files), "la norma");
    if (call->operands.items[0].size == 0)
        diag_error(call->diagnostics, (Span){0}, "falta el nombre de la carpeta");
    if (call->diagnostics->errors > 0)
        return STATUS_BAD_INPUT;
    NewFiles made = gather(call, files, type, norm);
    refuse_existing(call, made);
    if (call->diagnostics->errors > 0 || !write_all(call, made))
        return STATUS_BAD_INPUT;
    say_next_step(call, made);
    if (norm.size == 0)
        buffer_add(
            &call->out,
            S("\nNo sigue ninguna norma. Con «--norma», el proyecto toma de ella sus valores\n"
              "y sus límites; «caudal ayuda normas» las muestra.\n"));
    return STATUS_DONE;
}

const Command NEW_COMMAND = {
    "nuevo",
    "CARPETA",
    1,
    1,
    "Crea un proyecto comentado, con datos de ejemplo.",
    "El proyecto se puede generar tal como queda. Nunca sobrescribe un archivo.",
    {&TYPE_OPTION, &NORM_OPTION, &TEMPLATES_OPTION},
    run};

#include "api/save.h"

#include "platform/path.h"
#include "platform/saving.h"

static const char *const REASONS[] = {
    [DISK_FULL] = "no queda espacio en el disco",
    [DISK_TOO_LARGE] = "el archivo pasa del tamaño permitido",
    [DISK_DENIED] = "no hay permiso, o está abierto en otro programa",
    [DISK_BUSY] = "está abierto en otro programa",
    [DISK_READ_ONLY] = "el disco es de solo lectura",
    [DISK_IS_FOLDER] = "hay una carpeta con ese nombre",
    [DISK_NOT_FOLDER] = "parte de la ruta es un archivo, no una carpeta",
    [DISK_NAME_TOO_LONG] = "el nombre es demasiado largo",
    [DISK_IS_LINK] = "es un enlace",
    [DISK_FAILED] = "el sistema no lo permite",
};

static bool fail(Diagnostics *diagnostics, Str path, DiskFault fault) {
    diag_error(diagnostics, (Span){0}, "no se pudo escribir «%.*s»: %s", SV(path), REASONS[fault]);
    diag_code(diagnostics, DIAG_WRITE_FAILURE);
    diag_hint(diagnostics, "corríjalo, o elija otra carpeta con -o; las salidas anteriores siguen "
                           "como estaban");
    return false;
}

void add_output(Arena *arena, Outputs *outputs, Str name, Str bytes) {
    if (bytes.size > 0)
        VEC_PUSH(arena, *outputs, (MemoryFile){name, bytes});
}

bool is_input(Arena *arena, const Files *inputs, Str path) {
    if (!inputs || disk_kind(arena, path) == DISK_NOTHING)
        return false;
    VEC_EACH (i, inputs->read)
        if (disk_same_file(arena, path, inputs->read.items[i]->path))
            return true;
    return false;
}

static bool prepare(Diagnostics *diagnostics, Saving *saving, Str folder, MemoryFile output,
                    const Files *inputs) {
    Arena *arena = diagnostics->arena;
    Str path = path_join(arena, folder, output.name), place = path_folder(path);
    if (place.size > folder.size && disk_own_kind(arena, place) == DISK_LINK)
        return fail(diagnostics, place, DISK_IS_LINK);
    if (is_input(arena, inputs, path)) {
        diag_error(diagnostics, (Span){0}, "«%.*s» es un dato del proyecto, y se escribiría encima",
                   SV(path));
        diag_code(diagnostics, DIAG_WRITE_FAILURE);
        diag_hint(diagnostics, "elija otra carpeta con -o, o cambie el nombre de ese archivo");
        return false;
    }
    DiskFault fault = saving_add(saving, path, output.bytes);
    return fault == DISK_OK || fail(diagnostics, saving->failed, fault);
}

bool save_outputs(Diagnostics *diagnostics, Str folder, Outputs outputs, const Files *inputs) {
    Saving saving = {diagnostics->arena};
    VEC_EACH (i, outputs) {
        if (!prepare(diagnostics, &saving, folder, outputs.items[i], inputs)) {
            saving_abandon(&saving);
            return false;
        }
    }
    DiskFault fault = saving_commit(&saving);
    return fault == DISK_OK || fail(diagnostics, saving.failed, fault);
}

bool check_folder(CaudalSession *session, Str folder) {
    if (folder.size == 0)
        caudal_report(session, CAUDAL_ERROR, "falta la carpeta de salida");
    return folder.size > 0;
}

CaudalTexts deliver(CaudalSession *session, Str folder, Outputs outputs, const Files *inputs) {
    Arena *arena = session->arena;
    while (folder.size > 1 && str_ends_with(folder, S("/")))
        folder.size--;
    if (!session_sound(session) || !check_folder(session, folder) ||
        !save_outputs(session->diagnostics, folder, outputs, inputs))
        return (CaudalTexts){0};
    Strs paths = {0};
    VEC_EACH (i, outputs)
        VEC_PUSH(arena, paths, path_join(arena, folder, outputs.items[i].name));
    return client_texts(arena, paths);
}

#include "api/save.h"

#include "platform/path.h"
#include "platform/saving.h"

#include <zip.h>

enum { SIGNATURE_REACH = 1024 };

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
    diag_hint(diagnostics, "corríjalo, o elija otra carpeta con -o; las salidas anteriores siguen "
                           "como estaban");
    return false;
}

static bool is_input(Arena *arena, const Files *inputs, Str path) {
    if (!inputs || disk_kind(arena, path) == DISK_NOTHING)
        return false;
    VEC_EACH (i, inputs->read)
        if (disk_same_file(arena, path, inputs->read.items[i]->path))
            return true;
    return false;
}

static bool prepare(Diagnostics *diagnostics, Saving *saving, Str folder, Output output,
                    const Files *inputs) {
    Arena *arena = diagnostics->arena;
    Str path = path_join(arena, folder, output.name), place = path_folder(path);
    if (place.size > folder.size && disk_own_kind(arena, place) == DISK_LINK)
        return fail(diagnostics, place, DISK_IS_LINK);
    if (is_input(arena, inputs, path)) {
        diag_error(diagnostics, (Span){0}, "«%.*s» es un dato del proyecto, y se escribiría encima",
                   SV(path));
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

static Str workbook_properties(Arena *arena, Str workbook) {
    char *head = NEW_ARRAY(arena, char, SIGNATURE_REACH);
    zip_source_t *source = zip_source_buffer_create(workbook.data, workbook.size, 0, NULL);
    zip_t *zip = source ? zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (!zip) {
        zip_source_free(source);
        return S("");
    }
    zip_file_t *part = zip_fopen(zip, "docProps/core.xml", 0);
    zip_int64_t size = part ? zip_fread(part, head, SIGNATURE_REACH) : 0;
    if (part)
        zip_fclose(part);
    zip_discard(zip);
    return (Str){head, size > 0 ? (size_t)size : 0};
}

static bool bears_signature(Str path) {
    Arena *scratch = arena_create(); // a file cannot be removed while it is mapped
    Str bytes = disk_map(scratch, path);
    size_t at = str_ends_with(path, S(".xlsx"))
                    ? str_find(workbook_properties(scratch, bytes), S("creator>caudal"))
                    : str_find(str_slice(bytes, 0, SIGNATURE_REACH), S("Generado por caudal"));
    arena_destroy(scratch);
    return at != STR_NOT_FOUND;
}

static Strs optional_names(Arena *arena, Str folder) {
    Strs names = str_split(arena, S("calculos.xlsx,metrados.xlsx,presupuesto.xlsx,red.inp"), ',');
    Strs drawings = disk_list(arena, path_join(arena, folder, S("planos")));
    VEC_EACH (i, drawings)
        if (str_ends_with(drawings.items[i], S(".dxf")))
            VEC_PUSH(arena, names, path_join(arena, S("planos"), drawings.items[i]));
    return names;
}

void remove_stale_outputs(Arena *arena, Str folder, Outputs outputs, const Files *inputs) {
    Strs names = optional_names(arena, folder);
    VEC_EACH (i, names) {
        bool written = false;
        VEC_EACH (j, outputs)
            written |= str_equal(names.items[i], outputs.items[j].name);
        Str path = path_join(arena, folder, names.items[i]);
        if (!written && bears_signature(path) && !is_input(arena, inputs, path))
            disk_remove(arena, path);
    }
}

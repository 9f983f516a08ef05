#include "api/save.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zip.h>

enum { SIGNATURE_REACH = 1024 };

typedef struct {
    const char *path, *fresh, *earlier; // its place, the new file, and the old one's second name
    bool replaces, moved;
} Move;

static Str reason_for(int error) {
    static const struct {
        int error;
        const char *reason;
    } REASONS[] = {
        {ENOSPC, "no queda espacio en el disco"},
        {EDQUOT, "no queda espacio en el disco"},
        {EFBIG, "el archivo pasa del tamaño permitido"},
        {EACCES, "no hay permiso, o está abierto en otro programa"},
        {EPERM, "no hay permiso, o está abierto en otro programa"},
        {EBUSY, "está abierto en otro programa"},
        {EROFS, "el disco es de solo lectura"},
        {EISDIR, "hay una carpeta con ese nombre"},
        {ENOTDIR, "parte de la ruta es un archivo, no una carpeta"},
        {ENAMETOOLONG, "el nombre es demasiado largo"},
        {ELOOP, "es un enlace"},
    };
    for (size_t i = 0; i < COUNT_OF(REASONS); i++)
        if (REASONS[i].error == error)
            return str_from(REASONS[i].reason);
    return S("el sistema no lo permite");
}

static bool fail(Diagnostics *diagnostics, const char *path, int error) {
    Str reason = reason_for(error);
    diag_error(diagnostics, (Span){0}, "no se pudo escribir «%s»: %.*s", path, SV(reason));
    diag_hint(diagnostics, "corríjalo, o elija otra carpeta con -o; las salidas anteriores siguen "
                           "como estaban");
    return false;
}

static bool make_folders(Arena *arena, Diagnostics *diagnostics, Str path) {
    for (size_t end = 1; end <= path.size; end++) {
        if (end < path.size && path.data[end] != '/')
            continue;
        const char *folder = str_cstr(arena, str_slice(path, 0, end));
        struct stat status;
        if (mkdir(folder, 0777) == 0)
            continue;
        int error = errno;
        if (stat(folder, &status) != 0 || !S_ISDIR(status.st_mode))
            return fail(diagnostics, folder, error == EEXIST ? ENOTDIR : error);
    }
    return true;
}

static bool is_input(Arena *arena, const Files *inputs, const char *path) {
    struct stat target, input;
    for (size_t i = 0; inputs && i < inputs->read.count && stat(path, &target) == 0; i++)
        if (stat(str_cstr(arena, inputs->read.items[i]->path), &input) == 0 &&
            input.st_dev == target.st_dev && input.st_ino == target.st_ino)
            return true;
    return false;
}

// Returns 0, or the error.
static int write_whole(const char *path, Str bytes) {
    unlink(path);
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0)
        return errno;
    int error = 0;
    while (bytes.size > 0 && error == 0) {
        ssize_t written = write(file, bytes.data, bytes.size);
        if (written >= 0)
            bytes = str_skip(bytes, (size_t)written);
        else if (errno != EINTR)
            error = errno;
    }
    return close(file) != 0 && error == 0 ? errno : error;
}

static bool prepare(Diagnostics *diagnostics, Str folder, Output output, const Files *inputs,
                    Move *move) {
    Arena *arena = diagnostics->arena;
    Str path = str_format(arena, "%.*s/%.*s", SV(folder), SV(output.name));
    size_t slash = str_find_last(path, '/');
    Str place = str_slice(path, 0, slash), name = str_skip(path, slash + 1);
    *move = (Move){str_cstr(arena, path),
                   str_format(arena, "%.*s/.%.*s.nuevo", SV(place), SV(name)).data,
                   str_format(arena, "%.*s/.%.*s.anterior", SV(place), SV(name)).data};
    struct stat status;
    if (place.size > folder.size && lstat(str_cstr(arena, place), &status) == 0 &&
        S_ISLNK(status.st_mode))
        return fail(diagnostics, str_cstr(arena, place), ELOOP);
    move->replaces = lstat(move->path, &status) == 0;
    if (move->replaces && S_ISDIR(status.st_mode))
        return fail(diagnostics, move->path, EISDIR);
    if (is_input(arena, inputs, move->path)) {
        diag_error(diagnostics, (Span){0}, "«%s» es un dato del proyecto, y se escribiría encima",
                   move->path);
        diag_hint(diagnostics, "elija otra carpeta con -o, o cambie el nombre de ese archivo");
        return false;
    }
    if (!make_folders(arena, diagnostics, place))
        return false;
    int error = write_whole(move->fresh, output.bytes);
    return error == 0 || fail(diagnostics, move->path, error);
}

// The old file keeps a second name until all are in, so that a failure can put it back. A hard
// link leaves no moment without a file; where the disk has none, it is moved aside.
static bool move_in(Diagnostics *diagnostics, Move *move) {
    unlink(move->earlier);
    if (move->replaces && link(move->path, move->earlier) != 0 &&
        rename(move->path, move->earlier) != 0)
        return fail(diagnostics, move->path, errno);
    move->moved = true;
    return rename(move->fresh, move->path) == 0 || fail(diagnostics, move->path, errno);
}

static void tidy(const Move *move, bool undo) {
    if (undo && move->moved && move->replaces && rename(move->earlier, move->path) != 0)
        return;
    if (undo && move->moved && !move->replaces)
        unlink(move->path);
    unlink(move->fresh);
    if (move->moved)
        unlink(move->earlier);
}

bool save_outputs(Diagnostics *diagnostics, Str folder, Outputs outputs, const Files *inputs) {
    Move *moves = NEW_ARRAY(diagnostics->arena, Move, outputs.count);
    size_t prepared = 0;
    bool sound = true;
    for (; sound && prepared < outputs.count; prepared++)
        sound = prepare(diagnostics, folder, outputs.items[prepared], inputs, &moves[prepared]);
    for (size_t i = 0; sound && i < outputs.count; i++)
        sound = move_in(diagnostics, &moves[i]);
    for (size_t i = 0; i < prepared; i++)
        tidy(&moves[i], !sound);
    return sound;
}

static size_t read_workbook_properties(const char *path, char *head) {
    zip_t *zip = zip_open(path, ZIP_RDONLY, NULL);
    zip_file_t *part = zip ? zip_fopen(zip, "docProps/core.xml", 0) : NULL;
    zip_int64_t size = part ? zip_fread(part, head, SIGNATURE_REACH) : 0;
    if (part)
        zip_fclose(part);
    if (zip)
        zip_discard(zip);
    return size > 0 ? (size_t)size : 0;
}

static bool bears_signature(Str path) {
    char head[SIGNATURE_REACH] = {0};
    if (str_ends_with(path, S(".xlsx")))
        return str_find((Str){head, read_workbook_properties(path.data, head)},
                        S("creator>caudal")) != STR_NOT_FOUND;
    FILE *file = fopen(path.data, "rb");
    if (!file)
        return false;
    size_t size = fread(head, 1, sizeof head, file);
    fclose(file);
    return str_find((Str){head, size}, S("Generado por caudal")) != STR_NOT_FOUND;
}

static Strs optional_names(Arena *arena, Str folder) {
    Strs names = str_split(arena, S("calculos.xlsx,metrados.xlsx,presupuesto.xlsx,red.inp"), ',');
    DIR *drawings = opendir(str_format(arena, "%.*s/planos", SV(folder)).data);
    for (const struct dirent *item = NULL; drawings && (item = readdir(drawings));)
        if (str_ends_with(str_from(item->d_name), S(".dxf")))
            VEC_PUSH(arena, names, str_format(arena, "planos/%s", item->d_name));
    if (drawings)
        closedir(drawings);
    return names;
}

void remove_stale_outputs(Arena *arena, Str folder, Outputs outputs, const Files *inputs) {
    Strs names = optional_names(arena, folder);
    VEC_EACH (i, names) {
        bool written = false;
        VEC_EACH (j, outputs)
            written |= str_equal(names.items[i], outputs.items[j].name);
        Str path = str_format(arena, "%.*s/%.*s", SV(folder), SV(names.items[i]));
        if (!written && bears_signature(path) && !is_input(arena, inputs, path.data))
            unlink(path.data);
    }
}

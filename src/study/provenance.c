#include "study/provenance.h"

#include "ledger/table.h"

#include <sha2.h>
#include <stdlib.h>
#include <zip.h>

// 1980-01-01 00:00, the first day that a zip can hold, as MS-DOS writes it.
enum { ZIP_DATE = (1 << 5) | 1, ZIP_TIME = 0, ZIP_FILE_MODE = 0100644 };

static const char *const ROOTS[] = {"proyecto", "plantillas", "programa"};

Str digest_of(Arena *arena, Str bytes) {
    char *text = NEW_ARRAY(arena, char, SHA256_DIGEST_STRING_LENGTH);
    return str_from(SHA256Data((const uint8_t *)bytes.data, bytes.size, text));
}

static int by_name(const void *left, const void *right) {
    const FileRead *a = left, *b = right;
    return a->root != b->root ? (a->root < b->root ? -1 : 1) : str_compare(a->name, b->name);
}

FileList files_of(const Study *study) {
    FileList list = {0};
    VEC_EACH (i, study->files->read)
        VEC_PUSH(study->arena, list, *study->files->read.items[i]);
    if (list.count > 1)
        qsort(list.items, list.count, sizeof(FileRead), by_name);
    return list;
}

static Str quoted_for_shell(Arena *arena, Str text) {
    Str inside = str_join(arena, str_split(arena, text, '\''), S("'\\''"));
    return str_format(arena, "'%.*s'", SV(inside));
}

static Str options_of(const Study *study) {
    Strs options = {0};
    VEC_EACH (i, study->request.overrides) {
        const Override *override = &study->request.overrides.items[i];
        Str pair = str_format(study->arena, "%.*s=%.*s", SV(override->id), SV(override->text));
        bool document = str_is(override->id, "documento");
        Str value = quoted_for_shell(study->arena, document ? override->text : pair);
        VEC_PUSH(
            study->arena, options,
            str_format(study->arena, "%s %.*s", document ? "--documento" : "--fijar", SV(value)));
    }
    return str_join(study->arena, options, S(" "));
}

void publish_provenance(const Study *study) {
    static const ColumnSpec COLUMNS[] = {
        {"archivo", "Archivo"}, {"origen", "Origen"}, {"sha256", "SHA-256"}, {0}};
    Ledger *ledger = study->ledger;
    const Scope *root = scope_create(ledger, S(""), S(""), (Span){0});
    Table *table = table_create(root, "archivos", "Archivos leídos", COLUMNS);
    Str options = options_of(study);
    Buffer all = {study->arena};
    buffer_format(&all, "caudal " CAUDAL_VERSION "\n%.*s\n", SV(options));
    FileList files = files_of(study);
    VEC_EACH (i, files) {
        Str digest = digest_of(study->arena, files.items[i].bytes);
        table_row(table, NULL);
        put_text(table, files.items[i].name);
        put_text(table, str_from(ROOTS[files.items[i].root]));
        put_text(table, digest);
        buffer_format(&all, "%.*s  %.*s\n", SV(digest), SV(files.items[i].name));
    }
    const Scope *program = scope_create(ledger, S("programa"), S("Programa"), (Span){0});
    note_text(program, "opciones", "Opciones de la ejecución", options);
    note_text(program, "huella", "Huella", digest_of(study->arena, buffer_str(&all)));
}

static bool add_to_zip(zip_t *zip, Str name, Str bytes) {
    zip_source_t *source = zip_source_buffer(zip, bytes.data, bytes.size, 0);
    zip_int64_t index = source ? zip_file_add(zip, name.data, source, ZIP_FL_ENC_UTF_8) : -1;
    if (index < 0) {
        zip_source_free(source);
        return false;
    }
    return zip_file_set_dostime(zip, (zip_uint64_t)index, ZIP_TIME, ZIP_DATE, 0) == 0 &&
           zip_file_set_external_attributes(zip, (zip_uint64_t)index, 0, ZIP_OPSYS_UNIX,
                                            (zip_uint32_t)ZIP_FILE_MODE << 16) == 0;
}

static Str instructions(const Study *study, bool overriding) {
    Str options = options_of(study);
    Str file = quoted_for_shell(study->arena,
                                str_format(study->arena, "proyecto/%.*s", SV(study->request.file)));
    return str_format(
        study->arena,
        "Para rehacer el informe byte por byte, descomprima este archivo y, con "
        "caudal " CAUDAL_VERSION
        ", ejecute:\n\n    caudal generar %.*s --adjuntar%s%s%.*s\n\nLa carpeta «programa» guarda "
        "las plantillas, normas y precios incluidos en esa versión que el estudio usó.\n",
        SV(file), overriding ? " --plantillas plantillas" : "", options.size > 0 ? " " : "",
        SV(options));
}

static bool fill_zip(zip_t *zip, const Study *study) {
    FileList files = files_of(study);
    bool overriding = false, added = true;
    VEC_EACH (i, files) {
        const FileRead *file = &files.items[i];
        overriding |= file->root == ROOT_OVERRIDES;
        Str name = str_format(study->arena, "%s/%.*s", ROOTS[file->root], SV(file->name));
        added = added && add_to_zip(zip, name, file->bytes);
    }
    return added && add_to_zip(zip, S("LEAME.txt"), instructions(study, overriding));
}

static Str read_back(Arena *arena, zip_source_t *source) {
    zip_stat_t status;
    if (zip_source_stat(source, &status) != 0 || zip_source_open(source) != 0)
        return S("");
    char *bytes = NEW_ARRAY(arena, char, status.size);
    bool whole = zip_source_read(source, bytes, status.size) == (zip_int64_t)status.size;
    zip_source_close(source);
    return (Str){bytes, whole ? status.size : 0};
}

Str project_archive(const Study *study) {
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = memory ? zip_open_from_source(memory, ZIP_TRUNCATE, NULL) : NULL;
    Str bytes = {0};
    if (zip) {
        zip_source_keep(memory);
        if (fill_zip(zip, study) && zip_close(zip) == 0)
            bytes = read_back(study->arena, memory);
        else
            zip_discard(zip);
    }
    zip_source_free(memory);
    if (bytes.size == 0)
        diag_error(study->diagnostics, (Span){0},
                   "no se pudo comprimir el proyecto para adjuntarlo");
    return bytes;
}

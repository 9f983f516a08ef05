#include "input/archive.h"

#include "input/bounds.h"

#include <zip.h>

bool is_archive(Str bytes) {
    return str_starts_with(bytes, S("PK\3\4"));
}

static bool damaged(const Archive *archive) {
    diag_error(archive->diagnostics, archive->span, "«%.*s» está dañado o incompleto",
               SV(archive->name));
    diag_code(archive->diagnostics, DIAG_UNREADABLE_FILE);
    diag_hint(archive->diagnostics, "guárdelo de nuevo desde el programa que lo creó");
    return false;
}

static void discard(void *zip) {
    zip_discard(zip);
}

bool archive_open(Diagnostics *diagnostics, Str name, Str bytes, Span span, Archive *archive) {
    *archive = (Archive){diagnostics, name, span};
    zip_source_t *source = zip_source_buffer_create(bytes.data, bytes.size, 0, NULL);
    archive->zip = source ? zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (!archive->zip) {
        zip_source_free(source);
        return damaged(archive);
    }
    arena_defer(diagnostics->arena, discard, archive->zip);
    return true;
}

static zip_int64_t index_of(const Archive *archive, Str part) {
    const char *name = str_cstr(archive->diagnostics->arena, part);
    return zip_name_locate(archive->zip, name, ZIP_FL_NOCASE);
}

bool archive_has(const Archive *archive, Str part) {
    return index_of(archive, part) >= 0;
}

Str archive_find(const Archive *archive, const char *extension) {
    zip_int64_t count = zip_get_num_entries(archive->zip, 0);
    for (zip_int64_t i = 0; i < count; i++) {
        Str name = str_from(zip_get_name(archive->zip, (zip_uint64_t)i, 0));
        if (str_ends_with(name, str_from(extension)))
            return name;
    }
    return S("");
}

// It expands no more than the size that the archive declares, so a false size does no harm.
bool archive_read(const Archive *archive, Arena *arena, Str part, Str *bytes) {
    zip_int64_t index = index_of(archive, part);
    zip_stat_t status;
    if (index < 0 || zip_stat_index(archive->zip, (zip_uint64_t)index, 0, &status) != 0)
        return damaged(archive);
    if (status.size > MOST_UNZIPPED_BYTES) {
        diag_error(archive->diagnostics, archive->span,
                   "una parte de «%.*s» ocupa más de %d MB al descomprimirse, que es el límite",
                   SV(archive->name), MOST_UNZIPPED_BYTES / MEGABYTE);
        diag_code(archive->diagnostics, DIAG_UNREADABLE_FILE);
        diag_hint(archive->diagnostics, "copie a otro archivo solo los datos que hacen falta");
        return false;
    }
    zip_file_t *file = zip_fopen_index(archive->zip, (zip_uint64_t)index, 0);
    if (!file)
        return damaged(archive);
    char *data = NEW_ARRAY(arena, char, status.size + 1);
    // Reading past the end is what makes libzip compare the checksum.
    bool whole = zip_fread(file, data, status.size) == (zip_int64_t)status.size &&
                 zip_fread(file, data + status.size, 1) == 0;
    zip_fclose(file);
    *bytes = (Str){data, status.size};
    return whole || damaged(archive);
}

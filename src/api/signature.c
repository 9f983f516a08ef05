// Looks for the program's name in a file.
#include "api/signature.h"

#include <zip.h>

enum { SIGNATURE_REACH = 1024 };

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

bool is_our_workbook(Arena *arena, Str bytes) {
    return str_find(workbook_properties(arena, bytes), S("creator>caudal")) != STR_NOT_FOUND;
}

bool is_our_text(Arena *arena, Str bytes) {
    (void)arena;
    return str_find(str_slice(bytes, 0, SIGNATURE_REACH), S("Generado por caudal")) !=
           STR_NOT_FOUND;
}

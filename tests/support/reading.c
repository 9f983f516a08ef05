#include "support/reading.h"

#include <string.h>
#include <zip.h>

Desk *desk_create(Arena *arena) {
    Str root = scratch_folder(arena);
    write_file(arena, root, "proyecto/.keep", S(""));
    write_file(arena, root, "plantillas/.keep", S(""));
    write_file(arena, root, "programa/templates/.keep", S(""));
    Folders folders = {str_format(arena, "%.*s/proyecto", SV(root)),
                       str_format(arena, "%.*s/plantillas", SV(root)),
                       str_format(arena, "%.*s/programa", SV(root))};
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    diagnostics->arena = arena;
    Desk *desk = NEW(arena, Desk);
    *desk = (Desk){arena,
                   diagnostics,
                   folders.project,
                   {ledger_create(arena, diagnostics), files_create(arena, diagnostics, folders)}};
    return desk;
}

void desk_write(const Desk *desk, const char *name, Str bytes) {
    write_file(desk->arena, desk->folder, name, bytes);
}

void desk_zip(const Desk *desk, const char *name, const ProjectFile *parts) {
    zip_t *zip = zip_open(str_format(desk->arena, "%.*s/%s", SV(desk->folder), name).data,
                          ZIP_CREATE | ZIP_TRUNCATE, NULL);
    assert_non_null(zip);
    for (; parts->name; parts++) {
        zip_source_t *source = zip_source_buffer(zip, parts->text, strlen(parts->text), 0);
        zip_int64_t index = zip_file_add(zip, parts->name, source, ZIP_FL_OVERWRITE);
        assert_int_equal(zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_DEFLATE, 1), 0);
    }
    assert_int_equal(zip_close(zip), 0);
}

const Node *desk_yaml(const Desk *desk, const char *yaml) {
    const Source *source = source_create(desk->arena, S("proyecto.yaml"), str_from(yaml));
    return yaml_read(desk->arena, desk->diagnostics, source);
}

const Section *desk_read(const Desk *desk, const char *yaml, const Key *keys) {
    const Node *node = desk_yaml(desk, yaml);
    if (!node)
        assert_silent(desk);
    return section_read(&desk->reader, node, keys,
                        scope_create(desk->reader.ledger, S("x"), S("X"), (Span){0}));
}

Str desk_said(const Desk *desk) {
    return diag_render(desk->diagnostics);
}

Str repeated(Arena *arena, const char *head, const char *piece, size_t count, const char *tail) {
    size_t before = strlen(head), each = strlen(piece), after = strlen(tail);
    char *text = NEW_ARRAY(arena, char, before + each * count + after + 1);
    char *end = stpcpy(text, head);
    if (each == 1)
        end = (char *)memset(end, piece[0], count) + count;
    for (size_t i = 0; each > 1 && i < count; i++)
        end = stpcpy(end, piece);
    return (Str){text, (size_t)(stpcpy(end, tail) - text)};
}

void desk_book(const Desk *desk, const char *name, const char *rows) {
    const ProjectFile parts[] = {
        {"xl/workbook.xml", "<workbook><sheets><sheet name='H' r:id='a'/></sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels", "<x><Relationship Id='a' Target='/xl/h.xml'/></x>"},
        {"xl/h.xml", repeated(desk->arena, "<s>", rows, 1, "</s>").data},
        {0}};
    desk_zip(desk, name, parts);
}

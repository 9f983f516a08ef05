// Each limit of input/bounds.h, at its value and one past it.
#include "support/reading.h"

#include "input/bounds.h"
#include "input/encoding.h"
#include "input/tables/grid.h"
#include "input/tables/track.h"
#include "input/tables/workbook.h"
#include "input/xml.h"

#include <unistd.h>

static const Key COLUMNS[] = {{"cota", KEY_QUANTITY, .unit = "m", .required = true}, {0}};

static void split(Desk *desk, Str text) {
    grid_split(desk->diagnostics, source_create(desk->arena, S("t.csv"), text), ',', SIZE_MAX);
}

static Archive open_zip(Desk *desk, const ProjectFile *parts) {
    desk_zip(desk, "a.zip", parts);
    Archive archive = {0};
    Str bytes = files_bytes(desk->reader.files, S("a.zip"), (Span){0})->bytes;
    assert_true(archive_open(desk->diagnostics, S("a.zip"), bytes, (Span){0}, &archive));
    return archive;
}

static void file_bytes(Desk *desk, size_t count) {
    desk_write(desk, "a.bin", S(""));
    assert_int_equal(
        truncate(str_format(desk->arena, "%.*s/a.bin", SV(desk->folder)).data, (off_t)count), 0);
    files_bytes(desk->reader.files, S("a.bin"), (Span){0});
}

static void text_lines(Desk *desk, size_t count) {
    source_decode(desk->diagnostics, S("a"), repeated(desk->arena, "", "\n", count, ""), (Span){0});
}

static void yaml_bytes(Desk *desk, size_t count) {
    desk_yaml(desk, repeated(desk->arena, "", "#", count, "").data);
}

static void yaml_depth(Desk *desk, size_t count) {
    Str opening = repeated(desk->arena, "", "[", count, "");
    desk_yaml(desk, repeated(desk->arena, opening.data, "]", count, "").data);
}

// A list of lists of 1000 nodes each, all but one of them by alias, and loose items for the rest.
static void yaml_nodes(Desk *desk, size_t count) {
    Str text = repeated(desk->arena, "[&a [", "x, ", 998, "x]");
    text = repeated(desk->arena, text.data, ", *a", (count - 1) / 1000 - 1, "");
    desk_yaml(desk, repeated(desk->arena, text.data, ", x", (count - 1) % 1000, "]").data);
}

static void table_rows(Desk *desk, size_t count) {
    split(desk, repeated(desk->arena, "cota\n", "1\n", count, ""));
}

static void table_columns(Desk *desk, size_t count) {
    split(desk, repeated(desk->arena, "a", ",a", count - 1, ",,,\n"));
}

static void table_cells(Desk *desk, size_t count) {
    Str row = repeated(desk->arena, "1", ",", 998, ",1\n");
    split(desk, repeated(desk->arena, "", row.data, count / 1000, count % 1000 ? "1" : ""));
}

static void rows_above_header(Desk *desk, size_t count) {
    desk_write(desk, "t.csv", repeated(desk->arena, "", "título\n", count, "cota\n1\n"));
    table_read(&desk->reader, S("t.csv"), (Span){0}, COLUMNS, NULL);
}

static void unzipped_bytes(Desk *desk, size_t count) {
    Str text = repeated(desk->arena, "", " ", count, "");
    Archive archive = open_zip(desk, (ProjectFile[]){{"a", text.data}, {0}});
    archive_read(&archive, desk->arena, S("a"), &text);
}

static void workbook_sheet_count(Desk *desk, size_t count) {
    Str book = repeated(desk->arena, "<w>", "<sheet/>", count, "</w>");
    Archive archive = open_zip(desk, (ProjectFile[]){{"xl/workbook.xml", book.data},
                                                     {"xl/_rels/workbook.xml.rels", "<r/>"},
                                                     {0}});
    workbook_open(&archive);
}

static void xml_depth(Desk *desk, size_t count) {
    Str opening = repeated(desk->arena, "", "<a>", count, "");
    xml_read(desk->diagnostics, S("a"), repeated(desk->arena, opening.data, "</a>", count, ""),
             NULL, (Span){0}, &(XmlReader){0});
}

static void xml_names(Desk *desk, size_t count) {
    Buffer text = {desk->arena};
    for (size_t i = 0; i < count; i++)
        buffer_format(&text, i == 0 ? "<a%zu>" : "<a%zu/>", i);
    buffer_add(&text, S("</a0>"));
    xml_read(desk->diagnostics, S("a"), buffer_str(&text), NULL, (Span){0}, &(XmlReader){0});
}

static void track_points(Desk *desk, size_t count) {
    Str text = repeated(desk->arena, "<kml><LineString><coordinates>", "1,2,3 ", count,
                        "</coordinates></LineString></kml>");
    track_grid(desk->diagnostics, source_create(desk->arena, S("a.kml"), text), S(""), (Span){0});
}

static void norm_bases(Desk *desk, size_t count) {
    for (size_t i = 0; i <= count; i++)
        desk_write(desk, str_format(desk->arena, "%zu.yaml", i).data,
                   i < count ? str_format(desk->arena, "base: %zu.yaml", i + 1) : S("nombre: N"));
    norm_load(desk->reader.ledger, desk->reader.files, S("0.yaml"), (Span){0}, NULL);
}

static void each_limit_holds_on_both_sides(void **state) {
    static const struct {
        void (*read)(Desk *desk, size_t count);
        size_t limit;
        const char *message;
    } LIMITS[] = {
        {file_bytes, MOST_FILE_BYTES, "pesa más de 32 MB"},
        {text_lines, MOST_TEXT_LINES, "más de 2000000 líneas"},
        {yaml_bytes, MOST_YAML_BYTES, "pesa más de 4 MB"},
        {yaml_depth, MOST_YAML_DEPTH, "más de 40 niveles"},
        {yaml_nodes, MOST_YAML_NODES, "más de 500000 datos"},
        {table_rows, MOST_TABLE_ROWS, "más de 200000 filas"},
        {table_columns, MOST_TABLE_COLUMNS, "más de 1000 columnas"},
        {table_cells, MOST_TABLE_CELLS, "más de 1000000 celdas"},
        {rows_above_header, MOST_ROWS_ABOVE_HEADER, "no hay una fila de encabezados"},
        {unzipped_bytes, MOST_UNZIPPED_BYTES, "más de 64 MB al descomprimirse"},
        {workbook_sheet_count, MOST_WORKBOOK_SHEETS, "más de 1000 hojas"},
        {xml_depth, MOST_XML_DEPTH, "más de 64 niveles"},
        {xml_names, MOST_XML_NAMES, "más de 10000 nombres"},
        {track_points, MOST_TABLE_ROWS, "más de 200000 puntos"},
        {norm_bases, MOST_NORM_BASES, "más de 8 bases"},
    };
    for (size_t i = 0; i < 2 * COUNT_OF(LIMITS); i++) {
        arena_teardown(state);
        arena_setup(state);
        Desk *desk = desk_create(*state);
        LIMITS[i / 2].read(desk, LIMITS[i / 2].limit + i % 2);
        if (i % 2 == 0)
            assert_silent(desk);
        else
            assert_refused(desk, LIMITS[i / 2].message);
    }
}

static void aliases_cannot_nest_past_the_depth(void **state) {
    Desk *desk = desk_create(*state);
    Buffer text = {*state};
    buffer_add(&text, S("a0: &a0 [x]\n"));
    for (int i = 1; i <= MOST_YAML_DEPTH; i++)
        buffer_format(&text, "a%d: &a%d [*a%d]\n", i, i, i - 1);
    desk_yaml(desk, str_cstr(*state, buffer_str(&text)));
    assert_refused(desk, "más de 40 niveles");
}

static void xml_entities_are_refused(void **state) {
    Desk *desk = desk_create(*state);
    xml_read(desk->diagnostics, S("a.gpx"), S("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"), NULL,
             (Span){0}, &(XmlReader){0});
    assert_refused(desk, "declara entidades XML");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(each_limit_holds_on_both_sides),
        ARENA_TEST(aliases_cannot_nest_past_the_depth),
        ARENA_TEST(xml_entities_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

// The workbooks are written by libxlsxwriter, so that the reader meets another program's XML.
#include "support/reading.h"

#include <xlsxwriter.h>

static const Key COLUMNS[] = {
    {"item", KEY_TEXT, "Ítem", .required = true},
    {"cota", KEY_QUANTITY, "Cota", .unit = "m", .required = true},
    {"perdidas", KEY_QUANTITY, "Pérdidas", .unit = "%"},
    {"fecha", KEY_DATE, "Fecha"},
    {"tiempo", KEY_QUANTITY, "Tiempo", .unit = "min"},
    {0},
};

static lxw_format *shown_as(lxw_workbook *book, const char *code) {
    lxw_format *format = workbook_add_format(book);
    format_set_num_format(format, code);
    return format;
}

static void write_data(lxw_workbook *book, const char *name) {
    static const char *const HEADERS[] = {"Ítem", "Cota (m)", "Pérdidas", "Fecha", "Tiempo"};
    lxw_worksheet *sheet = workbook_add_worksheet(book, name);
    worksheet_write_string(sheet, 0, 0, "Datos de campo", NULL);
    for (size_t i = 0; i < COUNT_OF(HEADERS); i++)
        worksheet_write_string(sheet, 2, (lxw_col_t)(i + 1), HEADERS[i], NULL);
    worksheet_write_number(sheet, 3, 1, 1.1, shown_as(book, "00.00"));
    worksheet_write_number(sheet, 3, 2, 104.256, shown_as(book, "0.0 \"m dh\""));
    worksheet_write_number(sheet, 3, 3, 0.35, shown_as(book, "0%"));
    worksheet_write_datetime(sheet, 3, 4, &(lxw_datetime){2026, 12, 21},
                             shown_as(book, "dd/mm/yyyy"));
    worksheet_write_datetime(sheet, 3, 5, &(lxw_datetime){.hour = 1, .min = 30},
                             shown_as(book, "[h]:mm"));
    worksheet_write_string(sheet, 6, 1, "A & <b>", NULL);
    worksheet_write_formula_num(sheet, 6, 2, "=C4+1", NULL, 105.256);
    worksheet_write_string(sheet, 6, 3, "12,5", NULL);
}

static Sections read_from(const Desk *desk, const char *name) {
    return table_read(&desk->reader, str_from(name), (Span){0}, COLUMNS, NULL);
}

static Desk *desk_with_book(Arena *arena, bool twice, bool inline_strings) {
    Desk *desk = desk_create(arena);
    lxw_workbook_options options = {.constant_memory = inline_strings};
    lxw_workbook *book =
        workbook_new_opt(str_format(arena, "%.*s/datos.xlsx", SV(desk->folder)).data, &options);
    worksheet_write_string(workbook_add_worksheet(book, "Portada"), 0, 0, "Proyecto", NULL);
    write_data(book, "Línea 1");
    if (twice)
        write_data(book, "Otra");
    assert_int_equal(workbook_close(book), LXW_NO_ERROR);
    return desk;
}

static void cells_read_as_their_formats_mean(void **state) {
    for (int i = 0; i < 2; i++) {
        Desk *desk = desk_with_book(*state, i, i);
        Sections rows = read_from(desk, i ? "datos.xlsx#linea 1" : "datos.xlsx");
        assert_silent(desk);
        assert_int_equal(rows.count, 2);
        assert_str(peek_text(rows.items[0], "item"), "01.10");
        assert_near(peek_number(rows.items[0], "cota"), 104.256, 0);
        assert_near(peek_number(rows.items[0], "perdidas"), 0.35, 1e-15);
        assert_str(peek_text(rows.items[0], "fecha"), "2026-12-21");
        assert_near(peek_number(rows.items[0], "tiempo"), 5400, 1e-6);
        assert_str(peek_text(rows.items[1], "item"), "A & <b>");
        assert_near(peek_number(rows.items[1], "cota"), 105.256, 0);
        assert_near(peek_number(rows.items[1], "perdidas"), 0.125, 1e-15);
        assert_str(span_place(*state, input_span(rows.items[1], "cota")), "datos.xlsx#Línea 1:7");
    }
}

static void a_unit_in_the_format_is_the_numbers(void **state) {
    static const char *const CODES[] = {"0.0\" cm\"", "#,##0\\ \\c\\m;[Red]0", "\"z \"0\\ \"cm\""};
    for (size_t i = 0; i < COUNT_OF(CODES); i++) {
        Desk *desk = desk_create(*state);
        lxw_workbook *book = workbook_new(str_format(*state, "%.*s/a.xlsx", SV(desk->folder)).data);
        lxw_worksheet *sheet = workbook_add_worksheet(book, NULL);
        worksheet_write_string(sheet, 0, 0, "ítem", NULL);
        worksheet_write_string(sheet, 0, 1, "cota", NULL);
        worksheet_write_number(sheet, 1, 0, 7, shown_as(book, CODES[i]));
        worksheet_write_number(sheet, 1, 1, 250, shown_as(book, CODES[i]));
        assert_int_equal(workbook_close(book), LXW_NO_ERROR);
        Sections rows = read_from(desk, "a.xlsx");
        assert_silent(desk);
        assert_str(peek_text(rows.items[0], "item"), i == 0 ? "7.0" : "7");
        assert_near(peek_number(rows.items[0], "cota"), 2.5, 1e-12);
    }
}

static void the_sheet_must_be_clear(void **state) {
    Desk *desk = desk_with_book(*state, true, false);
    read_from(desk, "datos.xlsx");
    assert_refused(desk, "nombre la hoja, como en «datos.xlsx#Línea 1»");
    read_from(desk, "datos.xlsx#Otro");
    assert_contains(desk_said(desk), "¿quiso decir «Otra»?");
}

static void a_formula_with_no_result_is_not_an_empty_cell(void **state) {
    Desk *desk = desk_create(*state);
    desk_book(desk, "f.xlsx",
              "<row><c t='inlineStr'><is><t>item</t></is></c><c t='str'><v>cota</v></c></row>"
              "<row><c><v>1</v></c><c><f>1+1</f><v/></c></row>");
    read_from(desk, "f.xlsx");
    assert_refused(desk, "f.xlsx#H:2:5: error: esta celda tiene una fórmula");
}

static void other_files_are_named_for_what_they_are(void **state) {
    Desk *desk = desk_create(*state);
    desk_write(desk, "viejo.xls", S("\xD0\xCF\x11\xE0\xA1\xB1"));
    desk_write(desk, "cortado.xlsx", S("PK\3\4\x14\0"));
    desk_zip(desk, "hoja.ods", (ProjectFile[]){{"content.xml", "<a/>"}, {0}});
    read_from(desk, "viejo.xls");
    read_from(desk, "cortado.xlsx#A");
    read_from(desk, "hoja.ods");
    assert_contains(desk_said(desk), "«viejo.xls» es un libro del Excel antiguo");
    assert_contains(desk_said(desk), "«cortado.xlsx» está dañado");
    assert_contains(desk_said(desk), "«hoja.ods» no es un libro de Excel");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(cells_read_as_their_formats_mean),
        ARENA_TEST(a_unit_in_the_format_is_the_numbers),
        ARENA_TEST(the_sheet_must_be_clear),
        ARENA_TEST(a_formula_with_no_result_is_not_an_empty_cell),
        ARENA_TEST(other_files_are_named_for_what_they_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/report.h"

// Ten points, of which the seventh is flagged, with flows of 1 to 10 l/s.
static Str text_of(Arena *arena, const char *template) {
    static const ColumnSpec COLUMNS[] = {{"punto", "Punto"},
                                         {"nota", "Nota"},
                                         {"caudal", "Caudal", "l/s", DECIMALS(1), "Flujo"},
                                         {"velocidad", "Velocidad", "m/s", DECIMALS(2), "Flujo"},
                                         {"zona", "Zona"},
                                         {0}};
    const Study *study = RUN(arena, .yaml = "", .files = {{"d.md", template}});
    Table *table = table_create(scope_create(study->ledger, S("red"), S("Red"), (Span){0}),
                                "puntos", "Puntos", COLUMNS);
    for (int i = 1; i <= 10; i++) {
        table_row(table, NULL)->style = i == 7 ? ROW_FLAGGED : ROW_PLAIN;
        put_text(table, str_format(arena, "P%d", i));
        put_entry(table, NULL);
        put_number(table, i / 1000.0);
        put_number(table, i / 4.0);
        put_text(table, i % 2 ? S("Alta") : S("Baja"));
    }
    return report_text(study, "d.md");
}

static void units_go_in_the_header_and_empty_columns_go(void **state) {
    assert_str(text_of(*state, "{% cuadro red.puntos | primeros: 1 sin=\"zona\" %}"),
               "Cuadro: Puntos\nPunto | Flujo\nCaudal (l/s) | Velocidad (m/s)\nP1 | 1.0 | 0.25");
}

static void columns_can_be_picked_and_left_out(void **state) {
    assert_str(text_of(*state, "{% cuadro red.puntos | marcadas sin_numero sin=\"caudal\"\n"
                               "   columnas=\"caudal, presion?, punto\" %}"),
               "Punto\nP7");
}

static void rows_can_be_gathered_under_the_values_of_a_column(void **state) {
    assert_str(text_of(*state, "{% cuadro red.puntos | primeros: 3 sin_numero agrupar=\"zona\"\n"
                               "   columnas=\"punto\" %}"),
               "Punto\nAlta\nP1\nP3\nBaja\nP2");
}

static void a_table_can_be_transposed(void **state) {
    assert_str(text_of(*state,
                       "{% cuadro red.puntos | primeros: 2 transpuesto sin_numero sin=\"zona\" %}"),
               "Punto | P1 | P2\nFlujo\nCaudal (l/s) | 1.0 | 2.0\nVelocidad (m/s) | 0.25 | 0.50");
}

static void an_abridged_table_keeps_its_ends_and_marked_rows_and_says_so(void **state) {
    assert_contains(text_of(*state, "{% cuadro red.puntos columnas=\"punto\" max_filas=4 %}"),
                    "Punto\nP1\nP5\nP7\nP10\nNota: Se muestran 4 de las 10 filas");
}

static void a_cell_keeps_its_unit_in_the_text(void **state) {
    assert_str(text_of(*state, "{% sea p = red.puntos | mayor: \"caudal\" %}"
                               "{{ p }}: {{ p.caudal }}, {{ p.caudal | m³/h | 0 }}{{ p.nota }}"),
               "P10: 10.0 l/s, 36 m³/h");
}

static void a_markdown_table_takes_its_caption_and_can_be_referred_to(void **state) {
    assert_str(text_of(*state, "{% ver Cuadro \"t\" %}\n{% leyenda \"Suelos\" etiqueta=\"t\" %}\n"
                               "| a | b |\n|---|--:|\n| **x** | 2 |"),
               "Cuadro <cuadro:t>\nCuadro: Suelos\na | b\n**x** | 2");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(units_go_in_the_header_and_empty_columns_go),
        ARENA_TEST(columns_can_be_picked_and_left_out),
        ARENA_TEST(rows_can_be_gathered_under_the_values_of_a_column),
        ARENA_TEST(a_table_can_be_transposed),
        ARENA_TEST(an_abridged_table_keeps_its_ends_and_marked_rows_and_says_so),
        ARENA_TEST(a_cell_keeps_its_unit_in_the_text),
        ARENA_TEST(a_markdown_table_takes_its_caption_and_can_be_referred_to),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

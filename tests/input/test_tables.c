#include "support/reading.h"

static const Key COLUMNS[] = {
    {"progresiva", KEY_QUANTITY, "Progresiva", .unit = "progresiva", .aliases = "abscisa",
     .required = true},
    {"cota", KEY_QUANTITY, "Cota", .unit = "m", .aliases = "elevacion|cota terreno",
     .required = true},
    {"descripcion", KEY_TEXT, "Descripción"},
    {0},
};

static Sections read_table(const Desk *desk, const char *text, const Key *columns) {
    desk_write(desk, "t.csv", str_from(text));
    return table_read(&desk->reader, S("t.csv"), (Span){0}, columns,
                      scope_create(desk->reader.ledger, S("t"), S(""), (Span){0}));
}

static void every_form_reads_as_the_clean_file(void **state) {
    static const char *const FORMS[] = {
        "progresiva,cota\n0,12.2\n1370.73,1250.5\n",
        "progresiva;cota\r\n0+000,00;12,2\r\nK1+370,73;1.250,5",
        "| progresiva | cota |\n|---|--:|\n| 0 | 12.2 |\n| 1370.73 | 1250.5 |\n",
        "progresiva,Cota (tubo),Cota A,Cota\n0,1,2,12.2\n1370.73,1,2,1250.5\n",
        "sep=|\nprogresiva|cota\n0|12.2\n1+370.73|1 250.5\n",
        "progresiva\tcota\r0\t12,2\r1370,73\t1250,5\r",
        "  Abscisa (m)  Cota (msnm)\n  0,00   12,20\n 1370,73 1250,50\n",
        "Abscisa    Cota del terreno\n0    12.2\n1370.73    1250.5\n",
        "\"progresiva\",\"cota\"\n\"0\",\"12.2\"\n\"1,370.73\",\"1,250.5\"\n",
        "progresiva,cota\n0,\"12,2\"\n\"1370,73\",\"1250,5\"\n",
        "Perfil, tramo 1;;\nCota;de referencia;\n;;\nN°;ELEVACIÓN;ABSCISA\n1;12,2;0\n\n;;\n"
        "2;1250,5;1370,73\nTOTAL;;1370,73\nFuente: topografía;;\n",
        "Progresiva [km],COTA (CM),observaciones,\n0,1220,,\n1.37073,125050,fin,\n",
        "progresiva_km,cota m.s.n.m.\n0,12.2\n1.37073,1250.5\n",
        "progresiva,cota\n(km),m\n0,12.2\nprogresiva,cota\n1.37073,1250.5 m\nTotal de la línea,3\n",
        "ABSCISA;COTA (cm);\n;Tubería;Terreno\n0;1;1220\n1370,73;2;125050\n",
        "Eje (km),,Cota\nCódigo,Abscisa,\na,0,12.2\nb,1.37073,1250.5\n",
        "progresiva,cota tubo,Elevación,Elevación (tubo)\n0,1,12.2,1\n1370.73,2,1250.5,2\n",
        "progresiva,cota (m)\n,m\n0,12.2\n1370.73,1250.5\n",
        ",,progresiva , cota\n,,0 , 12.2\n# sin datos, aquí,\n,,1.37073E+03, 1250.5\n",
    };
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        Desk *desk = desk_create(*state);
        Sections rows = read_table(desk, FORMS[i], COLUMNS);
        assert_silent(desk);
        assert_int_equal(rows.count, 2);
        assert_near(peek_number(rows.items[0], "cota"), 12.2, 1e-9);
        assert_near(peek_number(rows.items[1], "progresiva"), 1370.73, 1e-9);
        assert_near(peek_number(rows.items[1], "cota"), 1250.5, 1e-9);
        assert_str(section_scope(rows.items[1])->key, "1370.73");
    }
}

static void texts_keep_their_quotes_and_line_breaks(void **state) {
    Desk *desk = desk_create(*state);
    Sections rows =
        read_table(desk,
                   "progresiva,descripción,cota\n0,Tubo de 2 1/2\",1\n"
                   "1,\"Codo 4\"\", PVC\",2\n2,\"dos\nlíneas\",3\n3,=1+1 (supuesto),4\n",
                   COLUMNS);
    assert_silent(desk);
    assert_str(peek_text(rows.items[0], "descripcion"), "Tubo de 2 1/2\"");
    assert_str(peek_text(rows.items[1], "descripcion"), "Codo 4\", PVC");
    assert_str(peek_text(rows.items[2], "descripcion"), "dos\nlíneas");
    assert_str(peek_text(rows.items[3], "descripcion"), "=1+1 (supuesto)");
    assert_int_equal(span_position(input_span(rows.items[3], "cota")).line, 6);
}

static void the_column_settles_its_decimal_mark(void **state) {
    static const struct {
        const char *text;
        double level;
        const char *said;
    } CASES[] = {
        {"progresiva;cota\n0;1,250\n1;3,5\n", 1.25, ""},
        {"progresiva;cota\n0;1,250\n1;3.5\n", 1250, ""},
        {"progresiva;cota\n0;1.250\n1;3,5\n", 1250, ""},
        {"progresiva;cota\n0,5;1,250\n", 1.25, ""},
        {"progresiva,cota\n0,1.250\n", 1.25, ""},
        {"progresiva;cota\n0,5;1.250\n", 1250, "se lee con separador de miles"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Desk *desk = desk_create(*state);
        Sections rows = read_table(desk, CASES[i].text, COLUMNS);
        assert_near(peek_number(rows.items[0], "cota"), CASES[i].level, 1e-9);
        assert_contains(desk_said(desk), CASES[i].said);
        assert_int_equal(desk->diagnostics->list.count, CASES[i].said[0] != '\0');
    }
}

static void what_is_ambiguous_or_broken_is_refused(void **state) {
    static const char *const CASES[][2] = {
        {"progresiva;cota\n0;1,250\n", "t.csv:2:3: error: no se sabe si la coma de «1,250»"},
        {"progresiva;cota\n0;1.250\n", "no se sabe si el punto de «1.250»"},
        {"progresiva\tcota\n0\t980\n5\t1.010\n", "no se sabe si el punto de «1.010»"},
        {"progresiva,cota\n0+50,1\n", "los metros que siguen al «+» deben tener tres cifras"},
        {"progresiva,cota\n0,12,20\n", "esta fila tiene 3 celdas"},
        {"progresiva,cota,descripcion\n0,1,\"abierta\n1,2,b\n", "t.csv:2:5: error: estas comillas"},
        {"progresiva,cota,descripcion\n0,1,\"abierta\n1,2,de 4\"\n", "estas comillas"},
        {"progresiva otra cota\n0 1 2\n1 1 2\n5 3\n", "esta fila tiene 2 celdas"},
        {"0,12.2\n50,11.7\n", "no hay una fila de encabezados"},
        {"\n\n", "está vacío"},
        {"progresiva,cotas m\n0,1\n1,2\n", "falta la columna «cota»"},
        {"progresiva,cota m (m)\n0,1\n1,2\n", "falta la columna «cota»"},
        {"progresiva,cota,Cota\n0,1,2\n", "hay dos columnas"},
        {"progresiva,cota (l/s)\n0,1\n1,2\n", "mide un caudal"},
        {"progresiva,cota (varas)\n0,1\n", "no se conoce la unidad «varas»"},
        {"descripcion,progresiva,cota\nFuente vieja,0,\n", "falta «cota» en esta fila"},
        {"progresiva,cota\n0,\n", "falta «cota» en esta fila"},
        {"progresiva,cota\n#¡REF!,2\n", "«#¡REF!» no es un número"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Desk *desk = desk_create(*state);
        read_table(desk, CASES[i][0], COLUMNS);
        assert_refused(desk, CASES[i][1]);
    }
}

static void a_misspelt_optional_column_is_warned_of(void **state) {
    Desk *desk = desk_create(*state);
    read_table(desk, "progresiva,cota,descripsion\n0,1,a\n", COLUMNS);
    assert_contains(desk_said(desk), "advertencia: no se conoce la columna «descripsion»");
    assert_int_equal(desk->diagnostics->errors, 0);
}

static void a_name_that_starts_with_total_is_data(void **state) {
    static const Key ANALYSIS[] = {{"parametro", KEY_TEXT, .required = true},
                                   {"resultado", KEY_QUANTITY, .unit = "", .required = true},
                                   {0}};
    Desk *desk = desk_create(*state);
    Sections rows =
        read_table(desk, "parámetro,resultado\npH,7\nTotal de sólidos,300\nTotal,307\n", ANALYSIS);
    assert_int_equal(rows.count, 2);
    assert_str(peek_text(rows.items[1], "parametro"), "Total de sólidos");
}

static void numbers_within_texts_follow_their_column(void **state) {
    static const Key ANALYSIS[] = {{"parametro", KEY_TEXT, .required = true},
                                   {"resultado", KEY_TEXT, .has_numbers = true},
                                   {0}};
    static const char *const CASES[][2] = {
        {"a;1.250\nb;7,5", "1250"},   {"a;1,250\nb;<0,005", "1.250"},
        {"a;>1,600\nb;7.5", ">1600"}, {"a;1.100 a 1.250\nb;7,5", "1100 a 1250"},
        {"a;1.250\nb;7.5", "1.250"},  {"a;n.d.\nb;7,5", "n.d."},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Desk *desk = desk_create(*state);
        Str text = str_format(*state, "parámetro;resultado\n%s", CASES[i][0]);
        assert_str(peek_text(read_table(desk, text.data, ANALYSIS).items[0], "resultado"),
                   CASES[i][1]);
        assert_silent(desk);
    }
    Desk *desk = desk_create(*state);
    read_table(desk, "parámetro;resultado\na;1.250\nb;7", ANALYSIS);
    assert_refused(desk, "no se sabe si el punto de «1.250»");
}

static const Key CENSUS[] = {{"barrio", KEY_TEXT, .required = true},
                             {"hombres", KEY_WHOLE, .required = true},
                             {"area", KEY_QUANTITY, .unit = "ha"},
                             {0}};

static void rows_that_add_up_others_are_left_out(void **state) {
    static const char *const FORMS[] = {
        "a,10,1.25\nb,20,2.13\nc,5,\nTotal de la comunidad,35,3.4\n",
        "a,10,\nb,20,\nSubtotal norte,30,\nc,5,\nSub-total sur,5,\nGRAN TOTAL,35,\n",
        "a,10,\nb,20,\nc,5,\n,35,\n",
        "a,10,\nb,20,\nc,5,\nΣ,35,\n",
        "a,10,\nSumaco,10,\nTotalpa,20,\n",
    };
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        Desk *desk = desk_create(*state);
        Str text = str_format(*state, "barrio,hombres,área\n%s", FORMS[i]);
        assert_int_equal(read_table(desk, text.data, CENSUS).count, 3);
        assert_silent(desk);
    }
}

static void a_total_that_does_not_add_up_is_warned_of(void **state) {
    Desk *desk = desk_create(*state);
    assert_int_equal(read_table(desk, "barrio,hombres\na,10\nb,20\nTotal rural,31\n", CENSUS).count,
                     3);
    assert_contains(desk_said(desk), "t.csv:4:1: advertencia: esta fila parece un total");
}

static void a_choice_between_two_aliases_is_told(void **state) {
    Desk *desk = desk_create(*state);
    read_table(desk, "progresiva,Cota terreno,Elevación\n0,1,2\n", COLUMNS);
    assert_contains(desk_said(desk), "se toma como «cota» la columna «Elevación», aunque");
}

static void fractions_under_a_percentage_are_warned_of(void **state) {
    static const Key SHARES[] = {{"cobertura", KEY_QUANTITY, .unit = "%", .numbered = true}, {0}};
    Desk *desk = desk_create(*state);
    read_table(desk, "cobertura (%)\n0.48\n1\n", SHARES);
    assert_silent(desk);
    desk = desk_create(*state);
    read_table(desk, "cobertura\n0\n0.48\n1\n", SHARES);
    assert_contains(desk_said(desk), "t.csv:3:1: advertencia: «0.48» se lee como 0.48 %");
}

static void a_bad_column_is_reported_a_few_times_only(void **state) {
    Desk *desk = desk_create(*state);
    read_table(desk, repeated(*state, "progresiva,cota\n", "1,alta\n", 500, "").data, COLUMNS);
    assert_int_equal(desk->diagnostics->errors, 6);
    assert_contains(desk_said(desk), "la columna «cota» tiene 500 celdas con errores");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_form_reads_as_the_clean_file),
        ARENA_TEST(texts_keep_their_quotes_and_line_breaks),
        ARENA_TEST(the_column_settles_its_decimal_mark),
        ARENA_TEST(what_is_ambiguous_or_broken_is_refused),
        ARENA_TEST(a_misspelt_optional_column_is_warned_of),
        ARENA_TEST(a_name_that_starts_with_total_is_data),
        ARENA_TEST(numbers_within_texts_follow_their_column),
        ARENA_TEST(rows_that_add_up_others_are_left_out),
        ARENA_TEST(a_total_that_does_not_add_up_is_warned_of),
        ARENA_TEST(a_choice_between_two_aliases_is_told),
        ARENA_TEST(fractions_under_a_percentage_are_warned_of),
        ARENA_TEST(a_bad_column_is_reported_a_few_times_only),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/reading.h"

static const Key PIPE[] = {
    {"serie", KEY_TEXT, "Serie", .required = true},
    {"diametros", KEY_QUANTITY, "Diámetro", .unit = "mm", .many = true},
    {0},
};
static const Key CENSUS[] = {
    {"anio", KEY_WHOLE, "Año", .required = true},
    {"poblacion", KEY_QUANTITY, "Población", .unit = "hab", .required = true},
    {0},
};
static const Key KEYS[] = {
    {"horas", KEY_QUANTITY, "Horas de bombeo", .unit = "h", .range = "> 0 h .. 24 h",
     .required = true, .example = "18 h"},
    {"eficiencia", KEY_QUANTITY, "Eficiencia", .unit = "%", .fallback = "70 %", .assumed = true},
    {"caudal", KEY_QUANTITY, "Caudal", .unit = "l/s", .calculable = true},
    {"viviendas", KEY_WHOLE, "Viviendas"},
    {"metodo", KEY_CHOICE, "Método", .choices = "geometrico|interes_simple"},
    {"reserva", KEY_FLAG, "Reserva"},
    {"fecha", KEY_DATE, "Fecha"},
    {"plano", KEY_FILE, "Plano"},
    {"tuberia", KEY_SECTION, "Tubería", .keys = PIPE},
    {"censos", KEY_TABLE, "Censos", .keys = CENSUS},
    {0},
};

static void a_point_among_decimal_commas_is_in_doubt(void **state) {
    Desk *desk = desk_create(*state);
    assert_near(peek_number(desk_read(desk, "horas: 7.5 h\ncaudal: 1.250 l/s", KEYS), "caudal"),
                0.00125, 1e-12);
    desk_read(desk, "horas: 7,5 h\ncaudal: 1.25 l/s\nviviendas: 1.250", KEYS);
    assert_silent(desk);
    desk_read(desk, "caudal: 1.250 l/s\nhoras: 7,5 h", KEYS);
    assert_refused(desk, "no se sabe si el punto de «1.250 l/s»");
}

static void values_enter_the_ledger_on_first_use(void **state) {
    Desk *desk = desk_create(*state);
    const Section *section =
        desk_read(desk,
                  "Horas: 7,5 h (supuesto)\nMétodo: Interés simple\n"
                  "reserva: Sí\nfecha: 3 de febrero de 2026\nviviendas: 1,250\n"
                  "caudal: {valor: 60 gpm, fuente: aforo}\n",
                  KEYS);
    assert_int_equal(desk->reader.ledger->entries.count, 0);
    Ref hours = input(section, "horas");
    assert_str(hours->id, "x.horas");
    assert_true(hours->assumed && hours == input(section, "horas"));
    assert_near(hours->value, 27000, 0);
    assert_int_equal(input_choice(section, "metodo"), 1);
    assert_true(input_flag(section, "reserva"));
    assert_str(input_text(section, "fecha"), "2026-02-03");
    assert_near(peek_number(section, "viviendas"), 1250, 0);
    assert_str(input(section, "caudal")->source, "aforo");
    assert_null(input(section, "tuberia.serie"));
    Ref efficiency = input(section, "eficiencia");
    assert_true(efficiency->origin == ORIGIN_DEFAULT && efficiency->assumed);
    assert_false(given(section, "eficiencia"));
    assert_silent(desk);
}

static void each_fault_gets_one_error_with_its_fix(void **state) {
    static const char *const CASES[][2] = {
        {"horaz: 8 h", "¿quiso decir «horas»?"},
        {"reserva: no", "añada, por ejemplo, «horas: 18 h»"},
        {"horas: 8 l/s", "es un caudal"},
        {"horas: 8", "le falta la unidad"},
        {"horas: 25 h", "no puede ser mayor que 24 h"},
        {"horas: 0 h", "debe ser mayor que 0 h"},
        {"horas: [8 h, 9 h]", "espera un solo valor"},
        {"{horas:8 h}", "falta un espacio"},
        {"horas: 8 h\neficiencia: 0.7", "escriba «70 %» si es una fracción"},
        {"horas: 8 h\nviviendas: 2.5", "un número entero"},
        {"horas: 8 h\nviviendas: 2.000", "miles o decimales"},
        {"horas: 8 h\nmetodo: geometrco", "¿quiso decir «geometrico»?"},
        {"horas: 8 h\nreserva: quizá", "espera «sí» o «no»"},
        {"horas: 8 h\nfecha: 29/02/2026", "no es una fecha"},
        {"horas: 8 h\nfecha: 01/02/26", "año de cuatro cifras"},
        {"horas: 8 h\nplano: plano.png", "no se encuentra el archivo"},
        {"horas: 8 h\ntuberia:\nserie: PVC", "va dentro de «tuberia»"},
        {"horas: 8 h\ntuberia: {diametros: 90 mm}", "falta «serie» en «x.tuberia»"},
        {"horas: 8 h\ncensos: [[1993, 10, 4]]", "esta fila tiene 3 valores"},
        {"horas: 8 h\ncensos: [[1993, 10], [1993, 12]]", "«1993» ya aparece en la línea 2"},
        {"horas: 8 h\ncensos: [{anio: 1993}]", "falta «poblacion» en esta fila"},
        {"horas: 8 h\nviviendas: 2,000", "escriba «2000» si son miles\n"},
        {"horas: 8 h\ncensos: vacio.csv", "ninguna fila"},
        {"- horas: 8 h", "quite los guiones"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Desk *desk = desk_create(*state);
        desk_write(desk, "vacio.csv", S("año,población\n"));
        need(desk_read(desk, CASES[i][0], KEYS), "horas");
        assert_refused(desk, CASES[i][1]);
    }
}

static void all_faults_come_in_one_run(void **state) {
    Desk *desk = desk_create(*state);
    desk_read(desk, "horas: 30 h\ncaudal: 3 m\ncolor: azul\ncensos: no.csv\n", KEYS);
    assert_int_equal(desk->diagnostics->errors, 4);
}

static void a_table_may_be_written_in_any_of_its_forms(void **state) {
    static const char *const FORMS[] = {
        "{1993: 4500, 2007: 6120}",
        "{1993: 4.500 hab, 2007: {población: 6 120}}",
        "[[1993, 4500], [2007, 6120]]",
        "[{año: 1993, poblacion: 4500}, {poblacion: 6120, anio: 2007}]",
        "{filas: {1993: 4500, 2007: 6120}, fuente: INEI}",
        "censos.csv",
        "{archivo: sin-encabezado.txt, columnas: [poblacion, anio]}",
    };
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        Desk *desk = desk_create(*state);
        desk_write(desk, "censos.csv", S("Año;Población\n1993;4.500\n2007;6.120\n"));
        desk_write(desk, "sin-encabezado.txt", S("4500 1993\n6120 2007\n"));
        Str yaml = str_format(*state, "horas: 8 h\ncensos: %s", FORMS[i]);
        Sections rows = input_rows(desk_read(desk, yaml.data, KEYS), "censos");
        assert_silent(desk);
        assert_int_equal(rows.count, 2);
        assert_near(peek_number(rows.items[0], "poblacion"), 4500, 0);
        assert_str(input(rows.items[1], "poblacion")->id, "x.censos.poblacion[2007]");
        assert_near(peek_number(rows.items[1], "poblacion"), 6120, 0);
    }
}

static void an_assumed_table_marks_its_rows(void **state) {
    Desk *desk = desk_create(*state);
    desk_write(desk, "c.csv", S("año,población\n1993,4500\n"));
    const Section *section = desk_read(desk, "horas: 8 h\ncensos: c.csv (supuesto)", KEYS);
    assert_str(input_source(section, "censos"), "c.csv (supuesto)");
    assert_true(input(input_rows(section, "censos").items[0], "poblacion")->assumed);
}

static void lists_and_lone_values(void **state) {
    Desk *desk = desk_create(*state);
    const Section *lone = desk_read(desk, "horas: 8 h\ntuberia: PVC\ncensos: []", KEYS);
    assert_false(given(lone, "censos"));
    assert_str(peek_text(lone, "tuberia.serie"), "PVC");
    const Section *section =
        desk_read(desk, "horas: 8 h\ntuberia:\n  serie: PVC\n  diametros: 2 1/2\", 90,5 mm", KEYS);
    Refs sizes = input_list(section, "tuberia.diametros");
    assert_silent(desk);
    assert_near(sizes.items[0]->value, 0.0635, 1e-12);
    assert_near(sizes.items[1]->value, 0.0905, 1e-12);
    assert_str(sizes.items[1]->id, "x.tuberia.diametros[2]");
}

static void overrides_replace_inputs_but_not_what_is_calculated(void **state) {
    Desk *desk = desk_create(*state);
    Ledger *ledger = desk->reader.ledger;
    ledger_override(ledger, (Override){S("x.horas"), S("12 h")});
    ledger_override(ledger, (Override){S("x.tuberia.serie"), S("HG")});
    ledger_override(ledger, (Override){S("x.censos.poblacion[2007]"), S("7000")});
    ledger_override(ledger, (Override){S("x.caudal"), S("5 l/s")});
    const Section *section = desk_read(desk, "censos: {2007: 6120}", KEYS);
    assert_silent(desk);
    assert_near(value_in(input(section, "horas"), "h"), 12, 0);
    assert_int_equal(input(section, "horas")->origin, ORIGIN_INPUT);
    assert_true(given(section, "tuberia"));
    assert_near(peek_number(input_rows(section, "censos").items[0], "poblacion"), 7000, 0);
    assert_false(given(section, "caudal") || ledger_find_override(ledger, S("x.caudal"))->used);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_point_among_decimal_commas_is_in_doubt),
        ARENA_TEST(values_enter_the_ledger_on_first_use),
        ARENA_TEST(each_fault_gets_one_error_with_its_fix),
        ARENA_TEST(all_faults_come_in_one_run),
        ARENA_TEST(a_table_may_be_written_in_any_of_its_forms),
        ARENA_TEST(an_assumed_table_marks_its_rows),
        ARENA_TEST(lists_and_lone_values),
        ARENA_TEST(overrides_replace_inputs_but_not_what_is_calculated),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

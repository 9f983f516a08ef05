#include "support/testing.h"

#include "base/words.h"

static void folding_forgives_case_and_accents(void **state) {
    assert_str(fold(*state, S("ELEVACIÓN m³")), "elevacion m3");
    assert_str(lower_first(*state, S("NPSH disponible")), "NPSH disponible");
    assert_str(upper_first(*state, S("área")), "Área");
}

static void a_slip_of_the_keys_finds_its_word(void **state) {
    Strs words = str_split(*state, S("dotacion,periodo,horas_bombeo"), ',');
    assert_str(closest_word(*state, S("dotacoin"), words), "dotacion");
    assert_str(closest_word(*state, S("horas"), words), "horas_bombeo");
    assert_str(closest_word(*state, S("color"), words), "");
}

static void lists_follow_spanish_conjunctions(void **state) {
    assert_str(spanish_list(*state, str_split(*state, S("a,b,hierro"), ','), "y"), "a, b y hierro");
    assert_str(spanish_list(*state, str_split(*state, S("a,índice"), ','), "y"), "a e índice");
}

static void a_map_keeps_every_key_as_it_grows(void **state) {
    Map map = {0};
    for (size_t i = 0; i < 1000; i++)
        map_put_index(*state, &map, str_format(*state, "N%zu", i), i);
    assert_int_equal(map_get_index(&map, S("N0")), 0);
    assert_int_equal(map_get_index(&map, S("N999")), 999);
    assert_true(map_get_index(&map, S("N1000")) == MAP_ABSENT);
}

static void an_error_shows_its_line_caret_and_fix_once(void **state) {
    Diagnostics diagnostics = {*state};
    const Source *source = source_create(*state, S("p.yaml"), S("a: 1\naño: 100 l/s\n"));
    for (int i = 0; i < 2; i++) {
        diag_error(&diagnostics, span_of(source, str_slice(source->text, 11, 18)), "mal");
        diag_hint(&diagnostics, "bien");
    }
    assert_str(diag_render(&diagnostics), "p.yaml:2:6: error: mal\n"
                                          "    2 | año: 100 l/s\n"
                                          "      |      ^^^^^^^\n"
                                          "   ayuda: bien\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(folding_forgives_case_and_accents),
        ARENA_TEST(a_slip_of_the_keys_finds_its_word),
        ARENA_TEST(lists_follow_spanish_conjunctions),
        ARENA_TEST(a_map_keeps_every_key_as_it_grows),
        ARENA_TEST(an_error_shows_its_line_caret_and_fix_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

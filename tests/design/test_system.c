#include "design/system/system_names.h"

#include "components/registry.h"
#include "support/project.h"

#define PUMPED                                                                                     \
    "sistema:\n  p: {tipo: pozo, cota: 0 m}\n  b: {tipo: estacion_bombeo, desde: p}\n"             \
    "  t: {tipo: tanque}\n  u: {tipo: tanque}\n"

static void an_id_becomes_a_title_without_repeating_the_type(void **state) {
    const char *const CASES[][3] = {
        {"pozo", "pozo_norte", "Pozo norte"},
        {"pozo", "pozo2", "Pozo 2"},
        {"pozo", "Pozo_El_Jícaro", "Pozo El Jícaro"},
        {"pozo", "pozo", "Pozo"},
        {"pozo", "p1", "Pozo (p1)"},
        {"pozo", "pozos_viejos", "Pozo (pozos viejos)"},
        {"tanque", "deposito_1", "Depósito 1"},
        {"estacion_bombeo", "bomba_sur", "Bomba sur"},
        {"estacion_bombeo", "rebombeo", "Rebombeo"},
        {"linea_impulsion", "línea_de_impulsión_3", "Línea de impulsión 3"},
        {"linea_conduccion", "linea_de_arriba", "Línea de conducción de arriba"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const ComponentType *type = registry_type(&BUILT_IN_REGISTRY, str_from(CASES[i][0]));
        Str title = title_from_id(*state, type, type->label, str_from(CASES[i][1]));
        assert_string_equal(str_cstr(*state, title), CASES[i][2]);
    }
}

static void no_two_components_share_a_title(void **state) {
    Study *study = RUN(*state, .yaml = "sistema:\n  tanque1: {tipo: tanque, volumen: 5 m³}\n"
                                       "  tanque_1: {tipo: tanque, volumen: 5 m³}\n");
    assert_string_equal(ledger_find(study->ledger, S("tanque1.volumen"))->scope->title.data,
                        "Tanque 1 (tanque1)");
    assert_string_equal(ledger_find(study->ledger, S("tanque_1.volumen"))->scope->title.data,
                        "Tanque 1 (tanque_1)");
}

static void a_system_that_cannot_be_described_so_gets_the_way_that_works(void **state) {
    const char *const CASES[][2] = {
        {"sistema: {t: {tipo: Reservorio}}", "escriba «tipo: tanque»"},
        {"sistema: {manantial: {cota: 5 m}}", "escriba «tipo: captacion»"},
        {PUMPED "  l: {tipo: linea_impulsion, desde: b, hasta: [t, u]}",
         "para cada destino otra «linea_impulsion»"},
        {PUMPED "  l: {tipo: linea_impulsion, desde: b}\n  m: {tipo: linea_impulsion, desde: l}",
         "es el único ramal"},
        {"sistema:\n  a: {tipo: captacion}\n  t: {tipo: tanque}\n  u: {tipo: tanque}\n"
         "  l: {tipo: linea_conduccion, desde: a, hasta: [t, u]}",
         "una línea para cada destino"},
        {"sistema:\n  a: {tipo: captacion}\n  b: {tipo: captacion}\n"
         "  l: {tipo: linea_conduccion, desde: [a, b]}",
         "reúna antes los caudales"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = TRY(*state, .yaml = CASES[i][0]);
        assert_contains(messages(study), CASES[i][1]);
        assert_true(study->diagnostics->errors > 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(an_id_becomes_a_title_without_repeating_the_type),
        ARENA_TEST(no_two_components_share_a_title),
        ARENA_TEST(a_system_that_cannot_be_described_so_gets_the_way_that_works),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

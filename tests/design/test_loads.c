#include "support/project.h"

#define DEMAND                                                                                     \
    "demanda:\n  caudal_medio: 10 l/s\n  factor_maximo_diario: 1.5\n  factor_maximo_horario: 2\n"
#define SECTORS                                                                                    \
    DEMAND "  sectores: [{nombre: alto, viviendas: 30}, {nombre: bajo, viviendas: 90}]\n"
#define TWO_SOURCES(first, second)                                                                 \
    DEMAND "sistema:\n  a: {hasta: t, " first "}\n  b: {tipo: captacion, hasta: t" second          \
           "}\n  t: {tipo: tanque}\n"

static double peak_day(const Study *study, const char *component) {
    return result(
        study, str_format(study->arena, "%s.demanda.caudal_maximo_diario", component).data, "l/s");
}

static void the_silent_branch_takes_the_rest(void **state) {
    Study *study = RUN(*state, .yaml = TWO_SOURCES("tipo: captacion, fraccion_aporte: 60 %", ""));
    assert_near(peak_day(study, "a"), 9, 1e-9);
    assert_near(peak_day(study, "b"), 6, 1e-9);
}

static void a_fixed_flow_comes_off_the_peak_day_or_the_average(void **state) {
    Study *study = RUN(*state, .yaml = TWO_SOURCES("tipo: fuente_existente, caudal: 4 l/s", ""));
    assert_near(peak_day(study, "b"), 11, 1e-9);
    assert_int_equal(check_of(study, "a.rendimiento")->verdict, VERDICT_PASS);
    study =
        RUN(*state,
            .yaml = TWO_SOURCES("tipo: fuente_existente, caudal: 4 l/s, base_aporte: medio", ""));
    assert_near(peak_day(study, "b"), 9, 1e-9);
    assert_int_equal(check_of(study, "a.rendimiento")->verdict, VERDICT_WARNING);
}

static void fixed_flows_that_fall_short_fail(void **state) {
    Study *study = RUN(*state, .yaml = TWO_SOURCES("tipo: captacion, caudal_aporte: 4 l/s",
                                                   ", caudal_aporte: 6 l/s"));
    assert_near(peak_day(study, "a"), 6, 1e-9);
    assert_int_equal(check_of(study, "t.demanda.aportes")->verdict, VERDICT_FAIL);
}

static void a_share_may_be_stated_far_up_its_branch(void **state) {
    Study *study = RUN(
        *state,
        .yaml = DEMAND
        "sistema:\n  a: {tipo: captacion, hasta: k, fraccion_aporte: 20 %}\n"
        "  k: {tipo: cisterna, hasta: t}\n  b: {tipo: captacion, hasta: t}\n  t: {tipo: tanque}\n");
    assert_near(peak_day(study, "k"), 3, 1e-9);
    assert_near(result(study, "a.caudal", "l/s"), 3, 1e-9);
}

static void a_tank_carries_its_sector_and_the_tank_it_feeds(void **state) {
    Study *study = RUN(*state, .yaml = SECTORS "sistema:\n  arriba: {tipo: tanque, sectores: alto, "
                                               "hasta: abajo}\n  abajo: {tipo: tanque}\n");
    assert_near(peak_day(study, "abajo"), 11.25, 1e-9);
    assert_near(peak_day(study, "arriba"), 15, 1e-9);
}

static void a_source_may_feed_two_tanks_and_share_one(void **state) {
    Study *study =
        RUN(*state, .yaml = DEMAND "sistema:\n  a: {tipo: captacion, hasta: [t, u]}\n"
                                   "  b: {tipo: fuente_existente, caudal: 2 l/s, hasta: u}\n  t: "
                                   "{tipo: tanque, fraccion_demanda: 40 %}\n  u: {tipo: tanque}\n");
    assert_near(peak_day(study, "a"), 13, 1e-9);
    assert_near(result(study, "a.caudal", "l/s"), 13, 1e-9);
}

static void a_share_with_no_junction_is_warned_of(void **state) {
    Study *study = RUN(
        *state,
        .yaml = DEMAND
        "sistema:\n  a: {tipo: captacion, hasta: t, fraccion_aporte: 20 %}\n  t: {tipo: tanque}\n");
    assert_contains(messages(study), "«fraccion_aporte» no se usa");
}

static void unclear_shares_are_refused(void **state) {
    const char *const CASES[][2] = {
        {TWO_SOURCES("tipo: captacion", ""), "no consta cuánto trae cada uno"},
        {TWO_SOURCES("tipo: captacion, fraccion_aporte: 60 %", ", fraccion_aporte: 60 %"),
         "suman el 120 %"},
        {TWO_SOURCES("tipo: fuente_existente, caudal: 20 l/s", ""), "no le queda caudal"},
        {DEMAND "sistema: {t: {tipo: tanque}, u: {tipo: tanque}}", "termina en varios componentes"},
        {DEMAND "sistema: {t: {tipo: tanque, fraccion_demanda: 70 %}}", "sirven el 70 %"},
        {DEMAND "sistema: {t: {tipo: tanque, hasta: u}, u: {tipo: tanque, fraccion_demanda: 70 %}}",
         "también en el componente que sirve el resto"},
        {DEMAND "sistema: {t: {tipo: tanque, hasta: u, fraccion_demanda: 100 %}, u: {tipo: tanque, "
                "fraccion_demanda: 70 %}}",
         "sin lo que pasa a otros"},
        {SECTORS "sistema: {t: {tipo: tanque, sectores: altos}, u: {tipo: tanque}}", "«alto»"},
        {SECTORS
         "sistema: {t: {tipo: tanque, sectores: alto}, u: {tipo: tanque, sectores: [alto, bajo]}}",
         "ya lo abastece"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = TRY(*state, .yaml = CASES[i][0]);
        assert_contains(messages(study), CASES[i][1]);
        assert_true(study->diagnostics->errors > 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_silent_branch_takes_the_rest),
        ARENA_TEST(a_fixed_flow_comes_off_the_peak_day_or_the_average),
        ARENA_TEST(fixed_flows_that_fall_short_fail),
        ARENA_TEST(a_share_may_be_stated_far_up_its_branch),
        ARENA_TEST(a_tank_carries_its_sector_and_the_tank_it_feeds),
        ARENA_TEST(a_source_may_feed_two_tanks_and_share_one),
        ARENA_TEST(a_share_with_no_junction_is_warned_of),
        ARENA_TEST(unclear_shares_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/report.h"

#define EFFECT(name, scores) "    - [Suelo, Obra, " name ", " scores "]\n"
#define MATRIX(name) "proyecto: {nombre: P}\nambiente:\n  " name ":\n"
#define MILD EFFECT("Polvo", "3, 3, 3, 3, 3")

// The matrix of Nuevos Horizontes without the project: its rows average 1.8, 1.6, 2.4 and 3.
static void scores_are_rounded_by_row_and_overall(void **state) {
    const Study *study = RUN(*state, .yaml = MATRIX("sin_proyecto") EFFECT("A", "2, 2, 2, 2, 1")
                                         EFFECT("B", "1, 2, 2, 2, 1") EFFECT("C", "3, 3, 2, 2, 2")
                                             MILD MILD MILD MILD MILD);
    assert_near(result(study, "ambiente.sin_proyecto.calificacion[2]", ""), 2, 0);
    assert_near(result(study, "ambiente.sin_proyecto.calificacion[3]", ""), 2, 0);
    assert_near(result(study, "ambiente.sin_proyecto.promedio", ""), 2.625, 1e-12);
    assert_near(result(study, "ambiente.sin_proyecto.global", ""), 3, 0);
}

static void a_mild_mean_does_not_hide_a_severe_impact(void **state) {
    const Study *study = RUN(*state, .yaml = MATRIX("con_proyecto") EFFECT(
                                         "Secado del río", "1, 1, 1, 2, 2") MILD MILD MILD MILD);
    assert_near(result(study, "ambiente.con_proyecto.global", ""), 3, 0);
    assert_int_equal(check_of(study, "ambiente.impactos_severos")->verdict, VERDICT_WARNING);
    assert_contains(report_text(study, "memoria"), "la peor calificación: secado del río.");
}

static void a_score_off_the_scale_is_refused(void **state) {
    const Study *study = TRY(*state, .yaml = MATRIX("con_proyecto") EFFECT("A", "4, 3, 3, 3, 3"));
    assert_contains(messages(study), "«4»");
}

static void the_costs_of_the_measures_are_added(void **state) {
    const Study *study =
        RUN(*state, .yaml = "ambiente:\n  mitigacion:\n"
                            "    - {accion: A, efecto: B, medida: C, costo: 1200.50}\n"
                            "    - {accion: A, efecto: B, medida: D}\n"
                            "    - {accion: A, efecto: B, medida: E, costo: 300}\n");
    assert_near(result(study, "ambiente.costo_mitigacion", "USD"), 1500.50, 1e-9);
    assert_contains(report_text(study, "monografia"), "El plan consta de tres medidas");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(scores_are_rounded_by_row_and_overall),
        ARENA_TEST(a_mild_mean_does_not_hide_a_severe_impact),
        ARENA_TEST(a_score_off_the_scale_is_refused),
        ARENA_TEST(the_costs_of_the_measures_are_added),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

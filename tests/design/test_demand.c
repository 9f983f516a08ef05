#include "support/project.h"

// At 100 l/hab/d, these people use 10 l/s.
#define TOWN "poblacion: {habitantes: 8640, anio_base: 2020, periodo: 10 años, crecimiento: 0 %}\n"

static void losses_are_added_to_use_or_taken_from_production(void **state) {
    Study *study =
        RUN(*state, .yaml = TOWN
                    "demanda: {dotacion: 100 l/hab/d, perdidas: 20 %, poblacion_flotante: 10 %}");
    assert_near(result(study, "demanda.caudal_medio", "l/s"), 13, 1e-9);
    study = RUN(*state, .yaml = TOWN "demanda: {dotacion: 100 l/hab/d, perdidas: 20 %, "
                                     "poblacion_flotante: 10 %, base_perdidas: produccion}");
    assert_near(result(study, "demanda.caudal_medio", "l/s"), 13.75, 1e-9);
}

static void the_peak_hour_takes_either_base(void **state) {
    const char *yaml = TOWN
        "demanda: {dotacion: 100 l/hab/d, factor_maximo_diario: 1.2, factor_maximo_horario: 1.8}";
    assert_near(result(RUN(*state, .yaml = yaml), "demanda.caudal_maximo_horario", "l/s"), 18,
                1e-9);
    Study *study =
        RUN(*state, .yaml = yaml, .fixed = {"demanda.base_maximo_horario=maximo_diario"});
    assert_near(result(study, "demanda.caudal_maximo_horario", "l/s"), 21.6, 1e-9);
}

static void a_tabled_value_holds_until_the_next(void **state) {
    Study *study =
        RUN(*state,
            .yaml = TOWN
            "demanda:\n  dotacion: 100 l/hab/d\n  por_anio: {2025: 80 %, 2022: 50 %, 2040: 100 %}");
    assert_near(result(study, "demanda.caudal_medio[2020]", "l/s"), 5, 1e-9);
    assert_near(result(study, "demanda.caudal_medio[2024]", "l/s"), 5, 1e-9);
    assert_near(result(study, "demanda.caudal_medio[2025]", "l/s"), 8, 1e-9);
    assert_near(result(study, "demanda.caudal_medio", "l/s"), 8, 1e-9);
}

static void the_norm_gives_the_allowance_by_band_or_by_region(void **state) {
    const char *yaml = "norma: ni-urbana\npoblacion: {habitantes: 10000, crecimiento: 0 "
                       "%}\ndemanda: {factor_maximo_diario: 1.3}";
    assert_near(result(RUN(*state, .yaml = yaml), "demanda.dotacion", "l/hab/d"), 95, 1e-9);
    assert_near(result(RUN(*state, .yaml = yaml, .fixed = {"poblacion.habitantes=10001"}),
                       "demanda.dotacion", "l/hab/d"),
                113, 1e-9);
    Study *study = RUN(*state, .yaml = "norma: pe-rural\n" TOWN "demanda: {region: Sierra}");
    assert_near(result(study, "demanda.dotacion", "l/hab/d"), 80, 1e-9);
}

static void an_allowance_off_its_band_is_pointed_out(void **state) {
    Study *study =
        RUN(*state, .yaml = "norma: ni-urbana\n" TOWN "demanda: {dotacion: 132 l/hab/d}");
    assert_int_equal(check_of(study, "demanda.dotacion")->verdict, VERDICT_WARNING);
    assert_contains(check_of(study, "demanda.dotacion")->message, "95");
}

static void a_flow_needs_no_population(void **state) {
    Study *study = RUN(
        *state,
        .yaml = "demanda: {caudal_medio: 4 l/s, factor_maximo_diario: 1.5, dotacion: 80 l/hab/d}");
    assert_near(result(study, "demanda.caudal_maximo_diario", "l/s"), 6, 1e-9);
    assert_contains(messages(study), "«dotacion» no se usa");
}

static void supply_names_the_first_year_of_deficit(void **state) {
    Study *study =
        RUN(*state,
            .yaml = "poblacion: {habitantes: 8640, anio_base: 2020, crecimiento: {tasa: 2 %, "
                    "metodo: aritmetico}}\n"
                    "demanda: {dotacion: 100 l/hab/d, factor_maximo_diario: 1}\n"
                    "sistema:\n  vieja: {tipo: fuente_existente, caudal: 11.1 l/s, hasta: tanque}\n"
                    "  nueva: {tipo: captacion, caudal_estiaje: 2 l/s, hasta: tanque}\n  tanque: "
                    "{tipo: tanque}\n");
    assert_near(result(study, "demanda.anio_deficit_sin", ""), 2026, 0);
    assert_near(result(study, "demanda.anio_deficit_con", ""), 2036, 0);
    assert_int_equal(check_of(study, "nueva.rendimiento")->verdict, VERDICT_FAIL);
}

static void faulty_inputs_are_explained(void **state) {
    const char *const CASES[][2] = {
        {"demanda: {dotacion: 100 l/hab/d}", "«poblacion»"},
        {TOWN "demanda: {perdidas: 20 %}", "falta la dotación"},
        {"norma: pe-rural\n" TOWN "demanda: {perdidas: 20 %}", "costa, sierra, selva"},
        {"norma: pe-rural\n" TOWN "demanda: {region: siera}", "«sierra»"},
        {TOWN "demanda: {dotacion: 100 l/hab/d, caudal_medio: 3 l/s}", "«adoptado»"},
        {TOWN "demanda: {dotacion: 100 l/hab/d, dotacion_por_grupo: {a: 40 l/hab/d}}",
         "no es uno de los «grupos»"},
        {TOWN "demanda: {dotacion: 100 l/hab/d, cobertura: 90 %, por_anio: {2020: 80 %}}",
         "también en «por_anio»"},
        {TOWN "demanda: {dotacion: 100 l/hab/d, por_anio: {2050: 80 %}}",
         "posteriores al horizonte"},
        {TOWN "demanda: {dotacion: 100 l/hab/d, variacion_horaria: [1, 2, 3]}", "24 valores"},
        {TOWN "demanda: {dotacion: 100 l/hab/d, sectores: {a: 40 %, b: 50 %}}", "suman 90 %"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = TRY(*state, .yaml = CASES[i][0]);
        assert_contains(messages(study), CASES[i][1]);
        assert_true(study->diagnostics->errors > 0);
    }
}

static void a_year_that_asks_for_more_than_the_horizon_warns(void **state) {
    Study *study =
        RUN(*state, .yaml = TOWN "demanda: {dotacion: 100 l/hab/d, por_anio: [{anio: 2020, "
                                 "perdidas: 40 %}, {anio: 2021, perdidas: 20 %}]}");
    const Check *check = check_of(study, "demanda.anio_critico");
    assert_int_equal(check->verdict, VERDICT_WARNING);
    assert_near(value_in(check->value, "l/s"), 14, 1e-9);
    assert_contains(check->title, "2020");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(losses_are_added_to_use_or_taken_from_production),
        ARENA_TEST(the_peak_hour_takes_either_base),
        ARENA_TEST(a_tabled_value_holds_until_the_next),
        ARENA_TEST(the_norm_gives_the_allowance_by_band_or_by_region),
        ARENA_TEST(an_allowance_off_its_band_is_pointed_out),
        ARENA_TEST(a_flow_needs_no_population),
        ARENA_TEST(supply_names_the_first_year_of_deficit),
        ARENA_TEST(faulty_inputs_are_explained),
        ARENA_TEST(a_year_that_asks_for_more_than_the_horizon_warns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/project.h"

#define VEGUETA "censos: {1972: 2211, 1981: 2405, 1993: 3342, 2007: 4152}"

static const char *growing(Arena *arena, const char *growth) {
    return str_format(arena,
                      "poblacion:\n  habitantes: 1000\n  anio_base: 2020\n  periodo: 20 años\n"
                      "  redondeo: ninguno\n  crecimiento: {%s}\n",
                      growth)
        .data;
}

static void each_law_projects_as_its_closed_form(void **state) {
    const struct {
        const char *growth;
        double people;
    } CASES[] = {{"tasa: 2 %", 1485.947},
                 {"tasa: 2 %, metodo: aritmetico", 1400},
                 {"tasa: 2 %, metodo: exponencial", 1491.825}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = RUN(*state, .yaml = growing(*state, CASES[i].growth));
        assert_near(result(study, "poblacion.total", "hab"), CASES[i].people, 1e-3);
        assert_near(result(study, "poblacion.total[2040]", "hab"), CASES[i].people, 1e-3);
        assert_near(result(study, "poblacion.total[2020]", "hab"), 1000, 1e-9);
    }
}

// Worked out with Python's math and statistics modules.
static void each_estimator_reads_the_censuses_its_own_way(void **state) {
    const struct {
        const char *growth;
        double percent;
    } CASES[] = {{VEGUETA ", estimacion: extremos", 1.816720},
                 {VEGUETA ", estimacion: ultimo", 1.562225},
                 {VEGUETA ", estimacion: promedio", 1.760290},
                 {VEGUETA ", estimacion: media_geometrica", 1.597548},
                 {VEGUETA ", estimacion: promedio_proyecciones", 1.815595},
                 {VEGUETA ", estimacion: minimos_cuadrados", 1.924591},
                 {VEGUETA ", estimacion: minimos_cuadrados, metodo: exponencial", 1.906305},
                 {VEGUETA ", estimacion: minimos_cuadrados, metodo: aritmetico", 1.407238},
                 {VEGUETA ", metodo: aritmetico", 1.335673}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = RUN(*state, .yaml = growing(*state, CASES[i].growth));
        assert_near(result(study, "poblacion.tasa", "%"), CASES[i].percent, 1e-5);
        assert_int_equal(table_of(study, "poblacion.tasas_censales")->rows.count, 6);
    }
}

static void people_are_rounded_up_unless_already_whole(void **state) {
    Study *study = RUN(*state, .yaml = "poblacion: {viviendas: 222, habitantes_por_vivienda: 8, "
                                       "periodo: 10 años, crecimiento: 2.5 %}");
    assert_near(result(study, "poblacion.total", "hab"), 2274, 0);
    study = RUN(*state, .yaml = "poblacion: {habitantes: 100, periodo: 1 año, crecimiento: 10 %}");
    assert_near(result(study, "poblacion.total", "hab"), 110, 0);
}

static void a_rate_outside_the_norm_warns_or_is_bounded(void **state) {
    Study *study =
        RUN(*state, .yaml = "norma: ni-rural\npoblacion: {habitantes: 500, crecimiento: 6 %}");
    assert_int_equal(check_of(study, "poblacion.tasa")->verdict, VERDICT_WARNING);
    study = RUN(
        *state,
        .yaml =
            "norma: ni-rural\npoblacion: {habitantes: 500, crecimiento: {tasa: 6 %, acotar: sí}}");
    assert_near(result(study, "poblacion.tasa_diseno", "%"), 4, 1e-9);
    study = RUN(
        *state,
        .yaml =
            "norma: ni-rural\npoblacion: {habitantes: 500, crecimiento: {tasa: -1 %, acotar: sí}}");
    assert_near(result(study, "poblacion.tasa_diseno", "%"), 2.5, 1e-9);
}

static void a_shrinking_town_is_designed_for_today(void **state) {
    Study *study = RUN(*state, .yaml = growing(*state, "tasa: -3 %"));
    assert_near(result(study, "poblacion.total", "hab"), 1000, 0);
    assert_int_equal(check_of(study, "poblacion.decrecimiento")->verdict, VERDICT_WARNING);
}

static void a_start_far_from_the_last_census_is_pointed_out(void **state) {
    Study *study = RUN(*state, .yaml = growing(*state, "censos: {2008: 450, 2018: 500}"));
    assert_int_equal(check_of(study, "poblacion.coherencia")->verdict, VERDICT_WARNING);
    study = RUN(*state, .yaml = growing(*state, "censos: {2008: 850, 2018: 950}"));
    assert_null(ledger_check(study->ledger, S("poblacion.coherencia")));
}

static void the_land_caps_the_projection(void **state) {
    Study *study = RUN(
        *state,
        .yaml = "poblacion:\n  habitantes: 400\n  habitantes_por_vivienda: 5\n  crecimiento: 3 %\n"
                "  limites: {area: 12 ha, area_por_vivienda: 1200 m²}\n");
    assert_near(result(study, "poblacion.total", "hab"), 500, 0);
    assert_near(result(study, "poblacion.total[19]", "hab"), 500, 0);
    assert_int_equal(check_of(study, "poblacion.proyectada")->verdict, VERDICT_WARNING);
}

// (1 l/s − 1.5 × 0.1 l/s) × 86400 / (100 l × 1.2 × 1.5) = 408 people.
static void the_source_supplies_what_its_peak_day_allows(void **state) {
    Study *study = RUN(
        *state, .yaml = "poblacion: {habitantes: 300, criterio: capacidad, limites: {fuente: sí}}\n"
                        "demanda: {dotacion: 100 l/hab/d, perdidas: 20 %, factor_maximo_diario: "
                        "1.5, caudal_adicional: 0.1 l/s}\n"
                        "sistema: {ojo: {tipo: captacion, caudal_estiaje: 1 l/s}}\n");
    assert_near(result(study, "poblacion.total", "hab"), 408, 0);
    assert_near(result(study, "demanda.caudal_maximo_diario", "l/s"), 1, 1e-9);
    assert_int_equal(check_of(study, "ojo.rendimiento")->verdict, VERDICT_PASS);
}

static void the_years_lead_to_an_adopted_population(void **state) {
    Study *study =
        RUN(*state, .yaml = growing(*state, "tasa: 1 %"), .fixed = {"poblacion.total=4000 hab"});
    assert_near(result(study, "poblacion.total[2030]", "hab"), 2000, 1e-6);
    assert_near(result(study, "poblacion.total[2040]", "hab"), 4000, 1e-6);
}

static void faulty_inputs_are_explained(void **state) {
    const char *const CASES[][2] = {
        {"poblacion: {periodo: 20 años}", "falta la población actual"},
        {"poblacion: {viviendas: 50}", "habitantes_por_vivienda"},
        {"poblacion: {habitantes: 50, grupos: {a: 20}}", "fijan lo mismo"},
        {"poblacion: {habitantes: 50, periodo: 7.5 años}", "número entero de años"},
        {"poblacion: {habitantes: 50, anio_base: 2020, anio_inicial: 2019}",
         "anterior al año base"},
        {"poblacion: {habitantes: 50, criterio: capacidad}", "necesita «limites»"},
        {"poblacion: {habitantes: 50, limites: {fuente: sí}}\ndemanda: {dotacion: 50 l/hab/d}",
         "no tiene ninguna"},
        {"poblacion: {habitantes: 50, crecimiento: {metodo: aritmetico}}", "«tasa» o «censos»"},
        {"poblacion: {habitantes: 50, crecimiento: {censos: {2000: 40}}}", "al menos dos censos"},
        {"poblacion: {habitantes: 50, crecimiento: {censos: [[2000, 40], [2000, 45]]}}",
         "repetido"},
        {"poblacion: {habitantes: 50, crecimiento: {censos: {2000: 60, 2010: 50}, estimacion: "
         "media_geometrica}}",
         "tasas positivas"},
        {"poblacion: {habitantes: 50, crecimiento: {censos: [[2000, 4, a], [2010, 5, a], [2000, 7, "
         "b], [2010, 9, b]]}}",
         "varios lugares"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = TRY(*state, .yaml = CASES[i][0]);
        assert_contains(messages(study), CASES[i][1]);
        assert_true(study->diagnostics->errors > 0);
    }
}

static void a_ceiling_on_the_rate_does_not_let_a_town_shrink(void **state) {
    Str yaml = str_format(*state, "criterios: {poblacion.tasa: {maximo: 4 %%}}\n%s",
                          growing(*state, "tasa: -2 %, acotar: sí"));
    assert_near(result(RUN(*state, .yaml = yaml.data), "poblacion.total", "hab"), 1000, 1e-9);
}

static void a_place_is_the_same_whatever_its_case(void **state) {
    Study *study =
        RUN(*state, .yaml = "poblacion:\n  habitantes: 500\n  periodo: 10 años\n  crecimiento:\n   "
                            " metodo: geometrico\n"
                            "    censos: [[2000, 1000, Río Frío], [2002, 1210, RIO FRIO]]\n");
    assert_near(result(study, "poblacion.tasa", "%"), 10, 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(each_law_projects_as_its_closed_form),
        ARENA_TEST(each_estimator_reads_the_censuses_its_own_way),
        ARENA_TEST(people_are_rounded_up_unless_already_whole),
        ARENA_TEST(a_rate_outside_the_norm_warns_or_is_bounded),
        ARENA_TEST(a_shrinking_town_is_designed_for_today),
        ARENA_TEST(a_start_far_from_the_last_census_is_pointed_out),
        ARENA_TEST(the_land_caps_the_projection),
        ARENA_TEST(the_source_supplies_what_its_peak_day_allows),
        ARENA_TEST(the_years_lead_to_an_adopted_population),
        ARENA_TEST(faulty_inputs_are_explained),
        ARENA_TEST(a_ceiling_on_the_rate_does_not_let_a_town_shrink),
        ARENA_TEST(a_place_is_the_same_whatever_its_case),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

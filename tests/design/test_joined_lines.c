// A gravity line that feeds another.
#include "support/project.h"

#include "base/network_model.h"

#define PIPE "tuberia: {interior: 50 mm, coeficiente_c: 150, presion_nominal: 160 mca}"
#define SPRING "sistema:\n  toma: {tipo: captacion, cota: 1000 m}\n"
#define UPPER(keys)                                                                                \
    "  a: {tipo: linea_conduccion, desde: toma, distancias: inclinadas,\n"                         \
    "      perfil: [[0, 1000], [600, 970]], " keys "}\n"
#define LOWER(keys)                                                                                \
    "  b: {tipo: linea_conduccion, desde: a, caudal: 1.5 l/s, distancias: inclinadas,\n"           \
    "      " keys "}\n"
#define DOWNHILL "perfil: [[0, 970], [400, 940]], "

// Hazen-Williams, for 1.5 l/s in that pipe.
static double loss_over(double length) {
    return 10.67 * length * pow(0.0015 / 150, 1.852) / pow(0.05, 4.87);
}

static void two_lines_lose_and_bear_what_one_of_their_length_does(void **state) {
    Study *study = RUN(*state, .yaml = SPRING UPPER(PIPE) LOWER(DOWNHILL PIPE));
    assert_near(result(study, "a.caudal", "l/s"), 1.5, 1e-12);
    assert_near(result(study, "b.cota_inicial", "m"), 1000 - loss_over(600), 0.005);
    assert_near(result(study, "b.zona.presion_final[1]", "m"), 60 - loss_over(1000), 0.005);
    // The axis lies under 1 m of cover.
    assert_near(result(study, "b.presion_maxima", "mca"), 61.03, 0.02);
    assert_int_equal(count_checks(study->ledger, VERDICT_FAIL), 0);
}

static void the_first_is_sized_to_leave_pressure_over_a_hill_of_the_second(void **state) {
    Study *study = RUN(*state, .yaml = SPRING UPPER("tuberia: {serie: PVC SDR 17}")
                                   LOWER("perfil: [[0, 970], [100, 990], [400, 940]], " PIPE));
    assert_near(result(study, "b.cota_requerida", "m"), 990 - 1.03 + 2 + loss_over(100), 0.02);
    assert_int_equal(check_of(study, "b.presion_minima")->verdict, VERDICT_PASS);
}

static void a_hill_that_the_first_cannot_serve_fails_in_both(void **state) {
    Study *study = RUN(*state, .yaml = SPRING UPPER(PIPE)
                                   LOWER("perfil: [[0, 970], [100, 998], [400, 940]], " PIPE));
    assert_int_equal(check_of(study, "a.zona.presion_final[1]")->verdict, VERDICT_FAIL);
    assert_int_equal(check_of(study, "b.presion_minima")->verdict, VERDICT_FAIL);
}

static void a_chamber_in_either_relieves_the_end(void **state) {
    Study *study = RUN(*state, .yaml = SPRING UPPER(PIPE ", camaras: {progresivas: [0+200]}")
                                   LOWER(DOWNHILL PIPE));
    assert_near(result(study, "b.presion_maxima", "mca"), 990 - 940 + 1.03, 0.02);
    study = RUN(*state, .yaml = SPRING UPPER(PIPE)
                            LOWER(DOWNHILL PIPE ", camaras: {progresivas: [0+200]}"));
    assert_near(result(study, "b.presion_maxima", "mca"), 1000 - 955 + 1.03, 0.02);
    assert_near(result(study, "b.zona.presion_final[2]", "m"), 15 - loss_over(200), 0.005);
}

static void a_dip_at_the_joint_gets_one_washout(void **state) {
    Study *study = RUN(*state, .yaml = SPRING UPPER(PIPE)
                                   LOWER("perfil: [[0, 970], [100, 975], [400, 940]], " PIPE));
    assert_near(result(study, "a.valvulas_purga", ""), 0, 0);
    assert_near(result(study, "b.valvulas_purga", ""), 1, 0);
    assert_near(table_values(table_of(study, "b.ubicacion_de_valvulas"), "progresiva")[0], 0, 0);
    study = RUN(*state, .yaml = SPRING UPPER(PIPE) LOWER(DOWNHILL PIPE));
    assert_near(result(study, "b.valvulas_purga", ""), 0, 0);
}

static void a_deep_valley_in_the_first_is_held_to_the_greatest_drop(void **state) {
    Study *study =
        RUN(*state, .yaml = SPRING "  a: {tipo: linea_conduccion, desde: toma, " PIPE ",\n"
                                   "      perfil: [[0, 1000], [300, 920], [600, 970]]}\n" LOWER(
                                       "perfil: [[0, 970], [400, 960]], " PIPE));
    assert_near(result(study, "a.desnivel_mayor", "m"), 80, 1e-9);
    assert_int_equal(check_of(study, "a.desnivel_mayor")->verdict, VERDICT_WARNING);
    assert_int_equal(check_of(study, "b.desnivel_mayor")->verdict, VERDICT_PASS);
}

static void the_model_runs_through_the_joint(void **state) {
    Study *study = RUN(*state, .yaml = SPRING UPPER(PIPE) LOWER(DOWNHILL PIPE));
    const Network *model = ledger_attachment(study->ledger, S(SYSTEM_MODEL_ID), NETWORK_ATTACHMENT);
    double length = 0;
    VEC_EACH (i, model->links)
        length += model->links.items[i].kind == NET_PIPE ? model->links.items[i].length : 0;
    assert_near(length, 1000, 1);
    assert_null(ledger_find(study->ledger, S("sistema.modelo_omitidos")));
}

static void profiles_that_do_not_meet_are_pointed_out(void **state) {
    Study *study =
        RUN(*state, .yaml = SPRING UPPER(PIPE) LOWER("perfil: [[0, 950], [400, 940]], " PIPE));
    assert_int_equal(check_of(study, "a.empalme_final")->verdict, VERDICT_WARNING);
}

static void what_a_closed_joint_cannot_do_is_refused(void **state) {
    const char *const CASES[][2] = {
        {SPRING UPPER(PIPE) LOWER("longitud: 400 m, " PIPE), "no se sabe a qué cota se une «b»"},
        {SPRING UPPER(PIPE) LOWER(DOWNHILL PIPE ", cota_inicial: 975 m"),
         "no admite «cota_inicial»"},
        {SPRING UPPER(PIPE ", cota_llegada: 975 m") LOWER(DOWNHILL PIPE),
         "no admite «cota_llegada»"},
        {SPRING UPPER(PIPE ", fraccion_demanda: 20 %") LOWER(DOWNHILL PIPE),
         "no admite «fraccion_demanda»"},
        {SPRING UPPER(PIPE) LOWER(DOWNHILL PIPE ", transitorio: {maniobra: cierre}"),
         "no admite «transitorio»"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_contains(messages(TRY(*state, .yaml = CASES[i][0])), CASES[i][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(two_lines_lose_and_bear_what_one_of_their_length_does),
        ARENA_TEST(the_first_is_sized_to_leave_pressure_over_a_hill_of_the_second),
        ARENA_TEST(a_hill_that_the_first_cannot_serve_fails_in_both),
        ARENA_TEST(a_chamber_in_either_relieves_the_end),
        ARENA_TEST(a_dip_at_the_joint_gets_one_washout),
        ARENA_TEST(a_deep_valley_in_the_first_is_held_to_the_greatest_drop),
        ARENA_TEST(the_model_runs_through_the_joint),
        ARENA_TEST(profiles_that_do_not_meet_are_pointed_out),
        ARENA_TEST(what_a_closed_joint_cannot_do_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

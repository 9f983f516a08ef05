#include "support/project.h"

#include <stdlib.h>

#define DEMAND "demanda: {caudal_medio: 2 l/s, factor_maximo_diario: 1.5}\n"
#define TESTED_WELL                                                                                \
    "sistema:\n  pozo:\n    tipo: pozo\n    cota: 100 m\n    prueba: {lecturas: prueba.csv, "      \
    "caudal: 788 m³/d}\n"
#define DUG_WELL                                                                                   \
    "sistema:\n  pozo:\n    tipo: pozo_excavado\n    cota: 50 m\n    diametro: 0.8 m\n    "        \
    "profundidad: 10 m\n    columna_agua: 4.6 m\n"

// Appends one piezometer of the Oude Korendijk test, whose file has minutes and heads.
static void add_piezometer(Buffer *table, int distance) {
    Str name =
        str_format(table->arena, "cases/pumping-tests/oude_korendijk_piezometer_h%d.txt", distance);
    FILE *file = fopen(shared_path(table->arena, name.data), "r");
    assert_non_null(file);
    char line[128];
    while (fgets(line, sizeof line, file)) {
        char *rest = line;
        double minutes = strtod(line, &rest);
        if (rest != line)
            buffer_format(table, "%g,%g,%d\n", minutes, -strtod(rest, NULL), distance);
    }
    fclose(file);
}

static void theis_fits_oude_korendijk(void **state) {
    Buffer table = {*state};
    buffer_add(&table, S("tiempo,abatimiento,distancia\n"));
    const double EXPECTED[][3] = {{30, 480.5, 1.125e-4}, {90, 462.6, 1.779e-4}};
    for (size_t i = 0; i < COUNT_OF(EXPECTED); i++) {
        add_piezometer(&table, (int)EXPECTED[i][0]);
        Study *study = RUN(*state, .yaml = TESTED_WELL,
                           .files = {{"prueba.csv", str_cstr(*state, buffer_str(&table))}});
        assert_near(result(study, "pozo.prueba.transmisividad", "m²/d") / EXPECTED[i][1], 1, 0.005);
        assert_near(result(study, "pozo.prueba.almacenamiento", "") / EXPECTED[i][2], 1, 0.005);
    }
}

// Half a metre a cycle, from zero at 0.1 min and 30 m: T = 288.78 m²/d and S = 5.0135e-5. At the
// 6" well after 100 days the line gives 5.6745 m for 788 m³/d, and so 1.8665 m for 3 l/s.
static void a_test_gives_drawdown_setting_and_safe_yield(void **state) {
    Study *study = RUN(
        *state,
        .yaml = DEMAND TESTED_WELL
        "    diametro: 6\"\n    profundidad_estatica: 10 m\n    eficiencia: 100 %\n"
        "    bombeo_continuo: 100 d\n    abatimiento_admisible: 5.6745 m\n    sumergencia: 5 m\n",
        .files = {{"prueba.csv",
                   "tiempo,abatimiento,distancia\n10,1.0,30\n100,1.5,30\n1000,2.0,30\n"}},
        .fixed = {"pozo.prueba.metodo=cooper_jacob"});
    assert_near(result(study, "pozo.prueba.transmisividad", "m²/d"), 288.78, 0.01);
    assert_near(result(study, "pozo.prueba.almacenamiento", ""), 5.0135e-5, 1e-8);
    assert_near(result(study, "pozo.abatimiento", "m"), 1.8665, 1e-3);
    assert_near(result(study, "pozo.cota_bomba", "m"), 83.1335, 1e-3);
    assert_near(result(study, "pozo.caudal_seguro", "m³/d"), 788, 0.1);
}

static void a_pump_out_of_the_water_fails(void **state) {
    const char *yaml = "sistema:\n  pozo: {tipo: pozo, cota: 0 m, profundidad: 50 m, "
                       "profundidad_estatica: 20 m, abatimiento: 5 m, profundidad_bomba: 35 m}";
    assert_int_equal(check_of(RUN(*state, .yaml = yaml), "pozo.profundidad_bomba")->verdict,
                     VERDICT_PASS);
    const char *const WRONG[] = {"pozo.profundidad_bomba=24 m", "pozo.profundidad_bomba=51 m"};
    for (size_t i = 0; i < COUNT_OF(WRONG); i++)
        assert_int_equal(
            check_of(RUN(*state, .yaml = yaml, .fixed = {WRONG[i]}), "pozo.profundidad_bomba")
                ->verdict,
            VERDICT_FAIL);
}

// h = 2 + 0.2 √t.
static void a_recovery_curve_gives_its_exponent_and_recharge(void **state) {
    Study *study = RUN(*state, .yaml = DUG_WELL "    columna_util: 2 m\n    recuperacion: {0 min: "
                                                "2 m, 4 min: 2.4 m, 25 min: 3 m, 100 min: 4 m}\n");
    assert_near(result(study, "pozo.exponente_recuperacion", ""), 0.5, 1e-9);
    assert_near(result(study, "pozo.recarga", "l/min"), 10.053, 1e-3);
    assert_near(result(study, "pozo.nivel_dinamico", "m"), 42.6, 1e-9);
}

static void the_least_gauging_must_cover_the_peak_day(void **state) {
    const char *yaml = DEMAND "sistema:\n  ojo:\n    tipo: captacion\n    aforos: [{fecha: marzo, "
                              "caudal: 5 l/s}, {fecha: agosto, volumen: 20 l, tiempo: 6.25 s}]\n";
    Study *study = RUN(*state, .yaml = yaml);
    assert_near(result(study, "ojo.caudal_estiaje", "l/s"), 3.2, 1e-9);
    assert_int_equal(check_of(study, "ojo.rendimiento")->verdict, VERDICT_PASS);
    study = RUN(*state, .yaml = yaml, .fixed = {"ojo.caudal_reservado=0.3 l/s"});
    assert_int_equal(check_of(study, "ojo.rendimiento")->verdict, VERDICT_FAIL);
}

static void an_unknown_yield_is_listed_as_not_checked(void **state) {
    Study *study = RUN(*state, .yaml = DEMAND "sistema: {ojo: {tipo: captacion}}");
    assert_int_equal(check_of(study, "ojo.rendimiento")->verdict, VERDICT_NOT_MADE);
}

// 2 l/s are 63 072 m³ a year.
static void an_overdrawn_aquifer_fails(void **state) {
    Study *study =
        RUN(*state, .yaml = DEMAND "sistema:\n  ojo: {tipo: captacion, acuifero: {reservas: 100000 "
                                   "m³/año, extraccion: 37000 m³/año}}");
    assert_int_equal(check_of(study, "ojo.acuifero.extraccion_nueva")->verdict, VERDICT_FAIL);
}

static void faulty_inputs_are_explained(void **state) {
    const char *const CASES[][2] = {
        {"sistema: {p: {tipo: pozo, cota: 0 m, abatimiento: 3 m}}", "profundidad_estatica"},
        {"sistema: {p: {tipo: pozo, cota: 0 m, hasta: t}, t: {tipo: tanque}}",
         "desde qué profundidad"},
        {"sistema: {p: {tipo: pozo, cota: 0 m, prueba: {caudal: 5 l/s, lecturas: {1 min: 1 m}}}}",
         "«distancia»"},
        {"sistema: {p: {tipo: pozo, cota: 0 m, prueba: {caudal: 5 l/s, distancia: 5 m, lecturas: "
         "{1 min: 3 m, 2 min: 2 m, 3 min: 1 m}}}}",
         "no se puede interpretar"},
        {DUG_WELL "    columna_util: 5 m\n", "no puede ser mayor"},
        {DUG_WELL "    columna_util: 2 m\n    recuperacion: {0 min: 4 m, 5 min: 3 m}\n",
         "más alta que la primera"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = TRY(*state, .yaml = CASES[i][0]);
        assert_contains(messages(study), CASES[i][1]);
        assert_true(study->diagnostics->errors > 0);
    }
}

static void a_drawdown_that_dries_the_well_gives_no_safe_yield(void **state) {
    Study *study = TRY(
        *state,
        .yaml = DEMAND TESTED_WELL "    diametro: 8\"\n    profundidad: 30 m\n    "
                                   "profundidad_estatica: 20 m\n    abatimiento_admisible: 12 m\n",
        .files = {{"prueba.csv", "tiempo,abatimiento\n1,1\n10,2\n100,3\n1000,4\n10000,5\n"}});
    assert_contains(messages(study), "queda seco");
}

// The design asks for 6 l/s of the 8 that the well gives, but this pump draws over 15.
static void a_pump_that_outdraws_its_well_fails(void **state) {
    Study *study = RUN(
        *state,
        .yaml = DEMAND
        "sistema:\n  p: {tipo: pozo, cota: 0 m, profundidad_bomba: 10 m, caudal_seguro: 8 l/s}\n"
        "  b: {tipo: estacion_bombeo, desde: p, horas_bombeo: 12 h, curva: [[0 l/s, 60 m], [10 "
        "l/s, 45 m], [25 l/s, 10 m]]}\n"
        "  l: {tipo: linea_impulsion, desde: b, longitud: 10 m, cota_llegada: 20 m, tuberia: "
        "{diametro: 4\"}}\n");
    assert_int_equal(check_of(study, "p.extraccion_en_operacion")->verdict, VERDICT_FAIL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(theis_fits_oude_korendijk),
        ARENA_TEST(a_test_gives_drawdown_setting_and_safe_yield),
        ARENA_TEST(a_pump_out_of_the_water_fails),
        ARENA_TEST(a_recovery_curve_gives_its_exponent_and_recharge),
        ARENA_TEST(the_least_gauging_must_cover_the_peak_day),
        ARENA_TEST(an_unknown_yield_is_listed_as_not_checked),
        ARENA_TEST(an_overdrawn_aquifer_fails),
        ARENA_TEST(faulty_inputs_are_explained),
        ARENA_TEST(a_drawdown_that_dries_the_well_gives_no_safe_yield),
        ARENA_TEST(a_pump_that_outdraws_its_well_fails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

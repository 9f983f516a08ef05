// Pumping with no tank, mains that divide, and fixed inflows, against hand calculations.
#include "support/project.h"

#include "ledger/table.h"

#define TOWN                                                                                       \
    "demanda: {caudal_medio: 5 l/s, factor_maximo_diario: 1.2, factor_maximo_horario: 2}\n"        \
    "sistema:\n"
#define WELL(keys)                                                                                 \
    "  p: {tipo: pozo, cota: 100 m, profundidad_estatica: 20 m, abatimiento: 10 m, " keys "}\n"
#define STATION(keys) "  b: {tipo: estacion_bombeo, desde: p, columna: {perdida: 0 %}, " keys "}\n"
#define PIPE(mm)                                                                                   \
    "tuberia: {interior: " #mm " mm, espesor: 5 mm, coeficiente_c: 150, presion_nominal: 150 mca}"
#define MAIN(name, from, keys) "  " name ": {tipo: linea_impulsion, desde: " from ", " keys "}\n"
#define NETWORK(from, keys)                                                                        \
    "  r: {tipo: red, desde: " from ", nudos: [[A, 102 m], [B, 108 m]], tramos: [{tramo: T, "      \
    "desde: A, hasta: B, longitud: 600 m, diametro: 100 mm, interior: 100 mm, "                    \
    "coeficiente_c: 150}], " keys "}\n"
#define LEAST "presion_minima_admisible: 15 mca"
#define DIRECT(well, network)                                                                      \
    TOWN WELL(well) STATION("") MAIN("l", "b", "longitud: 400 m, " PIPE(100)) NETWORK("l", network)
#define DIVIDED(station, trunk, low)                                                               \
    TOWN WELL("") STATION("horas_bombeo: 12 h, " station)                                          \
        MAIN("l", "b", "longitud: 500 m, " PIPE(125) trunk)                                        \
            MAIN("alto", "l",                                                                      \
                 "longitud: 700 m, cota_llegada: 140 m, fraccion_demanda: 40 %, " PIPE(80))        \
                MAIN("bajo", "l", "longitud: 300 m, " PIPE(80) ", " low)
#define JOINT ", cota_bifurcacion: 110 m"

// By Hazen-Williams with C = 150, from l/s, mm and m.
static double loss(double flow, double bore, double length) {
    return 10.67 * length * pow(flow / 1000 / 150, 1.852) / pow(bore / 1000, 4.87);
}

// Half of a pipe's own demand is drawn at its far end.
static void direct_pumping_gives_the_peak_hour_to_the_critical_node(void **state) {
    Study *study = RUN(*state, .yaml = DIRECT("", LEAST));
    double inlet = 108 + 15 + loss(5, 100, 600), discharge = inlet + loss(10, 100, 400);
    assert_near(result(study, "b.caudal", "l/s"), 10, 1e-9);
    assert_near(result(study, "b.carga", "m"), discharge - 70, 0.02);
    assert_near(result(study, "r.presion_minima", "mca"), 15, 1e-3);
    assert_near(result(study, "r.presion_maxima", "mca"), discharge - 102, 0.02);
    assert_near(result(study, "b.horas_dia_medio", "h"), 12, 1e-9);
    assert_int_equal(check_of(study, "b.bombeo_directo")->verdict, VERDICT_WARNING);
}

static void the_model_of_direct_pumping_loses_what_its_arrival_does(void **state) {
    Study *study =
        RUN(*state,
            .yaml = TOWN WELL("") STATION("") MAIN(
                "l", "b",
                "longitud: 400 m, llegada: {longitud: 2 m, interior: 50 mm, suma_k: 4}, " PIPE(100))
                NETWORK("l", LEAST));
    const Table *table = ledger_table(study->ledger, S("sistema.modelo_comparacion"));
    assert_true(result(study, "l.llegada.perdida", "m") > 5);
    assert_near(table_values(table, "presion_modelo")[1], 15, 0.1);
}

static void direct_pumping_meets_a_fire(void **state) {
    Study *study = RUN(*state, .yaml = DIRECT("", LEAST ", incendio: {caudal: 8 l/s, nudos: B}"));
    assert_near(result(study, "b.caudal", "l/s"), 6 + 8, 1e-9);
    assert_near(result(study, "b.carga", "m"), 123 + loss(11, 100, 600) + loss(14, 100, 400) - 70,
                0.05);
}

static void direct_pumping_needs_a_pressure_to_aim_at(void **state) {
    assert_contains(messages(TRY(*state, .yaml = DIRECT("", ""))), "presion_minima_admisible");
}

static void a_source_with_no_tank_must_yield_the_peak_hour(void **state) {
    Study *study = RUN(*state, .yaml = DIRECT("caudal_seguro: 9.9 l/s", LEAST));
    assert_int_equal(check_of(study, "p.rendimiento")->verdict, VERDICT_FAIL);
    study = RUN(*state, .yaml = DIRECT("caudal_seguro: 10 l/s", LEAST));
    assert_int_equal(check_of(study, "p.rendimiento")->verdict, VERDICT_PASS);
    study = RUN(*state,
                .yaml = TOWN
                "  f: {tipo: fuente_existente, caudal: 7 l/s, cota: 140 m}\n" NETWORK("f", LEAST));
    assert_int_equal(check_of(study, "f.rendimiento")->verdict, VERDICT_FAIL);
    assert_near(result(study, "r.presion_minima", "mca"), 140 - loss(5, 100, 600) - 108, 0.02);
}

static void the_governing_branch_fixes_the_head_and_the_other_burns_the_rest(void **state) {
    Study *study = RUN(*state, .yaml = DIVIDED("", JOINT, "cota_llegada: 130 m"));
    double joint = 140 + 3 + loss(4.8, 80, 700), head = joint + loss(12, 125, 500) - 70;
    double burnt = joint - loss(7.2, 80, 300) - 130;
    assert_near(result(study, "alto.caudal", "l/s"), 4.8, 1e-9);
    assert_near(result(study, "bajo.caudal", "l/s"), 7.2, 1e-9);
    assert_near(result(study, "b.carga", "m"), head, 1e-6);
    assert_near(result(study, "alto.carga_valvula", "m"), 3, 1e-6);
    assert_near(result(study, "bajo.carga_valvula", "m"), burnt, 1e-6);
    assert_near(result(study, "bajo.energia_valvula", "%"), 60 * burnt / head, 1e-6);
    assert_int_equal(check_of(study, "bajo.carga_valvula")->verdict, VERDICT_PASS);
    study = RUN(*state, .yaml = DIVIDED("", JOINT, "cota_llegada: 115 m"));
    assert_int_equal(check_of(study, "bajo.carga_valvula")->verdict, VERDICT_WARNING);
}

static void every_pipe_of_a_divided_main_bears_the_greatest_surge(void **state) {
    Study *study =
        RUN(*state, .yaml = DIVIDED("", JOINT, "cota_llegada: 130 m, golpe: {celeridad: 1000 m/s}"),
            .fixed = {"l.golpe.celeridad=400 m/s", "alto.golpe.celeridad=400 m/s"});
    double surge = 1000 * 7.2e-3 / (M_PI * 0.04 * 0.04) / 9.81;
    assert_near(result(study, "l.sobrepresion", "m"), surge, 1e-6);
    assert_near(result(study, "alto.sobrepresion", "m"), surge, 1e-6);
    assert_int_equal(check_of(study, "alto.resistencia")->verdict, VERDICT_FAIL);
}

static void a_branch_with_its_valve_shut_bears_the_head_of_the_discharge(void **state) {
    Study *study = RUN(*state, .yaml = DIVIDED("", JOINT, "cota_llegada: 30 m"));
    double discharge = 143 + loss(4.8, 80, 700) + loss(12, 125, 500);
    assert_near(result(study, "bajo.presion_sin_caudal", "mca"), discharge - (30 - 1.045), 0.01);
}

static void a_stronger_pump_raises_the_pressure_and_not_the_flow(void **state) {
    Study *study = RUN(*state,
                       .yaml = DIVIDED("curva: [[0 l/s, 120 m], [12 l/s, 100 m], [24 l/s, 50 m]]",
                                       JOINT, "cota_llegada: 130 m"),
                       .fixed = {"l.golpe.celeridad=400 m/s", "alto.golpe.celeridad=400 m/s",
                                 "bajo.golpe.celeridad=400 m/s"});
    double spare = 100 - (143 + loss(4.8, 80, 700) + loss(12, 125, 500) - 70);
    assert_near(result(study, "bajo.presion_en_operacion", "mca"),
                result(study, "bajo.presion_maxima", "mca") + spare, 1e-6);
    assert_near(result(study, "bajo.presion_de_cierre", "mca"), 70 + 120 - (110 - 1.045), 0.01);
    assert_null(ledger_find(study->ledger, S("l.velocidad_en_operacion")));
}

static void what_a_divided_main_cannot_do_is_refused(void **state) {
    const char *const CASES[][2] = {
        {DIVIDED("", "", "cota_llegada: 130 m"), "cota_bifurcacion"},
        {DIVIDED("", JOINT, ""), "no se sabe a qué cota llega «bajo»"},
        {DIVIDED("", JOINT ", cota_llegada: 150 m", ""), "escríbalo en cada ramal"},
        {DIVIDED("", JOINT, "transitorio: {maniobra: cierre}"), "una sola tubería"},
        {DIVIDED("", JOINT, "") NETWORK("bajo", LEAST), "no puede descargar directamente"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_contains(messages(TRY(*state, .yaml = CASES[i][0])), CASES[i][1]);
}

// 6 l/s in 3" (82 mm) lose 15 m/km, and in 4" (106 mm), 4.6 m/km.
static void a_long_main_with_no_prices_is_not_left_to_waste_its_head(void **state) {
#define UNPRICED(length)                                                                           \
    TOWN WELL("") STATION("horas_bombeo: 24 h")                                                    \
        MAIN("l", "b",                                                                             \
             "cota_llegada: 110 m, tuberia: PVC SDR 26, longitud: " length ", "                    \
             "perdida_unitaria_maxima: 12 m/km, primer_diametro: {coeficiente: 1.05}")
    assert_str(entry_of(RUN(*state, .yaml = UNPRICED("300 m")), "l.diametro")->text, "3\"");
    assert_str(entry_of(RUN(*state, .yaml = UNPRICED("3 km")), "l.diametro")->text, "4\"");
}

#define BESIDE(flow)                                                                               \
    TOWN WELL("") STATION("horas_bombeo: 24 h")                                                    \
        MAIN("l", "b",                                                                             \
             "longitud: 400 m, " PIPE(                                                             \
                 80)) "  f: {tipo: captacion, caudal_aporte: " flow "}\n"                          \
                      "  t: {tipo: tanque, desde: [f, l], cota: 130 m, regulacion: 25 %}\n"

static void a_fixed_flow_is_used_whole_on_an_average_day(void **state) {
    Study *study = RUN(*state, .yaml = BESIDE("3 l/s"));
    assert_near(result(study, "f.demanda.caudal_medio", "l/s"), 3, 1e-9);
    assert_near(result(study, "b.caudal", "l/s"), 6 - 3, 1e-9);
    assert_near(result(study, "b.horas_dia_medio", "h"), 24 * (5.0 - 3) / 3, 1e-9);
    study = RUN(*state, .yaml = BESIDE("5.5 l/s"));
    assert_near(result(study, "f.demanda.caudal_medio", "l/s"), 5, 1e-9);
    assert_near(result(study, "b.energia_anual", "kWh"), 0, 0);
}

static void a_tank_that_idles_on_an_average_day_still_regulates_its_peak(void **state) {
    Study *study = RUN(*state, .yaml = TOWN "  f: {tipo: captacion, caudal_aporte: 5.4 l/s}\n"
                                            "  u: {tipo: tanque, regulacion: 25 %}\n"
                                            "  t: {tipo: tanque, desde: [f, u]}\n");
    assert_near(result(study, "u.volumen", "m³"), 0.25 * 0.6 / 1.2 * 86.4, 1e-9);
}

static void a_cistern_that_pumps_to_the_taps_needs_more_than_retention(void **state) {
    Study *study =
        RUN(*state, .yaml = TOWN "  p: {tipo: cisterna, cota: 100 m, retencion: 20 min}\n" STATION(
                        "") MAIN("l", "b", "longitud: 400 m, " PIPE(100)) NETWORK("l", LEAST));
    assert_int_equal(check_of(study, "p.sin_regulacion")->verdict, VERDICT_WARNING);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(direct_pumping_gives_the_peak_hour_to_the_critical_node),
        ARENA_TEST(the_model_of_direct_pumping_loses_what_its_arrival_does),
        ARENA_TEST(direct_pumping_meets_a_fire),
        ARENA_TEST(direct_pumping_needs_a_pressure_to_aim_at),
        ARENA_TEST(a_source_with_no_tank_must_yield_the_peak_hour),
        ARENA_TEST(the_governing_branch_fixes_the_head_and_the_other_burns_the_rest),
        ARENA_TEST(every_pipe_of_a_divided_main_bears_the_greatest_surge),
        ARENA_TEST(a_branch_with_its_valve_shut_bears_the_head_of_the_discharge),
        ARENA_TEST(a_stronger_pump_raises_the_pressure_and_not_the_flow),
        ARENA_TEST(what_a_divided_main_cannot_do_is_refused),
        ARENA_TEST(a_long_main_with_no_prices_is_not_left_to_waste_its_head),
        ARENA_TEST(a_fixed_flow_is_used_whole_on_an_average_day),
        ARENA_TEST(a_tank_that_idles_on_an_average_day_still_regulates_its_peak),
        ARENA_TEST(a_cistern_that_pumps_to_the_taps_needs_more_than_retention),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

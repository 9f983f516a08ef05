// A line's «transitorio», from its keys to its checks. The kernel has its own closed forms.
#include "support/project.h"

// Wide pipes at low flows, so that friction is next to nothing.
#define BORE "tuberia: {interior: 300 mm, coeficiente_c: 150, presion_nominal: 120 mca}"
#define CLOSURE(keys)                                                                              \
    "sistema:\n  l: {tipo: linea_conduccion, caudal: 20 l/s, camaras: ninguna, " BORE ", "         \
    "perfil: [[0 m, 100 m], [100 m, 20 m], [1000 m, 0 m]], distancias: inclinadas, "               \
    "transitorio: {celeridad: 1000 m/s, " keys "}}\n"
#define TRIP(flow, keys)                                                                           \
    "sistema:\n  b: {tipo: estacion_bombeo, caudal: " flow ", cota_succion: 0 m}\n"                \
    "  l: {tipo: linea_impulsion, desde: b, cota_llegada: 60 m, distancias: inclinadas, " BORE     \
    ", perfil: [[0 m, 0 m], [900 m, 5 m], [1000 m, 55 m]], "                                       \
    "transitorio: {maniobra: parada, celeridad: 1000 m/s, " keys "}}\n"

static const double AREA = PI * 0.3 * 0.3 / 4, JOUKOWSKY = 1000 * 0.02 / AREA / 9.81;

static void a_sudden_closure_raises_joukowskys_head(void **state) {
    Study *study =
        RUN(*state, .yaml = CLOSURE("maniobra: cierre, cierre: {tiempo: 0.01 s}, duracion: 1.5 s"));
    assert_near(result(study, "l.transitorio.sobrepresion", "m"), JOUKOWSKY, 0.02 * JOUKOWSKY);
    assert_int_equal(check_of(study, "l.transitorio.presion_maxima")->verdict, VERDICT_FAIL);
    study = RUN(*state, .yaml = CLOSURE("maniobra: cierre, cierre: {tiempo: 60 s}"));
    assert_true(result(study, "l.transitorio.sobrepresion", "m") < JOUKOWSKY / 10);
    assert_int_equal(check_of(study, "l.transitorio.presion_maxima")->verdict, VERDICT_PASS);
}

static void a_law_by_points_closes_as_the_same_law_by_time(void **state) {
    Study *by_time = RUN(*state, .yaml = CLOSURE("maniobra: cierre, cierre: {tiempo: 8 s}"));
    Study *by_points =
        RUN(*state, .yaml = CLOSURE("maniobra: cierre, cierre: {ley: [[0 s, 100 %], [8 s, 0 %]]}"));
    assert_near(result(by_points, "l.transitorio.presion_maxima", "m"),
                result(by_time, "l.transitorio.presion_maxima", "m"), 1e-6);
}

static void a_pump_with_no_inertia_drops_joukowskys_head(void **state) {
    Study *study = RUN(*state, .yaml = TRIP("20 l/s", "inercia: 0 kg·m², duracion: 1.5 s"));
    assert_near(result(study, "l.transitorio.caida", "m"), JOUKOWSKY, 0.02 * JOUKOWSKY);
    assert_false(entry_of(study, "l.transitorio.inercia")->assumed);
    assert_true(
        entry_of(RUN(*state, .yaml = TRIP("20 l/s", "")), "l.transitorio.inercia")->assumed);
}

static void a_column_that_parts_fails_and_a_vessel_cures_it(void **state) {
    Study *study = RUN(*state, .yaml = TRIP("50 l/s", "inercia: 0 kg·m²"));
    assert_contains(check_of(study, "l.transitorio.presion_minima")->message, "se separa");
    assert_true(result(study, "l.transitorio.volumen_vapor", "l") > 0);
    study = RUN(*state, .yaml = TRIP("50 l/s", "inercia: 0 kg·m², camara_aire: {volumen: 10 m³}"));
    assert_int_equal(check_of(study, "l.transitorio.presion_minima")->verdict, VERDICT_PASS);
    assert_true(result(study, "l.transitorio.presion_minima_sin_proteccion", "m") < -10);
    // A rigid column swings the air by Q / ω, with ω² = n g A H / (L V) and H absolute.
    double swing = 0.05 / sqrt(1.2 * 9.81 * AREA * 71 / (1000 * 4));
    assert_near(result(study, "l.transitorio.aire_maximo", "m³"), 4 + swing, 0.1 * swing);
}

static void what_cannot_be_simulated_is_refused_with_its_cure(void **state) {
    assert_contains(messages(TRY(*state, .yaml = CLOSURE("maniobra: parada"))), "maniobra: cierre");
    assert_contains(
        messages(
            TRY(*state, .yaml = TRIP("20 l/s", "camara_aire: {volumen: 1 m³, progresiva: 3+000}"))),
        "fuera del tramo");
    assert_contains(
        messages(TRY(*state, .yaml = TRIP("20 l/s", "duracion: 6 h, divisiones: 2000"))),
        "demasiados pasos");
}

static void a_booster_at_the_far_end_is_beyond_the_model(void **state) {
    Study *study = RUN(
        *state,
        .yaml = "sistema:\n  b: {tipo: estacion_bombeo, caudal: 20 l/s, cota_succion: 0 m}\n"
                "  l: {tipo: linea_impulsion, desde: b, hasta: r, " BORE
                ", perfil: [[0 m, 0 m], [1000 m, 55 m]], "
                "transitorio: {maniobra: parada, celeridad: 1000 m/s}}\n"
                "  r: {tipo: estacion_bombeo, caudal: 20 l/s, cota: 55 m}\n"
                "  m: {tipo: linea_impulsion, desde: r, longitud: 100 m, cota_llegada: 90 m, " BORE
                "}\n");
    assert_int_equal(check_of(study, "l.transitorio.extremo")->verdict, VERDICT_WARNING);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_sudden_closure_raises_joukowskys_head),
        ARENA_TEST(a_law_by_points_closes_as_the_same_law_by_time),
        ARENA_TEST(a_pump_with_no_inertia_drops_joukowskys_head),
        ARENA_TEST(a_column_that_parts_fails_and_a_vessel_cures_it),
        ARENA_TEST(what_cannot_be_simulated_is_refused_with_its_cure),
        ARENA_TEST(a_booster_at_the_far_end_is_beyond_the_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

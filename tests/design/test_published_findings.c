// What the published studies passed over, and their samples must bring out.
#include "support/project.h"

static void assert_verdict(const Study *study, const char *id, Verdict verdict) {
    assert_str(str_from(verdict_id(check_of(study, id)->verdict)), verdict_id(verdict));
}

static void nuevos_horizontes_has_too_much_arsenic_and_a_high_ph(void **state) {
    Study *study = RUN(*state, .folder = "samples/nuevos-horizontes");
    assert_verdict(study, "calidad.resultado[arsenico]", VERDICT_FAIL);
    assert_verdict(study, "calidad.resultado[ph]", VERDICT_WARNING);
    assert_str(entry_of(study, "calidad.dictamen")->text, "tratamiento");
}

static void san_carlos_has_small_wet_wells_and_a_high_allowance(void **state) {
    Study *study = RUN(*state, .folder = "samples/san-carlos");
    assert_verdict(study, "carcamo1.tiempo_retencion", VERDICT_FAIL);
    assert_verdict(study, "carcamo2.tiempo_retencion", VERDICT_FAIL);
    assert_verdict(study, "demanda.dotacion", VERDICT_WARNING);
}

static void san_carlos_s_diameter_depends_on_how_energy_is_billed(void **state) {
    Study *study = RUN(*state, .folder = "samples/san-carlos");
    assert_near(result(study, "linea2.diametro", "pulg"), 12, 1e-9);
    assert_near(result(study, "linea2.diametro_con_absorbida", "pulg"), 10, 1e-9);
    assert_verdict(study, "linea2.diametro_con_absorbida", VERDICT_WARNING);
    assert_verdict(study, "linea1.diametro_con_absorbida", VERDICT_PASS);
}

static void la_loma_has_coliforms_and_manganese(void **state) {
    Study *study = RUN(*state, .folder = "samples/la-loma");
    assert_verdict(study, "calidad.resultado[coliformes_fecales]", VERDICT_FAIL);
    assert_verdict(study, "calidad.resultado[manganeso]", VERDICT_FAIL);
}

// Each burst brings 1.54 m³, or 0.3 m of water, and the pump then waits for the start level.
static void la_loma_never_refills_its_tank(void **state) {
    Study *study = RUN(*state, .folder = "samples/la-loma");
    assert_near(result(study, "tanque.control.altura_recuperada", "m"), 1.58, 0.01);
    assert_verdict(study, "tanque.control.tiempo_vacio", VERDICT_PASS);
}

// 12 l/s and the new works' 13.585 l/s, against 1.3 × 22.45 l/s.
static void vegueta_falls_short_on_the_peak_day(void **state) {
    Study *study = RUN(*state, .folder = "samples/vegueta");
    assert_near(result(study, "demanda.balance_con[2033]", "l/s"), -3.6, 0.01);
    assert_verdict(study, "actual.rendimiento", VERDICT_WARNING);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(nuevos_horizontes_has_too_much_arsenic_and_a_high_ph),
        ARENA_TEST(san_carlos_has_small_wet_wells_and_a_high_allowance),
        ARENA_TEST(san_carlos_s_diameter_depends_on_how_energy_is_billed),
        ARENA_TEST(la_loma_has_coliforms_and_manganese),
        ARENA_TEST(la_loma_never_refills_its_tank),
        ARENA_TEST(vegueta_falls_short_on_the_peak_day),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

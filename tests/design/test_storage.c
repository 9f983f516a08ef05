#include "support/project.h"

// 864 m³ on the average day, and 1296 m³ on the peak day.
#define DEMAND "demanda:\n  caudal_medio: 10 l/s\n  factor_maximo_diario: 1.5\n"
// Nothing until 6 h, twice the mean until 12 h, and then the mean.
#define PATTERN                                                                                    \
    "  variacion_horaria: [0, 0, 0, 0, 0, 0, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, "  \
    "1]\n"
#define TANK(keys) "sistema:\n  t: {tipo: tanque, " keys "}\n"

static void shares_reserve_fire_and_existing_volume_add_up(void **state) {
    Study *study =
        RUN(*state, .yaml = DEMAND TANK("regulacion: 25 %, reserva: 10 %, base: maximo_diario, "
                                        "incendio: 50 m³, volumen_existente: 100 m³"));
    assert_near(result(study, "t.volumen", "m³"), 403.6, 1e-9);
}

static void the_norm_sizes_a_tank_but_not_a_cistern(void **state) {
    Study *study =
        RUN(*state, .yaml = "norma: pe-urbana\n" DEMAND
                            "sistema: {k: {tipo: cisterna, hasta: t}, t: {tipo: tanque}}");
    assert_near(result(study, "t.volumen", "m³"), 266, 1e-9);
    assert_int_equal(check_of(study, "k.volumen")->verdict, VERDICT_NOT_MADE);
}

static void enough_existing_volume_builds_nothing(void **state) {
    Study *study = RUN(*state, .yaml = DEMAND TANK("regulacion: 25 %, volumen_existente: 300 m³"));
    assert_near(result(study, "t.volumen_faltante", "m³"), 0, 0);
    assert_null(ledger_table(study->ledger, S("obras")));
}

static void the_mass_curve_stores_what_the_night_does_not_use(void **state) {
    Study *study = RUN(*state, .yaml = DEMAND PATTERN TANK("metodo: curva_masa"));
    assert_near(result(study, "t.volumen", "m³"), 324, 1e-6);
    assert_near(result(study, "t.masa.diferencia[24]", "m³"), 0, 1e-6);
}

#define PUMPED(hours, tank_keys)                                                                   \
    "sistema:\n  ojo: {tipo: captacion, cota: 0 m, hasta: k}\n  k: {tipo: cisterna, cota: 0 m}\n"  \
    "  bomba: {tipo: estacion_bombeo, desde: k, horas_bombeo: " hours ", eficiencia: 70 %}\n"      \
    "  linea: {tipo: linea_impulsion, desde: bomba, hasta: t, longitud: 100 m,\n"                  \
    "          tuberia: {serie: HG liviano, diametro: 4\"}}\n  t: {tipo: tanque, cota: 20 "        \
    "m, " tank_keys "}\n"

// The cistern holds what enters while the pumps rest, whenever that is: 54 m³/h for 13.5 h.
static void a_cistern_holds_the_inflow_of_the_idle_hours(void **state) {
    const char *const STARTS[] = {"k.inicio_salida=0 h", "k.inicio_salida=6.25 h",
                                  "k.inicio_salida=20 h"};
    for (size_t i = 0; i < COUNT_OF(STARTS); i++) {
        Study *study =
            RUN(*state, .yaml = DEMAND PUMPED("10.5 h", "regulacion: 25 %"), .fixed = {STARTS[i]});
        assert_near(result(study, "k.volumen", "m³"), 729, 1e-6);
    }
}

// Pumping 108 m³/h from 6 to 18 h matches the morning, gains 324 m³ by 18 h and loses it by 24 h.
// From midnight to noon it gains 648 m³ before anyone draws.
static void a_tank_needs_less_when_pumping_follows_use(void **state) {
    const char *yaml = DEMAND PATTERN PUMPED("12 h", "metodo: curva_masa");
    assert_near(result(RUN(*state, .yaml = yaml), "t.volumen", "m³"), 324, 1e-6);
    assert_near(
        result(RUN(*state, .yaml = yaml, .fixed = {"t.inicio_entrada=0 h"}), "t.volumen", "m³"),
        648, 1e-6);
}

// 108 m³ between the switches drain in 2 h and refill in 2 h.
static void level_switches_cycle_the_pump(void **state) {
    Study *study = RUN(
        *state, .yaml = DEMAND PUMPED(
                    "12 h", "largo: 12 m, ancho: 9 m, altura_util: 3 m, control: {arranque: 2 m}"));
    assert_near(result(study, "t.control.arranques_por_dia", ""), 6, 1e-9);
    assert_near(result(study, "t.control.horas_por_dia", "h"), 12, 1e-6);
    assert_int_equal(check_of(study, "t.control.tiempo_vacio")->verdict, VERDICT_PASS);
}

static void a_well_that_recharges_too_slowly_empties_the_tank(void **state) {
    Study *study = RUN(*state, .folder = "samples/la-loma", .fixed = {"pozo.recarga=4 l/min"});
    assert_int_equal(check_of(study, "tanque.control.tiempo_vacio")->verdict, VERDICT_FAIL);
}

static void a_given_pumping_flow_needs_no_demand(void **state) {
    Study *study = RUN(
        *state, .yaml = "norma: ni-urbana\n" PUMPED("12 h, caudal: 20 l/s", "cota_llegada: 23 m"));
    assert_near(result(study, "k.volumen", "m³"), 24, 1e-9);
    assert_near(result(study, "ojo.caudal", "l/s"), 20, 1e-9);
}

static void every_shape_holds_its_volume(void **state) {
    const char *const SHAPES[] = {"forma: cilindrico",
                                  "forma: rectangular",
                                  "altura: 3 m",
                                  "altura_util: 2 m, forma: rectangular",
                                  "diametro: 6 m",
                                  "largo: 5 m, ancho: 4 m",
                                  "esbeltez: 0.1, altura_muerta: 0.5 m"};
    uint64_t seed = 3;
    for (size_t i = 0; i < 4 * COUNT_OF(SHAPES); i++) {
        double volume = ceil(pow(10, random_between(&seed, 0, 3.5)));
        Str yaml = str_format(*state, TANK("cota: 10 m, volumen: %g m³, %s"), volume,
                              SHAPES[i % COUNT_OF(SHAPES)]);
        Study *study = RUN(*state, .yaml = yaml.data);
        double depth = result(study, "t.nivel_maximo", "m") - result(study, "t.nivel_minimo", "m");
        assert_true(result(study, "t.area", "m²") * depth > volume - 1e-6);
        assert_true(10 + result(study, "t.altura", "m") - result(study, "t.nivel_maximo", "m") >
                    0.3 - 1e-6);
    }
}

// Nuevos Horizontes: 3.70 m both ways, and the overflow at 55.55 m.
static void an_elevated_cylinder_sets_its_overflow(void **state) {
    Study *study =
        RUN(*state, .yaml = TANK("cota: 44.40 m, altura_torre: 7.70 m, volumen: 34.91 m³, "
                                 "esbeltez: 1, borde_libre: 0.2 m, altura_muerta: 0.2 m"));
    assert_near(result(study, "t.diametro", "m"), 3.7, 1e-9);
    assert_near(result(study, "t.altura", "m"), 3.7, 1e-9);
    assert_near(result(study, "t.cota_llegada", "m"), 55.55, 0.005);
}

static void the_tower_rises_to_the_head_downstream(void **state) {
    const char *yaml = "sistema:\n  t: {tipo: tanque, cota: 44.40 m, elevado: sí, hasta: u}\n  u: "
                       "{tipo: tanque, cota_llegada: 52.01 m}\n";
    assert_near(result(RUN(*state, .yaml = yaml), "t.altura_torre", "m"), 7.7, 1e-9);
    Study *study = RUN(*state, .yaml = yaml, .fixed = {"t.altura_torre=7 m"});
    assert_int_equal(check_of(study, "t.cota_fondo")->verdict, VERDICT_FAIL);
}

static void water_does_not_run_uphill_into_a_tank(void **state) {
    Study *study = RUN(*state, .yaml = "sistema: {ojo: {tipo: captacion, cota: 9 m, hasta: t}, t: "
                                       "{tipo: tanque, cota_llegada: 10 m}}");
    assert_int_equal(check_of(study, "t.llegada_por_gravedad[ojo]")->verdict, VERDICT_FAIL);
}

static void a_share_under_the_norm_warns(void **state) {
    Study *study = RUN(*state, .yaml = "norma: pe-rural\n" DEMAND TANK("regulacion: 20 %"));
    assert_int_equal(check_of(study, "t.regulacion")->verdict, VERDICT_WARNING);
}

static void measures_too_small_fail(void **state) {
    Study *study = RUN(*state, .yaml = DEMAND TANK("regulacion: 25 %, diametro: 8 m, altura: 4 m"));
    assert_int_equal(check_of(study, "t.capacidad")->verdict, VERDICT_FAIL);
}

static void a_short_retention_fails_the_norm(void **state) {
    const char *yaml =
        "norma: ni-urbana\n" DEMAND "sistema: {k: {tipo: cisterna, hasta: t}, t: {tipo: tanque}}";
    Study *study = RUN(*state, .yaml = yaml);
    assert_near(result(study, "k.volumen", "m³"), 18, 1e-9);
    assert_int_equal(check_of(study, "k.tiempo_retencion")->verdict, VERDICT_PASS);
    study = RUN(*state, .yaml = yaml, .fixed = {"k.retencion=16 min"});
    assert_int_equal(check_of(study, "k.tiempo_retencion")->verdict, VERDICT_FAIL);
}

static void faulty_inputs_are_explained(void **state) {
    const char *const CASES[][2] = {
        {TANK("regulacion: 25 %"), "sección «demanda»"},
        {DEMAND TANK("metodo: curva_masa"), "variacion_horaria"},
        {DEMAND TANK("metodo: porcentaje"), "regulacion"},
        {DEMAND TANK("retencion: 20 min"), "caudal de salida"},
        {TANK("volumen: 20 m³, diametro: 3 m, largo: 3 m"), "cilindro"},
        {TANK("volumen: 20 m³, largo: 3 m"), "ancho"},
        {TANK("volumen: 20 m³, altura: 0.3 m"), "no dejan lugar"},
        {TANK("cota: 5 m, elevado: sí"), "altura_torre"},
        {TANK("cota: 5 m, altura_torre: 5 m, cota_fondo: 9 m"), "fijan lo mismo"},
        {DEMAND TANK("regulacion: 25 %, control: {arranque: 1 m}"), "un solo bombeo"},
        {DEMAND TANK("regulacion: 25 %, control: {arranque: 2 m, parada: 1 m}"), "en desorden"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = TRY(*state, .yaml = CASES[i][0]);
        assert_contains(messages(study), CASES[i][1]);
        assert_true(study->diagnostics->errors > 0);
    }
}

// 25 % of the average day is 216 m³; 15 % of the peak day is 194.4, and 20 % is 259.2.
static void a_share_is_held_to_the_norm_whatever_its_day(void **state) {
    const struct {
        const char *keys, *id;
        Verdict verdict;
    } CASES[] = {{"regulacion: 10 %, base: medio", "t.regulacion", VERDICT_WARNING},
                 {"regulacion: 15 %, base: maximo_diario", "t.volumen_regulacion", VERDICT_WARNING},
                 {"regulacion: 20 %, base: maximo_diario", "t.volumen_regulacion", VERDICT_PASS}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Str yaml = str_format(*state, "norma: pe-rural\n" DEMAND TANK("%s"), CASES[i].keys);
        assert_int_equal(check_of(RUN(*state, .yaml = yaml.data), CASES[i].id)->verdict,
                         CASES[i].verdict);
    }
}

// The lake gives its 43.7 l/s all day, and 8 h of them pile up while the pumps rest.
static void a_wet_well_grows_to_its_pumps_hours(void **state) {
    Study *study = RUN(*state, .folder = "samples/san-carlos");
    assert_null(ledger_check(study->ledger, S("carcamo1.bombeo_seguido")));
    study = RUN(*state, .folder = "samples/san-carlos", .fixed = {"eb1.horas_bombeo=16 h"});
    assert_near(result(study, "carcamo1.volumen", "m³"), 43.704 * 8 * 3.6, 0.1);
    assert_int_equal(check_of(study, "carcamo1.bombeo_seguido")->verdict, VERDICT_PASS);
}

// 300 people use 12.5 l/min on the peak day, and the well gives 10.3.
static void a_tank_on_its_way_to_empty_does_not_pass(void **state) {
    Study *study = RUN(*state, .folder = "samples/la-loma",
                       .fixed = {"poblacion.total=300 hab", "tanque.control.dias=1"});
    assert_near(result(study, "tanque.control.tiempo_vacio", "h"), 0, 0);
    assert_int_equal(check_of(study, "tanque.control.tiempo_vacio")->verdict, VERDICT_FAIL);
}

// What comes in goes out at once, so only the pumps' 15 minutes at 15 l/s remain.
static void a_cistern_with_nothing_to_regulate_still_serves_its_pumps(void **state) {
    Study *study = RUN(*state, .yaml = DEMAND PUMPED("24 h", "regulacion: 25 %"));
    assert_near(result(study, "k.volumen", "m³"), 13.5, 1e-6);
    assert_true(entry_of(study, "k.retencion_minima")->assumed);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(shares_reserve_fire_and_existing_volume_add_up),
        ARENA_TEST(the_norm_sizes_a_tank_but_not_a_cistern),
        ARENA_TEST(enough_existing_volume_builds_nothing),
        ARENA_TEST(the_mass_curve_stores_what_the_night_does_not_use),
        ARENA_TEST(a_cistern_holds_the_inflow_of_the_idle_hours),
        ARENA_TEST(a_tank_needs_less_when_pumping_follows_use),
        ARENA_TEST(level_switches_cycle_the_pump),
        ARENA_TEST(a_well_that_recharges_too_slowly_empties_the_tank),
        ARENA_TEST(a_given_pumping_flow_needs_no_demand),
        ARENA_TEST(every_shape_holds_its_volume),
        ARENA_TEST(an_elevated_cylinder_sets_its_overflow),
        ARENA_TEST(the_tower_rises_to_the_head_downstream),
        ARENA_TEST(water_does_not_run_uphill_into_a_tank),
        ARENA_TEST(a_share_under_the_norm_warns),
        ARENA_TEST(measures_too_small_fail),
        ARENA_TEST(a_short_retention_fails_the_norm),
        ARENA_TEST(faulty_inputs_are_explained),
        ARENA_TEST(a_share_is_held_to_the_norm_whatever_its_day),
        ARENA_TEST(a_wet_well_grows_to_its_pumps_hours),
        ARENA_TEST(a_tank_on_its_way_to_empty_does_not_pass),
        ARENA_TEST(a_cistern_with_nothing_to_regulate_still_serves_its_pumps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

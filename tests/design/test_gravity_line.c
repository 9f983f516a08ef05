#include "support/project.h"

#define LINE(keys) "sistema:\n  l: {tipo: linea_conduccion, " keys "}\n"
#define STAIRS                                                                                     \
    "caudal: 1.16 l/s, distancias: inclinadas, perfil: [[0 m, 2845 m], [200 m, 2795 m], "          \
    "[460 m, 2745 m], [630 m, 2695 m], [830 m, 2645 m], [980 m, 2622.5 m]], "
#define SLOPE "caudal: 0.96 l/s, longitud: 653 m, cota_inicial: 100 m, cota_llegada: 55 m, "

static double zone_result(const Study *study, const char *name, int zone, const char *unit) {
    return result(study, str_format(study->arena, "l.%s[%d]", name, zone).data, unit);
}

// Head lost by Hazen-Williams with C = 150, in SI.
static double plastic_loss(double flow, double bore, double length) {
    return 10.67 * length * pow(flow / 150, 1.852) / pow(bore, 4.87);
}

static void chambers_every_fifty_metres_leave_the_known_pressures(void **state) {
    const double levels[] = {2795, 2745, 2695, 2645}, pressures[] = {43.2, 41.2, 44.3, 43.2, 17.4};
    Study *study =
        RUN(*state, .yaml = LINE(STAIRS "tuberia: {interior: 1.5\", coeficiente_c: 140}"));
    assert_near(result(study, "l.numero_camaras", ""), 4, 0);
    for (int i = 0; i < 4; i++)
        assert_near(zone_result(study, "camaras.cota", i + 1, "m"), levels[i], 1e-6);
    for (int i = 0; i < 5; i++)
        assert_near(zone_result(study, "zona.presion_final", i + 1, "m"), pressures[i], 0.1);
}

static void chambers_may_be_placed_by_hand_or_left_out(void **state) {
    Study *study = RUN(*state, .yaml = LINE(STAIRS "camaras: {progresivas: [0+460]}"));
    assert_near(result(study, "l.camaras.cota[1]", "m"), 2745, 1e-6);
    assert_int_equal(check_of(study, "l.desnivel_mayor")->verdict, VERDICT_WARNING);
    study = RUN(*state, .yaml = LINE(STAIRS "camaras: ninguna"));
    assert_int_equal(check_of(study, "l.resistencia")->verdict, VERDICT_FAIL);
    assert_contains(messages(TRY(*state, .yaml = LINE(STAIRS "camaras: {progresivas: [2+000]}"))),
                    "debe quedar dentro de la línea");
}

static void a_pipe_too_narrow_fails_and_a_size_that_works_is_named(void **state) {
    Study *study = RUN(*state, .yaml = LINE(SLOPE "tuberia: {interior: 1\", coeficiente_c: 150}"));
    assert_near(result(study, "l.perdida_total", "m"), 99, 1);
    const Check *arrival = check_of(study, "l.zona.presion_final[1]");
    assert_int_equal(arrival->verdict, VERDICT_FAIL);
    assert_contains(arrival->message, "1 1/4\"");
    study = RUN(*state, .yaml = LINE(SLOPE "tuberia: {interior: 1.25\", coeficiente_c: 150}"));
    assert_int_equal(check_of(study, "l.zona.presion_final[1]")->verdict, VERDICT_PASS);
}

static void two_sizes_spend_the_fall_and_no_more(void **state) {
    Study *study = RUN(*state, .yaml = LINE(SLOPE "presion_llegada: 10 mca"));
    double wide = plastic_loss(0.96e-3, 0.03891, 1), narrow = plastic_loss(0.96e-3, 0.03035, 1);
    assert_str(entry_of(study, "l.diametro")->text, "1 1/4\"");
    assert_near(result(study, "l.zona.longitud_menor[1]", "m"),
                floor((35 - 653 * wide) / (narrow - wide)), 0);
    assert_near(result(study, "l.zona.presion_final[1]", "m"), 10 + narrow / 2, narrow / 2);
}

static void a_fixed_size_holds_for_the_whole_line(void **state) {
    Study *study =
        RUN(*state, .yaml = LINE(SLOPE "presion_llegada: 10 mca"), .fixed = {"l.diametro=2\""});
    assert_near(result(study, "l.perdida_total", "m"), plastic_loss(0.96e-3, 0.0557, 653), 1e-9);
    assert_int_equal(table_of(study, "l.tuberias")->rows.count, 1);
}

static void a_high_point_asks_for_more_than_the_end_does(void **state) {
    Study *study = RUN(*state, .yaml = LINE("caudal: 2 l/s, perfil: [[0 m, 100 m], [400 m, 80 m], "
                                            "[900 m, 95 m], [1000 m, 55 m]]"));
    assert_true(result(study, "l.presion_minima", "m") > 1.9);
    assert_true(plastic_loss(2e-3, result(study, "l.diametro_interior", "m"), 900) < 6);
    assert_near(result(study, "l.valvulas_aire", ""), 1, 0);
    assert_near(result(study, "l.valvulas_purga", ""), 1, 0);
}

static void ground_above_the_source_gives_a_negative_pressure(void **state) {
    Study *study = RUN(*state, .yaml = LINE("caudal: 2 l/s, perfil: [[0 m, 100 m], [200 m, 90 m], "
                                            "[400 m, 104 m], [900 m, 70 m]]"));
    assert_int_equal(check_of(study, "l.presion_minima")->verdict, VERDICT_FAIL);
    assert_near(result(study, "l.progresiva_presion_minima", "m"), 400, 0);
    assert_contains(check_of(study, "l.presion_minima")->message, "por encima del nivel estático");
}

static void no_chamber_stands_below_a_hill_that_follows_it(void **state) {
    Study *study = RUN(*state, .yaml = LINE("caudal: 1 l/s, perfil: [[0 m, 200 m], [300 m, 120 m], "
                                            "[600 m, 190 m], [900 m, 100 m]]"));
    assert_true(result(study, "l.camaras.progresiva[1]", "m") > 600);
    assert_int_equal(check_of(study, "l.presion_minima")->verdict, VERDICT_PASS);
}

static void a_line_that_climbs_must_be_pumped(void **state) {
    Study *study =
        RUN(*state,
            .yaml = LINE("caudal: 1 l/s, longitud: 100 m, cota_inicial: 5 m, cota_llegada: 9 m"));
    assert_contains(check_of(study, "l.zona.presion_final[1]")->message, "debe bombearse");
}

static void a_line_with_no_levels_gives_the_fall_that_it_needs(void **state) {
    Study *study =
        RUN(*state, .yaml = LINE("caudal: 1 l/s, longitud: 500 m, tuberia: {diametro: 2\"}"));
    assert_near(result(study, "l.perdida_total", "m"), plastic_loss(1e-3, 0.0557, 500), 1e-9);
    assert_int_equal(check_of(study, "l.presion_final")->verdict, VERDICT_NOT_MADE);
    assert_int_equal(check_of(study, "l.resistencia")->verdict, VERDICT_NOT_MADE);
}

// The feed line of Nuevos Horizontes: 52.008 m at the tank for 51.462 m at the network.
static void a_feed_line_of_two_pipes_sets_its_tower(void **state) {
    Study *study = RUN(*state, .yaml = "sistema:\n  t: {tipo: tanque, cota: 44.40 m, elevado: sí}\n"
                                       "  l: {tipo: linea_conduccion, desde: t, caudal: 2.8859 "
                                       "l/s, longitud: 131.75 m, cota_llegada: 51.4615 m,\n"
                                       "      friccion: {metodo: darcy_weisbach, viscosidad: "
                                       "8.76e-7 m²/s}, tuberia: {diametro: 3\"}, suma_k: 1.81,\n"
                                       "      tramos: [{desde: 0 m, hasta: 7.9 m, material: hg, "
                                       "interior: 90.1 mm, suma_k: 1.616}]}\n");
    assert_near(result(study, "l.cota_requerida", "m"), 52.0079, 0.002);
    assert_near(result(study, "t.altura_torre", "m"), 7.7, 1e-9);
}

static double loss_at(Arena *arena, const char *friction, double bore, double flow) {
    Str yaml = str_format(arena,
                          LINE("caudal: %.6f l/s, longitud: 300 m, suma_k: 4, friccion: %s, "
                               "tuberia: {interior: %.3f mm}"),
                          flow, friction, bore);
    return result(RUN(arena, .yaml = yaml.data), "l.perdida_total", "m");
}

static void more_flow_never_loses_less_head(void **state) {
    static const char *const METHODS[] = {"darcy_weisbach",      "{constante: 10.67}",
                                          "darcy_weisbach",      "{constante: 10.675}",
                                          "{constante: 0.2785}", "{constante: 1743.811}"};
    uint64_t seed = 11;
    for (size_t trial = 0; trial < 5 * COUNT_OF(METHODS); trial++) {
        const char *method = METHODS[trial % COUNT_OF(METHODS)];
        double bore = random_between(&seed, 15, 300);
        // From laminar flow, across the change of regime, to fully turbulent.
        double flow = bore * 1.6e-3 * pow(10, random_between(&seed, -0.5, trial % 2 ? 2 : 0.1));
        double more = flow * random_between(&seed, 1.001, 2);
        assert_true(loss_at(*state, method, bore, more) > loss_at(*state, method, bore, flow));
    }
}

// Whatever the ground, sizes that the program chose never fail at a zone's end or over a hill.
static void a_chosen_design_passes_on_any_falling_ground(void **state) {
    uint64_t seed = 5;
    for (int trial = 0; trial < 12; trial++) {
        Buffer profile = {*state};
        buffer_add(&profile, S("progresiva,cota\n0,1000\n"));
        double level = 985;
        for (int point = 1; point <= 30; point++) {
            level = fmin(985, level + random_between(&seed, -22, 10));
            buffer_format(&profile, "%d,%.2f\n", point * 120, level);
        }
        Study *study =
            RUN(*state, .yaml = LINE("caudal: 3 l/s, perfil: p.csv, tuberia: PVC SDR 13.5"),
                .files = {{"p.csv", str_cstr(*state, buffer_str(&profile))}});
        assert_int_equal(count_checks(study->ledger, VERDICT_FAIL), 0);
    }
}

static void a_flow_below_the_demand_fails(void **state) {
#define TOWN "demanda: {caudal_medio: 1 l/s, factor_maximo_diario: 1.3, factor_maximo_horario: 2}\n"
#define TO_TAPS "longitud: 653 m, cota_inicial: 100 m, cota_llegada: 55 m, caudal: "
    Study *study = RUN(*state, .yaml = TOWN LINE(TO_TAPS "1.99 l/s"));
    assert_int_equal(check_of(study, "l.caudal")->verdict, VERDICT_FAIL);
    study = RUN(*state, .yaml = TOWN LINE(TO_TAPS "2 l/s"));
    assert_int_equal(check_of(study, "l.caudal")->verdict, VERDICT_PASS);
}

// The dip lies in a reach of its own size.
static void a_washout_is_never_wider_than_its_pipe(void **state) {
    const struct {
        double line, reach, washout;
    } INCHES[] = {{6, 2, 2}, {2, 4, 4}, {8, 6, 4}, {6, 12, 6}};
    for (size_t i = 0; i < COUNT_OF(INCHES); i++) {
        Str yaml = str_format(*state,
                              LINE("caudal: 2 l/s, perfil: [[0, 100], [300, 70], [600, 80]], "
                                   "tuberia: {serie: PVC SDR 26, diametro: %g pulg}, "
                                   "tramos: [{desde: 0+250, hasta: 0+350, diametro: %g pulg}]"),
                              INCHES[i].line, INCHES[i].reach);
        Study *study = RUN(*state, .yaml = yaml.data);
        assert_near(result(study, "l.diametro_valvulas_purga", "pulg"), INCHES[i].washout, 1e-9);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(chambers_every_fifty_metres_leave_the_known_pressures),
        ARENA_TEST(chambers_may_be_placed_by_hand_or_left_out),
        ARENA_TEST(a_pipe_too_narrow_fails_and_a_size_that_works_is_named),
        ARENA_TEST(two_sizes_spend_the_fall_and_no_more),
        ARENA_TEST(a_fixed_size_holds_for_the_whole_line),
        ARENA_TEST(a_high_point_asks_for_more_than_the_end_does),
        ARENA_TEST(ground_above_the_source_gives_a_negative_pressure),
        ARENA_TEST(no_chamber_stands_below_a_hill_that_follows_it),
        ARENA_TEST(a_line_that_climbs_must_be_pumped),
        ARENA_TEST(a_line_with_no_levels_gives_the_fall_that_it_needs),
        ARENA_TEST(a_feed_line_of_two_pipes_sets_its_tower),
        ARENA_TEST(more_flow_never_loses_less_head),
        ARENA_TEST(a_chosen_design_passes_on_any_falling_ground),
        ARENA_TEST(a_flow_below_the_demand_fails),
        ARENA_TEST(a_washout_is_never_wider_than_its_pipe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/project.h"

#define SYSTEM(station, line)                                                                      \
    "sistema:\n  b: {tipo: estacion_bombeo, caudal: 10 l/s, cota_succion: 0 m, " station "}\n"     \
    "  l: {tipo: linea_impulsion, desde: b, " line "}\n"
#define STRAIGHT "longitud: 1000 m, cota_llegada: 30 m, "
#define FOUR_INCH "tuberia: {serie: PVC SDR 26, diametro: 4\"}"
#define PRICED                                                                                     \
    "tuberia: {candidatos: [{diametro: 3\", precio: 10 USD/m}, {diametro: 4\", precio: 15 "        \
    "USD/m}, "                                                                                     \
    "{diametro: 5\", precio: 60 USD/m}], serie: PVC SDR 26}"

static const double FLOW = 0.01, FOUR_INCH_BORE = 0.10551;

static double plastic_loss(double bore, double length) {
    return 10.67 * length * pow(FLOW / 150, 1.852) / pow(bore, 4.87);
}

static double velocity_in(double bore) {
    return FLOW / (PI * bore * bore / 4);
}

static void the_head_is_lift_plus_friction_plus_fittings(void **state) {
    Study *study = RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH
                                              ", presion_llegada: 2 mca, "
                                              "accesorios: {codo 45: 4, salida de tubería: 1}"));
    double local = (4 * 0.45 + 1) * pow(velocity_in(FOUR_INCH_BORE), 2) / 19.62;
    assert_near(result(study, "l.carga_total", "m"),
                32 + plastic_loss(FOUR_INCH_BORE, 1000) + local, 1e-9);
}

static void the_same_line_in_other_units_gives_the_same_head(void **state) {
    Study *metric = RUN(
        *state, .yaml = SYSTEM(
                    "", "longitud: 304.8 m, cota_llegada: 30.48 m, tuberia: {diametro: 101.6 mm}"));
    Study *imperial = RUN(
        *state, .yaml = SYSTEM(
                    "", "longitud: 1000 pies, cota_llegada: 100 pies, tuberia: {diametro: 4\"}"));
    assert_near(result(metric, "l.presion_maxima", "m"), result(imperial, "l.presion_maxima", "m"),
                1e-9);
    assert_str(entry_of(metric, "l.diametro")->text, "4\"");
}

static void with_no_prices_the_size_nearest_the_first_diameter_is_taken(void **state) {
    Study *study = RUN(*state, .yaml = SYSTEM("horas_bombeo: 24 h", STRAIGHT));
    assert_near(result(study, "l.diametro_inicial", "mm"), 130, 1e-9);
    assert_str(entry_of(study, "l.diametro")->text, "5\"");
}

static void the_cheapest_size_follows_the_price_of_energy(void **state) {
    Study *dear = RUN(*state, .yaml = SYSTEM("energia: 0.20 USD/kWh", STRAIGHT PRICED));
    assert_str(entry_of(dear, "l.diametro")->text, "4\"");
    Study *cheap = RUN(*state, .yaml = SYSTEM("energia: 0.001 USD/kWh", STRAIGHT PRICED));
    // The 3" pipe would be cheaper still, but its surge exceeds its class.
    assert_true(result(cheap, "l.costo_total[3]", "USD") <
                result(cheap, "l.costo_total[4]", "USD"));
    assert_true(result(cheap, "l.presion_maxima[3]", "psi") > 160);
    assert_str(entry_of(cheap, "l.diametro")->text, "4\"");
    assert_contains(messages(TRY(*state, .yaml = SYSTEM("", STRAIGHT PRICED))),
                    "falta el precio de la energía");
}

static void a_fixed_diameter_reaches_the_pump_and_the_works(void **state) {
    const char *fixes[] = {"l.diametro=6\"", "l.tuberia.diametro=6\""};
    for (size_t i = 0; i < COUNT_OF(fixes); i++) {
        Study *study = RUN(*state, .yaml = SYSTEM("energia: 0.20 USD/kWh", STRAIGHT PRICED),
                           .fixed = {fixes[i]});
        assert_near(result(study, "b.potencia", "HP"),
                    10 * (30 + plastic_loss(0.15532, 1000)) / (76 * 0.7), 1e-9);
        assert_near(result(study, "l.profundidad_zanja", "m"), 1.26828, 1e-9);
    }
}

static void either_id_of_the_chosen_size_can_be_adopted(void **state) {
    const char *fixes[] = {"l.perdida_friccion=20 m", "l.perdida_friccion[4]=20 m"};
    for (size_t i = 0; i < COUNT_OF(fixes); i++) {
        Study *study = RUN(*state, .yaml = SYSTEM("energia: 0.20 USD/kWh", STRAIGHT PRICED),
                           .fixed = {fixes[i]});
        assert_near(result(study, "b.carga", "m"), 50, 1e-9);
    }
}

static void a_hill_above_the_delivery_sets_the_head(void **state) {
    Study *study =
        RUN(*state,
            .yaml = SYSTEM("", FOUR_INCH ", cota_llegada: 30 m, distancias: inclinadas, "
                                         "perfil: [[0 m, 0 m], [400 m, 60 m], [1000 m, 30 m]]"));
    double axis = 60 - 1 - 0.1143 / 2;
    assert_near(result(study, "l.carga_total", "m"), axis + 2 + plastic_loss(FOUR_INCH_BORE, 400),
                1e-9);
    assert_int_equal(check_of(study, "l.presion_minima")->verdict, VERDICT_PASS);
}

static void the_class_is_checked_where_each_pipe_is_most_strained(void **state) {
#define VALLEY                                                                                     \
    FOUR_INCH ", cota_llegada: 30 m, perfil: [[0 m, 0 m], [400 m, 0 m], [500 m, -60 m], [600 m, "  \
              "0 m], [1000 m, 29 m]]"
    Study *study = RUN(*state, .yaml = SYSTEM("", VALLEY));
    assert_near(result(study, "l.progresiva_critica", "m"), 500, 0);
    assert_int_equal(check_of(study, "l.resistencia")->verdict, VERDICT_FAIL);
    study =
        RUN(*state, .yaml = SYSTEM("", VALLEY
                                   ", tramos: [{desde: 400 m, hasta: 600 m, serie: PVC SDR 17}]"));
    assert_int_equal(check_of(study, "l.resistencia")->verdict, VERDICT_PASS);
    assert_true(result(study, "l.celeridad_equivalente", "m/s") >
                result(study, "l.celeridad", "m/s"));
}

static void a_slow_stop_takes_michaud_and_a_quick_one_allievi(void **state) {
    double velocity = velocity_in(FOUR_INCH_BORE);
    Study *slow = RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH
                                             ", golpe: {celeridad: 400 m/s, tiempo_parada: 20 s}"));
    assert_near(result(slow, "l.sobrepresion", "m"), 2000 * velocity / (9.81 * 20), 1e-9);
    Study *quick = RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH
                                              ", golpe: {celeridad: 400 m/s, tiempo_parada: 4 s}"));
    assert_near(result(quick, "l.sobrepresion", "m"), 400 * velocity / 9.81, 1e-9);
}

static void mendiluce_s_slope_term_passes_through_his_table(void **state) {
    const double heads[] = {100, 200, 250, 300, 400, 500, 900},
                 terms[] = {1, 1, 0.8, 0.6, 0.4, 0, 0};
    for (size_t i = 0; i < COUNT_OF(heads); i++) {
        Study *study = RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH ", golpe: mendiluce"),
                           .fixed = {str_format(*state, "l.carga_total=%g m", heads[i]).data});
        assert_near(result(study, "l.mendiluce_c", "s"), terms[i], 1e-12);
    }
}

static void a_maker_s_table_is_not_used_for_another_size(void **state) {
#define TABLE ", friccion: {metodo: tabla, tabla: [[4\", 5 l/s, 0.3 %], [4\", 15 l/s, 2.3 %]]}"
    assert_near(result(RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH TABLE)),
                       "l.perdida_friccion", "m"),
                13, 1e-9);
    Study *study =
        RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH TABLE), .fixed = {"l.diametro=6\""});
    assert_near(result(study, "l.perdida_friccion", "m"), plastic_loss(0.15532, 1000), 1e-9);
    assert_int_equal(check_of(study, "l.tabla_de_perdidas")->verdict, VERDICT_WARNING);
}

static void blocks_take_the_surge_unless_told_otherwise(void **state) {
#define BEND                                                                                       \
    FOUR_INCH ", cota_llegada: 30 m, perfil: [[0 m, 0 m], [1000 m, 29 m]], codos: [{progresiva: "  \
              "0 m, angulo: 90°}]"
    Study *study = RUN(*state, .yaml = SYSTEM("", BEND));
    double area = PI * FOUR_INCH_BORE * FOUR_INCH_BORE / 4;
    assert_near(result(study, "l.codos.empuje[1]", "kgf"),
                sqrt(2) * 1000 * area * result(study, "l.presion_maxima", "m"), 1e-6);
    assert_int_equal(check_of(study, "l.anclajes.aprovechamiento")->verdict, VERDICT_PASS);
    study = RUN(*state, .yaml = SYSTEM("", BEND ", anclajes: {presion: prueba}"));
    assert_int_equal(check_of(study, "l.anclajes.aprovechamiento_con_golpe")->verdict,
                     VERDICT_WARNING);
}

static void small_undulations_get_no_valve_and_long_runs_do(void **state) {
    Study *study =
        RUN(*state, .yaml = SYSTEM("", FOUR_INCH ", cota_llegada: 30 m, perfil: [[0 m, 0 m], "
                                                 "[100 m, 2 m], [200 m, 1.8 m], [5000 m, 29 m]]"));
    assert_near(result(study, "l.valvulas_purga", ""), 0, 0);
    assert_near(result(study, "l.valvulas_aire", ""), 2, 0);
}

static void what_is_missing_or_contradictory_is_said(void **state) {
    static const struct {
        const char *yaml, *message;
    } CASES[] = {
        {SYSTEM("", "cota_llegada: 30 m"), "no se conoce la longitud"},
        {SYSTEM("", "longitud: 100 m"), "no se sabe a qué cota llega"},
        {SYSTEM("", "longitud: 10 m, cota_llegada: -30 m"), "el agua llega por gravedad"},
        {SYSTEM("", STRAIGHT "tuberia: {serie: PVC SDR 26, diametro: 100 mm}"),
         "no tiene el diámetro DN 100"},
        {SYSTEM("", STRAIGHT "tuberia: PVC SRD 26"), "PVC SDR 26"},
        {SYSTEM("", STRAIGHT "tuberia: {diametro: 8\", interior: 105 mm}"), "no corresponde"},
        {SYSTEM("", STRAIGHT "tuberia: {material: acero}"), "no hay tamaños"},
        {SYSTEM("", STRAIGHT "accesorios: {cod 45: 2}"), "«codo 45»"},
        {SYSTEM("", STRAIGHT "accesorios: {codo 45: 2}, suma_k: 3"), "dan las mismas pérdidas"},
        {SYSTEM("", STRAIGHT "friccion: tabla"), "necesita la clave «tabla»"},
        {SYSTEM("", STRAIGHT "tramos: [{desde: 900 m, hasta: 1200 m}]"), "queda fuera de la línea"},
        {SYSTEM("", STRAIGHT "tramos: [{desde: 0 m, hasta: 1000 m}]"), "cubren toda la línea"},
        {SYSTEM("", STRAIGHT "zanja: {ancho: 0.1 m}"), "no cabe en la zanja"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = TRY(*state, .yaml = CASES[i].yaml);
        assert_contains(messages(study), CASES[i].message);
        assert_int_equal(study->diagnostics->errors, 1);
    }
}

static void keys_that_the_method_ignores_are_pointed_out(void **state) {
    Study *study =
        RUN(*state,
            .yaml = SYSTEM("etapas: 3", STRAIGHT
                           "economia: {tasa_descuento: 8 %}, friccion: {viscosidad: 1e-6 m²/s}, "
                           "tuberia: {rugosidad: 0.1 mm}"));
    const char *keys[] = {"«etapas» no se usa", "«economia» no se usa", "«viscosidad» no se usa",
                          "«rugosidad» no se usa"};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        assert_contains(messages(study), keys[i]);
}

static void water_rests_at_a_summit_above_the_delivery(void **state) {
    Study *study = RUN(
        *state, .yaml = SYSTEM("", FOUR_INCH
                               ", cota_llegada: 30 m, "
                               "perfil: [[0 m, 0 m], [400 m, 60 m], [1000 m, 30 m]], "
                               "codos: [[300 m, horizontal, 90°]], anclajes: {presion: prueba}"));
    assert_near(result(study, "l.codos.presion[1]", "mca"), 1.5 * (60 - 45), 1e-9);
}

static void a_pipe_on_the_ground_has_no_summit_at_its_open_end(void **state) {
    Study *study = RUN(
        *state, .yaml = SYSTEM("", FOUR_INCH
                               ", instalacion: superficial, "
                               "distancias: inclinadas, perfil: [[0 m, 0 m], [333 m, 30.7 m]]"));
    assert_near(result(study, "l.carga_total", "m"), 30.7 + plastic_loss(FOUR_INCH_BORE, 333),
                1e-9);
    assert_int_equal(check_of(study, "l.presion_minima")->verdict, VERDICT_PASS);
}

static void the_pipe_is_checked_again_with_what_the_pump_really_gives(void **state) {
    Study *study =
        RUN(*state, .yaml = SYSTEM("curva: [[0 l/s, 130 m], [10 l/s, 90 m], [25 l/s, 30 m]]",
                                   STRAIGHT FOUR_INCH ", golpe: {celeridad: 400 m/s}"));
    double flow = result(study, "b.operacion.caudal", "l/s"), axis = -1 - 0.1143 / 2;
    double surge = 400 * velocity_in(FOUR_INCH_BORE) * flow / 10 / 9.81;
    assert_near(result(study, "l.presion_en_operacion", "mca"), 130 - 4 * flow - axis + surge,
                0.001);
    assert_near(result(study, "l.presion_de_cierre", "mca"), 130 - axis, 0.001);
    assert_int_equal(check_of(study, "l.resistencia")->verdict, VERDICT_PASS);
    assert_int_equal(check_of(study, "l.presion_en_operacion")->verdict, VERDICT_FAIL);
    assert_int_equal(check_of(study, "l.presion_de_cierre")->verdict, VERDICT_WARNING);
}

static void an_adopted_head_below_the_lift_fails(void **state) {
    Study *study =
        RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH), .fixed = {"l.carga_total=29 m"});
    assert_int_equal(check_of(study, "l.carga_suficiente")->verdict, VERDICT_FAIL);
    study = RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH), .fixed = {"l.carga_total=40 m"});
    assert_int_equal(check_of(study, "l.carga_suficiente")->verdict, VERDICT_PASS);
}

static void a_narrow_reach_that_runs_too_fast_warns(void **state) {
    Study *study = RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH
                                              ", tramos: [{desde: 10 m, "
                                              "hasta: 30 m, diametro: 2\", interior: 54 mm}]"));
    assert_near(result(study, "l.velocidad_en_tramos", "m/s"), velocity_in(0.054), 1e-9);
    assert_int_equal(check_of(study, "l.velocidad_en_tramos")->verdict, VERDICT_WARNING);
}

static void a_bend_that_pushes_up_gets_a_block_as_heavy_as_its_thrust(void **state) {
    Study *study =
        RUN(*state, .yaml = SYSTEM("", STRAIGHT FOUR_INCH ", anclajes: {presion: prueba}, "
                                                          "codos: [[100 m, convexo, 60°, 0 m]]"));
    // 45 m on 87.4 cm² is 393 kgf, or 0.171 m³: more than a cube of 55 cm.
    assert_near(result(study, "l.codos.largo[1]", "cm"), 60, 1e-9);
    assert_near(result(study, "l.codos.volumen[1]", "m³"), 0.6 * 0.6 * 0.5, 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_head_is_lift_plus_friction_plus_fittings),
        ARENA_TEST(the_same_line_in_other_units_gives_the_same_head),
        ARENA_TEST(with_no_prices_the_size_nearest_the_first_diameter_is_taken),
        ARENA_TEST(the_cheapest_size_follows_the_price_of_energy),
        ARENA_TEST(a_fixed_diameter_reaches_the_pump_and_the_works),
        ARENA_TEST(either_id_of_the_chosen_size_can_be_adopted),
        ARENA_TEST(a_hill_above_the_delivery_sets_the_head),
        ARENA_TEST(the_class_is_checked_where_each_pipe_is_most_strained),
        ARENA_TEST(a_slow_stop_takes_michaud_and_a_quick_one_allievi),
        ARENA_TEST(mendiluce_s_slope_term_passes_through_his_table),
        ARENA_TEST(a_maker_s_table_is_not_used_for_another_size),
        ARENA_TEST(blocks_take_the_surge_unless_told_otherwise),
        ARENA_TEST(small_undulations_get_no_valve_and_long_runs_do),
        ARENA_TEST(what_is_missing_or_contradictory_is_said),
        ARENA_TEST(keys_that_the_method_ignores_are_pointed_out),
        ARENA_TEST(water_rests_at_a_summit_above_the_delivery),
        ARENA_TEST(a_pipe_on_the_ground_has_no_summit_at_its_open_end),
        ARENA_TEST(the_pipe_is_checked_again_with_what_the_pump_really_gives),
        ARENA_TEST(an_adopted_head_below_the_lift_fails),
        ARENA_TEST(a_narrow_reach_that_runs_too_fast_warns),
        ARENA_TEST(a_bend_that_pushes_up_gets_a_block_as_heavy_as_its_thrust),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/project.h"

// A line whose system curve is 20 m + 0.1 m × (Q in l/s)², all of it lost in fittings.
#define PUMPING(station)                                                                           \
    "sistema:\n  b: {tipo: estacion_bombeo, caudal: 10 l/s, cota_succion: 0 m, " station "}\n"     \
    "  l: {tipo: linea_impulsion, desde: b, longitud: 1 m, cota_llegada: 20 m, suma_k: 1,\n"       \
    "      tuberia: {diametro: 4\"}}\n"                                                            \
    "adoptado: {l.perdida_friccion: {valor: 0 m, motivo: prueba}, l.perdida_local: {valor: 10 m, " \
    "motivo: prueba}}\n"
// H = 60 − 2 Q: a straight line, which any smooth curve through its points follows.
#define CURVE "curva: [[0 l/s, 60 m], [10 l/s, 40 m], [25 l/s, 10 m]]"
#define DEMAND                                                                                     \
    "demanda: {caudal_medio: 10 l/s, factor_maximo_diario: 1.2, factor_maximo_horario: 2}\n"

// Where `shutoff` − `slope` × Q meets the system.
static double meeting(double shutoff, double slope) {
    return (-slope + sqrt(slope * slope + 0.4 * (shutoff - 20))) / 0.2;
}

static double operating_flow(Arena *arena, const char *yaml) {
    return result(RUN(arena, .yaml = yaml), "b.operacion.caudal", "l/s");
}

static void pumps_add_flow_in_parallel_and_head_in_series(void **state) {
    assert_near(operating_flow(*state, PUMPING(CURVE)), meeting(60, 2), 1e-9);
    assert_near(operating_flow(*state, PUMPING(CURVE ", bombas: 2")), meeting(60, 1), 1e-9);
    assert_near(operating_flow(*state, PUMPING(CURVE ", bombas: 2, disposicion: serie")),
                meeting(120, 4), 1e-9);
}

static void speed_and_trim_move_the_curve_by_the_affinity_laws(void **state) {
    assert_near(operating_flow(*state, PUMPING(CURVE ", giro: 1740 rpm, giro_curva: 1450 rpm")),
                meeting(60 * 1.44, 2 * 1.2), 1e-9);
    assert_near(operating_flow(*state, PUMPING(CURVE ", recorte: 90 %")),
                meeting(60 * 0.81, 2 * 0.9), 1e-9);
}

static void a_point_off_the_curve_or_none_is_reported_as_such(void **state) {
    Study *strong =
        RUN(*state, .yaml = PUMPING("curva: [[0 l/s, 90 m], [4 l/s, 85 m], [8 l/s, 70 m]]"));
    assert_contains(check_of(strong, "b.operacion.caudal")->message, "fuera de ella");
    assert_null(ledger_find(strong->ledger, S("b.operacion.caudal")));
    Study *weak =
        RUN(*state, .yaml = PUMPING("curva: [[0 l/s, 19 m], [4 l/s, 15 m], [8 l/s, 9 m]]"));
    assert_int_equal(check_of(weak, "b.operacion.caudal")->verdict, VERDICT_FAIL);
    assert_contains(check_of(weak, "b.operacion.caudal")->message, "no entregarían agua");
    assert_contains(messages(TRY(*state, .yaml = PUMPING("curva: [[0 l/s, 60 m], [9 l/s, 9 m]]"))),
                    "al menos tres puntos");
}

static void a_drooping_curve_works_at_its_stable_meeting(void **state) {
    assert_near(
        operating_flow(
            *state,
            PUMPING("curva: [[0 l/s, 18 m], [5 l/s, 33 m], [10 l/s, 30 m], [15 l/s, 12 m]]")),
        10, 1e-9);
}

static void altitude_and_heat_take_the_margin_against_cavitation(void **state) {
#define LIFT PUMPING("npsh: {requerido: 4 m, carga_succion: -4 m}")
    Study *coast = RUN(*state, .yaml = "proyecto: {nombre: Costa, altitud: 0 m}\n" LIFT);
    assert_near(result(coast, "b.npsh.disponible", "m"), 10.33 - 4 - 0.2388, 0.001);
    assert_int_equal(check_of(coast, "b.npsh.disponible")->verdict, VERDICT_PASS);
    Study *hills = RUN(
        *state, .yaml = "proyecto: {nombre: Sierra, altitud: 2000 m, temperatura: 40 °C}\n" LIFT);
    // Steam tables give 7.38 kPa at 40 °C.
    assert_near(result(hills, "b.npsh.presion_vapor", "m"), 7.38 / 9.81, 0.005);
    assert_int_equal(check_of(hills, "b.npsh.disponible")->verdict, VERDICT_FAIL);
}

static void each_criterion_gives_its_own_motor(void **state) {
    // 10 l/s × 30 m / (76 × 0.70) = 5.64 HP at the shaft.
    static const struct {
        const char *yaml;
        double motor;
    } CASES[] = {
        {PUMPING("motor: {factor: 1.15}"), 7.5},
        {PUMPING("motor: {criterio: mayor, eficiencia: 70 %}"), 10},
        {PUMPING("motor: {criterio: absorbida, eficiencia: 70 %, factor: 1.25}"), 15},
        {PUMPING("motor: {criterio: bomba_comercial}"), 10},
        {PUMPING("bombas: 3"), 3},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_near(result(RUN(*state, .yaml = CASES[i].yaml), "b.potencia_motor", "HP"),
                    CASES[i].motor, 1e-9);
    Study *small = RUN(*state, .yaml = PUMPING("motor: 5 HP"));
    assert_int_equal(check_of(small, "b.potencia_motor")->verdict, VERDICT_FAIL);
}

// La Loma's bill, with a fixed charge added.
static void the_bill_adds_its_charges(void **state) {
    Study *study =
        RUN(*state, .yaml = PUMPING("energia: {precio: 0.66 USD/kWh, consumo_mensual: 363 kWh, "
                                    "cargos: {a: 3.38 %, b: 39.11 %}, cargo_fijo: 10 USD}"));
    assert_near(result(study, "b.factura_mensual", "USD"), 351.38, 0.005);
}

#define IN_SERIES(first, second)                                                                   \
    DEMAND "sistema:\n  b1: {tipo: estacion_bombeo, cota_succion: 0 m, " first "}\n"               \
           "  l1: {tipo: linea_impulsion, desde: b1, longitud: 500 m}\n"                           \
           "  b2: {tipo: estacion_bombeo, desde: l1, cota: 40 m, " second "}\n"                    \
           "  l2: {tipo: linea_impulsion, desde: b2, longitud: 500 m, hasta: t}\n"                 \
           "  t: {tipo: tanque, cota_llegada: 100 m}\n"

static void a_booster_shares_its_flow_and_its_lift_with_the_station_before(void **state) {
    const char *projects[] = {IN_SERIES("horas_bombeo: 12 h", ""),
                              IN_SERIES("", "horas_bombeo: 12 h")};
    for (size_t i = 0; i < COUNT_OF(projects); i++) {
        Study *study = RUN(*state, .yaml = projects[i]);
        assert_near(result(study, "b1.caudal", "l/s"), 24, 1e-9);
        assert_near(result(study, "b2.caudal", "l/s"), 24, 1e-9);
        assert_near(result(study, "l1.altura_estatica", "m"), 45, 1e-9);
        assert_near(result(study, "l2.altura_estatica", "m"), 55, 1e-9);
    }
    Study *apart = RUN(*state, .yaml = IN_SERIES("horas_bombeo: 12 h", "horas_bombeo: 20 h"));
    assert_int_equal(check_of(apart, "b1.caudal_directo")->verdict, VERDICT_FAIL);
}

static void a_given_flow_must_cover_the_peak_day(void **state) {
    Study *study = RUN(*state, .yaml = IN_SERIES("", "caudal: 8 l/s"));
    assert_near(result(study, "b2.horas_bombeo", "h"), 36, 1e-9);
    assert_int_equal(check_of(study, "b2.horas_bombeo")->verdict, VERDICT_FAIL);
    study = RUN(*state, .yaml = IN_SERIES("", "caudal: 20 l/s, horas_bombeo: 12 h"));
    assert_int_equal(check_of(study, "b2.caudal")->verdict, VERDICT_FAIL);
}

static void a_station_needs_its_line(void **state) {
    Study *study =
        TRY(*state, .yaml = "sistema: {b: {tipo: estacion_bombeo, hasta: t}, t: {tipo: tanque}}");
    assert_contains(messages(study), "falta la línea de impulsión");
}

static void a_short_pump_is_told_to_run_longer_only_if_the_day_has_room(void **state) {
#define SHORT "curva: [[0 l/s, 45 m], [5 l/s, 35 m], [15 l/s, 15 m]]"
    Study *spare = RUN(*state, .yaml = PUMPING(SHORT ", horas_bombeo: 12 h"));
    assert_contains(check_of(spare, "b.operacion.caudal")->message, "bombear más horas");
    Study *busy = RUN(*state, .yaml = PUMPING(SHORT ", horas_bombeo: 24 h"));
    assert_contains(check_of(busy, "b.operacion.caudal")->message, "bomba de mayor caudal");
}

static void one_pump_by_itself_may_overload_cavitate_or_leave_its_curve(void **state) {
    Study *study = RUN(
        *state, .yaml = PUMPING("bombas: 2, eficiencia: 50 %, motor: {potencia: 10 HP}, cota: 0 m, "
                                "npsh: {carga_succion: -4 m}, curva: [[0 l/s, 60 m, 50 %, 0 m], "
                                "[10 l/s, 40 m, 50 %, 5 m], [25 l/s, 10 m, 50 %, 12.5 m]]"));
    double alone = meeting(60, 2);
    assert_near(result(study, "b.una_bomba.potencia", "HP"), alone * (60 - 2 * alone) / 38, 1e-6);
    assert_int_equal(check_of(study, "b.operacion.potencia")->verdict, VERDICT_PASS);
    assert_int_equal(check_of(study, "b.una_bomba.potencia")->verdict, VERDICT_WARNING);
    assert_int_equal(check_of(study, "b.npsh.disponible")->verdict, VERDICT_PASS);
    assert_int_equal(check_of(study, "b.npsh.con_una_bomba")->verdict, VERDICT_WARNING);
    study = RUN(*state,
                .yaml = PUMPING("bombas: 2, curva: [[0 l/s, 60 m], [5 l/s, 50 m], [9 l/s, 42 m]]"));
    assert_contains(check_of(study, "b.una_bomba.caudal")->message, "fuera de su curva");
}

static void efficiency_beyond_the_maker_s_points_is_that_of_the_nearest(void **state) {
    Study *study = RUN(*state, .yaml = PUMPING("eficiencia: 80 %, curva: [[0 l/s, 60 m, 30 %], "
                                               "[10 l/s, 40 m, 50 %], [25 l/s, 10 m]]"));
    double flow = meeting(60, 2);
    assert_near(result(study, "b.operacion.potencia", "HP"), flow * (60 - 2 * flow) / 38, 1e-6);
}

static void a_pump_that_gives_more_than_designed_loses_more_in_its_suction(void **state) {
    Study *study =
        RUN(*state, .yaml = PUMPING(CURVE ", cota: 0 m, npsh: {carga_succion: 0 m}, "
                                          "succion: {diametro: 3\", interior: 80 mm, suma_k: 5}"));
    double velocity = result(study, "b.operacion.caudal", "m³/s") / (PI * 0.08 * 0.08 / 4);
    assert_near(result(study, "b.npsh.disponible", "m"),
                10.33 - 0.2388 - 5 * velocity * velocity / 19.62, 0.001);
}

static void the_bill_is_also_given_in_the_project_s_currency(void **state) {
    Study *study = RUN(*state, .folder = "samples/vegueta");
    Ref converted = entry_of(study, "bomba.factura_convertida");
    assert_str(converted->unit->text, "PEN");
    assert_near(value_in(converted, "PEN"), 3.75 * result(study, "bomba.factura_mensual", "USD"),
                1e-6);
}

static void a_well_keeps_its_standby_pump_in_store(void **state) {
    Study *study = RUN(*state, .folder = "samples/malacatan", .fixed = {"bomba.bombas_reserva=1"});
    assert_near(result(study, "bomba.equipos", ""), 2, 0);
    assert_near(result(study, "bomba.equipos_instalados", ""), 1, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(pumps_add_flow_in_parallel_and_head_in_series),
        ARENA_TEST(speed_and_trim_move_the_curve_by_the_affinity_laws),
        ARENA_TEST(a_point_off_the_curve_or_none_is_reported_as_such),
        ARENA_TEST(a_drooping_curve_works_at_its_stable_meeting),
        ARENA_TEST(altitude_and_heat_take_the_margin_against_cavitation),
        ARENA_TEST(each_criterion_gives_its_own_motor),
        ARENA_TEST(the_bill_adds_its_charges),
        ARENA_TEST(a_booster_shares_its_flow_and_its_lift_with_the_station_before),
        ARENA_TEST(a_given_flow_must_cover_the_peak_day),
        ARENA_TEST(a_station_needs_its_line),
        ARENA_TEST(a_short_pump_is_told_to_run_longer_only_if_the_day_has_room),
        ARENA_TEST(one_pump_by_itself_may_overload_cavitate_or_leave_its_curve),
        ARENA_TEST(efficiency_beyond_the_maker_s_points_is_that_of_the_nearest),
        ARENA_TEST(a_pump_that_gives_more_than_designed_loses_more_in_its_suction),
        ARENA_TEST(the_bill_is_also_given_in_the_project_s_currency),
        ARENA_TEST(a_well_keeps_its_standby_pump_in_store),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

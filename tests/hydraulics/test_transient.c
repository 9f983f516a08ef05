#include "support/testing.h"

#include "base/number.h"
#include "hydraulics/transient/transient.h"

// One level, frictionless pipe in which 1 m/s gives a surge of 1000 / 9.81 m.
static const double LENGTH = 1000, BORE = 0.2, SPEED = 1000, AREA = PI * 0.2 * 0.2 / 4;
static const double JOUKOWSKY = 1000 / GRAVITY;
static const SurgePipe IDEAL = {1000, 0.2, 1000, 0};
static const double ENDS[] = {0, 1e5}, FLAT[] = {0, 0}, AT_ONCE[] = {0, 1e-9}, SHUT[] = {1, 0};

static SurgeModel closing(double head) {
    return (SurgeModel){&IDEAL,
                        1,
                        ENDS,
                        FLAT,
                        2,
                        AREA,
                        head,
                        .valve = {true, 0, AT_ONCE, SHUT, 2},
                        .atmosphere = 10.33,
                        .vapour = -10.09,
                        .time_step = 0.02,
                        .duration = 12};
}

static SurgeModel tripping(double head) {
    SurgeModel model = closing(head);
    model.valve.present = false;
    model.pump = (SurgePump){true, true, -1000, 4.0 / 3};
    return model;
}

static double last(const SurgeResult *result, const double *by_node) {
    return by_node[result->node_count - 1];
}

static void tnet0_gives_the_published_envelopes(void **state) {
    const SurgePipe pipes[] = {{1200, 0.6, 1200, 0.018}, {2400, 1.2, 1200, 0.021}};
    const double time[] = {0, 2};
    SurgeModel model = {pipes,
                        2,
                        ENDS,
                        FLAT,
                        2,
                        0.05,
                        750,
                        .valve = {true, 0, time, SHUT, 2},
                        .vapour = -INFINITY,
                        .time_step = 0.1,
                        .duration = 60};
    const SurgeResult *result = surge_simulate(*state, &model);
    assert_near(last(result, result->highest), 761.8, 0.1);
    assert_near(last(result, result->lowest), 738.3, 0.1);
    assert_near(result->place[10], 1200, 1e-9);
    assert_near(result->highest[10], 759.3, 0.1);
    assert_near(result->lowest[10], 740.6, 0.1);
}

static void an_instant_closure_gives_joukowsky(void **state) {
    SurgeModel model = closing(200);
    const SurgeResult *result = surge_simulate(*state, &model);
    assert_near(last(result, result->highest), 200 + JOUKOWSKY, 1e-6);
    assert_near(last(result, result->lowest), 200 - JOUKOWSKY, 1e-6);
}

static void a_slow_ramp_of_flow_gives_michaud(void **state) {
    const double time[] = {0, 8};
    SurgeModel model = closing(200);
    model.valve.time = time;
    model.valve.by_flow = true;
    const SurgeResult *result = surge_simulate(*state, &model);
    assert_near(last(result, result->highest) - 200, 2 * LENGTH / (GRAVITY * 8), 1e-6);
}

static void steady_flow_stays_steady(void **state) {
    const SurgePipe pipes[] = {{700, 0.2, 1000, 0.02}, {333, 0.15, 400, 0.03}};
    const SurgeDevice devices[] = {{DEVICE_VESSEL, 0, .air_volume = 1, .exponent = 1.2},
                                   {DEVICE_AIR_VALVE, 500, 1e-3, 1e-5}};
    SurgeModel model = tripping(80);
    model.pipes = pipes, model.pipe_count = 2, model.devices = devices, model.device_count = 2;
    model.pump = (SurgePump){true, false, 0, 1.2};
    const SurgeResult *result = surge_simulate(*state, &model);
    for (size_t i = 0; i < result->node_count; i++)
        assert_near(result->highest[i] - result->lowest[i], 0, 1e-5);
}

static void inertia_softens_a_trip(void **state) {
    SurgeModel model = tripping(200);
    model.pump.suction_head = 0;
    assert_near(surge_simulate(*state, &model)->lowest[0], 200 - JOUKOWSKY, 1e-6);
    model.pump.rundown_time = 1000;
    model.duration = 1;
    // At first the speed falls by t / τ, and the pump's curve meets the characteristic at
    // ΔH = −2 a H₀ (t / τ) / (1 + 2 (a − 1) H₀ / J), with a = 4/3.
    double drop = 2 * (4.0 / 3) * 200 * 1e-3 / (1 + 2.0 / 3 * 200 / JOUKOWSKY);
    assert_near(200 - surge_simulate(*state, &model)->lowest[0], drop, 0.01 * drop);
}

// The column leaves the cavity at V − Δ for 2L/a, where Δ is the velocity that the fall from the
// steady head to the vapour head is worth; then at V − 3Δ, and so on.
static double largest_void(double fall) {
    double volume = 0;
    for (int odd = 1; odd * fall < JOUKOWSKY; odd += 2)
        volume += (1 - odd * fall / JOUKOWSKY) * AREA * 2 * LENGTH / SPEED;
    return volume;
}

static void a_cavity_grows_as_the_wave_theory_says(void **state) {
    SurgeModel model = tripping(20);
    const SurgeResult *result = surge_simulate(*state, &model);
    assert_near(result->lowest[0], -10.09, 1e-9);
    assert_near(result->most_cavity, largest_void(30.09), 0.01 * largest_void(30.09));
}

static void an_air_valve_holds_the_atmosphere_and_lets_in_that_volume(void **state) {
    const SurgeDevice valve = {DEVICE_AIR_VALVE, 0, 0.01, 0.01};
    SurgeModel model = tripping(20);
    model.devices = &valve, model.device_count = 1, model.duration = 8;
    const SurgeResult *result = surge_simulate(*state, &model);
    assert_near(result->lowest[0], 0, 0.01);
    assert_near(result->devices[0].most_air, largest_void(20), 0.01 * largest_void(20));
}

static void a_relief_valve_meets_the_characteristic_and_its_water_balances(void **state) {
    const SurgeDevice relief = {DEVICE_RELIEF, 1000, 0, 3e-4, 210, 215};
    SurgeModel model = closing(200);
    model.devices = &relief, model.device_count = 1, model.duration = 1.5;
    const SurgeResult *result = surge_simulate(*state, &model);
    // H = 200 + J (1 − Q / Q₀), with Q = CdA √(2 g H): a quadratic in √H.
    double b = JOUKOWSKY * 3e-4 * sqrt(2 * GRAVITY) / AREA;
    double root = (sqrt(b * b + 4 * (200 + JOUKOWSKY)) - b) / 2;
    assert_near(last(result, result->highest), root * root, 1e-6);
    assert_near(result->devices[0].water_out, 1.5 * 3e-4 * sqrt(2 * GRAVITY) * root, 1e-8);
}

// For small swings the column and the air are a mass on a spring.
static void a_large_vessel_swings_as_a_rigid_column(void **state) {
    const SurgeDevice vessel = {DEVICE_VESSEL, 0, .air_volume = 200, .exponent = 1.2};
    SurgeModel model = tripping(200);
    model.devices = &vessel, model.device_count = 1, model.duration = 330, model.time_step = 0.1;
    const SurgeResult *result = surge_simulate(*state, &model);
    double stiffness = 1.2 * 210.33 / 200;
    double swing = AREA / sqrt(GRAVITY * AREA * stiffness / LENGTH);
    assert_near(result->devices[0].most_air - 200, swing, 0.01 * swing);
    assert_near(result->highest[0] - 200, stiffness * swing, 0.01 * stiffness * swing);
}

static void halving_the_step_moves_an_envelope_by_under_one_per_cent(void **state) {
    const SurgePipe pipes[] = {{1200, BORE, 450, 0.018}, {640, 0.15, 1100, 0.022}};
    SurgeModel model = tripping(190);
    model.pipes = pipes, model.pipe_count = 2, model.duration = 60;
    model.pump = (SurgePump){true, true, 0, 1.2, 0.8};
    model.time_step = surge_time_step(&model, 100);
    const SurgeResult *coarse = surge_simulate(*state, &model);
    model.time_step /= 2;
    const SurgeResult *fine = surge_simulate(*state, &model);
    assert_near(fine->most_cavity, 0, 0);
    assert_near(fine->highest[0], coarse->highest[0], 0.01 * fine->highest[0]);
    assert_near(fine->lowest[0], coarse->lowest[0], 0.01 * fine->lowest[0]);
}

static void a_run_past_the_limit_of_steps_is_refused(void **state) {
    SurgeModel model = closing(200);
    model.time_step = 1, model.duration = MOST_TIME_STEPS;
    assert_null(surge_simulate(*state, &model));
    model.valve.present = false, model.duration = MOST_TIME_STEPS - 1;
    assert_non_null(surge_simulate(*state, &model));
}

// The wave crosses the pipe in 1 s, so a step of 1/1999 s gives 2000 nodes.
static void a_run_past_the_limit_of_work_is_refused(void **state) {
    SurgeModel model = closing(200);
    double steps = MOST_NODE_STEPS / 2000.0;
    model.time_step = 1.0 / 1999, model.duration = steps * model.time_step;
    assert_null(surge_simulate(*state, &model));
    model.duration -= model.time_step;
    assert_int_equal(surge_simulate(*state, &model)->node_count, 2000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(tnet0_gives_the_published_envelopes),
        ARENA_TEST(an_instant_closure_gives_joukowsky),
        ARENA_TEST(a_slow_ramp_of_flow_gives_michaud),
        ARENA_TEST(steady_flow_stays_steady),
        ARENA_TEST(inertia_softens_a_trip),
        ARENA_TEST(a_cavity_grows_as_the_wave_theory_says),
        ARENA_TEST(an_air_valve_holds_the_atmosphere_and_lets_in_that_volume),
        ARENA_TEST(a_relief_valve_meets_the_characteristic_and_its_water_balances),
        ARENA_TEST(a_large_vessel_swings_as_a_rigid_column),
        ARENA_TEST(halving_the_step_moves_an_envelope_by_under_one_per_cent),
        ARENA_TEST(a_run_past_the_limit_of_steps_is_refused),
        ARENA_TEST(a_run_past_the_limit_of_work_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/testing.h"

#include "hydraulics/level_control.h"

#define HOUR 3600.0

// Flows in m³/h, and switches at 2 and 8 m³.
static LevelControl day_with(double pump, double outflow) {
    LevelControl control = {pump / HOUR, .start_volume = 2, .stop_volume = 8, .initial_volume = 8,
                            .days = 1};
    for (int hour = 0; hour < HOURS_A_DAY; hour++)
        control.outflow[hour] = outflow / HOUR;
    return control;
}

// 6 m³ drain in 6 h and refill in 2 h: three cycles a day.
static void a_steady_draw_cycles_as_the_closed_form_says(void **state) {
    LevelControl control = day_with(4, 1);
    ControlHistory history;
    assert_true(level_control_simulate(*state, &control, &history));
    assert_int_equal(history.starts, 3);
    assert_near(history.running_time, 6 * HOUR, 1e-3);
    assert_near(history.least_volume, 2, 1e-6);
    assert_near(history.dry_time, 0, 0);
}

// It starts at 3 h, and the last 2 m³ go at 1 m³/h.
static void a_weak_pump_lets_the_tank_run_dry(void **state) {
    LevelControl control = day_with(1, 2);
    ControlHistory history;
    assert_true(level_control_simulate(*state, &control, &history));
    assert_near(history.dry_time, 19 * HOUR, 1e-3);
    assert_near(history.unserved_volume, 19, 1e-6);
}

// From 3 h on, bursts of 1/3 h and rests of 1 h: starts at 3, 4⅓ … 23.
static void a_small_source_makes_the_pump_run_in_bursts(void **state) {
    LevelControl control = day_with(4, 2);
    control.source_volume = 1;
    control.source_recharge = 1 / HOUR;
    ControlHistory history;
    assert_true(level_control_simulate(*state, &control, &history));
    assert_int_equal(history.starts, 16);
    assert_near(history.running_time, 16 * HOUR / 3, 1e-3);
}

static void water_is_conserved(void **state) {
    uint64_t seed = 11;
    for (int trial = 0; trial < 100; trial++) {
        LevelControl control = day_with(random_between(&seed, 0.5, 10), 0);
        control.source_volume = trial % 2 ? random_between(&seed, 0.2, 3) : 0;
        control.source_recharge = random_between(&seed, 0.2, 4) / HOUR;
        double asked = 0;
        for (int hour = 0; hour < HOURS_A_DAY; hour++) {
            control.outflow[hour] = random_between(&seed, 0, 4) / HOUR;
            asked += control.outflow[hour] * HOUR;
        }
        ControlHistory history;
        assert_true(level_control_simulate(*state, &control, &history));
        assert_near(control.pump_flow * history.running_time - (asked - history.unserved_volume),
                    VEC_LAST(history.tank_volume) - 8, 1e-6);
    }
}

static void endless_switching_is_refused(void **state) {
    LevelControl control = day_with(4, 1);
    control.start_volume = 8 - 1e-6;
    ControlHistory history;
    assert_false(level_control_simulate(*state, &control, &history));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_steady_draw_cycles_as_the_closed_form_says),
        ARENA_TEST(a_weak_pump_lets_the_tank_run_dry),
        ARENA_TEST(a_small_source_makes_the_pump_run_in_bursts),
        ARENA_TEST(water_is_conserved),
        ARENA_TEST(endless_switching_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

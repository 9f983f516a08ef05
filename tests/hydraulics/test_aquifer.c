#include "support/testing.h"

#include "hydraulics/aquifer.h"

// Abramowitz and Stegun, table 5.1, on both sides of where the method changes.
static void well_function_matches_the_tables(void **state) {
    (void)state;
    const double TABLE[][2] = {{0.01, 4.0379295765},
                               {0.5, 0.5597735948},
                               {1, 0.2193839344},
                               {2, 0.0489005107},
                               {5, 0.0011482956}};
    for (size_t i = 0; i < COUNT_OF(TABLE); i++)
        assert_near(well_function(TABLE[i][0]), TABLE[i][1], 1e-9);
    assert_near(well_function(2 - 1e-12), 0.0489005107, 1e-9);
}

static void theis_fit_recovers_the_aquifer_behind_its_readings(void **state) {
    uint64_t seed = 7;
    for (int trial = 0; trial < 40; trial++) {
        Aquifer aquifer = {pow(10, random_between(&seed, -4, -1.5)),
                           pow(10, random_between(&seed, -5, -2))};
        DrawdownReading readings[12];
        for (size_t i = 0; i < COUNT_OF(readings); i++) {
            double time = 60 * pow(2, (double)i);
            readings[i] = (DrawdownReading){time, 20, theis_drawdown(aquifer, 0.01, 20, time)};
        }
        AquiferFit fit;
        assert_true(theis_fit(*state, (PumpingTest){0.01, readings, COUNT_OF(readings)}, &fit));
        assert_near(fit.aquifer.transmissivity / aquifer.transmissivity, 1, 1e-6);
        assert_near(fit.aquifer.storativity / aquifer.storativity, 1, 1e-5);
    }
}

static void level_readings_give_no_aquifer(void **state) {
    const DrawdownReading readings[] = {{60, 10, 1.5}, {600, 10, 1.5}, {6000, 10, 1.5}};
    AquiferFit fit;
    assert_false(theis_fit(*state, (PumpingTest){0.01, readings, 3}, &fit));
}

// The first of Anscombe's four sets: y = 3.00 + 0.500 x.
static void regression_gives_the_textbook_line(void **state) {
    (void)state;
    const double x[] = {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
    const double y[] = {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};
    Regression line;
    assert_true(regression_fit(x, y, COUNT_OF(x), &line));
    assert_near(line.intercept, 3, 0.001);
    assert_near(line.slope, 0.5, 0.001);
    assert_false(regression_fit((const double[]){2, 2}, y, 2, &line));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(well_function_matches_the_tables),
        ARENA_TEST(theis_fit_recovers_the_aquifer_behind_its_readings),
        ARENA_TEST(level_readings_give_no_aquifer),
        ARENA_TEST(regression_gives_the_textbook_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

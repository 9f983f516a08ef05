#include "hydraulics/interpolation.h"
#include "hydraulics/roots.h"
#include "support/testing.h"

static double cosine_less_x(const void *context, double x) {
    (void)context;
    return cos(x) - x;
}

static void finds_the_fixed_point_of_the_cosine(void **state) {
    (void)state;
    double root = 0;
    assert_true(root_between(cosine_less_x, NULL, 0, 1, &root));
    assert_near(root, 0.7390851332151607, 1e-15);
    assert_false(root_between(cosine_less_x, NULL, 1, 2, &root));
}

static void straight_lines_hold_their_end_values(void **state) {
    (void)state;
    const double x[] = {15, 20, 30}, y[] = {0.495, 0.839, 2};
    assert_near(interpolate_linear(x, y, 3, 18), 0.7014, 1e-12);
    assert_near(interpolate_linear(x, y, 3, 1), 0.495, 0);
    assert_near(interpolate_linear(x, y, 3, 99), 2, 0);
}

static void a_smooth_curve_follows_a_parabola_and_ends_with_its_points(void **state) {
    const double x[] = {0, 2, 4, 6, 8}, y[] = {100, 96, 84, 64, 36};
    SmoothCurve curve = smooth_curve(*state, x, y, COUNT_OF(x));
    assert_near(smooth_curve_at(&curve, 4), 84, 0);
    assert_near(smooth_curve_at(&curve, 5), 75, 0.05);
    assert_true(isnan(smooth_curve_at(&curve, 8.01)));
}

static void a_smooth_curve_through_falling_points_never_rises(void **state) {
    uint64_t seed = 7;
    for (int trial = 0; trial < 200; trial++) {
        double x[6] = {0}, y[6] = {100};
        for (size_t i = 1; i < COUNT_OF(x); i++) {
            x[i] = x[i - 1] + random_between(&seed, 0.1, 5);
            y[i] = y[i - 1] - pow(random_between(&seed, 0, 2), 4);
        }
        SmoothCurve curve = smooth_curve(*state, x, y, COUNT_OF(x));
        for (int step = 1; step < 100; step++)
            assert_true(smooth_curve_at(&curve, x[5] * step / 100) <=
                        smooth_curve_at(&curve, x[5] * (step - 1) / 100) + 1e-12);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_the_fixed_point_of_the_cosine),
        cmocka_unit_test(straight_lines_hold_their_end_values),
        ARENA_TEST(a_smooth_curve_follows_a_parabola_and_ends_with_its_points),
        ARENA_TEST(a_smooth_curve_through_falling_points_never_rises),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

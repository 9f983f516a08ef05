#include "support/testing.h"

#include "base/decimal.h"
#include "base/number.h"

static double product(double a, double b) {
    Decimal exact = decimal_multiply(decimal_from_double(a), decimal_from_double(b));
    return decimal_to_double(decimal_round(exact, 2));
}

static void ties_of_money_round_up(void **state) {
    (void)state;
    assert_near(product(980.50, 5.23), 5128.02, 0);
    assert_near(product(980.50, 16.41), 16090.01, 0);
    assert_near(product(-980.50, 21.05), -20639.53, 0);
}

static void products_agree_with_integer_arithmetic(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 20000; i++) {
        long long a = (long long)random_between(&seed, 0, 2e5) * 50;
        long long b = (long long)random_between(&seed, 0, 1e6);
        long long cents = (a * b + 50) / 100;
        assert_near(product((double)a / 100, (double)b / 100), (double)cents / 100, 0);
    }
}

static void division_is_exact_where_it_ends(void **state) {
    (void)state;
    Decimal quotient = decimal_divide(decimal_from_double(24), decimal_from_double(10.5));
    assert_near(decimal_to_double(decimal_round(quotient, 4)), 2.2857, 0);
    quotient = decimal_divide(decimal_from_double(1), decimal_from_double(0.032));
    assert_near(decimal_to_double(decimal_round(quotient, 1)), 31.3, 0);
    assert_true(decimal_divide(quotient, decimal_from_double(0)).invalid);
}

static void numbers_print_as_a_report_writes_them(void **state) {
    NumberStyle point = {0}, comma = {.decimal_comma = true};
    assert_str(number_fixed(*state, 2.675, 2, point), "2.68");
    assert_str(number_fixed(*state, -0.001, 2, point), "0.00");
    assert_str(number_fixed(*state, 1849.25, 1, comma), "1849,3");
    assert_str(number_fixed(*state, -164319288.92, 2, point), "-164\u00a0319\u00a0288.92");
    assert_str(number_chainage(*state, 1370.73, 2, point), "1+370.73");
    assert_str(number_chainage(*state, 999.999, 2, point), "1+000.00");
    assert_str(number_chainage(*state, 3, 0, point), "0+003");
    assert_str(number_exact(*state, 0.1), "0.1");
}

static void only_whole_plain_numbers_are_read(void **state) {
    (void)state;
    double value = 0;
    assert_true(number_parse(S("-1.5e3"), &value));
    assert_near(value, -1500, 0);
    const char *bad[] = {"", "-", ".", "1,5", "1e", "nan", "0x10", "1e999", "1 "};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_false(number_parse(str_from(bad[i]), &value));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(ties_of_money_round_up),
        ARENA_TEST(products_agree_with_integer_arithmetic),
        ARENA_TEST(division_is_exact_where_it_ends),
        ARENA_TEST(numbers_print_as_a_report_writes_them),
        ARENA_TEST(only_whole_plain_numbers_are_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

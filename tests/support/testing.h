// What every C test includes: cmocka, and assertions on numbers and strings.
#pragma once

#include "base/diag.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

// A test that gets a fresh arena as `*state`, which is destroyed afterwards.
#define ARENA_TEST(function) cmocka_unit_test_setup_teardown(function, arena_setup, arena_teardown)
int arena_setup(void **state);
int arena_teardown(void **state);

#define assert_near(actual, expected, tolerance)                                                   \
    check_near(actual, expected, tolerance, #actual, __FILE__, __LINE__)
#define assert_str(actual, expected) check_str(actual, expected, true, __FILE__, __LINE__)
#define assert_contains(actual, part) check_str(actual, part, false, __FILE__, __LINE__)
void check_near(double actual, double expected, double tolerance, const char *what,
                const char *file, int line);
void check_str(Str actual, const char *expected, bool whole, const char *file, int line);

// A seeded generator for property tests: a number in [low, high).
double random_between(uint64_t *seed, double low, double high);

// The path of a third-party file under $CAUDAL_SHARED. Skips the test when that is not set.
const char *shared_path(Arena *arena, const char *relative);

// The files that match a shell pattern, in order. Fails the test when there is none.
Strs paths_like(Arena *arena, const char *pattern);

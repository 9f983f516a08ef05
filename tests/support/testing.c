#include "support/testing.h"

#include <glob.h>
#include <stdlib.h>

int arena_setup(void **state) {
    *state = arena_create();
    return 0;
}

int arena_teardown(void **state) {
    arena_destroy(*state);
    return 0;
}

void check_near(double actual, double expected, double tolerance, const char *what,
                const char *file, int line) {
    if (fabs(actual - expected) <= tolerance)
        return;
    print_error("%s is %.12g, not %.12g within %g\n", what, actual, expected, tolerance);
    _fail(file, line);
}

void check_str(Str actual, const char *expected, bool whole, const char *file, int line) {
    if (whole ? str_is(actual, expected) : str_find(actual, str_from(expected)) != STR_NOT_FOUND)
        return;
    print_error("«%.*s» %s «%s»\n", SV(actual), whole ? "is not" : "lacks", expected);
    _fail(file, line);
}

double random_between(uint64_t *seed, double low, double high) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (double)(*seed >> 11) / 9007199254740992.0;
}

const char *shared_path(Arena *arena, const char *relative) {
    const char *folder = getenv("CAUDAL_SHARED");
    if (!folder || !folder[0]) {
        print_message("CAUDAL_SHARED is not set, so %s cannot be read\n", relative);
        skip();
    }
    return str_format(arena, "%s/%s", folder ? folder : "", relative).data;
}

Strs paths_like(Arena *arena, const char *pattern) {
    glob_t found;
    assert_int_equal(glob(pattern, 0, NULL, &found), 0);
    Strs paths = {0};
    for (size_t i = 0; i < found.gl_pathc; i++)
        VEC_PUSH(arena, paths, str_copy(arena, str_from(found.gl_pathv[i])));
    globfree(&found);
    return paths;
}

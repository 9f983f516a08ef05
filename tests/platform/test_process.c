#include "platform/disk.h"
#include "platform/path.h"
#include "platform/process.h"
#include "platform/share.h"
#include "support/testing.h"

#include <stdlib.h>

static void arguments_follow_the_programs_name(void **state) {
    Strs arguments = process_start(*state, 3, (char *[]){"caudal", "generar", "mi cañada"});
    assert_str(str_join(*state, arguments, S("|")), "generar|mi cañada");
}

static void an_unset_variable_is_empty(void **state) {
    setenv("CAUDAL_PRUEBA", "sí", 1);
    Str before = process_variable(*state, "CAUDAL_PRUEBA");
    unsetenv("CAUDAL_PRUEBA");
    assert_str(before, "sí");
    assert_str(process_variable(*state, "CAUDAL_PRUEBA"), "");
}

// A test's executable lies one level below share/, as an installed program does.
static void the_fonts_are_found_from_the_executable(void **state) {
    assert_str(path_name(process_executable(*state, NULL)), "test_platform_process");
    Str fonts = path_join(*state, share_find(*state, NULL), S("fonts"));
    assert_true(disk_same_file(*state, fonts, S("fonts")));
    // Every TrueType file opens with its version, 1.0.
    assert_true(
        str_starts_with(share_font(*state, fonts, "LiberationSans-Bold").bytes, S("\0\1\0\0")));
    FontFile absent = share_font(*state, fonts, "Ninguna");
    assert_int_equal(absent.bytes.size, 0);
    assert_str(path_name(absent.path), "Ninguna.ttf");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(arguments_follow_the_programs_name),
        ARENA_TEST(an_unset_variable_is_empty),
        ARENA_TEST(the_fonts_are_found_from_the_executable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "platform/memory_files.h"
#include "platform/path.h"
#include "support/testing.h"

static void a_path_parts_into_its_folder_and_its_name(void **state) {
    assert_str(path_folder(S("obra/planos/a.dxf")), "obra/planos");
    assert_str(path_name(S("obra/planos/a.dxf")), "a.dxf");
    assert_str(path_folder(S("a.dxf")), ".");
    assert_str(path_folder(S("/a.dxf")), "/");
    assert_string_equal(path_join(*state, S("obra"), S("a.dxf")).data, "obra/a.dxf");
    assert_string_equal(path_join(*state, S("/"), S("a.dxf")).data, "/a.dxf");
}

static void a_folder_does_not_hold_one_that_only_starts_like_it(void **state) {
    (void)state;
    assert_true(path_is_within(S("/obra/a"), S("/obra")));
    assert_true(path_is_within(S("/obra"), S("/obra")));
    assert_true(path_is_within(S("/obra"), S("/")));
    assert_false(path_is_within(S("/obra2/a"), S("/obra")));
    assert_false(path_is_within(S("/obra"), S("")));
}

static void names_from_any_system_are_cleaned(void **state) {
    Str clean = {0};
    assert_true(path_clean_name(*state, S(".\\campo\\..\\topografía//perfil.csv"), &clean));
    assert_str(clean, "topografía/perfil.csv");
    static const char *const OUTSIDE[] = {"../a",  "a/../../b", "..\\a", "/a",
                                          "C:\\a", "C:/a",      "~/a",   "\\\\equipo\\a"};
    for (size_t i = 0; i < COUNT_OF(OUTSIDE); i++)
        assert_false(path_clean_name(*state, str_from(OUTSIDE[i]), &clean));
}

static void files_in_memory_are_found_by_their_clean_names(void **state) {
    MemoryFile typed[] = {{S("./a.csv"), S("viejo")},
                          {S("campo\\b.csv"), S("b")},
                          {S("campo2/c.csv"), S("c")},
                          {S("../fuera.csv"), S("x")},
                          {S("a.csv"), S("nuevo")}};
    MemoryFiles files = memory_files_clean(*state, (MemoryFiles){typed, COUNT_OF(typed)});
    assert_int_equal(files.count, 4);
    assert_str(memory_files_find(files, S("a.csv"))->bytes, "nuevo");
    assert_null(memory_files_find(files, S("campo")));
    MemoryFiles below = memory_files_below(*state, files, S("campo"));
    assert_int_equal(below.count, 1);
    assert_str(below.items[0].name, "b.csv");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_path_parts_into_its_folder_and_its_name),
        ARENA_TEST(a_folder_does_not_hold_one_that_only_starts_like_it),
        ARENA_TEST(names_from_any_system_are_cleaned),
        ARENA_TEST(files_in_memory_are_found_by_their_clean_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "platform/file_tree.h"
#include "platform/path.h"
#include "support/project.h"
#include "support/testing.h"

#include <unistd.h>

// The folder «obra», beside a file that is not the project's.
static FileTree project_tree(Arena *arena) {
    Str above = disk_real_path(arena, scratch_folder(arena));
    write_file(arena, above, "ajeno.csv", S("ajeno"));
    write_file(arena, above, "obra/Topografía/Perfil.csv", S("en disco"));
    write_file(arena, above, "obra/Topografía/.oculto", S(""));
    FileTree tree = {.arena = arena, .folder = path_join(arena, above, S("obra"))};
    VEC_PUSH(arena, tree.allowed, tree.folder);
    return tree;
}

static void add_link(const FileTree *tree, const char *name, const char *target) {
    assert_int_equal(symlink(target, path_join(tree->arena, tree->folder, str_from(name)).data), 0);
}

static void add_in_memory(FileTree *tree, const char *name, const char *text) {
    VEC_PUSH(tree->arena, tree->memory, (MemoryFile){str_from(name), str_from(text)});
}

static Str text_of(FileTree *tree, const char *name) {
    Str bytes = {0};
    assert_int_equal(file_tree_read(tree, file_tree_find(tree, str_from(name)), 99, &bytes),
                     DISK_OK);
    return bytes;
}

static void a_name_is_found_in_another_case_unless_two_would_do(void **state) {
    FileTree tree = project_tree(*state);
    write_file(*state, tree.folder, "Censo.csv", S("uno"));
    write_file(*state, tree.folder, "CENSO.csv", S("otro"));
    assert_str(text_of(&tree, "topografia/PERFIL.CSV"), "en disco");
    assert_str(text_of(&tree, "CENSO.csv"), "otro");
    assert_int_equal(file_tree_find(&tree, S("censo.csv")).place, TREE_ABSENT);
    assert_int_equal(file_tree_find(&tree, S("Topografía")).place, TREE_ABSENT);
}

static void memory_lies_over_the_disk(void **state) {
    FileTree tree = project_tree(*state);
    assert_int_equal(file_tree_list(&tree, S("Topografía")).count, 1);
    add_in_memory(&tree, "Topografía/Perfil.csv", "sin guardar");
    add_in_memory(&tree, "Topografía/codos.csv", "nuevo");
    assert_str(text_of(&tree, "topografia/perfil.csv"), "sin guardar");
    assert_contains(file_tree_find(&tree, S("Topografía/Perfil.csv")).path,
                    "/obra/Topografía/Perfil.csv");
    assert_int_equal(file_tree_find(&tree, S("Topografía/codos.csv")).path.size, 0);
    assert_int_equal(file_tree_list(&tree, S("Topografía")).count, 2);
    tree.memory.count = 0;
    assert_int_equal(file_tree_list(&tree, S("Topografía")).count, 1);
}

static void a_tree_may_have_no_folder_at_all(void **state) {
    FileTree tree = {.arena = *state};
    add_in_memory(&tree, "campo/a.csv", "12345");
    add_in_memory(&tree, "campo/b.csv", "");
    assert_str(text_of(&tree, "Campo/A.csv"), "12345");
    assert_str(str_join(*state, file_tree_list(&tree, S("")), S(",")), "campo");
    // The tests run where this file is.
    assert_int_equal(file_tree_find(&tree, S("CMakeLists.txt")).place, TREE_ABSENT);
    Str bytes = {0};
    assert_int_equal(file_tree_read(&tree, file_tree_find(&tree, S("campo/a.csv")), 4, &bytes),
                     DISK_TOO_LARGE);
}

static void a_link_leads_only_into_the_allowed_folders(void **state) {
    FileTree tree = project_tree(*state);
    add_link(&tree, "dentro.csv", "Topografía/Perfil.csv");
    add_link(&tree, "arriba", "..");
    add_link(&tree, "roto.csv", "nada");
    assert_str(text_of(&tree, "dentro.csv"), "en disco");
    assert_int_equal(file_tree_find(&tree, S("roto.csv")).place, TREE_ABSENT);
    TreeFile outside = file_tree_find(&tree, S("arriba/ajeno.csv"));
    Str bytes = {0};
    assert_int_equal(outside.place, TREE_OUTSIDE);
    assert_int_equal(file_tree_read(&tree, outside, 99, &bytes), DISK_IS_LINK);
    assert_int_equal(file_tree_list(&tree, S("arriba")).count, 0);
    VEC_PUSH(*state, tree.allowed, path_folder(tree.folder));
    assert_str(text_of(&tree, "arriba/ajeno.csv"), "ajeno");
}

static void a_name_with_a_nul_names_nothing(void **state) {
    FileTree tree = project_tree(*state);
    assert_int_equal(file_tree_find(&tree, S("..\0/ajeno.csv")).place, TREE_ABSENT);
    assert_int_equal(file_tree_list(&tree, S("..\0")).count, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_name_is_found_in_another_case_unless_two_would_do),
        ARENA_TEST(memory_lies_over_the_disk),
        ARENA_TEST(a_tree_may_have_no_folder_at_all),
        ARENA_TEST(a_link_leads_only_into_the_allowed_folders),
        ARENA_TEST(a_name_with_a_nul_names_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "platform/path.h"
#include "platform/process.h"
#include "platform/saving.h"
#include "support/project.h"
#include "support/testing.h"

#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static Str at(Arena *arena, Str folder, const char *name) {
    return path_join(arena, folder, str_from(name));
}

static Str contents(Arena *arena, Str path) {
    Str bytes = {0};
    assert_int_equal(disk_read(arena, path, SIZE_MAX, &bytes), DISK_OK);
    return bytes;
}

static void bytes_come_back_untranslated_up_to_a_limit(void **state) {
    Arena *arena = *state;
    Str path = at(arena, scratch_folder(arena), "cañería.bin"), bytes = S("a\r\n\0\x1A\n"),
        read = {0};
    assert_int_equal(disk_create(arena, path, bytes), DISK_OK);
    assert_int_equal(disk_read(arena, path, 6, &read), DISK_OK);
    assert_true(str_equal(read, bytes));
    assert_int_equal(read.data[6], '\0');
    assert_true(str_equal(disk_map(arena, path), bytes));
    assert_int_equal(disk_read(arena, path, 5, &read), DISK_TOO_LARGE);
    assert_int_not_equal(disk_create(arena, path, S("otro")), DISK_OK);
    assert_true(str_equal(contents(arena, path), bytes));
}

static void only_a_plain_file_is_read(void **state) {
    Arena *arena = *state;
    Str folder = scratch_folder(arena), link = at(arena, folder, "enlace"),
        tube = at(arena, folder, "tubo"), read = {0};
    write_file(arena, folder, "a", S("1"));
    write_file(arena, folder, "b", S("1"));
    assert_int_equal(symlink("a", link.data), 0);
    assert_int_equal(mkfifo(tube.data, 0600), 0);
    assert_int_equal(disk_read(arena, link, 9, &read), DISK_IS_LINK);
    assert_int_equal(disk_read(arena, tube, 9, &read), DISK_FAILED);
    assert_int_equal(disk_read(arena, folder, 9, &read), DISK_FAILED);
    assert_int_equal(disk_map(arena, tube).size, 0);
    assert_int_equal(disk_own_kind(arena, link), DISK_LINK);
    assert_int_equal(disk_kind(arena, link), DISK_FILE);
    assert_int_equal(disk_kind(arena, tube), DISK_OTHER);
    assert_true(disk_same_file(arena, link, at(arena, folder, "a")));
    assert_false(disk_same_file(arena, link, at(arena, folder, "b")));
    assert_str(path_name(disk_real_path(arena, link)), "a");
    assert_int_equal(disk_real_path(arena, at(arena, folder, "nada")).size, 0);
}

static void the_folder_that_cannot_be_made_is_named(void **state) {
    Arena *arena = *state;
    Str folder = scratch_folder(arena), failed = {0};
    assert_int_equal(disk_make_folders(arena, at(arena, folder, "a/b/c"), NULL), DISK_OK);
    assert_int_equal(disk_kind(arena, at(arena, folder, "a/b/c")), DISK_FOLDER);
    write_file(arena, folder, "a/archivo", S(""));
    assert_int_equal(disk_make_folders(arena, at(arena, folder, "a/archivo/d"), &failed),
                     DISK_NOT_FOLDER);
    assert_str(path_name(failed), "archivo");
}

static void temporary_files_are_new_and_private(void **state) {
    Arena *arena = *state;
    Str folder = scratch_folder(arena), first = disk_temporary_file(arena, folder);
    assert_false(disk_same_file(arena, first, disk_temporary_file(arena, folder)));
    assert_int_equal(disk_list(arena, folder).count, 2);
    struct stat status;
    assert_int_equal(stat(first.data, &status), 0);
    assert_int_equal(status.st_mode & 0777, 0600);
    assert_int_equal(disk_temporary_file(arena, at(arena, folder, "nada")).size, 0);
}

static bool write_without_checking(void *path) {
    FILE *file = fopen(path, "wb");
    fputs("más de ocho bytes", file);
    fclose(file);
    return true;
}

static void a_write_that_runs_out_of_room_fails(void **state) {
    Arena *arena = *state;
    Str folder = scratch_folder(arena), path = at(arena, folder, "a");
    char *other = (char *)at(arena, folder, "b").data;
    process_start(arena, 0, NULL);
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){8, usual.rlim_max}), 0);
    DiskFault fault = disk_create(arena, path, S("más de ocho bytes"));
    bool whole = disk_write_checked(write_without_checking, other);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_int_equal(fault, DISK_TOO_LARGE);
    assert_int_equal(disk_kind(arena, path), DISK_NOTHING);
    assert_false(whole);
    assert_true(disk_write_checked(write_without_checking, other));
}

// Of a file that replaces another, a new one, and a second that replaces another.
static Saving three_added(Arena *arena, Str folder) {
    write_file(arena, folder, "a", S("viejo"));
    write_file(arena, folder, "c", S("viejo"));
    Saving saving = {arena};
    static const char *const NAMES[] = {"a", "b", "c"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        assert_int_equal(saving_add(&saving, at(arena, folder, NAMES[i]), S("nuevo")), DISK_OK);
    return saving;
}

static void assert_folder(Arena *arena, Str folder, size_t count, const char *text) {
    assert_int_equal(disk_list(arena, folder).count, count);
    assert_str(contents(arena, at(arena, folder, "a")), text);
    assert_str(contents(arena, at(arena, folder, "c")), text);
}

static void saved_files_arrive_only_when_committed(void **state) {
    Str folder = scratch_folder(*state);
    Saving saving = three_added(*state, folder);
    assert_str(contents(*state, at(*state, folder, "a")), "viejo");
    assert_int_equal(saving_commit(&saving), DISK_OK);
    assert_folder(*state, folder, 3, "nuevo");
}

static void an_abandoned_saving_leaves_no_trace(void **state) {
    Str folder = scratch_folder(*state);
    Saving saving = three_added(*state, folder);
    assert_int_equal(saving_add(&saving, folder, S("nuevo")), DISK_IS_FOLDER);
    saving_abandon(&saving);
    assert_folder(*state, folder, 2, "viejo");
}

static void a_failure_at_the_last_file_puts_the_others_back(void **state) {
    Str folder = scratch_folder(*state);
    Saving saving = three_added(*state, folder);
    assert_int_equal(remove(at(*state, folder, ".c.nuevo").data), 0);
    assert_int_equal(saving_commit(&saving), DISK_FAILED);
    assert_str(path_name(saving.failed), "c");
    assert_folder(*state, folder, 2, "viejo");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(bytes_come_back_untranslated_up_to_a_limit),
        ARENA_TEST(only_a_plain_file_is_read),
        ARENA_TEST(the_folder_that_cannot_be_made_is_named),
        ARENA_TEST(temporary_files_are_new_and_private),
        ARENA_TEST(a_write_that_runs_out_of_room_fails),
        ARENA_TEST(saved_files_arrive_only_when_committed),
        ARENA_TEST(an_abandoned_saving_leaves_no_trace),
        ARENA_TEST(a_failure_at_the_last_file_puts_the_others_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

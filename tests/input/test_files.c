#include "support/reading.h"

#include "input/encoding.h"

#include <sys/stat.h>
#include <unistd.h>

static const char *path_in(const Desk *desk, const char *name) {
    return str_format(desk->arena, "%.*s/%s", SV(desk->folder), name).data;
}

static Str text_of(const Desk *desk, const char *name) {
    const Source *source = files_text(desk->reader.files, str_from(name), (Span){0});
    return source ? source->text : desk_said(desk);
}

static void every_encoding_gives_the_same_text(void **state) {
    const Str FORMS[] = {
        S("año €\nb\n"),
        S("\xEF\xBB\xBF"
          "año €\r\nb\r\n"),
        S("a\xF1o \x80\rb\r"),
        S("an\xCC\x83o €\nb\n\x1A"),
        S("\xFF\xFE"
          "a\0\xF1\0o\0 \0\xAC\x20\r\0\n\0b\0\n\0"),
        S("\xFE\xFF\0a\0\xF1\0o\0 \x20\xAC\0\n\0b\0\n"),
        S("a\0\xF1\0o\0 \0\xAC\x20\n\0b\0\n\0"),
    };
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        Str text = {0};
        assert_true(text_decode(*state, FORMS[i], &text));
        assert_str(text, "año €\nb\n");
    }
}

static void lines_pasted_from_two_programs_are_each_decoded(void **state) {
    Str text = {0};
    assert_true(text_decode(*state, S("Pe\xF3n\nCañería\nx\nv\xE1lvula"), &text));
    assert_str(text, "Peón\nCañería\nx\nválvula");
}

static void a_stray_byte_spoils_nothing_else(void **state) {
    Str text = {0};
    assert_true(text_decode(*state, S("cañería de 90\xB0"), &text));
    assert_str(text, "cañería de 90°");
}

static void excels_other_code_pages_are_told_by_their_letters(void **state) {
    Str text = {0};
    assert_true(text_decode(*state, S("a\xA4o,p\x82rdidas"), &text));
    assert_str(text, "año,pérdidas");
    assert_true(text_decode(*state, S("a\x96o,p\x8Erdidas"), &text));
    assert_str(text, "año,pérdidas");
    assert_true(text_decode(*state, S("Lima\x96Huacho"), &text));
    assert_str(text, "Lima–Huacho");
}

static void a_binary_file_is_not_text(void **state) {
    Desk *desk = desk_create(*state);
    desk_write(desk, "foto.csv", S("\x89PNG\r\n\x1A\n\0\0\0\rIHDR"));
    text_of(desk, "foto.csv");
    assert_refused(desk, "«foto.csv» no es un archivo de texto");
}

static void the_project_hides_the_overrides_and_those_the_built_in(void **state) {
    Desk *desk = desk_create(*state);
    desk_write(desk, "n/a.md", S("proyecto"));
    desk_write(desk, "../plantillas/n/a.md", S("entidad"));
    desk_write(desk, "../plantillas/n/b.md", S("entidad"));
    desk_write(desk, "../programa/templates/n/b.md", S("incluida"));
    desk_write(desk, "../programa/templates/n/c.md", S("incluida"));
    assert_str(text_of(desk, "n/a.md"), "proyecto");
    assert_str(text_of(desk, "n/b.md"), "entidad");
    assert_str(text_of(desk, "n/c.md"), "incluida");
    assert_str(str_join(*state, files_list(desk->reader.files, S("n"), ".md"), S(" ")), "a b c");
    text_of(desk, "./n/a.md");
    assert_int_equal(desk->reader.files->read.count, 3);
}

static void names_made_on_windows_are_found(void **state) {
    Desk *desk = desk_create(*state);
    desk_write(desk, "Topografía/Perfil.CSV", S("ok"));
    assert_str(text_of(desk, ".\\topografia\\perfil.csv"), "ok");
    assert_str(text_of(desk, "otra/../Topografía/Perfil.CSV"), "ok");
    assert_contains(text_of(desk, "Topografía/perfl.csv"), "«Topografía/Perfil.CSV»?");
}

static void nothing_outside_the_folders_is_read(void **state) {
    for (size_t i = 0; i < 7; i++) {
        Desk *desk = desk_create(*state);
        desk_write(desk, "../proyecto2/secreto.txt", S("secreto"));
        assert_int_equal(symlink("../proyecto2/secreto.txt", path_in(desk, "enlace.txt")), 0);
        assert_int_equal(symlink("../proyecto2", path_in(desk, "carpeta")), 0);
        const char *names[] = {"../proyecto2/secreto.txt",
                               "a\\..\\..\\proyecto2\\secreto.txt",
                               path_in(desk, "../proyecto2/secreto.txt"),
                               "C:\\datos\\secreto.txt",
                               "enlace.txt",
                               "ENLACE.txt",
                               "carpeta/secreto.txt"};
        assert_null(files_bytes(desk->reader.files, str_from(names[i]), (Span){0}));
        assert_refused(desk, "fuera de la carpeta del proyecto");
        assert_int_equal(files_list(desk->reader.files, S("carpeta"), ".txt").count, 0);
    }
}

static void a_link_that_stays_inside_is_followed(void **state) {
    Desk *desk = desk_create(*state);
    desk_write(desk, "datos/v2.csv", S("ok"));
    assert_int_equal(symlink("datos/v2.csv", path_in(desk, "perfil.csv")), 0);
    assert_str(text_of(desk, "perfil.csv"), "ok");
}

static void a_pipe_is_not_a_file(void **state) {
    Desk *desk = desk_create(*state);
    assert_int_equal(mkfifo(path_in(desk, "tubo.csv"), 0600), 0);
    assert_contains(text_of(desk, "tubo.csv"), "no se encuentra el archivo");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_encoding_gives_the_same_text),
        ARENA_TEST(lines_pasted_from_two_programs_are_each_decoded),
        ARENA_TEST(a_stray_byte_spoils_nothing_else),
        ARENA_TEST(excels_other_code_pages_are_told_by_their_letters),
        ARENA_TEST(a_binary_file_is_not_text),
        ARENA_TEST(the_project_hides_the_overrides_and_those_the_built_in),
        ARENA_TEST(names_made_on_windows_are_found),
        ARENA_TEST(nothing_outside_the_folders_is_read),
        ARENA_TEST(a_link_that_stays_inside_is_followed),
        ARENA_TEST(a_pipe_is_not_a_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

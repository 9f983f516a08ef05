#include "support/testing.h"

#include "output/dxf/dxf.h"

static Str file_with_text(Arena *arena, Str text) {
    Drawing *drawing = drawing_create(arena, 100, 50);
    draw_text(drawing, (Point){0, 0}, text, (Lettering){.size = 8});
    return dxf_write(arena, &(DrawingSheet){.drawing = drawing, .metres_per_point = 1});
}

static void points_become_the_sheets_own_coordinates(void **state) {
    Drawing *drawing = drawing_create(*state, 100, 50);
    drawing->layer = "TUBERIA";
    draw_line(drawing, (Point){2, 4}, (Point){10, 40}, (Paint){.width = 0.5});
    DrawingSheet sheet = {.drawing = drawing, .origin = {602000, -3}, .metres_per_point = 0.25};
    assert_contains(dxf_write(*state, &sheet),
                    "LINE\r\n  8\r\nTUBERIA\r\n 10\r\n602000.500000\r\n 20\r\n-2.000000\r\n"
                    " 11\r\n602002.500000\r\n 21\r\n7.000000\r\n");
}

static void text_is_in_the_declared_code_page(void **state) {
    assert_contains(file_with_text(*state, S("Cañón −3 m³ ≤")),
                    "\r\nCa\xF1\xF3n -3 m\xB3 \\U+2264\r\n");
}

static void a_users_text_cannot_become_a_code_or_an_entity(void **state) {
    assert_contains(file_with_text(*state, S("5% %%c ^J \\U+0041 \\P")),
                    "\r\n5% % %c ^ J \\ U+0041 \\P\r\n");
    assert_contains(file_with_text(*state, S("a\r\n  0\nEOF")), "\r\na    0 EOF\r\n");
}

static void no_value_is_longer_than_the_format_allows(void **state) {
    Buffer text = {*state};
    for (int i = 0; i < 300; i++)
        buffer_add(&text, S("≤"));
    Strs lines = str_split(*state, file_with_text(*state, buffer_str(&text)), '\n');
    VEC_EACH (i, lines)
        assert_true(lines.items[i].size <= 255);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(points_become_the_sheets_own_coordinates),
        ARENA_TEST(text_is_in_the_declared_code_page),
        ARENA_TEST(a_users_text_cannot_become_a_code_or_an_entity),
        ARENA_TEST(no_value_is_longer_than_the_format_allows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

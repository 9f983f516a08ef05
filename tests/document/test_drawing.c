#include "support/testing.h"

#include "document/drawing.h"

static const Paint PEN = {.width = 1};

static Drawing *window(Arena *arena) {
    Drawing *drawing = drawing_create(arena, 100, 100);
    drawing_clip(drawing, (Rect){0, 0, 10, 10});
    return drawing;
}

static void a_line_that_leaves_and_returns_is_cut_in_two(void **state) {
    Drawing *drawing = window(*state);
    draw_polyline(drawing, (Point[]){{0, 0}, {5, 20}, {10, 0}}, 3, PEN);
    assert_int_equal(drawing->shapes.count, 2);
    assert_near(drawing->shapes.items[0].points[1].x, 2.5, 1e-12);
    assert_near(drawing->shapes.items[1].points[0].x, 7.5, 1e-12);
}

static void a_missing_point_leaves_a_gap(void **state) {
    Drawing *drawing = drawing_create(*state, 100, 100);
    draw_polyline(drawing, (Point[]){{0, 0}, {1, 1}, {2, NAN}, {3, 1}, {4, 0}}, 5, PEN);
    assert_int_equal(drawing->shapes.count, 2);
    assert_near(drawing->shapes.items[1].points[0].x, 3, 0);
}

static void a_clipped_polygon_keeps_the_area_inside(void **state) {
    Drawing *drawing = window(*state);
    draw_polygon(drawing, (Point[]){{0, 0}, {15, 0}, {0, 15}}, 3, PEN);
    const Shape *shape = &drawing->shapes.items[0];
    double area = 0;
    for (size_t i = 0; i < shape->count; i++) {
        Point a = shape->points[i], b = shape->points[(i + 1) % shape->count];
        area += (a.x * b.y - b.x * a.y) / 2;
    }
    assert_near(area, 100 - 12.5, 1e-9);
}

static void a_hatch_covers_a_hollow_shape_evenly(void **state) {
    Drawing *drawing = drawing_create(*state, 100, 100);
    Point basin[] = {{0, 0}, {90, 0}, {90, 90}, {60, 90}, {60, 30}, {30, 30}, {30, 90}, {0, 90}};
    draw_hatch(drawing, basin, COUNT_OF(basin), HATCH_RISING, 0.5, PEN);
    double length = 0;
    VEC_EACH (i, drawing->shapes) {
        const Point *ends = drawing->shapes.items[i].points;
        length += hypot(ends[1].x - ends[0].x, ends[1].y - ends[0].y);
    }
    assert_near(length * 0.5, 90 * 90 - 30 * 60, 5);
}

static void text_stays_on_one_line(void **state) {
    Drawing *drawing = window(*state);
    draw_text(drawing, (Point){1, 1}, S("Pozo\n0\tAñil"), (Lettering){.size = 8});
    assert_str(drawing->shapes.items[0].text, "Pozo 0 Añil");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_line_that_leaves_and_returns_is_cut_in_two),
        ARENA_TEST(a_missing_point_leaves_a_gap),
        ARENA_TEST(a_clipped_polygon_keeps_the_area_inside),
        ARENA_TEST(a_hatch_covers_a_hollow_shape_evenly),
        ARENA_TEST(text_stays_on_one_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "design/line/blocks_drawing.h"
#include "design/line/trench_drawing.h"
#include "design/source/well_drawing.h"
#include "design/storage/tank_drawing.h"
#include "support/drawings.h"

static Figure *trench_figure(const Scope *scope, const char *name, const char *caption,
                             TrenchDetail detail) {
    return detail_figure(scope, name, caption, &TRENCH_DETAIL, &detail, sizeof detail);
}

static Figure *blocks_figure(const Scope *scope, const char *name, const char *caption,
                             BlocksDetail detail) {
    return detail_figure(scope, name, caption, &BLOCKS_DETAIL, &detail, sizeof detail);
}

static Figure *tank_figure(const Scope *scope, const char *name, const char *caption,
                           TankDetail detail) {
    return detail_figure(scope, name, caption, &TANK_DETAIL, &detail, sizeof detail);
}

static Figure *well_figure(const Scope *scope, const char *name, const char *caption,
                           WellDetail detail) {
    return detail_figure(scope, name, caption, &WELL_DETAIL, &detail, sizeof detail);
}

static void a_trench_is_dimensioned_and_true_to_its_scale(void **state) {
    Studio studio = studio_open(*state);
    TrenchDetail trench = {0.6, 1.36, 0.16, 0.1, 0.3, S("PVC DN 160 clase 15")};
    const Drawing *drawing =
        draw_cleanly(&studio, trench_figure(studio.scope, "zanja", "Zanja", trench));
    const char *const texts[] = {"0.60 m", "1.36 m", "0.10 m", "0.30 m", "recubrimiento de 1.10 m"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        text_shape(drawing, texts[i]);
    DrawingSheet sheet = draw_sheets_cleanly(&studio).items[0];
    assert_str(sheet.scale, "1:10");
    double radius = 0;
    VEC_EACH (i, sheet.drawing->shapes)
        radius = fmax(radius, sheet.drawing->shapes.items[i].radius);
    assert_near(2 * radius / POINTS_PER_MM, 16, 1e-9);
}

static void every_thrust_block_is_listed(void **state) {
    enum { COUNT = 70 };
    Studio studio = studio_open(*state);
    ThrustBlock blocks[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        blocks[i] = (ThrustBlock){str_format(*state, "Codo %zu", i + 1),
                                  35.0 * (double)i,
                                  i % 2 ? PI / 4 : PI / 2,
                                  11000 + 10 * (double)i,
                                  i % 2,
                                  i % 2 ? 0.3 : 0.45,
                                  0.3,
                                  i % 2 ? 0.192 : 0.3};
    BlocksDetail detail = {0.16, blocks, COUNT, S("f'c = 140 kgf/cm²")};
    const Drawing *drawing =
        draw_cleanly(&studio, blocks_figure(studio.scope, "anclajes", "Anclajes", detail));
    text_shape(drawing, "L = 0.45 m");
    text_shape(drawing, "Codo vertical: corte");
    DrawingSheets sheets = draw_sheets_cleanly(&studio);
    assert_int_equal(sheets.count, 2);
    for (size_t i = 0; i < COUNT; i++)
        assert_true(!find_text(sheets.items[0].drawing, blocks[i].name.data) !=
                    !find_text(sheets.items[1].drawing, blocks[i].name.data));
}

static void a_tank_shows_only_the_sizes_that_were_given(void **state) {
    Studio studio = studio_open(*state);
    TankDetail elevated = {true, 3.2, 0, 2.8, 0.3, .tower = 7.7};
    TankDetail buried = {false, 7, 8, 5, 0.3, 0.25, 0.3, 0.15, .buried = true};
    Str text = all_text(draw_cleanly(&studio, tank_figure(studio.scope, "a", "Tanque", elevated)));
    assert_contains(text, "Ø 3.20 m");
    assert_contains(text, "7.70 m");
    assert_true(str_find(text, S("Muro")) == STR_NOT_FOUND);
    text = all_text(draw_cleanly(&studio, tank_figure(studio.scope, "b", "Cisterna", buried)));
    assert_contains(text, "7.00 m (largo 8.00 m)");
    assert_contains(text, "Muro\ne = 0.25 m");
    assert_int_equal(draw_sheets_cleanly(&studio).count, 2);
}

static void close_levels_in_a_well_keep_their_order(void **state) {
    Studio studio = studio_open(*state);
    WellDetail well = {false, 120, 0.2032, 40, 40.5, 52, 70, 110, 6};
    const Drawing *drawing = draw_cleanly(&studio, well_figure(studio.scope, "pozo", "Pozo", well));
    assert_true(text_shape(drawing, "a 40.00 m")->at.y > text_shape(drawing, "a 40.50 m")->at.y);
    text_shape(drawing, "Ø 203 mm");
    assert_contains(draw_sheets_cleanly(&studio).items[0].scale, "V 1:");
}

static void details_with_no_sizes_print_no_dimension(void **state) {
    Studio studio = studio_open(*state);
    const Figure *figures[] = {
        trench_figure(studio.scope, "a", "", (TrenchDetail){NAN, NAN}),
        tank_figure(studio.scope, "b", "", (TankDetail){.width = NAN}),
        well_figure(studio.scope, "c", "", (WellDetail){true, NAN}),
        blocks_figure(studio.scope, "d", "", (BlocksDetail){.count = 0}),
        blocks_figure(studio.scope, "e", "", (BlocksDetail){0, &(ThrustBlock){.angle = 0}, 1}),
    };
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        assert_true(str_find(all_text(draw_cleanly(&studio, figures[i])), S(" m\n")) ==
                    STR_NOT_FOUND);
    assert_int_equal(draw_sheets_cleanly(&studio).count, 4);
}

static void file_names_are_plain_and_distinct(void **state) {
    Studio studio = studio_open(*state);
    const char *const names[] = {"Línea/1", "linea 1"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        trench_figure(scope_create(studio.ledger, str_from(names[i]), S(""), (Span){0}), "zanja",
                      "Zanja", (TrenchDetail){0.6, 1.2});
    DrawingSheets sheets = draw_sheets_cleanly(&studio);
    assert_str(sheets.items[0].name, "linea-1-zanja");
    assert_str(sheets.items[1].name, "linea-1-zanja_2");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_trench_is_dimensioned_and_true_to_its_scale),
        ARENA_TEST(every_thrust_block_is_listed),
        ARENA_TEST(a_tank_shows_only_the_sizes_that_were_given),
        ARENA_TEST(close_levels_in_a_well_keep_their_order),
        ARENA_TEST(details_with_no_sizes_print_no_dimension),
        ARENA_TEST(file_names_are_plain_and_distinct),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

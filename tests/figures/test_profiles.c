#include "support/drawings.h"

static Ref level(const Studio *studio, const char *name, double metres) {
    Entry entry = {.value = metres, .unit = unit_of(studio->ledger->units, "m")};
    return ledger_add(studio->scope, str_from(name), entry);
}

// Ground that climbs 60 m through some hills, with a valve every `spacing` points.
static ProfileFigure *rising_main(const Studio *studio, double length, size_t count,
                                  size_t spacing) {
    Arena *arena = studio->arena;
    double *chainage = NEW_ARRAY(arena, double, count), *ground = NEW_ARRAY(arena, double, count);
    double *pipe = NEW_ARRAY(arena, double, count);
    ProfileFigure *profile = profile_figure(studio->scope, "perfil", "Perfil longitudinal");
    profile->figure->on_sheet = true;
    for (size_t i = 0; i < count; i++) {
        double share = (double)i / (double)(count - 1), at = chainage[i] = length * share;
        ground[i] = 12 + 60 * share * share + 3 * sin(at / 90) * (1 - share);
        pipe[i] = ground[i] - 1.2;
        if (i % spacing != spacing - 1)
            continue;
        bool high = i / spacing % 2;
        profile_mark(profile, (ProfileMark){high ? PROFILE_AIR_VALVE : PROFILE_WASHOUT, at,
                                            str_format(arena, "V-%zu", i / spacing + 1)});
        profile_mark(profile, (ProfileMark){PROFILE_BEND, at - 3, S("Codo 22.5°")});
    }
    const double ends[] = {0, length};
    profile_trace(profile, TRACE_GROUND, chainage, ground, count);
    profile_trace(profile, TRACE_PIPE, chainage, pipe, count);
    profile_trace(profile, TRACE_GRADE, ends, (double[]){101, 81.2}, 2);
    profile_trace(profile, TRACE_STATIC, ends, (double[]){77.7, 77.7}, 2);
    profile_mark(profile, (ProfileMark){PROFILE_STATION, 0, S("Estación de bombeo")});
    profile_mark(profile,
                 (ProfileMark){PROFILE_TANK, length, S("Reservorio"), level(studio, "cota", 77.7)});
    profile_reach(profile, (ProfileReach){0, length, S("DN 160"), S("PVC clase 15")});
    profile_reach(profile, (ProfileReach){0, 0.75 * length, .soil = S("normal")});
    profile_reach(profile, (ProfileReach){0.75 * length, length, .soil = S("semirrocoso")});
    return profile;
}

static void the_page_shows_the_lines_valves_and_reaches(void **state) {
    Studio studio = studio_open(*state);
    const Drawing *drawing = draw_cleanly(&studio, rising_main(&studio, 1836.37, 38, 5)->figure);
    const char *const texts[] = {"Línea piezométrica", "Nivel estático", "V-1",   "V-7",
                                 "Reservorio",         "cota 77.70 m",   "1+000", "DN 160",
                                 "semirrocoso"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        text_shape(drawing, texts[i]);
}

// Végueta's study has three sheets of about 600 m, at 1:1000.
static void sheets_are_split_by_chainage_at_a_true_scale(void **state) {
    Studio studio = studio_open(*state);
    rising_main(&studio, 1836.37, 38, 5);
    DrawingSheets sheets = draw_sheets_cleanly(&studio);
    assert_int_equal(sheets.count, 3);
    DrawingSheet second = sheets.items[1];
    assert_str(second.name, "linea-perfil-02");
    assert_str(second.title, "Perfil longitudinal, de 0+620.00 a 1+240.00");
    assert_str(second.scale, "H 1:1000, V 1:400");
    assert_near(second.drawing->width / POINTS_PER_MM, 841, 1e-9);
    const Shape *grade = longest_path(second.drawing, "GRADIENTE");
    Point from = grade->points[0], to = grade->points[1];
    assert_near((to.x - from.x) / POINTS_PER_MM, 620, 0.01);
    assert_near((from.y - to.y) / POINTS_PER_MM, 19.8 * 620 / 1836.37 * 2.5, 0.01);
    assert_near(second.origin.x + from.x * second.metres_per_point, 620, 0.01);
    const char *const texts[] = {
        "Cota de terreno (m)", "Distancia parcial (m)", "49.63",     "94.32",
        "Codo 22.5°",          "PVC clase 15",          "PL-02 de 3"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        text_shape(second.drawing, texts[i]);
}

static void a_short_line_takes_one_small_sheet(void **state) {
    Studio studio = studio_open(*state);
    rising_main(&studio, 250, 9, 4);
    DrawingSheets sheets = draw_sheets_cleanly(&studio);
    assert_int_equal(sheets.count, 1);
    assert_str(sheets.items[0].paper, "A3");
}

static void forty_kilometres_and_a_long_name_lay_out_cleanly(void **state) {
    Studio studio = studio_open(*state);
    const Scope *project = scope_create(studio.ledger, S("proyecto"), S("Proyecto"), (Span){0});
    const char *const keys[] = {"nombre", "lugar", "entidad", "autor", "registro"};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        note_text(project, keys[i], keys[i], long_name(*state, 300));
    draw_cleanly(&studio, rising_main(&studio, 40000, 5000, 30)->figure);
    DrawingSheets sheets = draw_sheets_cleanly(&studio);
    assert_in_range(sheets.count, 8, 12);
    assert_contains(VEC_LAST(sheets).title, "a 40+000.00");
    assert_contains(all_text(sheets.items[0].drawing), "fin\n"); // the name is whole
}

static void flat_empty_and_pointlike_profiles_are_drawn(void **state) {
    Studio studio = studio_open(*state);
    for (size_t count = 0; count <= 2; count++) {
        ProfileFigure *profile =
            profile_figure(studio.scope, str_format(*state, "plano%zu", count).data, "Perfil");
        profile->figure->on_sheet = true;
        profile_trace(profile, TRACE_GROUND, (double[]){0, 0.5}, (double[]){0, 0}, count);
        profile_mark(profile, (ProfileMark){PROFILE_NOTE, 0, long_name(*state, 300)});
        profile_mark(profile, (ProfileMark){PROFILE_VALVE, NAN});
        text_shape(draw_cleanly(&studio, profile->figure), "Cota (m)");
    }
    assert_int_equal(draw_sheets_cleanly(&studio).count, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_page_shows_the_lines_valves_and_reaches),
        ARENA_TEST(sheets_are_split_by_chainage_at_a_true_scale),
        ARENA_TEST(a_short_line_takes_one_small_sheet),
        ARENA_TEST(forty_kilometres_and_a_long_name_lay_out_cleanly),
        ARENA_TEST(flat_empty_and_pointlike_profiles_are_drawn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

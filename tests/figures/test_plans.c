#include "support/drawings.h"

#include "components/registry.h"
#include "design/component.h"
#include "figures/layout.h"

// Blocks of 100 by 80 m, fed from a tank at the first corner.
static PlanFigure *street_grid(const Studio *studio, size_t across, size_t up, bool surveyed) {
    Arena *arena = studio->arena;
    PlanFigure *plan = plan_figure(studio->scope, "planta", "Planta de la red");
    plan->surveyed = surveyed;
    plan->figure->on_sheet = true;
    for (size_t i = 0; i < across * up; i++) {
        size_t column = i % across, row = i / across;
        plan_node(plan, (PlanNode){str_format(arena, "N%zu", i), i ? PLAN_JUNCTION : PLAN_TANK,
                                   surveyed ? 602000 + 100 * (double)column : NAN,
                                   surveyed ? 1348000 + 80 * (double)row : NAN, S("14.2 mca"),
                                   i + 1 == across * up});
        PlanLink link = {i - 1, i, str_format(arena, "T%zu", i), S("DN 63, 1.49 l/s"), 1, 0.06};
        if (column)
            plan_link(plan, link);
        link.from = i - across;
        link.name = str_format(arena, "U%zu", i);
        if (row)
            plan_link(plan, link);
    }
    return plan;
}

static void a_small_network_has_every_label(void **state) {
    Studio studio = studio_open(*state);
    PlanFigure *plan = street_grid(&studio, 4, 3, true);
    plan->datum = S("WGS 84");
    plan->zone = S("16 N");
    const Drawing *drawing = draw_cleanly(&studio, plan->figure);
    VEC_EACH (i, plan->nodes)
        text_shape(drawing, plan->nodes.items[i].name.data);
    VEC_EACH (i, plan->links)
        assert_contains(all_text(drawing), plan->links.items[i].name.data);
    text_shape(drawing, "N");
    text_shape(drawing, "Coordenadas UTM en metros, datum WGS 84, zona 16 N.");
}

static void a_sheet_keeps_the_surveys_coordinates(void **state) {
    Studio studio = studio_open(*state);
    street_grid(&studio, 4, 3, true);
    DrawingSheet sheet = draw_sheets_cleanly(&studio).items[0];
    const Shape *pipe = longest_path(sheet.drawing, "TUBERIA");
    assert_str(sheet.scale, "1:1000");
    assert_near((pipe->points[1].x - pipe->points[0].x) / POINTS_PER_MM, 100, 1e-6);
    assert_near(sheet.origin.x + pipe->points[1].x * sheet.metres_per_point, 602100, 1e-6);
    assert_near(sheet.origin.y + pipe->points[1].y * sheet.metres_per_point, 1348000, 1e-6);
}

static void an_arrow_points_the_way_the_water_runs(void **state) {
    for (int sign = -1; sign <= 1; sign += 2) {
        Studio studio = studio_open(*state);
        PlanFigure *plan = street_grid(&studio, 2, 1, true);
        plan->links.items[0].flow = sign;
        const Drawing *drawing = draw_cleanly(&studio, plan->figure);
        double ahead = 0;
        VEC_EACH (i, drawing->shapes) {
            const Shape *shape = &drawing->shapes.items[i];
            if (str_is(str_from(shape->layer), "FLUJO"))
                ahead = shape->points[0].x - shape->points[1].x;
        }
        assert_true(ahead * sign > 0);
    }
}

static double closest_pair(const Point *points, size_t count) {
    double least = INFINITY;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            least = fmin(least, hypot(points[i].x - points[j].x, points[i].y - points[j].y));
    return least;
}

static void a_grid_with_no_coordinates_is_laid_out_as_a_grid(void **state) {
    Studio studio = studio_open(*state);
    PlanFigure *plan = street_grid(&studio, 4, 3, false);
    const Point *points = network_layout(*state, plan);
    assert_true(closest_pair(points, plan->nodes.count) > 0.9);
    VEC_EACH (i, plan->links) {
        Point a = points[plan->links.items[i].from], b = points[plan->links.items[i].to];
        assert_near(fmin(fabs(a.x - b.x), fabs(a.y - b.y)), 0, 0.2);
    }
    text_shape(draw_cleanly(&studio, plan->figure), "Esquema sin escala.");
}

static void branches_and_loose_parts_are_kept_apart(void **state) {
    Studio studio = studio_open(*state);
    PlanFigure *plan = plan_figure(studio.scope, "arbol", "Red");
    uint64_t seed = 3;
    for (size_t i = 0; i < 30; i++) {
        plan_node(plan, (PlanNode){str_format(*state, "N%zu", i), .detail = S("22.5")});
        size_t from = (size_t)random_between(&seed, fmax(0, (double)i - 5), (double)i);
        if (i != 28)
            plan_link(plan, (PlanLink){from, i, .detail = S("DN 63"), .flow = 1});
    }
    assert_true(closest_pair(network_layout(*state, plan), plan->nodes.count) > 0.3);
    draw_cleanly(&studio, plan->figure);
}

static void thousands_of_pipes_keep_the_labels_that_matter(void **state) {
    for (int surveyed = 0; surveyed < 2; surveyed++) {
        Studio studio = studio_open(*state);
        const Drawing *drawing =
            draw_cleanly(&studio, street_grid(&studio, 60, 40, surveyed)->figure);
        text_shape(drawing, "N0");
        text_shape(drawing, "N2399");
        assert_contains(all_text(drawing), "Se omiten los rótulos");
        assert_str(draw_sheets_cleanly(&studio).items[0].paper, "A1");
    }
}

static void a_plan_of_one_node_or_none_is_drawn(void **state) {
    for (size_t count = 0; count < 2; count++) {
        Studio studio = studio_open(*state);
        text_shape(draw_cleanly(&studio, street_grid(&studio, count, 1, true)->figure),
                   "Esquema sin escala.");
        assert_int_equal(draw_sheets_cleanly(&studio).count, 1);
    }
}

// Each component is «id tipo desde».
static const Drawing *draw_system(const Studio *studio, const char *components) {
    Arena *arena = studio->arena;
    SystemParts parts = {0};
    Map by_id = {0};
    for (Str rest = str_from(components); rest.size;) {
        Str line = str_cut(&rest, ';'), id = str_cut(&line, ' ');
        Str title = str_is(id, "largo") ? long_name(arena, 300) : id;
        const ComponentType *type = registry_type(&BUILT_IN_REGISTRY, str_cut(&line, ' '));
        SystemPart *part = NEW(arena, SystemPart);
        part->scope = scope_create(studio->ledger, id, title, (Span){0});
        part->icon = type ? type->icon : NULL;
        while (line.size)
            VEC_PUSH(arena, part->upstream, map_get(&by_id, str_trim(str_cut(&line, ','))));
        map_put(arena, &by_id, id, part);
        VEC_PUSH(arena, parts, part);
    }
    ledger_publish_system(scope_create(studio->ledger, S(""), S(""), (Span){0}), parts);
    return draw_cleanly(studio, ledger_figure(studio->ledger, S("sistema.esquema")));
}

static void the_schematic_wraps_a_long_chain(void **state) {
    Studio studio = studio_open(*state);
    assert_null(ledger_figure(studio.ledger, S("sistema.esquema")));
    const Drawing *drawing = draw_system(
        &studio, "toma captacion;a linea_conduccion toma;planta planta_tratamiento a;"
                 "b cisterna planta;c estacion_bombeo b;d linea_impulsion c;largo tanque d;"
                 "e otro largo;red red e");
    Point first = text_shape(drawing, "toma")->at, next = text_shape(drawing, "a")->at;
    assert_true(first.x < next.x && first.y == next.y);
    assert_true(text_shape(drawing, "red")->at.y < first.y);
}

static void the_schematic_stacks_branches(void **state) {
    Studio studio = studio_open(*state);
    const Drawing *drawing = draw_system(
        &studio, "p1 pozo;p2 pozo_excavado;f fuente_existente;b1 estacion_bombeo p1;"
                 "b2 estacion_bombeo p2;l1 linea_impulsion b1;l2 linea_impulsion b2;"
                 "t1 tanque l1, l2, f;g linea_conduccion t1;r1 red t1;t2 tanque g, t1;r2 red t2");
    Point one = text_shape(drawing, "p1")->at, two = text_shape(drawing, "p2")->at;
    assert_true(one.x == two.x && one.y > two.y);
    assert_near(text_shape(drawing, "f")->at.x, text_shape(drawing, "l1")->at.x, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_small_network_has_every_label),
        ARENA_TEST(a_sheet_keeps_the_surveys_coordinates),
        ARENA_TEST(an_arrow_points_the_way_the_water_runs),
        ARENA_TEST(a_grid_with_no_coordinates_is_laid_out_as_a_grid),
        ARENA_TEST(branches_and_loose_parts_are_kept_apart),
        ARENA_TEST(thousands_of_pipes_keep_the_labels_that_matter),
        ARENA_TEST(a_plan_of_one_node_or_none_is_drawn),
        ARENA_TEST(the_schematic_wraps_a_long_chain),
        ARENA_TEST(the_schematic_stacks_branches),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

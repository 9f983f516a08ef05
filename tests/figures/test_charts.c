#include "support/drawings.h"

#include "ledger/show.h"

static const double FLOWS[] = {0, 0.004, 0.008, 0.012, 0.016, 0.020, 0.024, 0.028};
static const double HEADS[] = {113.0, 113.4, 112.0, 108.5, 103.0, 93.0, 77.3, 58.0};
static const double SYSTEM[] = {77.3, 78.2, 80.7, 84.6, 89.8, 96.3, 104.0, 113.0};

static Chart *pump_chart(const Studio *studio) {
    Chart *chart = chart_create(studio->scope, "curvas", "Curvas", (ChartAxis){"Caudal", "l/s"},
                                (ChartAxis){"Altura", "m"});
    chart_arrays(chart, FLOWS, HEADS, 8, (Series){"Dos bombas", SERIES_SMOOTH, .markers = true});
    chart_arrays(chart, FLOWS, SYSTEM, 8, (Series){"Sistema", SERIES_SMOOTH});
    return chart;
}

static void a_value_stands_where_its_ticks_say(void **state) {
    Studio studio = studio_open(*state);
    Chart *chart = chart_create(studio.scope, "recta", "Recta", (ChartAxis){"Caudal", "l/s"},
                                (ChartAxis){"Altura", "m"});
    chart_arrays(chart, (double[]){0, 0.010, 0.019}, (double[]){3, 40, 97}, 3, (Series){"A"});
    const Drawing *drawing = draw_cleanly(&studio, chart->figure);
    Point middle = longest_path(drawing, "DATOS")->points[1];
    const Shape *forty = text_shape(drawing, "40");
    assert_near(middle.x, text_shape(drawing, "10")->at.x, 1e-6);
    assert_near(middle.y, forty->at.y + CAP_HEIGHT * forty->lettering.size / 2, 1);
    text_shape(drawing, "Caudal (l/s)");
    assert_near(text_shape(drawing, "Altura (m)")->lettering.rotation, 90, 0);
}

static void the_operating_point_and_limits_are_named(void **state) {
    Studio studio = studio_open(*state);
    Chart *chart = pump_chart(&studio);
    chart_second_axis(chart, (ChartAxis){"Eficiencia", "%", .from_zero = true});
    chart_arrays(chart, (double[]){0.0109, 0.0145, 0.0181, 0.0218}, (double[]){.67, .75, .79, .76},
                 4, (Series){"Eficiencia", SERIES_SMOOTH, .second_axis = true});
    chart_point(chart, 0.0193, 95.1, "Punto de operación\n19.30 l/s; 95.10 m");
    chart_level(chart, 77.3, "Altura estática");

    const Drawing *drawing = draw_cleanly(&studio, chart->figure);
    assert_true(text_shape(drawing, "Punto de operación")->lettering.bold);
    text_shape(drawing, "Altura estática");

    text_shape(drawing, "Eficiencia (eje derecho)");
}

static void a_smooth_curve_never_overshoots_its_points(void **state) {
    Studio studio = studio_open(*state);
    Chart *chart = chart_create(studio.scope, "escalon", "", (ChartAxis){"x"}, (ChartAxis){"y"});
    chart_arrays(chart, (double[]){0, 1, 1.1, 5, 6}, (double[]){0, 0, 10, 10, 10}, 5,
                 (Series){"", SERIES_SMOOTH});
    const Shape *curve = longest_path(draw_cleanly(&studio, chart->figure), "DATOS");
    assert_true(curve->count > 20);
    for (size_t i = 1; i < curve->count; i++)
        assert_true(curve->points[i].y >= curve->points[i - 1].y - 1e-9);
}

static void lines_differ_without_their_colour(void **state) {
    Studio studio = studio_open(*state);
    Chart *chart = chart_create(studio.scope, "poblacion", "", (ChartAxis){"Año", NULL, AXIS_YEARS},
                                (ChartAxis){"Población", "hab"});
    const char *const methods[] = {"Aritmético", "Geométrico (adoptado)", "Exponencial",
                                   "Mínimos cuadrados", "Promedio de los métodos"};
    for (int i = 0; i < 5; i++)
        chart_arrays(chart, (double[]){2007, 2020, 2033},
                     (double[]){4152, 6000 + 200 * i, 9000 + 900 * i}, 3,
                     (Series){methods[i], SERIES_SMOOTH, .strong = i == 1});
    chart_arrays(chart, (double[]){1972, 1981, 1993, 2007}, (double[]){2211, 2405, 3342, 4152}, 4,
                 (Series){"Censos", SERIES_POINTS, .values = true});
    const Drawing *drawing = draw_cleanly(&studio, chart->figure);
    int uses[DASH_COUNT] = {0};
    VEC_EACH (i, drawing->shapes)
        if (drawing->shapes.items[i].count > 10)
            assert_int_equal(uses[drawing->shapes.items[i].paint.dash]++, 0);
    assert_int_equal(uses[DASH_SOLID], 1);
    text_shape(drawing, "2020");
    text_shape(drawing, "2405");
}

static void a_log_axis_has_equal_decades_and_the_decimal_comma(void **state) {
    Studio studio = studio_open(*state);
    studio.style.numbers.decimal_comma = true;
    Chart *chart = chart_create(studio.scope, "jacob", "", (ChartAxis){"Tiempo", "min", AXIS_LOG},
                                (ChartAxis){"Abatimiento", "m", .downwards = true});
    chart_arrays(chart, (double[]){0, 12, 60, 600, 6000, 50000},
                 (double[]){0, 0.12, 0.3, 0.55, 0.81, 1.07}, 6, (Series){"", SERIES_POINTS});
    const Drawing *drawing = draw_cleanly(&studio, chart->figure);
    double decade = text_shape(drawing, "10")->at.x - text_shape(drawing, "1")->at.x;
    assert_near(text_shape(drawing, "1")->at.x - text_shape(drawing, "0,1")->at.x, decade, 1e-6);
    assert_true(text_shape(drawing, "0,8")->at.y < text_shape(drawing, "0,2")->at.y);
}

static void bars_come_from_a_table_without_its_total(void **state) {
    Studio studio = studio_open(*state);
    static const ColumnSpec COLUMNS[] = {
        {"dn", "Tubería"}, {"obra", "Inversión", "¤"}, {"energia", "Energía", "¤"}, {0}};
    Table *table = table_create(studio.scope, "costos", "Costos", COLUMNS);
    const char *const names[] = {"DN 110", "DN 160", "DN 200", "Total"};
    for (int i = 0; i < 4; i++) {
        table_row(table, NULL)->style = i == 3 ? ROW_TOTAL : ROW_PLAIN;
        put_text(table, str_from(names[i]));
        put_number(table, 100 + 50 * i);
        put_number(table, 300.0 / (i + 1));
    }
    Chart *chart =
        chart_create(studio.scope, "costos", "", (ChartAxis){"Tubería", NULL, AXIS_CATEGORIES},
                     (ChartAxis){"Costo", "¤"});
    chart_columns(chart, table, "dn", "obra", (Series){.kind = SERIES_BARS});
    chart_columns(chart, table, "dn", "energia", (Series){.kind = SERIES_BARS, .stacked = true});
    assert_ptr_equal(chart->series.items[1].table, table);
    assert_int_equal(chart->series.items[1].y_column, 2);
    const Drawing *drawing = draw_cleanly(&studio, ledger_figure(studio.ledger, S("linea.costos")));
    text_shape(drawing, "DN 160");
    text_shape(drawing, "Energía");
    text_shape(drawing, "400"); // the first stack
    assert_null(find_text(drawing, "Total"));
}

static void a_long_record_is_thinned_but_keeps_its_peak(void **state) {
    enum { COUNT = 50000 };
    Studio studio = studio_open(*state);
    double *x = NEW_ARRAY(*state, double, COUNT), *y = NEW_ARRAY(*state, double, COUNT);
    for (size_t i = 0; i < COUNT; i++) {
        x[i] = (double)i * 86400 / COUNT;
        y[i] = i == 31337 ? 80 : 20 * sin((double)i / 900);
    }
    Chart *chart =
        chart_create(studio.scope, "pico", "", (ChartAxis){"Hora", "h"}, (ChartAxis){"Carga", "m"});
    chart_arrays(chart, x, y, COUNT, (Series){0});
    const Drawing *drawing = draw_cleanly(&studio, chart->figure);
    const Shape *line = longest_path(drawing, "DATOS");
    double top = 0;
    for (size_t i = 0; i < line->count; i++)
        top = fmax(top, line->points[i].y);
    assert_true(line->count < COUNT / 10);
    assert_near(top, text_shape(drawing, "80")->at.y + 2.5, 1);
    text_shape(drawing, "24");
}

static void degenerate_data_still_gives_a_chart(void **state) {
    const double cases[][3] = {{0, 0, 0},        {5, 5, 5},        {NAN, NAN, NAN},
                               {1, NAN, 2},      {-3, -3, -3},     {1e-15, 2e-15, 0},
                               {1e15, -1e15, 0}, {1, INFINITY, 2}, {1e9, 1e9 + 1e-6, 1e9}};
    Studio studio = studio_open(*state);
    for (size_t i = 0; i < COUNT_OF(cases) * 6 * 4; i++) {
        AxisKind kind = (AxisKind)(i / COUNT_OF(cases) / 6);
        Chart *chart =
            chart_create(studio.scope, str_format(*state, "caso%zu", i).data, "",
                         (ChartAxis){"x", NULL, kind}, (ChartAxis){"y", NULL, (AxisKind)(i % 2)});
        chart_arrays(chart, cases[(i / 3) % COUNT_OF(cases)], cases[i % COUNT_OF(cases)], i % 4,
                     (Series){"a", (SeriesKind)(i / COUNT_OF(cases) % 6), .values = true});
        chart_point(chart, NAN, NAN, "sin valor");
        text_shape(draw_cleanly(&studio, chart->figure), "y");
    }
}

static void crowded_and_long_labels_never_overlap(void **state) {
    Studio studio = studio_open(*state);
    const char *name = long_name(*state, 300).data;
    Chart *chart = chart_create(studio.scope, "lleno", "", (ChartAxis){name, NULL, AXIS_CATEGORIES},
                                (ChartAxis){name, "m"});
    Strs names = {0};
    uint64_t seed = 7;
    for (int i = 0; i < 40; i++) {
        VEC_PUSH(studio.arena, names, str_from(name));
        chart_point(chart, random_between(&seed, 0, 8), random_between(&seed, 90, 110),
                    i % 9 ? "Punto" : name);
    }
    chart_categories(chart, names);
    chart_arrays(chart, NULL, HEADS, 8, (Series){name, SERIES_BARS, .values = true});
    chart_arrays(chart, NULL, SYSTEM, 8, (Series){"Otra", SERIES_BARS, .values = true});
    chart_level(chart, 50, name);
    assert_contains(all_text(draw_cleanly(&studio, chart->figure)), "…");
}

static GanttFigure *schedule(const Studio *studio, int groups, int tasks) {
    const double day = 86400;
    GanttFigure *gantt = gantt_figure(studio->scope, "gantt", "Cronograma");
    for (int i = 0; i < groups; i++) {
        gantt_task(gantt, (GanttTask){str_format(studio->arena, "%02d", i + 1), S("Línea"),
                                      20 * i * day, (20 * i + 25) * day, .heading = true});
        for (int j = 0; j < tasks; j++) {
            double start = (20 * i + 20.0 * j / tasks) * day;
            gantt_task(gantt,
                       (GanttTask){str_format(studio->arena, "%02d.%02d", i + 1, j + 1),
                                   j == 1 ? long_name(studio->arena, 300) : S("Excavación"), start,
                                   start + 7 * day, j % 2 * 6 * day, j % 2 == 0, .level = 1});
        }
    }
    return gantt;
}

static void a_gantt_chart_shows_the_critical_path(void **state) {
    Studio studio = studio_open(*state);
    const Drawing *drawing = draw_cleanly(&studio, schedule(&studio, 4, 4)->figure);
    text_shape(drawing, "04.04");
    text_shape(drawing, "Ruta crítica");
    text_shape(drawing, "Holgura");
}

static void a_long_schedule_is_summed_up_to_fit_a_page(void **state) {
    Studio studio = studio_open(*state);
    const Drawing *drawing = draw_cleanly(&studio, schedule(&studio, 100, 10)->figure);
    assert_true(drawing->height < 1.4 * PAGE_WIDTH);
    assert_null(find_text(drawing, "01.01"));
    assert_contains(all_text(drawing), "Otras ");
    text_shape(drawing, "Con actividades en la ruta crítica");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_value_stands_where_its_ticks_say),
        ARENA_TEST(the_operating_point_and_limits_are_named),
        ARENA_TEST(a_smooth_curve_never_overshoots_its_points),
        ARENA_TEST(lines_differ_without_their_colour),
        ARENA_TEST(a_log_axis_has_equal_decades_and_the_decimal_comma),
        ARENA_TEST(bars_come_from_a_table_without_its_total),
        ARENA_TEST(a_long_record_is_thinned_but_keeps_its_peak),
        ARENA_TEST(degenerate_data_still_gives_a_chart),
        ARENA_TEST(crowded_and_long_labels_never_overlap),
        ARENA_TEST(a_gantt_chart_shows_the_critical_path),
        ARENA_TEST(a_long_schedule_is_summed_up_to_fit_a_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

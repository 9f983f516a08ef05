// Native charts of the ledger's figures. A series that comes from one of the workbook's tables
// follows its cells; the points of any other go on a sheet of their own.
#include "output/xlsx/book.h"

#include "ledger/figure.h"

#include <math.h>

enum { ROWS_PER_CHART = 22, CHARTS_PER_PAGE = 2, MOST_CHARTS = 200 };
static const lxw_color_t COLOURS[] = {0x1F3A5F, 0xC2570C, 0x2E7D32, 0x7B4B94, 0x667085, 0x0E7490};
static const uint8_t DASHES[] = {LXW_CHART_LINE_DASH_SOLID, LXW_CHART_LINE_DASH_DASH,
                                 LXW_CHART_LINE_DASH_DASH_DOT, LXW_CHART_LINE_DASH_SQUARE_DOT};

typedef struct {
    Str label;
    SeriesKind kind;
    const double *xs, *ys;
    size_t count;
    const Table *table; // where its points stand
    size_t x, y;
} Plot;

struct BookChart {
    const Figure *figure;
    ChartAxis x, y;
    VEC(Plot) plots;
};

static const BookSheet *sheet_of(const Book *book, const Table *table) {
    VEC_EACH (i, book->sheets)
        if (table && book->sheets.items[i]->table == table)
            return book->sheets.items[i];
    return NULL;
}

static void add_plot(const Book *book, BookChart *chart, Plot plot) {
    plot.table = sheet_of(book, plot.table) ? plot.table : NULL;
    if (plot.table && plot.label.size == 0)
        plot.label = plot.table->columns.items[plot.y].title;
    if (plot.count > 0 && (plot.table || (plot.xs && chart->x.kind != AXIS_CATEGORIES)))
        VEC_PUSH(book->arena, chart->plots, plot);
}

// A second axis is left out, since the library has none.
static BookChart chart_of(const Book *book, const Figure *figure) {
    BookChart chart = {figure, {"Progresiva", "m"}, {"Cota", "m"}};
    if (figure->kind == FIGURE_CHART) {
        chart.x = figure->chart->x;
        chart.y = figure->chart->y;
        VEC_EACH (i, figure->chart->series) {
            const Series *series = &figure->chart->series.items[i];
            if (!series->second_axis)
                add_plot(book, &chart,
                         (Plot){str_from(series->label), series->kind, series->x, series->y,
                                series->count, series->table, series->x_column, series->y_column});
        }
    } else if (figure->kind == FIGURE_PROFILE) {
        VEC_EACH (i, figure->profile->traces) {
            const Trace *trace = &figure->profile->traces.items[i];
            add_plot(
                book, &chart,
                (Plot){trace->label, SERIES_LINE, trace->chainage, trace->level, trace->count});
        }
    }
    return chart;
}

// In the units of the chart's first series that has a table, since all share its axes.
static void add_point_columns(Arena *arena, Table *points, const BookChart *chart, Plot *plot) {
    const char *x = chart->x.unit ? chart->x.unit : "", *y = chart->y.unit ? chart->y.unit : "";
    for (size_t i = chart->plots.count; i-- > 0;) {
        const Plot *other = &chart->plots.items[i];
        const Column *columns = other->table ? other->table->columns.items : NULL;
        x = columns && columns[other->x].unit ? str_cstr(arena, columns[other->x].unit->text) : x;
        y = columns && columns[other->y].unit ? str_cstr(arena, columns[other->y].unit->text) : y;
    }
    const char *group = str_cstr(arena, chart->figure->caption);
    plot->label = plot->label.size > 0 ? plot->label : str_from(chart->y.title);
    plot->table = points;
    plot->x = points->columns.count;
    plot->y = plot->x + 1;
    table_add_column(points, (ColumnSpec){"", chart->x.title, x, .group = group});
    table_add_column(points, (ColumnSpec){"", str_cstr(arena, plot->label), y, .group = group});
}

static void add_points_sheet(Book *book) {
    VEC(const Plot *) loose = {0};
    Table *points = NEW(book->arena, Table);
    *points = (Table){.title = S("Puntos de los gráficos"), .method = S("al trazar cada figura")};
    size_t rows = 0;
    VEC_EACH (i, book->charts)
        VEC_EACH (j, book->charts.items[i].plots) {
            Plot *plot = &book->charts.items[i].plots.items[j];
            if (plot->table)
                continue;
            points->scope = book->charts.items[i].figure->scope;
            add_point_columns(book->arena, points, &book->charts.items[i], plot);
            VEC_PUSH(book->arena, loose, plot);
            rows = plot->count > rows ? plot->count : rows;
        }
    for (size_t row = 0; row < rows; row++) {
        Cell *cells = table_row(points, NULL)->cells;
        VEC_EACH (i, loose) {
            const Plot *plot = loose.items[i];
            if (row >= plot->count || !isfinite(plot->xs[row] + plot->ys[row]))
                continue;
            cells[plot->x] = (Cell){CELL_NUMBER, .number = plot->xs[row]};
            cells[plot->y] = (Cell){CELL_NUMBER, .number = plot->ys[row]};
        }
    }
    if (rows > 0)
        add_sheet(book, SHEET_POINTS, points->title, points->title)->table = points;
}

void plan_charts(Book *book) {
    Figures figures = ledger_figures(book->ledger);
    for (size_t i = 0; book->is_charted && i < figures.count; i++) {
        BookChart chart = chart_of(book, figures.items[i]);
        if (book->is_charted(figures.items[i]->scope) && chart.plots.count > 0 &&
            book->charts.count < MOST_CHARTS)
            VEC_PUSH(book->arena, book->charts, chart);
    }
    if (book->charts.count > 0)
        add_sheet(book, SHEET_CHARTS, S("Gráficos"), S("Gráficos"));
    add_points_sheet(book);
}

static bool is_data(const Row *row) {
    return row->style != ROW_HEADING && row->style != ROW_TOTAL;
}

static void add_series(Book *book, lxw_chart *chart, Plot plot, size_t number, bool bars) {
    const Table *table = plot.table;
    const BookSheet *sheet = sheet_of(book, table);
    size_t first = 0, last = (sheet->kind == SHEET_POINTS ? plot.count : table->rows.count) - 1;
    while (first < last && !is_data(&table->rows.items[first]))
        first++;
    while (last > first && !is_data(&table->rows.items[last]))
        last--;
    lxw_row_t top = FIRST_ROW + (lxw_row_t)first, bottom = FIRST_ROW + (lxw_row_t)last;
    lxw_chart_series *series = chart_add_series(chart, NULL, NULL);
    chart_series_set_categories(series, sheet->name.data, top, (lxw_col_t)plot.x, bottom,
                                (lxw_col_t)plot.x);
    chart_series_set_values(series, sheet->name.data, top, (lxw_col_t)plot.y, bottom,
                            (lxw_col_t)plot.y);
    // The library would take a name that starts with "=" for a formula.
    chart_series_set_name(series, str_format(book->arena, " %.*s", SV(plot.label)).data);
    lxw_color_t colour = COLOURS[number % COUNT_OF(COLOURS)];
    if (bars) {
        chart_series_set_fill(series, &(lxw_chart_fill){.color = colour});
        return;
    }
    bool points = plot.kind == SERIES_POINTS;
    chart_series_set_line(
        series, &(lxw_chart_line){colour, points, 1.75F, DASHES[number % COUNT_OF(DASHES)]});
    chart_series_set_marker_type(series, points ? LXW_CHART_MARKER_CIRCLE : LXW_CHART_MARKER_NONE);
    if (points)
        chart_series_set_marker_fill(series, &(lxw_chart_fill){.color = colour});
}

static void name_axis(Book *book, lxw_chart_axis *axis, const char *title, const Column *column) {
    Str unit = column->unit ? column->unit->text : S("");
    Str name = str_format(book->arena, " %s%s%.*s%s", title ? title : "", unit.size ? " (" : "",
                          SV(unit), unit.size ? ")" : "");
    chart_axis_set_name(axis, name.data);
    chart_axis_major_gridlines_set_visible(axis, true);
    chart_axis_major_gridlines_set_line(axis, &(lxw_chart_line){.color = 0xE4E7EC, .width = 0.5F});
    chart_axis_set_label_position(axis, LXW_CHART_AXIS_LABEL_POSITION_LOW);
}

static lxw_chart *make_chart(Book *book, const BookChart *spec) {
    const Plot *first = spec->plots.items;
    const Table *table = first->table;
    bool named = isnan(cell_value(table->rows.items[0].cells[first->x])) &&
                 !(spec->x.kind == AXIS_YEARS && book->lists_first);
    bool bars = named && first->kind == SERIES_BARS;
    lxw_chart *chart = workbook_add_chart(book->workbook, bars    ? LXW_CHART_COLUMN
                                                          : named ? LXW_CHART_LINE
                                                                  : LXW_CHART_SCATTER_STRAIGHT);
    VEC_EACH (i, spec->plots)
        add_series(book, chart, spec->plots.items[i], i, bars);
    chart_title_set_name(chart, str_format(book->arena, " %.*s", SV(spec->figure->caption)).data);
    chart_title_set_name_font(chart, &(lxw_chart_font){.size = 12, .bold = LXW_TRUE});
    name_axis(book, chart->x_axis, spec->x.title, &table->columns.items[first->x]);
    name_axis(book, chart->y_axis, spec->y.title, &table->columns.items[first->y]);
    if (spec->x.kind == AXIS_LOG)
        chart_axis_set_log_base(chart->x_axis, 10);
    if (spec->y.downwards)
        chart_axis_set_reverse(chart->y_axis);
    chart_legend_set_position(chart, LXW_CHART_LEGEND_BOTTOM);
    return chart;
}

void write_charts(Book *book) {
    static const double WIDTHS[] = {104};
    set_up_sheet(book, WIDTHS, COUNT_OF(WIDTHS));
    lxw_row_t *breaks = NEW_ARRAY(book->arena, lxw_row_t, book->charts.count + 1);
    VEC_EACH (i, book->charts) {
        lxw_row_t row = HEADER_ROW + ROWS_PER_CHART * (lxw_row_t)i;
        if (i > 0 && i % CHARTS_PER_PAGE == 0)
            breaks[i / CHARTS_PER_PAGE - 1] = row;
        worksheet_insert_chart_opt(book->current->worksheet, row, 0,
                                   make_chart(book, &book->charts.items[i]),
                                   &(lxw_chart_options){.x_scale = 1.5, .y_scale = 1.45});
    }
    // Viewers print only as far as the last cell that holds something.
    worksheet_print_area(book->current->worksheet, 0, 0,
                         GROUP_ROW + ROWS_PER_CHART * (lxw_row_t)book->charts.count, 0);
    worksheet_set_h_pagebreaks(book->current->worksheet, breaks);
}

// Native charts of the ledger's figures whose series come from tables that the workbook holds.
#include "output/book/book.h"

#include "ledger/figure.h"

#include <math.h>

enum { ROWS_PER_CHART = 25, CHARTS_PER_PAGE = 2 };
static const lxw_color_t COLOURS[] = {0x1F3A5F, 0xC2570C, 0x2E7D32, 0x7B4B94, 0x667085, 0x0E7490};
static const uint8_t DASHES[] = {LXW_CHART_LINE_DASH_SOLID, LXW_CHART_LINE_DASH_DASH,
                                 LXW_CHART_LINE_DASH_DASH_DOT, LXW_CHART_LINE_DASH_SQUARE_DOT};

typedef struct {
    const Sheet *sheet;
    size_t x, y;
    Str label;
    SeriesKind kind;
} Plot;

typedef VEC(Plot) Plots;

static void add_plot(const Book *book, Plots *plots, const Table *table, Plot plot) {
    VEC_EACH (i, book->sheets)
        if (table && book->sheets.items[i]->table == table) {
            plot.sheet = book->sheets.items[i];
            plot.label = plot.label.size > 0 ? plot.label : table->columns.items[plot.y].title;
            VEC_PUSH(book->arena, *plots, plot);
        }
}

// A second axis is left out, since the library has none.
static Plots plots_of(const Book *book, const Figure *figure) {
    Plots plots = {0};
    if (figure->kind == FIGURE_CHART)
        VEC_EACH (i, figure->chart->series) {
            const Series *series = &figure->chart->series.items[i];
            if (!series->second_axis)
                add_plot(book, &plots, series->table,
                         (Plot){NULL, series->x_column, series->y_column, str_from(series->label),
                                series->kind});
        }
    if (figure->kind == FIGURE_PROFILE)
        VEC_EACH (i, figure->profile->traces) {
            const Trace *trace = &figure->profile->traces.items[i];
            add_plot(book, &plots, trace->table,
                     (Plot){NULL, trace->x_column, trace->y_column, trace->label});
        }
    return plots;
}

bool has_charts(const Book *book) {
    Figures figures = ledger_figures(book->ledger);
    VEC_EACH (i, figures)
        if (plots_of(book, figures.items[i]).count > 0)
            return true;
    return false;
}

static bool is_data(const Row *row) {
    return row->style != ROW_HEADING && row->style != ROW_TOTAL;
}

static void add_series(Book *book, lxw_chart *chart, Plot plot, size_t number, bool bars) {
    const Table *table = plot.sheet->table;
    size_t first = 0, last = table->rows.count - 1;
    while (first < last && !is_data(&table->rows.items[first]))
        first++;
    while (last > first && !is_data(&table->rows.items[last]))
        last--;
    lxw_row_t top = FIRST_ROW + (lxw_row_t)first, bottom = FIRST_ROW + (lxw_row_t)last;
    lxw_chart_series *series = chart_add_series(chart, NULL, NULL);
    chart_series_set_categories(series, plot.sheet->name.data, top, (lxw_col_t)plot.x, bottom,
                                (lxw_col_t)plot.x);
    chart_series_set_values(series, plot.sheet->name.data, top, (lxw_col_t)plot.y, bottom,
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

static lxw_chart *make_chart(Book *book, const Figure *figure, Plots plots) {
    const Chart *spec = figure->kind == FIGURE_CHART ? figure->chart : NULL;
    const Table *table = plots.items[0].sheet->table;
    bool named = isnan(cell_value(table->rows.items[0].cells[plots.items[0].x])) &&
                 !(spec && spec->x.kind == AXIS_YEARS && book->lists_first);
    bool bars = named && plots.items[0].kind == SERIES_BARS;
    lxw_chart *chart = workbook_add_chart(book->workbook, bars    ? LXW_CHART_COLUMN
                                                          : named ? LXW_CHART_LINE
                                                                  : LXW_CHART_SCATTER_STRAIGHT);
    VEC_EACH (i, plots)
        add_series(book, chart, plots.items[i], i, bars);
    chart_title_set_name(chart, str_format(book->arena, " %.*s", SV(figure->caption)).data);
    chart_title_set_name_font(chart, &(lxw_chart_font){.size = 12, .bold = LXW_TRUE});
    name_axis(book, chart->x_axis, spec ? spec->x.title : "Progresiva",
              &table->columns.items[plots.items[0].x]);
    name_axis(book, chart->y_axis, spec ? spec->y.title : "Cota",
              &table->columns.items[plots.items[0].y]);
    if (spec && spec->x.kind == AXIS_LOG)
        chart_axis_set_log_base(chart->x_axis, 10);
    if (spec && spec->y.downwards)
        chart_axis_set_reverse(chart->y_axis);
    chart_legend_set_position(chart, LXW_CHART_LEGEND_BOTTOM);
    return chart;
}

void write_charts(Book *book) {
    static const double WIDTHS[] = {104};
    set_up_sheet(book, WIDTHS, COUNT_OF(WIDTHS));
    Figures figures = ledger_figures(book->ledger);
    lxw_row_t *breaks = NEW_ARRAY(book->arena, lxw_row_t, figures.count + 1);
    lxw_row_t count = 0;
    VEC_EACH (i, figures) {
        Plots plots = plots_of(book, figures.items[i]);
        if (plots.count == 0)
            continue;
        lxw_row_t row = HEADER_ROW + ROWS_PER_CHART * count;
        if (count > 0 && count % CHARTS_PER_PAGE == 0)
            breaks[count / CHARTS_PER_PAGE - 1] = row;
        count++;
        worksheet_insert_chart_opt(book->current->worksheet, row, 0,
                                   make_chart(book, figures.items[i], plots),
                                   &(lxw_chart_options){.x_scale = 1.5, .y_scale = 1.6});
    }
    worksheet_set_h_pagebreaks(book->current->worksheet, breaks);
}

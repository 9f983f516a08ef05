#include "figures/chart.h"

#include "figures/series.h"

#define PLOT_HEIGHT 0.44 // of the figure's width
#define LABEL_AIR 0.08   // of the range: room for a label over the highest value
#define NOTE_WIDTH 20    // ems

enum { PLACES_ALONG_LIMIT = 9 };

static bool on_second(const Chart *chart, bool asked) {
    return asked && chart->second.title;
}

static void add_on(Extent *extent, ChartAxis axis, double value) {
    if (axis.kind != AXIS_LOG || value > 0)
        extent_add(extent, value);
}

// Leaves some air at the ends of a range, but never across zero.
static Extent widened(Extent extent, ChartAxis axis, double share) {
    if (axis.kind == AXIS_LOG || extent.low >= extent.high)
        return extent;
    double air = (extent.high - extent.low) * share;
    return (Extent){extent.low >= 0 ? fmax(extent.low - air, 0) : extent.low - air,
                    extent.high <= 0 ? fmin(extent.high + air, 0) : extent.high + air};
}

static Extent y_extent(const ChartPlot *plot, bool second) {
    const Chart *chart = plot->chart;
    ChartAxis axis = second ? chart->second : chart->y;
    Extent extent = NO_EXTENT, noted = NO_EXTENT;
    double air = 0.02;
    VEC_EACH (i, chart->series) {
        const Series *series = &chart->series.items[i];
        if (on_second(chart, series->second_axis) != second)
            continue;
        if (series->kind == SERIES_BARS || series->kind == SERIES_AREA)
            add_on(&extent, axis, 0);
        air = series->values ? LABEL_AIR : air;
        for (size_t j = 0; j < series->count; j++)
            add_on(&extent, axis, series->y[j] + (plot->bases[i] ? plot->bases[i][j] : 0));
    }
    VEC_EACH (i, chart->notes)
        if (on_second(chart, chart->notes.items[i].second_axis) == second) {
            add_on(&extent, axis, chart->notes.items[i].y);
            add_on(&noted, axis, chart->notes.items[i].y);
        }
    if (noted.high > extent.high - LABEL_AIR * (extent.high - extent.low) && !axis.downwards)
        extent.high += (LABEL_AIR - air) * (extent.high - extent.low);
    bool whole = str_is(str_from(axis.unit), "%") && fabs(extent.high - 1) < 1e-6;
    return whole ? extent : widened(extent, axis, air);
}

static Extent x_extent(const ChartPlot *plot) {
    const Chart *chart = plot->chart;
    Extent extent = NO_EXTENT, marked = NO_EXTENT;
    VEC_EACH (i, chart->series) {
        const Series *series = &chart->series.items[i];
        double half = series->kind == SERIES_BARS ? plot->slot * 0.6 : 0;
        Extent *into = series->kind == SERIES_POINTS || series->markers ? &marked : &extent;
        for (size_t j = 0; j < series->count; j++) {
            add_on(into, chart->x, series->x[j] - half);
            add_on(into, chart->x, series->x[j] + half);
        }
    }
    VEC_EACH (i, chart->notes)
        add_on(&marked, chart->x, chart->notes.items[i].x);
    marked = widened(marked, chart->x, 0.03);
    extent_add(&extent, marked.low);
    extent_add(&extent, marked.high);
    return extent;
}

static Axis category_axis(const ChartPlot *plot) {
    size_t count = plot->chart->categories.count ? plot->chart->categories.count : 1;
    VEC_EACH (i, plot->chart->series)
        if (plot->chart->series.items[i].count > count)
            count = plot->chart->series.items[i].count;
    return (Axis){plot->chart->x,
                  unit_of(plot->canvas->units, plot->chart->x.unit),
                  {-0.5, (double)count - 0.5},
                  plot->area.left,
                  plot->area.right};
}

static void fit_axes(ChartPlot *plot) {
    const Canvas *canvas = plot->canvas;
    const Chart *chart = plot->chart;
    Rect *area = &plot->area;
    area->top = canvas->drawing->height - canvas->em;
    area->bottom = area->top - PLOT_HEIGHT * canvas->drawing->width;
    plot->y = axis_upright(canvas, chart->y, y_extent(plot, false), area->bottom, area->top);
    area->left = axis_margin(canvas, &plot->y);
    area->right = canvas->drawing->width - 1.5 * canvas->em;
    if (chart->second.title) {
        plot->second =
            axis_upright(canvas, chart->second, y_extent(plot, true), area->bottom, area->top);
        area->right = canvas->drawing->width - axis_margin(canvas, &plot->second);
    }
    plot->x = chart->x.kind == AXIS_CATEGORIES
                  ? category_axis(plot)
                  : axis_level(canvas, chart->x, x_extent(plot), area->left, area->right);
}

static double widest_word(const Canvas *canvas, Strs names, Lettering lettering) {
    double widest = 0;
    VEC_EACH (i, names)
        for (Str rest = names.items[i]; rest.size;)
            widest = fmax(widest, label_width(canvas, str_cut(&rest, ' '), lettering));
    return widest;
}

// Level and wrapped where every word fits, and otherwise upright, or every few if they are short.
static double draw_categories(ChartPlot *plot, double y) {
    Canvas *canvas = plot->canvas;
    Strs names = plot->chart->categories;
    double em = canvas->em, slot = axis_place(&plot->x, 1) - axis_place(&plot->x, 0);
    Lettering lettering = lettering_of(canvas, 1, ANCHOR_MIDDLE);
    double word = widest_word(canvas, names, lettering) + 0.7 * em, depth = 0;
    bool upright = word > slot && word > 3.2 * em;
    size_t every = (size_t)ceil((upright ? 1.4 * em : word) / slot);
    lettering.rotation = upright ? 90 : 0;
    for (size_t i = 0; i < names.count; i += every) {
        double width = upright ? 12 * em : slot * (double)every - 0.6 * em;
        TextBlock name = text_block(canvas, names.items[i], lettering, width, upright ? 1 : 4);
        label_put(canvas, &name, (Point){axis_place(&plot->x, (double)i), y - 0.7 * em},
                  (Side){0, -1});
        depth = fmax(depth, upright ? name.width : name.height);
    }
    return y - 0.7 * em - depth;
}

static double draw_axes(ChartPlot *plot) {
    Canvas *canvas = plot->canvas;
    axis_draw_upright(canvas, &plot->y, plot->area, false);
    if (plot->chart->second.title)
        axis_draw_upright(canvas, &plot->second, plot->area, true);
    double y = axis_draw_level(canvas, &plot->x, plot->area.bottom);
    if (plot->chart->x.kind == AXIS_CATEGORIES)
        y = draw_categories(plot, plot->area.bottom);
    return axis_draw_title(canvas, &plot->x, y);
}

// A point is a segment of no length. False when it lies outside the plot.
static bool note_ends(const ChartPlot *plot, const ChartNote *note, Point *from, Point *to) {
    const Axis *y = on_second(plot->chart, note->second_axis) ? &plot->second : &plot->y;
    *from = *to = (Point){axis_place(&plot->x, note->x), axis_place(y, note->y)};
    if (note->kind == NOTE_LEVEL) {
        from->x = plot->area.right;
        to->x = plot->area.left;
    }
    return rect_holds(rect_inset(plot->area, -THIN_LINE), *from);
}

static void draw_note(ChartPlot *plot, const ChartNote *note) {
    Point from, to;
    if (!note_ends(plot, note, &from, &to))
        return;
    if (note->kind == NOTE_POINT)
        sign_draw(plot->canvas, SIGN_TARGET, from, 0.48 * plot->canvas->em, INK);
    else
        canvas_line(plot->canvas, from, to, dashed(THIN_LINE, INK, DASH_LONG));
}

// Beside the line, as near to its right end as there is room.
static bool label_limit(Canvas *canvas, const TextBlock *text, Point from, Point to,
                        bool insistent) {

    double gap = 0.4 * canvas->em, length = point_distance(from, to);
    double inset = fmin((text->width / 2 + gap) / length, 0.5);
    Point centres[2 * PLACES_ALONG_LIMIT];
    for (size_t i = 0; i < COUNT_OF(centres); i++) {
        double step = floor((double)i / 2) / (PLACES_ALONG_LIMIT - 1), out = i % 2 ? -1 : 1;
        Point at = point_along(from, to, inset + (1 - 2 * inset) * step);
        centres[i] = block_centre(text, (Point){at.x, at.y + out * gap}, (Side){0, out});
    }
    return label_among(canvas, text, centres, COUNT_OF(centres), insistent);
}

static void label_note(ChartPlot *plot, const ChartNote *note) {
    Canvas *canvas = plot->canvas;
    double em = canvas->em;
    Point from, to;
    if (!note_ends(plot, note, &from, &to))
        return;
    Lettering lettering = lettering_of(canvas, 1, ANCHOR_START);
    if (note->kind == NOTE_POINT) {
        Str detail = note->text, name = str_cut(&detail, '\n');
        TextBlock text = titled_block(canvas, name, detail, lettering, NOTE_WIDTH * em, 3);
        label_near(canvas, &text, from, (Placing){0.9 * em, 9 * em, 45, true});
        return;
    }
    lettering.italic = true;
    TextBlock text = text_block(canvas, note->text, lettering, 1.5 * NOTE_WIDTH * em, 3);
    Placing led = {0.3 * em, 6 * em, 90};
    if (!label_limit(canvas, &text, from, to, false) &&
        !label_near(canvas, &text, point_along(from, to, 0.25), led))
        label_limit(canvas, &text, from, to, true);
}

static void draw_notes(ChartPlot *plot) {
    const Chart *chart = plot->chart;
    canvas_layer(plot->canvas, "NOTAS");
    VEC_EACH (i, chart->notes)
        if (chart->notes.items[i].kind != NOTE_POINT)
            draw_note(plot, &chart->notes.items[i]);
    VEC_EACH (i, chart->notes)
        if (chart->notes.items[i].kind == NOTE_POINT)
            draw_note(plot, &chart->notes.items[i]);
    plot->canvas->bounds = rect_inset(plot->area, MEDIUM_LINE);
    VEC_EACH (i, chart->notes)
        if (chart->notes.items[i].kind == NOTE_POINT)
            label_note(plot, &chart->notes.items[i]);
    series_draw_values(plot);
    VEC_EACH (i, chart->notes)
        if (chart->notes.items[i].kind != NOTE_POINT)
            label_note(plot, &chart->notes.items[i]);
}

static void draw_legend(ChartPlot *plot, double y) {
    Canvas *canvas = plot->canvas;
    const Chart *chart = plot->chart;
    Legend legend = {0};
    VEC_EACH (i, chart->series) {
        Str label = str_from(chart->series.items[i].label);
        if (label.size && on_second(chart, chart->series.items[i].second_axis))
            label = str_format(canvas->arena, "%.*s (eje derecho)", SV(label));
        legend_add(canvas, &legend, label, series_look(plot, i));
    }
    if (chart->series.count > 1)
        legend_draw(canvas, &legend, (Rect){0, 0, canvas->drawing->width, y - 0.6 * canvas->em});
}

void chart_draw(Canvas *canvas, const Chart *chart) {
    ChartPlot plot = {canvas, chart};
    series_stack(&plot);
    fit_axes(&plot);
    axis_draw_grid(canvas, &plot.y, plot.area, true);
    axis_draw_grid(canvas, &plot.x, plot.area, false);
    double zero = axis_place(&plot.y, 0);
    if (zero > plot.area.bottom && zero < plot.area.top)
        canvas_line(canvas, (Point){plot.area.left, zero}, (Point){plot.area.right, zero},
                    stroke(HAIRLINE, INK_SOFT));
    double below = draw_axes(&plot);
    series_draw_all(&plot);
    draw_notes(&plot);

    draw_legend(&plot, below);
}

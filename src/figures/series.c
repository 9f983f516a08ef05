#include "figures/series.h"

#define BARS_SHARE 0.72   // of the slot
#define WIDEST_BAR 0.12   // of the plot
#define MARKER_RADIUS 0.3 // ems

enum { CURVE_PIECES = 12, MOST_SMOOTHED = 200, MOST_MARKERS = 60, FEW_VALUES = 12 };

static bool is_filled(const Series *series) {
    return series->kind == SERIES_BARS || series->kind == SERIES_AREA;
}

static bool is_line(const Series *series) {
    return !is_filled(series) && series->kind != SERIES_POINTS;
}

static const Axis *y_axis(const ChartPlot *plot, const Series *series) {
    return series->second_axis && plot->chart->second.title ? &plot->second : &plot->y;
}

static double base_of(const ChartPlot *plot, size_t index, size_t point) {
    return plot->bases[index] ? plot->bases[index][point] : 0;
}

static const double *tops_of(const ChartPlot *plot, size_t below, size_t count) {
    const Series *series = &plot->chart->series.items[below];
    double *tops = NEW_ARRAY(plot->canvas->arena, double, count);
    for (size_t i = 0; i < count && i < series->count; i++)
        tops[i] = base_of(plot, below, i) + (isfinite(series->y[i]) ? series->y[i] : 0);
    return tops;
}

void series_stack(ChartPlot *plot) {
    const Chart *chart = plot->chart;
    plot->bases = NEW_ARRAY(plot->canvas->arena, const double *, chart->series.count);
    plot->slot = INFINITY;
    size_t below = SIZE_MAX;
    VEC_EACH (i, chart->series) {
        const Series *series = &chart->series.items[i];
        if (series->kind != SERIES_BARS)
            continue;
        if (series->stacked && below != SIZE_MAX)
            plot->bases[i] = tops_of(plot, below, series->count);
        below = i;
        for (size_t j = 1; j < series->count; j++)
            if (series->x[j] != series->x[j - 1])
                plot->slot = fmin(plot->slot, fabs(series->x[j] - series->x[j - 1]));
    }
    if (isinf(plot->slot))
        plot->slot = unit_of(plot->canvas->units, chart->x.unit)->factor;
}

static Colour nth_colour(const Canvas *canvas, size_t rank) {
    const Colour colours[] = {
        canvas->style.primary, canvas->style.accent, 0x2E7D4Fu, 0x6A4C93u, 0x444444u, 0x9C7A00u};
    return colours[rank % COUNT_OF(colours)];
}

// Its place among the series that `alike` accepts. Strong ones come first, and faint ones last.
static size_t rank_among(const Chart *chart, size_t index, bool (*alike)(const Series *)) {
    const Series *own = &chart->series.items[index];
    size_t rank = 0;
    VEC_EACH (i, chart->series) {
        const Series *other = &chart->series.items[i];
        int ahead = (other->strong - other->faint) - (own->strong - own->faint);
        if ((!alike || alike(other)) && (ahead > 0 || (ahead == 0 && i < index)))
            rank++;
    }
    return rank;
}

static bool has_markers(const Series *series) {
    return series->kind == SERIES_POINTS ||
           (is_line(series) &&
            (series->count == 1 || (series->markers && series->count <= MOST_MARKERS)));
}

Look series_look(const ChartPlot *plot, size_t index) {
    static const Dash DASHES[] = {DASH_SOLID,  DASH_DASHED, DASH_DASH_DOT,
                                  DASH_DOTTED, DASH_LONG,   DASH_DASH_DOT_DOT};
    static const Sign MARKERS[] = {SIGN_DOT, SIGN_SQUARE, SIGN_TRIANGLE, SIGN_DIAMOND, SIGN_RING};
    static const Hatch HATCHES[] = {HATCH_NONE,    HATCH_RISING, HATCH_DOTS,
                                    HATCH_CROSSED, HATCH_LEVEL,  HATCH_FALLING};
    const Chart *chart = plot->chart;
    const Series *series = &chart->series.items[index];
    Colour colour =
        series->faint ? 0x858585u : nth_colour(plot->canvas, rank_among(chart, index, NULL));
    Look look = {.paint = stroke(0, colour), .radius = MARKER_RADIUS * plot->canvas->em};
    if (is_filled(series)) {
        size_t rank = rank_among(chart, index, is_filled);
        double strength = rank == 0 && series->kind == SERIES_BARS ? 0.42 : 0.14;
        look.paint = outlined(THIN_LINE, colour, tint(colour, strength));
        look.hatch = HATCHES[rank % COUNT_OF(HATCHES)];
    } else if (is_line(series)) {
        double width = series->strong ? THICK_LINE : series->faint ? 0.7 : 1.15;
        look.paint =
            dashed(width, colour, DASHES[rank_among(chart, index, is_line) % COUNT_OF(DASHES)]);
    }
    if (has_markers(series))
        look.sign = MARKERS[rank_among(chart, index, has_markers) % COUNT_OF(MARKERS)];
    if (series->count > MOST_MARKERS)
        look.radius *= 0.6;
    return look;
}

static Points page_points(const ChartPlot *plot, const Series *series) {
    Points points = {0};
    for (size_t i = 0; i < series->count; i++) {
        Point point = {axis_place(&plot->x, series->x[i]),
                       axis_place(y_axis(plot, series), series->y[i])};
        if (series->kind == SERIES_STEPS && points.count) {
            Point corner = {point.x, VEC_LAST(points).y};
            VEC_PUSH(plot->canvas->arena, points, corner);
        }
        VEC_PUSH(plot->canvas->arena, points, point);
    }
    return points;
}

static double chord_slope(Points points, size_t from) {
    Point a = points.items[from], b = points.items[from + 1];
    return (b.y - a.y) / (b.x - a.x);
}

// The harmonic mean of the chords on either side, which keeps a curve between its points
// (Fritsch and Butland).
static double inner_slope(Points points, size_t i) {
    double before = i > 0 ? chord_slope(points, i - 1) : NAN;
    double after = i + 1 < points.count ? chord_slope(points, i) : NAN;
    if (!isfinite(before) || !isfinite(after))
        return NAN;
    return before * after > 0 ? 2 * before * after / (before + after) : 0;
}

// At an end of the curve the piece is a parabola.
static double curve_slope(Points points, size_t at, size_t other, double chord) {
    double own = inner_slope(points, at), opposite = inner_slope(points, other);
    if (isfinite(own))
        return own;
    return isfinite(opposite) ? 2 * chord - opposite : chord;
}

static Points smoothed(Arena *arena, Points points) {
    Points curve = {0};
    VEC_EACH (i, points) {
        VEC_PUSH(arena, curve, points.items[i]);
        if (i + 1 == points.count || !isfinite(chord_slope(points, i)))
            continue;
        Point a = points.items[i], b = points.items[i + 1];
        double run = b.x - a.x, rise = b.y - a.y;
        double start = curve_slope(points, i, i + 1, rise / run) * run - rise;
        double end = curve_slope(points, i + 1, i, rise / run) * run - rise;
        for (int piece = 1; piece < CURVE_PIECES; piece++) {
            double t = (double)piece / CURVE_PIECES;
            double bulge = t * (1 - t) * ((1 - t) * start - t * end);
            VEC_PUSH(arena, curve, (Point){a.x + t * run, a.y + t * rise + bulge});
        }
    }
    return curve;
}

static double floor_place(const Axis *axis, double value) {
    return axis_place(axis, fmin(fmax(value, axis->range.low), axis->range.high));
}

static Rect bar_rect(const ChartPlot *plot, size_t index, size_t point) {
    double groups = 0, group = 0;
    VEC_EACH (i, plot->chart->series) {
        groups += plot->chart->series.items[i].kind == SERIES_BARS && !plot->bases[i];
        group = i == index ? groups - 1 : group;
    }
    const Series *series = &plot->chart->series.items[index];
    double widest = (plot->x.range.high - plot->x.range.low) * WIDEST_BAR;
    double width = fmin(plot->slot * BARS_SHARE / groups, widest),
           base = base_of(plot, index, point);
    double left = series->x[point] + (group - groups / 2) * width;
    const Axis *y = y_axis(plot, series);
    return (Rect){axis_place(&plot->x, left), floor_place(y, base),
                  axis_place(&plot->x, left + width), axis_place(y, base + series->y[point])};
}

static void draw_bars(ChartPlot *plot, size_t index, Look look) {
    for (size_t i = 0; i < plot->chart->series.items[index].count; i++) {
        Rect bar = bar_rect(plot, index, i);
        if (!isfinite(bar.left + bar.top) || bar.top == bar.bottom)
            continue;
        look_fill(plot->canvas, bar, look);
        canvas_take_rect(plot->canvas, bar, TAKEN_BY_LINE);
    }
}

static void draw_area(ChartPlot *plot, const Series *series, Look look) {
    Canvas *canvas = plot->canvas;
    Points edge = page_points(plot, series), outline = {0};
    double floor = floor_place(y_axis(plot, series), 0);
    VEC_EACH (i, edge)
        if (isfinite(edge.items[i].x + edge.items[i].y))
            VEC_PUSH(canvas->arena, outline, edge.items[i]);
    if (!outline.count)
        return;
    Point last = {VEC_LAST(outline).x, floor}, first = {outline.items[0].x, floor};
    VEC_PUSH(canvas->arena, outline, last);
    VEC_PUSH(canvas->arena, outline, first);
    draw_polygon(canvas->drawing, outline.items, outline.count, solid(look.paint.fill));
    draw_hatch(canvas->drawing, outline.items, outline.count, look.hatch, canvas->em / 2,
               stroke(HAIRLINE, look.paint.colour));
    canvas_polyline(canvas, edge.items, edge.count, stroke(MEDIUM_LINE, look.paint.colour));
}

static void draw_curve(ChartPlot *plot, const Series *series, Look look) {
    Points points = page_points(plot, series);
    if (series->kind == SERIES_SMOOTH && points.count <= MOST_SMOOTHED)
        points = smoothed(plot->canvas->arena, points);
    canvas_polyline(plot->canvas, points.items, points.count, look.paint);
}

static void draw_markers(ChartPlot *plot, const Series *series, Look look) {
    for (size_t i = 0; i < series->count; i++) {
        Point at = {axis_place(&plot->x, series->x[i]),
                    axis_place(y_axis(plot, series), series->y[i])};
        if (rect_holds(rect_inset(plot->area, -THIN_LINE), at))
            sign_draw(plot->canvas, look.sign, at, look.radius, look.paint.colour);
    }
}

void series_draw_all(ChartPlot *plot) {
    const Chart *chart = plot->chart;
    canvas_layer(plot->canvas, "DATOS");
    drawing_clip(plot->canvas->drawing, rect_inset(plot->area, -THIN_LINE));
    VEC_EACH (i, chart->series)
        if (chart->series.items[i].kind == SERIES_AREA)
            draw_area(plot, &chart->series.items[i], series_look(plot, i));
    VEC_EACH (i, chart->series)
        if (chart->series.items[i].kind == SERIES_BARS)
            draw_bars(plot, i, series_look(plot, i));
    VEC_EACH (i, chart->series)
        if (is_line(&chart->series.items[i]))
            draw_curve(plot, &chart->series.items[i], series_look(plot, i));
    drawing_unclip(plot->canvas->drawing);
    VEC_EACH (i, chart->series)
        if (has_markers(&chart->series.items[i]))
            draw_markers(plot, &chart->series.items[i], series_look(plot, i));
}

// Those that three significant digits of the largest value need, or fewer if nothing is lost.
static int value_decimals(const Series *series, const Unit *unit) {
    double largest = 0;
    for (size_t i = 0; i < series->count; i++)
        largest = fmax(largest, fabs(series->y[i] / unit->factor));
    int most = decimals_for_digits(largest, 3), decimals = 0;
    for (size_t i = 0; i < series->count; i++) {
        double value = series->y[i] / unit->factor;
        int needed = isfinite(value) ? decimals_needed(value, most) : 0;
        decimals = needed > decimals ? needed : decimals;
    }
    return decimals;
}

static void draw_values(ChartPlot *plot, size_t index) {
    Canvas *canvas = plot->canvas;
    const Series *series = &plot->chart->series.items[index];
    const Axis *y = y_axis(plot, series);
    int decimals = value_decimals(series, y->unit);
    for (size_t i = 0; i < series->count; i++) {
        Point at = {axis_place(&plot->x, series->x[i]), axis_place(y, series->y[i])};
        if (!isfinite(at.x + at.y))
            continue;
        TextBlock text =
            text_line(canvas, label_number(canvas, series->y[i] / y->unit->factor, decimals),
                      lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE));
        if (series->kind != SERIES_BARS) {
            label_near(canvas, &text, at,
                       (Placing){0.7 * canvas->em, 0, 90, series->count <= FEW_VALUES});
            continue;
        }
        Rect bar = bar_rect(plot, index, i);
        double up = bar.top >= bar.bottom ? 1 : -1;
        Point tip = {rect_centre(bar).x, bar.top + up * 0.3 * canvas->em};
        Point centres[] = {block_centre(&text, tip, (Side){0, up}),
                           block_centre(&text, tip, (Side){0, 2 * up}),
                           block_centre(&text, tip, (Side){0, 3 * up})};
        label_among(canvas, &text, centres, COUNT_OF(centres), false);
    }
}

void series_draw_values(ChartPlot *plot) {
    VEC_EACH (i, plot->chart->series)
        if (plot->chart->series.items[i].values)
            draw_values(plot, i);
}

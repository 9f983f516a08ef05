#include "figures/axis.h"

#define SLACK 1e-9
#define LARGEST_VALUE 1e18 // anything beyond is left off the axis
#define SMALLEST_LOGGED 1e-15
#define TICK_LENGTH 0.35    // ems
#define UPRIGHT_SPACING 2.4 // the least, in ems
#define LEVEL_SPACING 3.6

enum { MOST_TICKS = 400, MOST_DECADES_WITH_MINORS = 6 };

void extent_add(Extent *extent, double value) {
    if (fabs(value) < LARGEST_VALUE) {
        extent->low = fmin(extent->low, value);
        extent->high = fmax(extent->high, value);
    }
}

static double round_up_among(double least, const double *leads, size_t count) {
    double power = pow(10, floor(log10(least)));
    for (size_t i = 0; i < count; i++)
        if (leads[i] * power >= least * (1 - SLACK))
            return leads[i] * power;
    return 10 * power;
}

double round_step(double least) {
    static const double LEADS[] = {1, 2, 5};
    return round_up_among(least, LEADS, COUNT_OF(LEADS));
}

double round_scale(double least) {
    static const double SMALL[] = {1, 2, 2.5, 5, 7.5}, LARGE[] = {1, 1.25, 2, 2.5, 4, 5, 7.5};
    if (least <= 10)
        return round_step(fmax(least, 1));
    return least <= 100 ? round_up_among(least, SMALL, COUNT_OF(SMALL))
                        : round_up_among(least, LARGE, COUNT_OF(LARGE));
}

double points_per_metre(double scale) {
    return 1000 * POINTS_PER_MM / scale;
}

Str scale_text(const Canvas *canvas, double scale) {
    return str_format(canvas->arena, "1:%.*s", SV(label_number(canvas, scale, 0)));
}

static bool is_fixed(ChartAxis spec) {
    return spec.from < spec.to && spec.to - spec.from < LARGEST_VALUE &&
           (spec.kind != AXIS_LOG || spec.from > 0);
}

// A range with some width, in the unit that is shown.
static Extent shown_range(ChartAxis spec, const Unit *unit, Extent data) {
    if (is_fixed(spec))
        data = (Extent){spec.from, spec.to};
    else if (data.low > data.high)
        data = (Extent){spec.kind == AXIS_LOG ? unit->factor : 0, unit->factor};
    else if (spec.from_zero && spec.kind != AXIS_LOG)
        extent_add(&data, 0);
    Extent range = {data.low / unit->factor, data.high / unit->factor};
    if (spec.kind == AXIS_LOG)
        range = (Extent){fmax(range.low, SMALLEST_LOGGED), fmax(range.high, SMALLEST_LOGGED)};
    if (range.high - range.low > fabs(range.high) * 1e-7 + 1e-12)
        return range;
    if (spec.kind == AXIS_LOG)
        return (Extent){range.low / 2, range.high * 2};
    double margin = spec.kind == AXIS_YEARS || fabs(range.low) < SLACK ? 1 : fabs(range.low) / 10;
    return (Extent){range.low == 0 ? 0 : range.low - margin, range.high + margin};
}

static double tick_step(const Axis *axis, double least) {
    static const double HOURS[] = {1, 2, 3, 6, 12, 24, 48};
    if (str_is(axis->unit->text, "h") && least > 0.5)
        for (size_t i = 0; i < COUNT_OF(HOURS); i++)
            if (HOURS[i] >= least)
                return HOURS[i];
    return round_step(axis->spec.kind == AXIS_LINEAR ? least : fmax(least, 1));
}

static Str tick_text(const Canvas *canvas, const Axis *axis, double value, double step) {
    int decimals = (int)fmax(0, ceil(-log10(step) - SLACK));
    if (axis->unit->chainage)
        return label_chainage(canvas, value, decimals);
    if (axis->spec.kind == AXIS_YEARS)
        return number_fixed(canvas->arena, value, 0, (NumberStyle){.ungrouped = true});
    return label_number(canvas, value, decimals);
}

static void add_tick(const Canvas *canvas, Axis *axis, double shown, Str text) {
    VEC_PUSH(canvas->arena, axis->ticks, (Tick){shown * axis->unit->factor, text});
}

static Extent log_ticks(const Canvas *canvas, Axis *axis, Extent range) {
    long first = lround(floor(log10(range.low) + SLACK));
    long last = lround(ceil(log10(range.high) - SLACK));
    if (!is_fixed(axis->spec))
        range = (Extent){pow(10, (double)first), pow(10, (double)last)};
    int leads = last - first > MOST_DECADES_WITH_MINORS ? 1 : 9;
    for (long decade = first; decade <= last; decade++)
        for (int lead = 1; lead <= leads; lead++) {
            double power = pow(10, (double)decade), value = lead * power;
            bool named = lead == 1 || (last - first <= 2 && (lead == 2 || lead == 5));
            if (value >= range.low * (1 - SLACK) && value <= range.high * (1 + SLACK))
                add_tick(canvas, axis, value,
                         named ? tick_text(canvas, axis, value, power) : (Str){0});
        }
    return range;
}

// An end moves out to a tick if that is at most `stretch` steps away.
static Extent linear_ticks(const Canvas *canvas, Axis *axis, Extent range, double spacing,
                           double stretch) {
    double intervals = fmin(fmax(fabs(axis->end - axis->start) / spacing, 2), MOST_TICKS);
    double step = tick_step(axis, (range.high - range.low) / intervals);
    double low = floor(range.low / step + SLACK) * step;
    double high = ceil(range.high / step - SLACK) * step;
    if (!is_fixed(axis->spec)) {
        range.low = range.low - low <= stretch * step ? low : range.low;
        range.high = high - range.high <= stretch * step ? high : range.high;
    }
    long last = lround(floor(range.high / step + SLACK));
    for (long i = lround(ceil(range.low / step - SLACK)); i <= last; i++)
        add_tick(canvas, axis, (double)i * step, tick_text(canvas, axis, (double)i * step, step));
    return range;
}

static double widest_tick(const Canvas *canvas, const Axis *axis) {
    double widest = 0;
    Lettering lettering = lettering_of(canvas, 1, ANCHOR_END);
    VEC_EACH (i, axis->ticks)
        widest = fmax(widest, label_width(canvas, axis->ticks.items[i].text, lettering));
    return widest;
}

static Axis fit_axis(const Canvas *canvas, Axis axis, Extent data, double spacing, double stretch) {
    axis.unit = unit_of(canvas->units, axis.spec.unit);
    Extent range = shown_range(axis.spec, axis.unit, data);
    range = axis.spec.kind == AXIS_LOG ? log_ticks(canvas, &axis, range)
                                       : linear_ticks(canvas, &axis, range, spacing, stretch);
    axis.range = (Extent){range.low * axis.unit->factor, range.high * axis.unit->factor};
    return axis;
}

Axis axis_upright(const Canvas *canvas, ChartAxis spec, Extent data, double start, double end) {
    Axis axis = {spec, .start = spec.downwards ? end : start, .end = spec.downwards ? start : end};
    return fit_axis(canvas, axis, data, UPRIGHT_SPACING * canvas->em, 1);
}

Axis axis_level(const Canvas *canvas, ChartAxis spec, Extent data, double start, double end) {
    Axis blank = {spec, .start = start, .end = end};
    double stretch = spec.kind == AXIS_LINEAR ? 0.6 : 0, spacing = LEVEL_SPACING * canvas->em;
    Axis trial = fit_axis(canvas, blank, data, spacing, stretch);
    spacing = fmax(spacing, widest_tick(canvas, &trial) + 1.5 * canvas->em);
    return fit_axis(canvas, blank, data, spacing, stretch);
}

double axis_place(const Axis *axis, double value) {
    Extent range = axis->range;
    double share = (value - range.low) / (range.high - range.low);
    if (axis->spec.kind == AXIS_LOG)
        share = value > 0 ? log(value / range.low) / log(range.high / range.low) : NAN;
    return axis->start + (axis->end - axis->start) * share;
}

static TextBlock title_block(const Canvas *canvas, const Axis *axis) {
    Str title = str_from(axis->spec.title), unit = axis->unit->text;
    if (unit.size && !axis->unit->chainage)
        title = str_format(canvas->arena, "%.*s (%.*s)", SV(title), SV(unit));
    return text_block(canvas, title, lettering_of(canvas, 1, ANCHOR_MIDDLE),
                      fabs(axis->end - axis->start), 2);
}

double axis_margin(const Canvas *canvas, const Axis *axis) {
    double margin = widest_tick(canvas, axis) + title_block(canvas, axis).height + 1.5 * canvas->em;
    return fmin(margin, canvas->drawing->width / 3);
}

void axis_draw_grid(Canvas *canvas, const Axis *axis, Rect plot, bool upright) {
    canvas_layer(canvas, "CUADRICULA");
    VEC_EACH (i, axis->ticks) {
        Tick tick = axis->ticks.items[i];
        double at = axis_place(axis, tick.value);
        Paint paint = stroke(HAIRLINE, INK_GRID);
        if (upright)
            draw_line(canvas->drawing, (Point){plot.left, at}, (Point){plot.right, at}, paint);
        else
            draw_line(canvas->drawing, (Point){at, plot.bottom}, (Point){at, plot.top}, paint);
    }
}

void axis_draw_upright(Canvas *canvas, const Axis *axis, Rect plot, bool on_right) {
    double x = on_right ? plot.right : plot.left, out = on_right ? 1 : -1;
    double length = TICK_LENGTH * canvas->em;
    Paint paint = stroke(THIN_LINE, INK_SOFT);
    canvas_layer(canvas, "EJES");
    draw_line(canvas->drawing, (Point){x, plot.bottom}, (Point){x, plot.top}, paint);
    VEC_EACH (i, axis->ticks) {
        Tick tick = axis->ticks.items[i];
        double y = axis_place(axis, tick.value);
        draw_line(canvas->drawing, (Point){x, y}, (Point){x + out * length, y}, paint);
        TextBlock text = text_line(canvas, tick.text, lettering_of(canvas, 1, ANCHOR_END));
        label_try(canvas, &text, (Point){x + out * 2 * length, y}, (Side){out, 0});
    }
    TextBlock title = title_block(canvas, axis);
    title.lettering.rotation = 90;
    Point edge = {x + out * (axis_margin(canvas, axis) - THIN_LINE), rect_centre(plot).y};
    label_put(canvas, &title, edge, (Side){-out, 0});
}

double axis_draw_level(Canvas *canvas, const Axis *axis, double y) {
    double length = TICK_LENGTH * canvas->em;
    Paint paint = stroke(THIN_LINE, INK_SOFT);
    canvas_layer(canvas, "EJES");
    draw_line(canvas->drawing, (Point){axis->start, y}, (Point){axis->end, y}, paint);
    VEC_EACH (i, axis->ticks) {
        Tick tick = axis->ticks.items[i];
        double x = axis_place(axis, tick.value);
        draw_line(canvas->drawing, (Point){x, y}, (Point){x, y - length}, paint);
        TextBlock text = text_line(canvas, tick.text, lettering_of(canvas, 1, ANCHOR_MIDDLE));
        x = fmin(x, canvas->bounds.right - text.width / 2 - canvas->em / 4);
        label_try(canvas, &text, (Point){x, y - 2.1 * length}, (Side){0, -1});
    }
    return y - 2.1 * length - canvas->em;
}

double axis_draw_title(Canvas *canvas, const Axis *axis, double y) {
    TextBlock title = title_block(canvas, axis);
    y -= title.lines.count ? canvas->em / 2 : 0;
    label_put(canvas, &title, (Point){(axis->start + axis->end) / 2, y}, (Side){0, -1});
    return y - title.height;
}

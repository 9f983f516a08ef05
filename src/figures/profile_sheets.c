#include "figures/profile_sheets.h"

#include "figures/profile.h"

#include <stdlib.h>

#define USUAL_SCALE 1000.0
#define LARGEST_SCALE 50.0
#define SMALLEST_SCALE 1e6
#define SHORTEST_LINE 0.01 // metres
#define FARTHEST_CHAINAGE 1e8
#define MOST_EXAGGERATION 10.0
// In ems.
#define TITLES_WIDTH 14.0
#define SIDE_MARGIN 2.0
#define END_MARGIN 2.5 // between the ends of the bands and the first and last stations
#define LEVEL_BAND 4.2
#define DISTANCE_BAND 5.2
#define REACH_BAND 2.2
#define STATION_GAP 1.5
#define LABEL_ROOM 4.5 // above and below the traces

enum { MOST_SHEETS = 12, MOST_SHEETS_AT_GIVEN_SCALE = 200 };

typedef struct {
    SheetSize size;
    double scale, vertical_scale;
    double step;   // between round stations, in metres
    double length; // of line on each sheet
    size_t count;
    Extent whole;
} Split;

static const struct {
    TraceKind kind;
    const char *title;
} LEVEL_BANDS[] = {{TRACE_GRADE, "Cota piezométrica (m)"},
                   {TRACE_GROUND, "Cota de terreno (m)"},
                   {TRACE_PIPE, "Cota del eje del tubo (m)"}};

static double drawn_width(SheetSize size) {
    Rect area = sheet_area(size);
    return area.right - area.left -
           (TITLES_WIDTH + 2 * (SIDE_MARGIN + END_MARGIN)) * sheet_em(size);
}

static double scale_to_fit(double metres, double points) {
    return round_scale(metres * points_per_metre(1) / points);
}

// Sheets of equal length, which break at round stations.
static Split split_at(Extent whole, SheetSize size, double scale) {
    Split split = {size, scale, .step = round_step(scale / 50), .whole = whole};
    double length = whole.high - whole.low, room = drawn_width(size) / points_per_metre(scale);
    split.length = length;
    split.count = 1;
    if (length > room) {
        double count = ceil(length / (floor(room / split.step) * split.step));
        split.length = ceil(length / count / split.step) * split.step;
        split.count = (size_t)ceil(length / split.length);
    }
    return split;
}

static Split choose_split(const ProfileFigure *profile, Extent whole) {
    double length = whole.high - whole.low, scale = profile->scale;
    bool given = scale >= 1 && scale <= SMALLEST_SCALE;
    if (!given)
        scale = fmax(scale_to_fit(length, drawn_width(SHEET_A3)), LARGEST_SCALE);
    Split split = split_at(whole, SHEET_A3, scale);
    if (split.count == 1 && (given || scale <= 2 * USUAL_SCALE))
        return split;
    split = split_at(whole, SHEET_A1, given ? scale : USUAL_SCALE);
    while (split.count > (given ? MOST_SHEETS_AT_GIVEN_SCALE : MOST_SHEETS))
        split = split_at(whole, SHEET_A1, round_step(split.scale * 1.01));
    return split;
}

static Extent stretch_of(const Split *split, size_t index) {
    double from = split->whole.low + split->length * (double)index;
    return (Extent){from, fmin(from + split->length, split->whole.high)};
}

static double bands_height(const ProfileFigure *profile, double em) {
    double ems = 2 * DISTANCE_BAND + LEVEL_BAND;
    for (size_t i = 0; i < COUNT_OF(LEVEL_BANDS); i++)
        ems += profile_find_trace(profile, LEVEL_BANDS[i].kind) ? LEVEL_BAND : 0;
    for (int band = 0; band < BAND_COUNT; band++)
        ems += profile_has_band(profile, (ReachBand)band) ? REACH_BAND : 0;
    return ems * em;
}

// From the top of the bands to the top of the grid.
static Extent plot_heights(const ProfileFigure *profile, SheetSize size) {
    Rect area = rect_inset(sheet_area(size), SIDE_MARGIN * sheet_em(size));
    return (Extent){area.bottom + bands_height(profile, sheet_em(size)), area.top};
}

// One for all the sheets, so that slopes compare from one to the next.
static double vertical_scale(const ProfileFigure *profile, const Split *split) {
    double tallest = 0;
    for (size_t i = 0; i < split->count; i++) {
        Extent levels = profile_levels(profile, stretch_of(split, i));
        tallest = fmax(tallest, levels.high - levels.low);
    }
    Extent heights = plot_heights(profile, split->size);
    double room = heights.high - heights.low - 2 * LABEL_ROOM * sheet_em(split->size);
    return fmax(scale_to_fit(tallest, room), round_scale(split->scale / MOST_EXAGGERATION));
}

static ProfileView sheet_view(DraftSheet *sheet, const ProfileFigure *profile, const Split *split,
                              Extent stretch) {
    Canvas *canvas = sheet->canvas;
    double across = points_per_metre(split->scale), up = points_per_metre(split->vertical_scale);
    double spare = drawn_width(split->size) - split->length * across;
    double left =
        sheet->area.left + (SIDE_MARGIN + TITLES_WIDTH + END_MARGIN) * canvas->em + spare / 2;
    Extent heights = plot_heights(profile, split->size), levels = profile_levels(profile, stretch);
    Rect area = {left, heights.low, left + (stretch.high - stretch.low) * across, heights.high};
    ProfileView view = {canvas,
                        profile,
                        area,
                        .legend = &sheet->legend,
                        .detailed = true,
                        .overhang = END_MARGIN * canvas->em};
    double span = (area.top - area.bottom) / up;
    if (levels.low > levels.high)
        levels = (Extent){0, 0};
    double below = fmin((span - (levels.high - levels.low)) / 2, 3 * LABEL_ROOM * canvas->em / up);
    ChartAxis level = {"Cota", "m", .from = levels.low - below, .to = levels.low - below + span};
    view.y = axis_upright(canvas, level, levels, area.bottom, area.top);
    view.x = (Axis){.range = stretch, .start = area.left, .end = area.right};
    return view;
}

static int by_value(const void *left, const void *right) {
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

// There are few of them: as many as fit across a sheet.
static void add_station(const ProfileView *view, Doubles *stations, double chainage) {
    if (!(chainage >= view->x.range.low && chainage <= view->x.range.high))
        return;
    double x = axis_place(&view->x, chainage);
    VEC_EACH (i, *stations)
        if (fabs(axis_place(&view->x, stations->items[i]) - x) < STATION_GAP * view->canvas->em)
            return;
    VEC_PUSH(view->canvas->arena, *stations, chainage);
}

// The ends, the marks and the surveyed points; round stations where those points are too many.
static Doubles choose_stations(const ProfileView *view, double step) {
    Extent stretch = view->x.range;
    Doubles stations = {0}, surveyed = {0};
    add_station(view, &stations, stretch.low);
    add_station(view, &stations, stretch.high);
    const Trace *ground = profile_find_trace(view->profile, TRACE_GROUND);
    for (size_t i = 0; ground && i < ground->count; i++)
        if (ground->chainage[i] >= stretch.low && ground->chainage[i] <= stretch.high)
            VEC_PUSH(view->canvas->arena, surveyed, ground->chainage[i]);
    double room = (view->area.right - view->area.left) / (STATION_GAP * view->canvas->em);
    if (ground && (double)surveyed.count <= room / 2)
        VEC_EACH (i, surveyed)
            add_station(view, &stations, surveyed.items[i]);
    else
        for (long i = lround(ceil(stretch.low / step)); (double)i * step < stretch.high; i++)
            add_station(view, &stations, (double)i * step);
    VEC_EACH (i, view->profile->marks)
        add_station(view, &stations, view->profile->marks.items[i].chainage);
    if (stations.count)
        qsort(stations.items, stations.count, sizeof(double), by_value);
    return stations;
}

typedef struct {
    const ProfileView *view;
    Doubles stations;
    double top; // of the next band
} Bands;

// Draws a band's frame and title, and returns the height of its middle.
static double next_band(Bands *bands, Str title, double ems) {
    Canvas *canvas = bands->view->canvas;
    double em = canvas->em;
    Rect box = rect_inset(bands->view->area, -END_MARGIN * em);
    box.top = bands->top;
    box.bottom = bands->top -= ems * em;
    Rect head = {box.left - TITLES_WIDTH * em, box.bottom, box.left, box.top};
    draw_rect(canvas->drawing, box, stroke(THIN_LINE, INK));
    draw_rect(canvas->drawing, head, stroke(THIN_LINE, INK));
    TextBlock text = titled_block(canvas, title, (Str){0}, lettering_of(canvas, 1, ANCHOR_START),
                                  (TITLES_WIDTH - 1) * em, 2);
    label_put(canvas, &text, (Point){head.left + em / 2, rect_centre(head).y}, (Side){1, 0});
    return rect_centre(box).y;
}

static void put_figure(const Bands *bands, double chainage, double y, Str figure) {
    Canvas *canvas = bands->view->canvas;
    Lettering lettering = lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE);
    lettering.rotation = 90;
    TextBlock text = text_block(canvas, figure, lettering, DISTANCE_BAND * canvas->em, 1);
    label_put(canvas, &text, (Point){axis_place(&bands->view->x, chainage), y}, (Side){0, 0});
}

static void draw_level_band(Bands *bands, const Trace *trace, const char *title) {
    double y = next_band(bands, str_from(title), LEVEL_BAND);
    VEC_EACH (i, bands->stations) {
        double chainage = bands->stations.items[i], level = trace_level_at(trace, chainage);
        if (isfinite(level))
            put_figure(bands, chainage, y, label_number(bands->view->canvas, level, 2));
    }
}

static void draw_distance_bands(Bands *bands, double start) {
    Canvas *canvas = bands->view->canvas;
    double chainages = next_band(bands, S("Progresiva"), DISTANCE_BAND);
    double partials = next_band(bands, S("Distancia parcial (m)"), LEVEL_BAND);
    double totals = next_band(bands, S("Distancia acumulada (m)"), DISTANCE_BAND);
    double half = LEVEL_BAND * canvas->em / 2;
    VEC_EACH (i, bands->stations) {
        double at = bands->stations.items[i], x = axis_place(&bands->view->x, at);
        put_figure(bands, at, chainages, label_chainage(canvas, at, 2));
        put_figure(bands, at, totals, label_number(canvas, at - start, 2));
        draw_line(canvas->drawing, (Point){x, partials - half}, (Point){x, partials + half},
                  stroke(HAIRLINE, INK));
        double before = i ? bands->stations.items[i - 1] : NAN;
        if (i)
            put_figure(bands, (before + at) / 2, partials, label_number(canvas, at - before, 2));
    }
}

// From the bands up to the ground, and broken where a label stands in its way.
static void draw_ordinate(const ProfileView *view, double chainage) {
    Canvas *canvas = view->canvas;
    const Trace *ground = profile_find_trace(view->profile, TRACE_GROUND);
    double x = axis_place(&view->x, chainage), step = canvas->em / 2;
    double top = axis_place(&view->y, trace_level_at(ground, chainage));
    Point from = {x, view->area.bottom}, at = from;
    while (at.y < top) {
        Point next = {x, fmin(at.y + step, top)};
        bool hidden = canvas_line_meets(canvas, at, next, TAKEN_BY_TEXT | TAKEN_BY_SYMBOL);
        Point to = hidden ? at : next;
        if ((hidden || next.y >= top) && to.y > from.y + step)
            draw_line(canvas->drawing, from, to, stroke(HAIRLINE, INK_FAINT));
        from = hidden ? next : from;
        at = next;
    }
}

static void draw_bands(const ProfileView *view, Doubles stations, double start) {
    Bands bands = {view, stations, view->area.bottom};
    canvas_layer(view->canvas, "BANDAS");
    VEC_EACH (i, stations)
        draw_ordinate(view, stations.items[i]);
    for (size_t i = 0; i < COUNT_OF(LEVEL_BANDS); i++) {
        const Trace *trace = profile_find_trace(view->profile, LEVEL_BANDS[i].kind);
        if (trace)
            draw_level_band(&bands, trace, LEVEL_BANDS[i].title);
    }
    draw_distance_bands(&bands, start);
    for (int band = 0; band < BAND_COUNT; band++)
        if (profile_has_band(view->profile, (ReachBand)band)) {
            double bottom = bands.top - REACH_BAND * view->canvas->em;
            next_band(&bands, profile_draw_band(view, (ReachBand)band, bottom, bands.top),
                      REACH_BAND);
        }
}

static void draw_grid(const ProfileView *view) {
    Canvas *canvas = view->canvas;
    Rect frame = view->area;
    frame.left -= END_MARGIN * canvas->em;
    frame.right += END_MARGIN * canvas->em;
    axis_draw_grid(canvas, &view->y, frame, true);

    axis_draw_upright(canvas, &view->y, frame, false);
    draw_rect(canvas->drawing, frame, stroke(THIN_LINE, INK));
}

static void describe(DraftSheet *sheet, const ProfileView *view, const Split *split, size_t index) {
    Canvas *canvas = sheet->canvas;
    Arena *arena = canvas->arena;
    Str from = label_chainage(canvas, view->x.range.low, 2);
    Str to = label_chainage(canvas, view->x.range.high, 2);
    DrawingSheet *about = &sheet->about;
    sheet_set_scale(sheet, split->scale);
    about->title = str_format(arena, "%.*s, de %.*s a %.*s", SV(about->title), SV(from), SV(to));
    about->scale = str_format(arena, "H %.*s, V %.*s", SV(about->scale),
                              SV(scale_text(canvas, split->vertical_scale)));
    about->origin.x = view->x.range.low - view->area.left * about->metres_per_point;
    sheet_note(sheet, S("Cotas y distancias en metros."));
    sheet_note(sheet, S("Entre los puntos del levantamiento, las cotas son interpoladas."));
    sheet_note(sheet, str_format(arena, "Las escalas valen para la lámina impresa en %.*s.",
                                 SV(about->paper)));
    if (index + 1 < split->count)
        sheet_note(sheet, str_format(arena, "Continúa en la lámina siguiente desde %.*s.", SV(to)));
}

void profile_add_sheets(SheetSet *set, const ProfileFigure *profile) {
    Extent whole = profile_chainages(profile);
    if (whole.high - whole.low < SHORTEST_LINE || fmax(-whole.low, whole.high) > FARTHEST_CHAINAGE)
        return;
    Split split = choose_split(profile, whole);
    split.vertical_scale = vertical_scale(profile, &split);
    for (size_t i = 0; i < split.count; i++) {
        DraftSheet *sheet = sheet_add(set, profile->figure, split.size, i + 1, split.count);
        ProfileView view = sheet_view(sheet, profile, &split, stretch_of(&split, i));
        Doubles stations = choose_stations(&view, split.step);
        profile_draw_ground(&view);
        draw_grid(&view);
        profile_draw_traces(&view);
        profile_draw_marks(&view);
        draw_bands(&view, stations, whole.low);
        describe(sheet, &view, &split, i);
    }
}

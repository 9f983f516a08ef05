#include "figures/profile.h"

#define PLOT_HEIGHT 0.52 // of the figure's width
// In ems.
#define BAND_HEIGHT 1.6
#define BAND_TITLE_WIDTH 5.0
#define MARK_WIDTH 16

// With more valves than this on a page, their symbols shrink and their labels are left to the
// sheets.
enum { MOST_LABELLED_VALVES = 16 };

static const struct {
    const char *layer;
    double width;
    Colour colour; // 0 takes the agency's
    Dash dash;
} TRACES[] = {
    [TRACE_GROUND] = {"TERRENO", 0.7, INK_EARTH, DASH_SOLID},
    [TRACE_PIPE] = {"TUBERIA", 1.3, INK, DASH_SOLID},
    [TRACE_GRADE] = {"GRADIENTE", 1.3, 0, DASH_LONG},
    [TRACE_STATIC] = {"NIVEL_ESTATICO", 0.7, INK_WATER, DASH_DASH_DOT},
    [TRACE_SURGE_HIGH] = {"ENVOLVENTES", 1.2, INK_ALERT, DASH_DASHED},
    [TRACE_SURGE_LOW] = {"ENVOLVENTES", 1.2, 0x2E7D4Fu, DASH_DASH_DOT_DOT},
    [TRACE_PIPE_CLASS] = {"LIMITES", 0.7, INK_SOFT, DASH_DASHED},
    [TRACE_VAPOUR] = {"LIMITES", 0.9, 0x6A4C93u, DASH_DOTTED},
    [TRACE_OTHER] = {"OTRAS_LINEAS", 0.6, 0x808080u, DASH_DASH_DOT},
};

// Marks are labelled in order of rank, so the lesser ones are those that may find no room.
typedef enum { RANK_NOTE, RANK_STRUCTURE, RANK_VALVE, RANK_FITTING, RANK_COUNT } Rank;

static const struct {
    const char *label, *layer;
    Sign sign;
    double radius; // ems
    Rank rank;
    double direction; // of its label
} MARKS[] = {
    [PROFILE_AIR_VALVE] = {"Válvula de aire", "VALVULAS", SIGN_AIR_VALVE, 0.45, RANK_VALVE, 90},
    [PROFILE_WASHOUT] = {"Válvula de purga", "VALVULAS", SIGN_WASHOUT, 0.45, RANK_VALVE, -90},
    [PROFILE_VALVE] = {"Válvula", "VALVULAS", SIGN_VALVE, 0.5, RANK_VALVE, 90},
    [PROFILE_BEND] = {"Codo", "ACCESORIOS", SIGN_RING, 0.28, RANK_FITTING, 90},
    [PROFILE_CHAMBER] = {"Cámara rompepresión", "ESTRUCTURAS", SIGN_CHAMBER, 0.5, RANK_STRUCTURE,
                         45},
    [PROFILE_REDUCER] = {"Cambio de tubería", "ACCESORIOS", SIGN_REDUCER, 0.45, RANK_FITTING, -90},
    [PROFILE_INTAKE] = {"Captación", "ESTRUCTURAS", SIGN_INTAKE, 0.6, RANK_STRUCTURE, 90},
    [PROFILE_WELL] = {"Pozo", "ESTRUCTURAS", SIGN_WELL, 0.6, RANK_STRUCTURE, 90},
    [PROFILE_STATION] = {"Estación de bombeo", "ESTRUCTURAS", SIGN_PUMP, 0.6, RANK_STRUCTURE, 90},
    [PROFILE_TANK] = {"Tanque", "ESTRUCTURAS", SIGN_TANK, 0.65, RANK_STRUCTURE, 90},
    [PROFILE_VESSEL] = {"Protección", "ESTRUCTURAS", SIGN_VESSEL, 0.6, RANK_STRUCTURE, 90},
    [PROFILE_NOTE] = {"", "NOTAS", SIGN_TARGET, 0.42, RANK_NOTE, 90},
};

const Trace *profile_find_trace(const ProfileFigure *profile, TraceKind kind) {
    VEC_EACH (i, profile->traces)
        if (profile->traces.items[i].kind == kind && profile->traces.items[i].count)
            return &profile->traces.items[i];
    return NULL;
}

// The first point at or after `chainage`.
static size_t first_from(const Trace *trace, double chainage) {
    size_t low = 0, high = trace->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (trace->chainage[middle] < chainage)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double trace_level_at(const Trace *trace, double chainage) {
    const double tolerance = 0.005; // chainages are written to the centimetre
    size_t i = trace ? first_from(trace, chainage - tolerance) : 0;
    if (!trace || i == trace->count)
        return NAN;
    if (trace->chainage[i] <= chainage + tolerance)
        return trace->level[i];
    if (i == 0)
        return NAN;
    double run = trace->chainage[i] - trace->chainage[i - 1];
    double rise = trace->level[i] - trace->level[i - 1];
    return trace->level[i - 1] + rise * (chainage - trace->chainage[i - 1]) / run;
}

Extent profile_chainages(const ProfileFigure *profile) {
    Extent extent = NO_EXTENT;
    VEC_EACH (i, profile->traces)
        for (size_t j = 0; j < profile->traces.items[i].count; j++)
            extent_add(&extent, profile->traces.items[i].chainage[j]);
    return extent;
}

static bool within(Extent extent, double value) {
    return value >= extent.low && value <= extent.high;
}

Extent profile_levels(const ProfileFigure *profile, Extent chainages) {
    Extent levels = NO_EXTENT;
    VEC_EACH (i, profile->traces) {
        const Trace *trace = &profile->traces.items[i];
        extent_add(&levels, trace_level_at(trace, chainages.low));
        extent_add(&levels, trace_level_at(trace, chainages.high));
        for (size_t j = first_from(trace, chainages.low);
             j < trace->count && trace->chainage[j] <= chainages.high; j++)
            extent_add(&levels, trace->level[j]);
    }
    VEC_EACH (i, profile->marks)
        if (within(chainages, profile->marks.items[i].chainage))
            extent_add(&levels, value_of(profile->marks.items[i].level));
    return levels;
}

static Point view_point(const ProfileView *view, double chainage, double level) {
    return (Point){axis_place(&view->x, chainage), axis_place(&view->y, level)};
}

// The points in view, and the next one on each side.
static Points trace_points(const ProfileView *view, const Trace *trace) {
    Points points = {0};
    size_t first = first_from(trace, view->x.range.low);
    for (size_t i = first ? first - 1 : 0; i < trace->count; i++) {
        VEC_PUSH(view->canvas->arena, points,
                 view_point(view, trace->chainage[i], trace->level[i]));
        if (trace->chainage[i] > view->x.range.high)
            break;
    }
    return points;
}

void profile_draw_ground(const ProfileView *view) {
    Canvas *canvas = view->canvas;
    const Trace *ground = profile_find_trace(view->profile, TRACE_GROUND);
    Points outline = ground ? trace_points(view, ground) : (Points){0};
    if (outline.count < 2)
        return;
    Point last = {VEC_LAST(outline).x, view->area.bottom};
    Point first = {outline.items[0].x, view->area.bottom};
    VEC_PUSH(canvas->arena, outline, last);
    VEC_PUSH(canvas->arena, outline, first);
    canvas_layer(canvas, "TERRENO");
    drawing_clip(canvas->drawing, view->area);
    draw_polygon(canvas->drawing, outline.items, outline.count, solid(tint(INK_EARTH, 0.1)));
    drawing_unclip(canvas->drawing);
}

void profile_draw_traces(const ProfileView *view) {
    static const Dash OTHER_DASHES[] = {DASH_SOLID, DASH_DASH_DOT_DOT, DASH_LONG, DASH_DOTTED};
    Canvas *canvas = view->canvas;
    size_t others = 0;
    drawing_clip(canvas->drawing, rect_inset(view->area, -0.01));
    VEC_EACH (i, view->profile->traces) {
        const Trace *trace = &view->profile->traces.items[i];
        TraceKind kind = trace->kind;
        Paint paint = dashed(TRACES[kind].width * (view->detailed ? 1.25 : 1),
                             TRACES[kind].colour ? TRACES[kind].colour : canvas->style.primary,
                             TRACES[kind].dash);
        if (kind == TRACE_OTHER)
            paint.dash = OTHER_DASHES[others++ % COUNT_OF(OTHER_DASHES)];
        Points points = trace_points(view, trace);
        canvas_layer(canvas, TRACES[kind].layer);
        canvas_polyline(canvas, points.items, points.count, paint);
        legend_add(canvas, view->legend, trace->label, (Look){paint});
    }
    drawing_unclip(canvas->drawing);
}

static Point pipe_point(const ProfileView *view, double chainage) {
    double level = trace_level_at(profile_find_trace(view->profile, TRACE_PIPE), chainage);
    if (isnan(level))
        level = trace_level_at(profile_find_trace(view->profile, TRACE_GROUND), chainage);
    return view_point(view, chainage, level);
}

static Point mark_point(const ProfileView *view, const ProfileMark *mark) {
    return is_known(mark->level) ? view_point(view, mark->chainage, value_of(mark->level))
                                 : pipe_point(view, mark->chainage);
}

static bool is_shown(const ProfileView *view, const ProfileMark *mark, Rank rank) {
    return MARKS[mark->kind].rank == rank && (view->detailed || rank != RANK_FITTING) &&
           rect_holds(rect_inset(view->area, -THIN_LINE), mark_point(view, mark));
}

static void draw_mark(const ProfileView *view, const ProfileMark *mark, double size) {
    Canvas *canvas = view->canvas;
    Point at = mark_point(view, mark);
    Look look = {stroke(0, INK), .sign = MARKS[mark->kind].sign,
                 .radius = MARKS[mark->kind].radius * canvas->em};
    canvas_layer(canvas, MARKS[mark->kind].layer);
    if (MARKS[mark->kind].rank == RANK_STRUCTURE && is_known(mark->level))
        canvas_line(canvas, pipe_point(view, mark->chainage), at, stroke(MEDIUM_LINE, INK));
    sign_draw(canvas, look.sign, at, look.radius * size, INK);
    bool named = MARKS[mark->kind].rank == RANK_STRUCTURE && mark->kind != PROFILE_CHAMBER;
    if (!named)
        legend_add(canvas, view->legend, str_from(MARKS[mark->kind].label), look);
}

static void label_mark(const ProfileView *view, const ProfileMark *mark) {
    Canvas *canvas = view->canvas;
    double em = canvas->em;
    Rank rank = MARKS[mark->kind].rank;
    Str name = mark->label.size ? mark->label : str_from(MARKS[mark->kind].label);
    Str detail = label_chainage(canvas, mark->chainage, 2);
    if (rank == RANK_STRUCTURE && is_known(mark->level))
        detail = str_format(canvas->arena, "%.*s\ncota %.*s m", SV(detail),
                            SV(label_number(canvas, value_of(mark->level), 2)));
    TextBlock text = titled_block(
        canvas, name, detail, lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE), MARK_WIDTH * em, 3);

    Placing placing = {(MARKS[mark->kind].radius + 0.5) * em, (view->detailed ? 20 : 11) * em,
                       MARKS[mark->kind].direction, true, view->detailed};
    label_near(canvas, &text, mark_point(view, mark), placing);
}

void profile_draw_marks(const ProfileView *view) {
    const ProfileFigure *profile = view->profile;
    size_t valves = 0;
    VEC_EACH (i, profile->marks)
        valves += MARKS[profile->marks.items[i].kind].rank == RANK_VALVE;
    bool crowded = !view->detailed && valves > MOST_LABELLED_VALVES;
    for (int rank = RANK_COUNT - 1; rank >= 0; rank--)
        VEC_EACH (i, profile->marks)
            if (is_shown(view, &profile->marks.items[i], (Rank)rank))
                draw_mark(view, &profile->marks.items[i], crowded && rank == RANK_VALVE ? 0.55 : 1);
    Rect bounds = view->canvas->bounds;
    view->canvas->bounds = rect_inset(view->area, MEDIUM_LINE);
    view->canvas->bounds.left -= view->overhang;
    view->canvas->bounds.right += view->overhang;
    canvas_layer(view->canvas, "TEXTOS");
    for (int rank = 0; rank < (crowded ? RANK_VALVE : RANK_COUNT); rank++)
        VEC_EACH (i, profile->marks)
            if (is_shown(view, &profile->marks.items[i], (Rank)rank))
                label_mark(view, &profile->marks.items[i]);
    view->canvas->bounds = bounds;
}

static Str band_text(const ProfileReach *reach, ReachBand band) {
    const Str texts[BAND_COUNT] = {reach->diameter, reach->pipe_class, reach->soil};
    return texts[band];
}

bool profile_has_band(const ProfileFigure *profile, ReachBand band) {
    VEC_EACH (i, profile->reaches)
        if (band_text(&profile->reaches.items[i], band).size)
            return true;
    return false;
}

// A stretch too short for its name is left blank: half a name could be misread.
static void draw_stretch(const ProfileView *view, Extent stretch, Str name, Rect band) {
    Canvas *canvas = view->canvas;
    Rect box = {fmax(axis_place(&view->x, stretch.low), band.left), band.bottom,
                fmin(axis_place(&view->x, stretch.high), band.right), band.top};
    if (!name.size || box.right <= box.left)
        return;
    draw_rect(canvas->drawing, box, stroke(HAIRLINE, INK));
    double room = box.right - box.left - 0.3 * canvas->em;
    Lettering lettering = lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE);
    if (label_width(canvas, name, lettering) > room)
        lettering.size *= 0.8;
    TextBlock text = text_block(canvas, name, lettering, room, 1);
    if (label_width(canvas, name, lettering) <= room || room > MARK_WIDTH * canvas->em)
        label_put(canvas, &text, rect_centre(box), (Side){0, 0});
}

Str profile_draw_band(const ProfileView *view, ReachBand band, double bottom, double top) {
    static const char *const TITLES[BAND_COUNT] = {"Diámetro", "Clase", "Terreno"};
    Rect box = {view->area.left, bottom, view->area.right, top};
    Extent stretch = NO_EXTENT;
    Str name = {0};
    canvas_layer(view->canvas, "BANDAS");
    VEC_EACH (i, view->profile->reaches) {
        const ProfileReach *reach = &view->profile->reaches.items[i];
        Str text = band_text(reach, band);
        if (!text.size)
            continue;
        if (!str_equal(text, name) || reach->from > stretch.high + 0.01) {
            draw_stretch(view, stretch, name, box);
            stretch.low = reach->from;
            name = text;
        }
        stretch.high = reach->to;
    }
    draw_stretch(view, stretch, name, box);
    return str_from(TITLES[band]);
}

static double draw_bands(const ProfileView *view, double y) {
    Canvas *canvas = view->canvas;
    double height = BAND_HEIGHT * canvas->em, top = y - 0.6 * canvas->em;
    for (int band = 0; band < BAND_COUNT; band++) {
        if (!profile_has_band(view->profile, (ReachBand)band))
            continue;
        Str name = profile_draw_band(view, (ReachBand)band, top - height, top);
        TextBlock title = text_line(canvas, name, lettering_of(canvas, SMALL_TEXT, ANCHOR_END));
        label_put(canvas, &title, (Point){view->area.left - canvas->em / 2, top - height / 2},
                  (Side){-1, 0});
        y = top -= height;
    }
    return y;
}

static Extent with_air(Extent extent, double below, double above) {
    double span = extent.high - extent.low;
    return span > 0 ? (Extent){extent.low - below * span, extent.high + above * span} : extent;
}

void profile_draw(Canvas *canvas, const ProfileFigure *profile) {
    double em = canvas->em, width = canvas->drawing->width, top = canvas->drawing->height - em;
    Legend legend = {0};
    ProfileView view = {
        canvas, profile, {0, top - PLOT_HEIGHT * width, width - em, top}, .legend = &legend};
    Extent chainages = profile_chainages(profile);
    view.y = axis_upright(canvas, (ChartAxis){"Cota", "m"},
                          with_air(profile_levels(profile, chainages), 0.14, 0.06),
                          view.area.bottom, top);
    view.area.left = fmax(axis_margin(canvas, &view.y), BAND_TITLE_WIDTH * em);
    chainages = with_air(chainages, 0.02, 0.02);
    ChartAxis along = {"Progresiva", "progresiva", .from = chainages.low, .to = chainages.high};
    view.x = axis_level(canvas, along, chainages, view.area.left, view.area.right);
    profile_draw_ground(&view);
    axis_draw_grid(canvas, &view.y, view.area, true);
    axis_draw_grid(canvas, &view.x, view.area, false);
    axis_draw_upright(canvas, &view.y, view.area, false);
    double y = axis_draw_title(canvas, &view.x, axis_draw_level(canvas, &view.x, view.area.bottom));
    profile_draw_traces(&view);
    profile_draw_marks(&view);
    y = draw_bands(&view, y);
    legend_draw(canvas, &legend, (Rect){0, 0, width, y - 0.6 * em});
}

#include "document/drawing.h"

#include "base/number.h"

#include <math.h>
#include <stdlib.h>

#define FARTHEST 1e9 // points; a place beyond it counts as not finite

// A hatch is made coarser rather than take more strokes than this across one polygon.
enum { MOST_HATCH_STROKES = 2000 };

DashPattern dash_pattern(Dash dash) {
    static const DashPattern PATTERNS[DASH_COUNT] = {
        [DASH_DASHED] = {{4, 2}, 2},
        [DASH_DOTTED] = {{1, 1.6}, 2},
        [DASH_DASH_DOT] = {{7, 2, 1.2, 2}, 4},
        [DASH_LONG] = {{10, 3}, 2},
        [DASH_DASH_DOT_DOT] = {{7, 1.8, 1.2, 1.8, 1.2, 1.8}, 6},
    };
    return PATTERNS[dash];
}

Face lettering_face(Lettering lettering) {
    if (lettering.italic)
        return lettering.bold ? FACE_SANS_BOLD_ITALIC : FACE_SANS_ITALIC;
    return lettering.bold ? FACE_SANS_BOLD : FACE_SANS;
}

Drawing *drawing_create(Arena *arena, double width, double height) {
    Drawing *drawing = NEW(arena, Drawing);
    *drawing = (Drawing){.arena = arena, .width = width, .height = height, .layer = "DIBUJO"};
    return drawing;
}

void drawing_clip(Drawing *drawing, Rect clip) {
    drawing->clipped = true;
    drawing->clip = clip;
}

void drawing_unclip(Drawing *drawing) {
    drawing->clipped = false;
}

static bool is_finite(Point point) {
    return fabs(point.x) < FARTHEST && fabs(point.y) < FARTHEST;
}

static Point between(Point a, Point b, double share) {
    return (Point){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

enum { SIDES = 4 };

// How far inside one side of the rectangle a point lies; negative outside.
static double inside_by(Rect rect, int side, Point point) {
    const double depths[SIDES] = {point.x - rect.left, point.y - rect.bottom, rect.right - point.x,
                                  rect.top - point.y};
    return depths[side];
}

static bool is_visible(const Drawing *drawing, Point point) {
    for (int side = 0; drawing->clipped && side < SIDES; side++)
        if (inside_by(drawing->clip, side, point) < 0)
            return false;
    return is_finite(point);
}

static bool all_visible(const Drawing *drawing, const Point *points, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!is_visible(drawing, points[i]))
            return false;
    return true;
}

// Takes `points` as they are, with no copy.
static void add_path(Drawing *drawing, const Point *points, size_t count, bool closed,
                     Paint paint) {
    if (count < 2)
        return;
    paint.filled = paint.filled && closed;
    Shape shape = {SHAPE_PATH, drawing->layer, points, count, closed, paint};
    VEC_PUSH(drawing->arena, drawing->shapes, shape);
}

// The part of a segment that is drawn, as shares of its length (Liang and Barsky).
static bool visible_part(const Drawing *drawing, Point a, Point b, double *from, double *to) {
    *from = 0;
    *to = 1;
    for (int side = 0; drawing->clipped && side < SIDES; side++) {
        double start = inside_by(drawing->clip, side, a), end = inside_by(drawing->clip, side, b);
        if (start < 0 && end < 0)
            return false;
        if (start < 0)
            *from = fmax(*from, start / (start - end));
        else if (end < 0)
            *to = fmin(*to, start / (start - end));
    }
    return is_finite(a) && is_finite(b) && *from < *to;
}

void draw_polyline(Drawing *drawing, const Point *points, size_t count, Paint paint) {
    Arena *arena = drawing->arena;
    if (count >= 2 && all_visible(drawing, points, count)) {
        add_path(drawing, arena_copy(arena, points, count, sizeof *points), count, false, paint);
        return;
    }
    Points run = {0};
    for (size_t i = 1; i < count; i++) {
        double from, to;
        bool visible = visible_part(drawing, points[i - 1], points[i], &from, &to);
        if (visible && !run.count)
            VEC_PUSH(arena, run, between(points[i - 1], points[i], from));
        if (visible)
            VEC_PUSH(arena, run, between(points[i - 1], points[i], to));
        if (!visible || to < 1 || i + 1 == count) {
            add_path(drawing, run.items, run.count, false, paint);
            run = (Points){0};
        }
    }
}

// One step of Sutherland and Hodgman's clipping.
static Points cut_polygon(const Drawing *drawing, Points polygon, int side) {
    Points kept = {0};
    VEC_EACH (i, polygon) {
        Point a = polygon.items[i], b = polygon.items[(i + 1) % polygon.count];
        double start = inside_by(drawing->clip, side, a), end = inside_by(drawing->clip, side, b);
        if (start >= 0)
            VEC_PUSH(drawing->arena, kept, a);
        if ((start < 0) != (end < 0))
            VEC_PUSH(drawing->arena, kept, between(a, b, start / (start - end)));
    }
    return kept;
}

static bool is_polygon(const Point *points, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!is_finite(points[i]))
            return false;
    return count >= 3;
}

void draw_polygon(Drawing *drawing, const Point *points, size_t count, Paint paint) {
    if (!is_polygon(points, count))
        return;
    Points polygon = {arena_copy(drawing->arena, points, count, sizeof *points), count, count};
    if (!all_visible(drawing, points, count))
        for (int side = 0; side < SIDES; side++)
            polygon = cut_polygon(drawing, polygon, side);
    add_path(drawing, polygon.items, polygon.count, true, paint);
}

void draw_line(Drawing *drawing, Point from, Point to, Paint paint) {
    draw_polyline(drawing, (Point[]){from, to}, 2, paint);
}

void draw_rect(Drawing *drawing, Rect rect, Paint paint) {
    Point corners[] = {{rect.left, rect.bottom},
                       {rect.right, rect.bottom},
                       {rect.right, rect.top},
                       {rect.left, rect.top}};
    draw_polygon(drawing, corners, COUNT_OF(corners), paint);
}

void draw_circle(Drawing *drawing, Point centre, double radius, Paint paint) {
    if (!is_visible(drawing, centre) || !isfinite(radius) || radius <= 0)
        return;
    Shape shape = {SHAPE_CIRCLE, drawing->layer, .paint = paint, .at = centre, .radius = radius};
    VEC_PUSH(drawing->arena, drawing->shapes, shape);
}

static Point turned(Point point, double cosine, double sine) {
    return (Point){point.x * cosine - point.y * sine, point.x * sine + point.y * cosine};
}

static int by_row_then_along(const void *left, const void *right) {
    const Point *a = left, *b = right;
    if (a->y != b->y)
        return a->y < b->y ? -1 : 1;
    return (a->x > b->x) - (a->x < b->x);
}

// Where rows `spacing` apart cross the edges, with the polygon turned so that they are level.
static Points hatch_crossings(Arena *arena, const Point *points, size_t count, double angle,
                              double spacing) {
    Points crossings = {0};
    double cosine = cos(angle), sine = -sin(angle);
    for (size_t i = 0; i < count; i++) {
        Point a = turned(points[i], cosine, sine);
        Point b = turned(points[(i + 1) % count], cosine, sine);
        long last = lround(ceil(fmax(a.y, b.y) / spacing));
        for (long row = lround(ceil(fmin(a.y, b.y) / spacing)); row < last; row++) {
            double y = (double)row * spacing;
            VEC_PUSH(arena, crossings, (Point){between(a, b, (y - a.y) / (b.y - a.y)).x, y});
        }
    }
    if (crossings.count)
        qsort(crossings.items, crossings.count, sizeof(Point), by_row_then_along);
    return crossings;
}

static void draw_strokes(Drawing *drawing, const Point *points, size_t count, double degrees,
                         double spacing, Paint paint) {
    double angle = degrees * PI / 180, cosine = cos(angle), sine = sin(angle);
    Points crossings = hatch_crossings(drawing->arena, points, count, angle, spacing);
    for (size_t i = 0; i + 1 < crossings.count; i += 2)
        draw_line(drawing, turned(crossings.items[i], cosine, sine),
                  turned(crossings.items[i + 1], cosine, sine), paint);
}

static double polygon_extent(const Point *points, size_t count) {
    double extent = 0;
    for (size_t i = 1; i < count; i++)
        extent = fmax(extent, 2 * hypot(points[i].x - points[0].x, points[i].y - points[0].y));
    return extent;
}

void draw_hatch(Drawing *drawing, const Point *points, size_t count, Hatch hatch, double spacing,
                Paint paint) {
    if (hatch == HATCH_NONE || !is_polygon(points, count))
        return;
    static const double DEGREES[] = {[HATCH_RISING] = 45,
                                     [HATCH_FALLING] = -45,
                                     [HATCH_CROSSED] = 45,
                                     [HATCH_LEVEL] = 0,
                                     [HATCH_DOTS] = 30};
    spacing = fmax(spacing, polygon_extent(points, count) / MOST_HATCH_STROKES);
    if (hatch == HATCH_DOTS)
        paint.dash = DASH_DOTTED;
    draw_strokes(drawing, points, count, DEGREES[hatch], spacing, paint);
    if (hatch == HATCH_CROSSED)
        draw_strokes(drawing, points, count, DEGREES[HATCH_FALLING], spacing, paint);
}

void draw_text(Drawing *drawing, Point at, Str text, Lettering lettering) {
    if (!text.size || !is_finite(at))
        return;
    char *line = arena_copy(drawing->arena, text.data, text.size, 1);
    for (size_t i = 0; i < text.size; i++)
        if ((unsigned char)line[i] < ' ' || line[i] == '\x7f')
            line[i] = ' ';
    Shape shape = {SHAPE_TEXT, drawing->layer, .at = at, .text = {line, text.size},
                   .lettering = lettering};
    VEC_PUSH(drawing->arena, drawing->shapes, shape);
}

void draw_drawing(Drawing *drawing, const Drawing *part, Point corner) {
    VEC_EACH (i, part->shapes) {
        Shape shape = part->shapes.items[i];
        Point *moved = NEW_ARRAY(drawing->arena, Point, shape.count);
        for (size_t j = 0; j < shape.count; j++)
            moved[j] = (Point){shape.points[j].x + corner.x, shape.points[j].y + corner.y};
        shape.points = moved;
        shape.at = (Point){shape.at.x + corner.x, shape.at.y + corner.y};
        VEC_PUSH(drawing->arena, drawing->shapes, shape);
    }
}

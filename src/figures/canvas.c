#include "figures/canvas.h"

#include <math.h>

#include "ledger/vocabulary.h"

#define DEFAULT_TEXT_SIZE 8.0
#define DEFAULT_PRIMARY 0x1F4E79u
#define DEFAULT_ACCENT 0xC55A11u
#define CELLS_PER_EM 5.0
#define THINNING_WIDTH 0.4 // points closer than this along x share a column of ink

Canvas *canvas_create(Arena *arena, const Ledger *ledger, const FigureStyle *style, double width,
                      double height) {
    Canvas *canvas = NEW(arena, Canvas);
    canvas->arena = arena;
    canvas->drawing = drawing_create(arena, width, height);
    canvas->units = ledger->units;
    canvas->tank_label = vocabulary_label(ledger, "tanque", "Tanque");
    canvas->style = *style;
    canvas->style.primary = style->primary ? style->primary : DEFAULT_PRIMARY;
    canvas->style.accent = style->accent ? style->accent : DEFAULT_ACCENT;
    canvas->em = style->text_size > 0 ? style->text_size : DEFAULT_TEXT_SIZE;
    canvas->bounds = (Rect){0, 0, width, height};
    canvas->cell_size = canvas->em / CELLS_PER_EM;
    canvas->columns = lround(width / canvas->cell_size) + 1;
    canvas->rows = lround(height / canvas->cell_size) + 1;
    canvas->cells = NEW_ARRAY(arena, uint8_t, (size_t)(canvas->columns * canvas->rows));
    return canvas;
}

void canvas_layer(Canvas *canvas, const char *layer) {
    canvas->drawing->layer = layer;
}

// The cells that a patch touches. It is grown by half a cell, so that two patches that overlap
// anywhere share a cell.
typedef struct {
    Rect around;
    long left, bottom, right, top;
    Point centre;
    double cosine, sine, half_width, half_height;
} Footprint;

static long cell_index(const Canvas *canvas, double position, long count) {
    return lround(fmin(fmax(position / canvas->cell_size, 0), (double)(count - 1)));
}

static Footprint footprint(const Canvas *canvas, Patch patch) {
    double cosine = cos(patch.rotation * PI / 180), sine = sin(patch.rotation * PI / 180);
    double across = (patch.width * fabs(cosine) + patch.height * fabs(sine)) / 2;
    double up = (patch.width * fabs(sine) + patch.height * fabs(cosine)) / 2;
    double margin = canvas->cell_size * (fabs(cosine) + fabs(sine)) / 2;
    Point centre = patch.centre;
    Rect around = {centre.x - across, centre.y - up, centre.x + across, centre.y + up};
    return (Footprint){.around = around,
                       .left = cell_index(canvas, around.left, canvas->columns),
                       .bottom = cell_index(canvas, around.bottom, canvas->rows),
                       .right = cell_index(canvas, around.right, canvas->columns),
                       .top = cell_index(canvas, around.top, canvas->rows),
                       .centre = centre,
                       .cosine = cosine,
                       .sine = sine,
                       .half_width = patch.width / 2 + margin,
                       .half_height = patch.height / 2 + margin};
}

static bool covers(const Canvas *canvas, const Footprint *print, long column, long row) {
    double x = (double)column * canvas->cell_size - print->centre.x;
    double y = (double)row * canvas->cell_size - print->centre.y;
    return fabs(x * print->cosine + y * print->sine) <= print->half_width &&
           fabs(y * print->cosine - x * print->sine) <= print->half_height;
}

void canvas_take(Canvas *canvas, Patch patch, Taken by) {
    Footprint print = footprint(canvas, patch);
    for (long row = print.bottom; row <= print.top; row++)
        for (long column = print.left; column <= print.right; column++)
            if (covers(canvas, &print, column, row))
                canvas->cells[row * canvas->columns + column] |= (uint8_t)by;
}

void canvas_take_rect(Canvas *canvas, Rect rect, Taken by) {
    Patch patch = {rect_centre(rect), fabs(rect.right - rect.left), fabs(rect.top - rect.bottom)};
    canvas_take(canvas, patch, by);
}

double canvas_cost(const Canvas *canvas, Patch patch) {
    Footprint print = footprint(canvas, patch);
    if (!rect_holds(canvas->bounds, (Point){print.around.left, print.around.bottom}) ||
        !rect_holds(canvas->bounds, (Point){print.around.right, print.around.top}))
        return INFINITY;
    double cost = 0;
    for (long row = print.bottom; row <= print.top; row++)
        for (long column = print.left; column <= print.right; column++) {
            uint8_t taken = canvas->cells[row * canvas->columns + column];
            if (!taken || !covers(canvas, &print, column, row))
                continue;
            if (taken != TAKEN_BY_LINE)
                return INFINITY;
            cost++;
        }
    return cost;
}

static long steps_along(const Canvas *canvas, Point from, Point to) {
    double steps = point_distance(from, to) / canvas->cell_size;
    return lround(fmin(steps, (double)(canvas->columns + canvas->rows))) + 1;
}

static uint8_t *cell_at(const Canvas *canvas, Point point) {
    return &canvas->cells[cell_index(canvas, point.y, canvas->rows) * canvas->columns +
                          cell_index(canvas, point.x, canvas->columns)];
}

void canvas_take_line(Canvas *canvas, Point from, Point to, Taken by) {
    long steps = steps_along(canvas, from, to);
    for (long i = 0; i <= steps; i++)
        *cell_at(canvas, point_along(from, to, (double)i / (double)steps)) |= (uint8_t)by;
}

bool canvas_line_meets(const Canvas *canvas, Point from, Point to, Taken by) {
    long steps = steps_along(canvas, from, to);
    for (long i = 0; i <= steps; i++)
        if (*cell_at(canvas, point_along(from, to, (double)i / (double)steps)) & by)
            return true;
    return false;
}

// Of each run of points in one column of ink, keeps the first, lowest, highest and last.
static Points thinned(Arena *arena, const Point *points, size_t count) {
    Points kept = {0};
    for (size_t first = 0, last = 0; first < count; first = ++last) {
        size_t low = first, high = first;
        while (last + 1 < count && isfinite(points[last].y + points[last + 1].y) &&
               fabs(points[last + 1].x - points[first].x) < THINNING_WIDTH) {
            last++;
            low = points[last].y < points[low].y ? last : low;
            high = points[last].y > points[high].y ? last : high;
        }
        for (size_t i = first; i <= last; i++)
            if (i == first || i == low || i == high || i == last)
                VEC_PUSH(arena, kept, points[i]);
    }
    return kept;
}

void canvas_polyline(Canvas *canvas, const Point *points, size_t count, Paint paint) {
    Drawing *drawing = canvas->drawing;
    size_t first = drawing->shapes.count;
    Points kept = thinned(canvas->arena, points, count);
    draw_polyline(drawing, kept.items, kept.count, paint);
    for (size_t i = first; i < drawing->shapes.count; i++) {
        const Shape *path = &drawing->shapes.items[i];
        for (size_t j = 1; j < path->count; j++)
            canvas_take_line(canvas, path->points[j - 1], path->points[j], TAKEN_BY_LINE);
    }
}

void canvas_line(Canvas *canvas, Point from, Point to, Paint paint) {
    canvas_polyline(canvas, (Point[]){from, to}, 2, paint);
}

void canvas_arrowhead(Canvas *canvas, Point tip, Point from, double length, Colour colour) {
    const double spread = 20;
    double back = atan2(from.y - tip.y, from.x - tip.x) * 180 / PI;
    Point corners[] = {tip, point_towards(tip, back - spread, length),
                       point_towards(tip, back + spread, length)};
    draw_polygon(canvas->drawing, corners, COUNT_OF(corners), solid(colour));
    canvas_take_line(canvas, corners[1], corners[2], TAKEN_BY_LINE);
}

Paint stroke(double width, Colour colour) {
    return (Paint){width, colour};
}

Paint dashed(double width, Colour colour, Dash dash) {
    return (Paint){width, colour, dash};
}

Paint solid(Colour fill) {
    return (Paint){.filled = true, .fill = fill};
}

Paint outlined(double width, Colour colour, Colour fill) {
    return (Paint){width, colour, .filled = true, .fill = fill};
}

Colour tint(Colour colour, double strength) {
    Colour mixed = 0;
    for (unsigned shift = 0; shift < 24; shift += 8) {
        double channel = (colour >> shift) & 0xFFu;
        mixed |= (Colour)lround(255 - (255 - channel) * strength) << shift;
    }
    return mixed;
}

Point point_along(Point from, Point to, double share) {
    return (Point){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

Point point_towards(Point from, double degrees, double distance) {
    double angle = degrees * PI / 180;
    return (Point){from.x + distance * cos(angle), from.y + distance * sin(angle)};
}

double point_distance(Point a, Point b) {
    return hypot(b.x - a.x, b.y - a.y);
}

Point rect_centre(Rect rect) {
    return (Point){(rect.left + rect.right) / 2, (rect.bottom + rect.top) / 2};
}

Rect rect_inset(Rect rect, double margin) {
    return (Rect){rect.left + margin, rect.bottom + margin, rect.right - margin, rect.top - margin};
}

bool rect_holds(Rect rect, Point point) {
    return point.x >= rect.left && point.x <= rect.right && point.y >= rect.bottom &&
           point.y <= rect.top;
}

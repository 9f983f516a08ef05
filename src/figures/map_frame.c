#include "figures/map_frame.h"

#include "figures/axis.h"

// In ems.
#define GRID_SPACING 8.0 // the least
#define SCALE_BAR 5.0    // the least

enum { BAR_PARTS = 4, MOST_GRID_LINES = 100 };

Point map_place(const MapFrame *frame, Point coordinates) {
    return (Point){frame->area.left + (coordinates.x - frame->origin.x) * frame->factor,
                   frame->area.bottom + (coordinates.y - frame->origin.y) * frame->factor};
}

static void draw_grid_lines(Canvas *canvas, const MapFrame *frame, double step, bool northings) {
    Rect area = frame->area;
    double first = ceil((northings ? frame->origin.y : frame->origin.x) / step);
    Lettering lettering = lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE);
    lettering.rotation = northings ? 90 : 0;
    lettering.colour = INK_SOFT;
    for (int i = 0; i < MOST_GRID_LINES; i++) {
        double value = (first + i) * step;
        Point at = map_place(frame, (Point){value, value});
        if (northings ? at.y > area.top : at.x > area.right)
            break;
        Point from = northings ? (Point){area.left, at.y} : (Point){at.x, area.bottom};
        Point to = northings ? (Point){area.right, at.y} : (Point){at.x, area.top};
        draw_line(canvas->drawing, from, to, stroke(HAIRLINE, INK_GRID));
        Str number = label_number(canvas, value, decimals_needed(step, 3));
        Str name = str_format(canvas->arena, "%s %.*s", northings ? "N" : "E", SV(number));
        TextBlock text = text_line(canvas, name, lettering);
        label_try(canvas, &text, point_towards(from, northings ? 180 : -90, 0.4 * canvas->em),
                  northings ? (Side){-1, 0} : (Side){0, -1});
    }
}

void map_draw_grid(Canvas *canvas, const MapFrame *frame) {
    double step = round_step(GRID_SPACING * canvas->em / frame->factor);
    canvas_layer(canvas, "COORDENADAS");
    draw_grid_lines(canvas, frame, step, false);
    draw_grid_lines(canvas, frame, step, true);
    draw_rect(canvas->drawing, frame->area, stroke(THIN_LINE, INK_SOFT));
}

// The emptiest of some places along the top and bottom edges, corners first.
static Rect free_place(Canvas *canvas, Rect area, double width, double height, bool top_first) {
    static const double ALONG[] = {1, 0, 0.5, 0.75, 0.25};
    area = rect_inset(area, 0.6 * canvas->em);
    Rect best = {0};
    double least = INFINITY;
    for (size_t i = 0; i < 2 * COUNT_OF(ALONG); i++) {
        double left = area.left + (area.right - area.left - width) * ALONG[i / 2];
        double bottom = (i % 2 == 0) == top_first ? area.top - height : area.bottom;
        Rect place = {left, bottom, left + width, bottom + height};
        double cost = canvas_cost(canvas, (Patch){rect_centre(place), width, height});
        if (i == 0 || cost < least) {
            least = cost;
            best = place;
        }
    }
    canvas_take_rect(canvas, best, TAKEN_BY_SYMBOL);
    return best;
}

static void draw_north(Canvas *canvas, Rect area) {
    double em = canvas->em;
    Rect box = free_place(canvas, area, 1.8 * em, 4.2 * em, true);
    double x = rect_centre(box).x;
    Point tip = {x, box.top - 1.3 * em}, notch = {x, box.bottom + 0.7 * em};
    draw_polygon(canvas->drawing, (Point[]){tip, {x - 0.7 * em, box.bottom}, notch}, 3,
                 outlined(THIN_LINE, INK, INK));
    draw_polygon(canvas->drawing, (Point[]){tip, {x + 0.7 * em, box.bottom}, notch}, 3,
                 outlined(THIN_LINE, INK, COLOUR_WHITE));
    TextBlock letter =
        titled_block(canvas, S("N"), (Str){0}, lettering_of(canvas, 1.2, ANCHOR_MIDDLE), 2 * em, 1);
    label_put(canvas, &letter, (Point){x, box.top}, (Side){0, -1});
}

static void draw_scale_bar(Canvas *canvas, const MapFrame *frame) {
    double em = canvas->em, metres = round_step(SCALE_BAR * em / frame->factor);
    double length = metres * frame->factor, part = length / BAR_PARTS;
    Rect box = free_place(canvas, frame->area, length, 1.7 * em, false);
    for (int i = 0; i < BAR_PARTS; i++) {
        Rect piece = {box.left + i * part, box.bottom, box.left + (i + 1) * part,
                      box.bottom + 0.4 * em};
        draw_rect(canvas->drawing, piece, outlined(HAIRLINE, INK, i % 2 ? COLOUR_WHITE : INK));
    }
    Lettering lettering = lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE);
    Str number = label_number(canvas, metres, decimals_needed(metres, 3));
    TextBlock start = text_line(canvas, S("0"), lettering);
    TextBlock end = text_line(canvas, str_format(canvas->arena, "%.*s m", SV(number)), lettering);
    label_put(canvas, &start, (Point){box.left, box.top}, (Side){1, -1});
    label_put(canvas, &end, (Point){box.right, box.top}, (Side){-1, -1});
}

void map_draw_north_and_scale(Canvas *canvas, const MapFrame *frame) {
    canvas_layer(canvas, "NORTE_Y_ESCALA");
    draw_north(canvas, frame->area);
    draw_scale_bar(canvas, frame);
}

#include "design/line/trench_drawing.h"

#include "figures/detail.h"

#include <math.h>

// Heights above the bottom of the trench, in metres.
typedef struct {
    double half_width, radius;
    double invert, crown, select_top, ground;
} Trench;

// Its outline goes round the pipe, since in CAD nothing would hide a hatch under it.
static void draw_select_fill(Detail *detail, Trench at) {
    enum { PIPE_SIDES = 48 };
    Arena *arena = detail->canvas->arena;
    Rect box = detail_rect(detail, (Rect){-at.half_width, at.invert, at.half_width, at.select_top});
    Point centre = detail_point(detail, 0, at.invert + at.radius);
    Points outline = {0};
    VEC_PUSH(arena, outline, (Point){box.left, box.top});
    VEC_PUSH(arena, outline, (Point){box.left, box.bottom});
    for (int i = 0; i <= PIPE_SIDES; i++)
        VEC_PUSH(arena, outline,
                 point_towards(centre, -90 - 360.0 * i / PIPE_SIDES, at.radius * detail->factor));
    VEC_PUSH(arena, outline, (Point){box.right, box.bottom});
    VEC_PUSH(arena, outline, (Point){box.right, box.top});
    detail_fill(detail, outline.items, outline.count, MATERIAL_SELECT_FILL);
}

static void draw_section(Detail *detail, Trench at) {
    Canvas *canvas = detail->canvas;
    double half = at.half_width, em = canvas->em;
    Rect hole = detail_rect(detail, (Rect){-half, 0, half, at.ground});
    detail_fill_rect(detail, (Rect){hole.left - em, hole.bottom - em, hole.left, hole.top},
                     MATERIAL_SOIL);
    detail_fill_rect(detail, (Rect){hole.right, hole.bottom - em, hole.right + em, hole.top},
                     MATERIAL_SOIL);
    detail_fill_rect(detail, (Rect){hole.left, hole.bottom - em, hole.right, hole.bottom},
                     MATERIAL_SOIL);
    detail_ground(detail, hole.left - 2.5 * em, hole.left, hole.top);
    detail_ground(detail, hole.right, hole.right + 2.5 * em, hole.top);
    detail_fill_rect(detail, detail_rect(detail, (Rect){-half, 0, half, at.invert}), MATERIAL_SAND);
    draw_select_fill(detail, at);
    detail_fill_rect(detail, detail_rect(detail, (Rect){-half, at.select_top, half, at.ground}),
                     MATERIAL_BACKFILL);
    draw_rect(canvas->drawing, hole, stroke(MEDIUM_LINE, INK));
    Point centre = detail_point(detail, 0, at.invert + at.radius);
    double radius = at.radius * detail->factor;
    canvas_layer(canvas, "TUBERIA");
    draw_circle(canvas->drawing, centre, radius, outlined(0.8, INK, INK_FAINT));
    draw_circle(canvas->drawing, centre, 0.86 * radius,
                outlined(HAIRLINE, INK, tint(INK_WATER, 0.17)));
}

static void draw_dimensions(Detail *detail, const TrenchDetail *trench, Trench at) {
    double half = at.half_width, beside = -half - detail->canvas->em / detail->factor;
    const double steps[] = {0, at.invert, at.crown, at.select_top, at.ground};
    detail_dimension(detail, detail_point(detail, -half, at.ground),
                     detail_point(detail, half, at.ground), 1.4,
                     detail_metres(detail, trench->width));
    for (size_t i = 1; is_given(trench->pipe) && i < COUNT_OF(steps); i++)
        detail_dimension(detail, detail_point(detail, beside, steps[i - 1]),
                         detail_point(detail, beside, steps[i]), -2.5,
                         detail_metres(detail, steps[i] - steps[i - 1]));
    detail_dimension(detail, detail_point(detail, beside, 0),
                     detail_point(detail, beside, at.ground), -7.5,
                     detail_metres(detail, trench->depth));
}

static void draw_callouts(Detail *detail, const TrenchDetail *trench, Trench at) {
    Canvas *canvas = detail->canvas;
    double x = 0.7 * at.half_width;
    detail->callout_x += 2 * canvas->em;
    if (at.ground > at.select_top)
        detail_callout(detail, detail_point(detail, x, (at.ground + at.select_top) / 2),
                       S("Relleno compactado"));
    if (is_given(trench->select_fill))
        detail_callout(detail, detail_point(detail, x, (at.select_top + at.crown) / 2),
                       str_format(canvas->arena, "Relleno selecto\nhasta %.*s sobre la clave",
                                  SV(detail_metres(detail, at.select_top - at.crown))));
    Str pipe = trench->pipe_label;
    if (is_given(trench->pipe) && at.ground > at.crown)
        pipe = label_lines(canvas, pipe,
                           str_format(canvas->arena, "recubrimiento de %.*s",
                                      SV(detail_metres(detail, at.ground - at.crown))));
    detail_callout(detail, detail_point(detail, 0.93 * at.radius, at.invert + at.radius),
                   label_lines(canvas, S("Tubería"), pipe));
    if (is_given(trench->bedding))
        detail_callout(detail, detail_point(detail, x, at.invert / 2), S("Cama de apoyo"));
}

static void draw(Detail *detail, const void *data) {
    const TrenchDetail *trench = data;
    Trench at = {.radius = given_or(trench->pipe, 0.1) / 2, .invert = given_or(trench->bedding, 0)};
    at.half_width = given_or(trench->width, 2 * at.radius + 0.4) / 2;
    at.crown = at.invert + 2 * at.radius;
    at.ground = given_or(trench->depth, at.crown + 1);
    at.select_top = fmin(at.crown + given_or(trench->select_fill, 0), at.ground);
    double half = fmax(at.half_width, at.radius);
    detail_fit(detail, (Rect){-half, 0, half, fmax(at.ground, at.crown)}, (Rect){11, 4, 19, 3.5});
    draw_section(detail, at);
    draw_dimensions(detail, trench, at);
    draw_callouts(detail, trench, at);
}

const DetailKind TRENCH_DETAIL = {
    .draw = draw,
    .precedence = 4,
};

#include "design/source/well_drawing.h"

#include "figures/detail.h"

#include <math.h>

// Half widths, in ems.
#define DRILLED_BORE 1.5
#define DUG_BORE 3.2
#define LINING 0.7

static double depth_place(const Detail *detail, double depth) {
    return detail_point(detail, 0, -depth).y;
}

static void fill_sides(Detail *detail, Rect bore, double thickness, Filling material) {
    detail_fill_rect(detail, (Rect){bore.left - thickness, bore.bottom, bore.left, bore.top},
                     material);
    detail_fill_rect(detail, (Rect){bore.right, bore.bottom, bore.right + thickness, bore.top},
                     material);
}

static void draw_bore(Detail *detail, const WellDetail *well, Rect bore) {
    Drawing *drawing = detail->canvas->drawing;
    double em = detail->canvas->em;
    fill_sides(detail, bore, 2 * em, MATERIAL_SOIL);
    detail_ground(detail, bore.left - 3.5 * em, bore.left, bore.top);
    detail_ground(detail, bore.right, bore.right + 3.5 * em, bore.top);
    Rect part = bore;
    part.top = depth_place(detail, given_or(well->static_depth, given_or(well->dynamic_depth, 0)));
    if (part.top < bore.top)
        detail_fill_rect(detail, part, MATERIAL_WATER);
    part = (Rect){bore.left, depth_place(detail, given_or(well->seal, 0)), bore.right, bore.top};
    fill_sides(detail, part, LINING * em, MATERIAL_CONCRETE);
    canvas_layer(detail->canvas, "POZO");
    if (is_given(well->screen_to)) {
        double top = depth_place(detail, given_or(well->screen_from, 0));
        double bottom = depth_place(detail, well->screen_to);
        Point screen[] = {
            {bore.left, bottom}, {bore.right, bottom}, {bore.right, top}, {bore.left, top}};
        draw_hatch(drawing, screen, COUNT_OF(screen), HATCH_LEVEL, 0.35 * em,
                   dashed(THIN_LINE, INK_SOFT, DASH_DASHED));
    }
    Point casing[] = {{bore.left, bore.top + 0.7 * em},
                      {bore.left, bore.bottom},
                      {bore.right, bore.bottom},
                      {bore.right, bore.top + 0.7 * em}};
    draw_polyline(drawing, casing, COUNT_OF(casing), stroke(1.3, INK));
}

static void draw_pump(Detail *detail, Rect bore, double depth) {
    double em = detail->canvas->em, x = rect_centre(bore).x, y = depth_place(detail, depth);
    Point column[] = {{x, y}, {x, bore.top + 1.5 * em}, {bore.right + 3 * em, bore.top + 1.5 * em}};
    canvas_layer(detail->canvas, "TUBERIA");
    draw_polyline(detail->canvas->drawing, column, COUNT_OF(column), stroke(THICK_LINE, INK));
    canvas_arrowhead(detail->canvas, point_towards(column[2], 0, 0.7 * em), column[1], em, INK);
    draw_rect(detail->canvas->drawing, (Rect){x - 0.45 * em, y, x + 0.45 * em, y + 1.8 * em},
              outlined(THIN_LINE, INK, INK_SOFT));
}

static void draw_water_level(Detail *detail, Rect bore, double depth, Dash dash) {
    if (!is_given(depth))
        return;
    double y = depth_place(detail, depth);
    canvas_layer(detail->canvas, "AGUA");
    draw_line(detail->canvas->drawing, (Point){bore.left, y}, (Point){bore.right, y},
              dashed(MEDIUM_LINE, INK_WATER, dash));
    detail_level_mark(detail, (Point){bore.left + 0.7 * detail->canvas->em, y});
}

static void draw_callouts(Detail *detail, const WellDetail *well, Rect bore) {
    Canvas *canvas = detail->canvas;
    double em = canvas->em, from = given_or(well->screen_from, 0);
    Str screen =
        str_format(canvas->arena, "Rejilla\nde %.*s a %.*s", SV(label_number(canvas, from, 2)),
                   SV(detail_metres(detail, well->screen_to)));
    struct {
        double x, depth;
        Str text;
    } calls[] = {
        {bore.right + LINING * em / 2, well->seal * 0.7,
         detail_named(detail, "Sello sanitario", "hasta ", well->seal)},
        {bore.right, well->static_depth,
         detail_named(detail, "Nivel estático", "a ", well->static_depth)},
        {bore.right, well->dynamic_depth,
         detail_named(detail, "Nivel dinámico", "a ", well->dynamic_depth)},
        {rect_centre(bore).x, well->pump_depth,
         detail_named(detail, "Bomba", "a ", well->pump_depth)},
        {bore.right, is_given(well->screen_to) ? (from + well->screen_to) / 2 : 0, screen},
    };
    detail->callout_x = bore.right + 7 * em;
    if (is_known(well->ground_level))
        detail_callout(detail, (Point){bore.right + 3 * em, bore.top},
                       str_format(canvas->arena, "Terreno\ncota %.*s m",
                                  SV(label_number(canvas, value_of(well->ground_level), 2))));
    for (size_t done = 0; done < COUNT_OF(calls); done++) {
        size_t next = 0;
        for (size_t i = 0; i < COUNT_OF(calls); i++)
            if (given_or(calls[i].depth, INFINITY) < given_or(calls[next].depth, INFINITY))
                next = i;
        if (is_given(calls[next].depth))
            detail_callout(detail, (Point){calls[next].x, depth_place(detail, calls[next].depth)},
                           calls[next].text);
        calls[next].depth = 0;
    }
}

static Str diameter_text(const Detail *detail, double diameter) {
    Canvas *canvas = detail->canvas;
    if (!is_given(diameter))
        return (Str){0};
    if (diameter < 0.6)
        return str_format(canvas->arena, "Ø %.*s mm", SV(label_number(canvas, 1000 * diameter, 0)));
    return str_format(canvas->arena, "Ø %.*s", SV(detail_metres(detail, diameter)));
}

static void draw(Detail *detail, const void *data) {
    const WellDetail *well = data;
    const double known[] = {well->static_depth, well->dynamic_depth, well->pump_depth,
                            well->screen_from,  well->screen_to,     well->seal};
    double deepest = 1, half = well->dug ? DUG_BORE : DRILLED_BORE;
    for (size_t i = 0; i < COUNT_OF(known); i++)
        deepest = fmax(deepest, given_or(known[i], 0));
    double depth = given_or(well->depth, 1.1 * deepest);
    detail_fit(detail, (Rect){-depth / 1000, -fmax(depth, deepest), depth / 1000, 0},
               (Rect){half + 6, 6, half + 16, 3});
    double em = detail->canvas->em, x = detail->origin.x;
    Rect bore = {x - half * em, depth_place(detail, depth), x + half * em, detail->origin.y};
    draw_bore(detail, well, bore);
    draw_water_level(detail, bore, well->static_depth, DASH_SOLID);
    draw_water_level(detail, bore, well->dynamic_depth, DASH_DASHED);
    if (is_given(well->pump_depth))
        draw_pump(detail, bore, well->pump_depth);
    draw_callouts(detail, well, bore);
    detail_dimension(detail, (Point){bore.left - 2 * em, bore.bottom},
                     (Point){bore.left - 2 * em, bore.top}, -2.5,
                     detail_metres(detail, well->depth));
    detail_dimension(detail, (Point){bore.left, bore.bottom}, (Point){bore.right, bore.bottom},
                     -1.2, diameter_text(detail, well->diameter));
}

const DetailKind WELL_DETAIL = {
    .draw = draw,
    .precedence = 1,
    .width_note = "Profundidades desde el terreno. El ancho no está a escala.",
};

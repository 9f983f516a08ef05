#include "design/storage/tank_drawing.h"

#include "figures/detail.h"

#include "ledger/show.h"

#include <math.h>

#define NOMINAL_THICKNESS 0.04 // of the width, for a wall whose thickness is not given

static const Rect MARGINS = {8, 6, 16.5, 3.5}; // ems, for the dimensions and the callouts

// In metres, from the centre of the floor.
typedef struct {
    Rect inside, outside;
    double water, ground, inlet;
} Tank;

static Tank tank_shape(const TankDetail *tank) {
    double half = given_or(tank->width, 3) / 2, water = given_or(tank->water_depth, half);
    double wall = given_or(tank->wall, NOMINAL_THICKNESS * 2 * half);
    double top = water + given_or(tank->freeboard, 0);
    Tank at = {{-half, 0, half, top},
               {-half - wall, -given_or(tank->floor, wall), half + wall,
                top + given_or(tank->roof, 0.7 * wall)},
               water};
    at.ground = tank->buried ? top : 0;
    double measured = value_of(tank->ground_level) - value_of(tank->floor_level);
    if (is_given(tank->tower))
        at.ground = -tank->tower;
    else if (fabs(measured) < 10 * top)
        at.ground = measured;
    at.inlet = value_of(tank->inlet_level) - value_of(tank->floor_level);
    at.inlet = at.inlet > -top && at.inlet < 3 * top ? at.inlet : NAN;
    return at;
}

static void draw_tower(Detail *detail, Tank at) {
    Canvas *canvas = detail->canvas;
    Rect frame =
        detail_rect(detail, (Rect){at.inside.left, at.ground, at.inside.right, at.outside.bottom});
    double width = frame.right - frame.left, height = frame.top - frame.bottom, leg = width / 14;
    int bays = (int)fmin(fmax(round(height / width), 1), 12);
    Paint brace = stroke(THIN_LINE, INK_SOFT);
    canvas_layer(canvas, "TORRE");
    for (int i = 0; i < bays; i++) {
        double low = frame.bottom + height * i / bays, high = low + height / bays;
        Point cross[] = {
            {frame.left, low}, {frame.right, high}, {frame.left, high}, {frame.right, low}};
        draw_polyline(canvas->drawing, cross, COUNT_OF(cross), brace);
    }
    detail_fill_rect(detail, (Rect){frame.left, frame.bottom, frame.left + leg, frame.top},
                     MATERIAL_VOID);
    detail_fill_rect(detail, (Rect){frame.right - leg, frame.bottom, frame.right, frame.top},
                     MATERIAL_VOID);
}

static void draw_walls(Detail *detail, Rect in, Rect out) {
    Point basin[] = {{out.left, in.top},   {out.left, out.bottom}, {out.right, out.bottom},
                     {out.right, in.top},  {in.right, in.top},     {in.right, in.bottom},
                     {in.left, in.bottom}, {in.left, in.top}};
    detail_fill(detail, basin, COUNT_OF(basin), MATERIAL_CONCRETE);
    detail_fill_rect(detail, (Rect){out.left, in.top, out.right, out.top}, MATERIAL_CONCRETE);
}

static void draw_shell(Detail *detail, Tank at) {
    Rect in = detail_rect(detail, at.inside), out = detail_rect(detail, at.outside);
    Rect water = {in.left, in.bottom, in.right, detail_point(detail, 0, at.water).y};
    detail_fill_rect(detail, water, MATERIAL_WATER);
    draw_line(detail->canvas->drawing, (Point){in.left, water.top}, (Point){in.right, water.top},
              stroke(MEDIUM_LINE, INK_WATER));
    detail_level_mark(detail, (Point){in.left + 0.7 * (in.right - in.left), water.top});
    draw_walls(detail, in, out);
}

static void draw_ground(Detail *detail, Tank at) {
    Rect out = detail_rect(detail, at.outside);
    double y = detail_point(detail, 0, at.ground).y, reach = 2 * detail->canvas->em;
    if (at.ground < at.outside.bottom) {
        draw_tower(detail, at);
        detail_ground(detail, out.left - reach, out.right + reach, y);
        return;
    }
    if (y > out.top) {
        detail_ground(detail, out.left - reach, out.right + reach, y);
        return;
    }
    detail_ground(detail, out.left - reach, out.left, y);
    detail_ground(detail, out.right, out.right + reach, y);
}

static void draw_dimensions(Detail *detail, const TankDetail *tank, Tank at) {
    Canvas *canvas = detail->canvas;
    Rect in = detail_rect(detail, at.inside), out = detail_rect(detail, at.outside);
    double water = detail_point(detail, 0, at.water).y;
    Str width = detail_metres(detail, tank->width);
    if (width.size && tank->cylinder)
        width = str_format(canvas->arena, "Ø %.*s", SV(width));
    else if (width.size && is_given(tank->length))
        width = str_format(canvas->arena, "%.*s (largo %.*s)", SV(width),
                           SV(detail_metres(detail, tank->length)));
    detail_dimension(detail, (Point){in.left, out.top}, (Point){in.right, out.top}, 1.5, width);
    detail_dimension(detail, (Point){out.left, in.bottom}, (Point){out.left, water}, -3,
                     detail_metres(detail, tank->water_depth));
    detail_dimension(detail, (Point){out.left, water}, (Point){out.left, in.top}, -3,
                     detail_metres(detail, tank->freeboard));
    detail_dimension(detail, (Point){out.left, detail_point(detail, 0, at.ground).y},
                     (Point){out.left, in.bottom}, -3, detail_metres(detail, tank->tower));
    if (is_known(tank->volume)) {
        TextBlock text =
            titled_block(canvas, str_from(show(tank->volume)), S("útiles"),
                         lettering_of(canvas, 1.15, ANCHOR_MIDDLE), 20 * canvas->em, 1);
        if (text.width < in.right - in.left && 1.5 * text.height < water - in.bottom)
            label_try(canvas, &text, (Point){rect_centre(in).x, (in.bottom + water) / 2},
                      (Side){0, 0});
    }
}

static Str level_text(const Detail *detail, const char *name, Ref level) {
    if (!is_known(level))
        return (Str){0};
    return str_format(detail->canvas->arena, "%s\ncota %.*s m", name,
                      SV(label_number(detail->canvas, value_of(level), 2)));
}

static Str thickness_text(const Detail *detail, const char *name, double thickness) {
    return is_given(thickness) ? detail_named(detail, name, "e = ", thickness) : (Str){0};
}

static void draw_callouts(Detail *detail, const TankDetail *tank, Tank at) {
    double inner = 0.75 * at.inside.right, wall = (at.inside.right + at.outside.right) / 2;
    Str water = level_text(detail, "Nivel máximo del agua", tank->water_level);
    struct {
        Point at;
        Str text;
    } calls[] = {
        {{wall, at.inlet},
         level_text(detail, "Llegada", isnan(at.inlet) ? NULL : tank->inlet_level)},
        {{inner, (at.inside.top + at.outside.top) / 2},
         thickness_text(detail, "Cubierta", tank->roof)},
        {{inner, at.water}, water.size ? water : S("Nivel máximo del agua")},
        {{wall, at.water / 2}, thickness_text(detail, "Muro", tank->wall)},
        {{inner, 0}, level_text(detail, "Fondo", tank->floor_level)},
        {{inner, at.outside.bottom / 2}, thickness_text(detail, "Losa de fondo", tank->floor)},
        {{at.outside.right + detail->canvas->em / detail->factor, at.ground},
         level_text(detail, "Terreno", tank->ground_level)},
    };
    detail->callout_x += 2 * detail->canvas->em;
    for (size_t done = 0; done < COUNT_OF(calls); done++) {
        size_t next = 0;
        for (size_t i = 0; i < COUNT_OF(calls); i++)
            if (calls[i].text.size && (!calls[next].text.size || calls[i].at.y > calls[next].at.y))
                next = i;
        if (calls[next].text.size)
            detail_callout(detail, detail_point(detail, calls[next].at.x, calls[next].at.y),
                           calls[next].text);
        calls[next].text = (Str){0};
    }
}

static void draw_view_name(Detail *detail, Str name, Point at) {
    Canvas *canvas = detail->canvas;
    TextBlock text = titled_block(canvas, name, (Str){0}, lettering_of(canvas, 1.25, ANCHOR_MIDDLE),
                                  20 * canvas->em, 1);
    canvas_layer(canvas, "TEXTOS");
    label_put(canvas, &text, at, (Side){0, -1});
}

// The outside of the plan, in metres from its centre.
static Rect plan_outline(const TankDetail *tank, Tank at) {
    double half = at.outside.right, wall = half - at.inside.right;
    double along = tank->cylinder ? half : tank->length / 2 + wall;
    return (Rect){-half, -along, half, along};
}

// Each wall by itself, because in CAD nothing hides a hatch.
static void draw_mitred_walls(Detail *detail, Rect in, Rect out) {
    const Point inner[] = {
        {in.left, in.bottom}, {in.right, in.bottom}, {in.right, in.top}, {in.left, in.top}};
    const Point outer[] = {
        {out.left, out.bottom}, {out.right, out.bottom}, {out.right, out.top}, {out.left, out.top}};
    for (size_t i = 0; i < COUNT_OF(inner); i++) {
        size_t next = (i + 1) % COUNT_OF(inner);
        Point wall[] = {outer[i], outer[next], inner[next], inner[i]};
        detail_fill(detail, wall, COUNT_OF(wall), MATERIAL_CONCRETE);
    }
}

// `detail` has its origin at the centre of the plan.
static void draw_plan(Detail *detail, const TankDetail *tank, Tank at) {
    Rect out = detail_rect(detail, plan_outline(tank, at));
    Rect in = rect_inset(out, (at.outside.right - at.inside.right) * detail->factor);
    if (tank->cylinder) {
        Drawing *drawing = detail->canvas->drawing;
        canvas_layer(detail->canvas, "CONCRETO");
        draw_circle(drawing, detail->origin, out.right - detail->origin.x,
                    outlined(0.8, INK, INK_GRID));
        draw_circle(drawing, detail->origin, in.right - detail->origin.x,
                    outlined(0.8, INK, tint(INK_WATER, 0.17)));
        detail_dimension(
            detail, (Point){in.left, detail->origin.y}, (Point){in.right, detail->origin.y}, 0,
            str_format(detail->canvas->arena, "Ø %.*s", SV(detail_metres(detail, tank->width))));
        return;
    }
    detail_fill_rect(detail, in, MATERIAL_WATER);
    draw_mitred_walls(detail, in, out);
    detail_dimension(detail, (Point){in.left, out.top}, (Point){in.right, out.top}, 1.5,
                     detail_metres(detail, tank->width));
    detail_dimension(detail, (Point){out.left, in.bottom}, (Point){out.left, in.top}, -1.5,
                     detail_metres(detail, tank->length));
}

// Fits the section with the plan on its left, and draws the plan.
static void fit_with_plan(Detail *detail, const TankDetail *tank, Tank at, Rect section) {
    Rect plan = plan_outline(tank, at), margins = MARGINS;
    double middle = rect_centre(section).y, em = detail->canvas->em;
    Rect model = {section.left - 2 * plan.right, fmin(section.bottom, middle + plan.bottom),
                  section.right, fmax(section.top, middle + plan.top)};
    margins.left += 4;
    detail_fit(detail, model, margins);
    Detail beside = *detail;
    beside.origin = point_towards(detail_point(detail, section.left - plan.right, middle), 180,
                                  MARGINS.left * em);
    draw_plan(&beside, tank, at);
    double y = detail_point(detail, 0, model.bottom).y - 3 * em;
    draw_view_name(detail, S("Planta"), (Point){beside.origin.x, y});
    draw_view_name(detail, S("Corte"), (Point){detail->origin.x, y});
}

static void draw(Detail *detail, const void *data) {
    const TankDetail *tank = data;
    Tank at = tank_shape(tank);
    Rect model = at.outside;
    model.bottom = fmin(model.bottom, at.ground);
    model.top = fmax(fmax(model.top, at.ground), at.inlet);
    if (detail->to_scale && is_given(tank->width) && (tank->cylinder || is_given(tank->length)))
        fit_with_plan(detail, tank, at, model);
    else
        detail_fit(detail, model, MARGINS);
    draw_ground(detail, at);
    draw_shell(detail, at);
    draw_callouts(detail, tank, at);
    draw_dimensions(detail, tank, at);
}

const DetailKind TANK_DETAIL = {
    .draw = draw,
    .precedence = 2,
    .note = "Medidas interiores. Este plano no sustituye al diseño estructural.",
};

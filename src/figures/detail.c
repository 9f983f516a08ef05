#include "figures/detail.h"

#include "figures/axis.h"

#define SHORTEST_LENGTH 1e-3
#define LONGEST_LENGTH 1e5

bool is_given(double length) {
    return length >= SHORTEST_LENGTH && length < LONGEST_LENGTH;
}

double given_or(double length, double otherwise) {
    return is_given(length) ? length : otherwise;
}

void detail_fit(Detail *detail, Rect model, Rect margins) {
    double em = detail->canvas->em;
    Rect area = detail->area;
    Rect room = {area.left + margins.left * em, area.bottom + margins.bottom * em,
                 area.right - margins.right * em, area.top - margins.top * em};
    double factor = fmin(fmax(room.right - room.left, em) / (model.right - model.left),
                         fmax(room.top - room.bottom, em) / (model.top - model.bottom));
    detail->scale = points_per_metre(1) / factor;
    if (detail->to_scale)
        detail->scale = round_scale(detail->scale);
    detail->factor = points_per_metre(detail->scale);
    detail->origin = (Point){rect_centre(room).x - rect_centre(model).x * detail->factor,
                             rect_centre(room).y - rect_centre(model).y * detail->factor};
    detail->callout_x = detail_point(detail, model.right, 0).x + 2.5 * em;
    detail->callout_y = area.top;
}

Point detail_point(const Detail *detail, double x, double y) {
    return (Point){detail->origin.x + x * detail->factor, detail->origin.y + y * detail->factor};
}

Rect detail_rect(const Detail *detail, Rect model) {
    Point low = detail_point(detail, model.left, model.bottom);
    Point high = detail_point(detail, model.right, model.top);
    return (Rect){low.x, low.y, high.x, high.y};
}

Str detail_metres(const Detail *detail, double length) {
    if (!is_given(length))
        return (Str){0};
    return str_format(detail->canvas->arena, "%.*s m", SV(label_number(detail->canvas, length, 2)));
}

Str detail_named(const Detail *detail, const char *name, const char *prefix, double length) {
    if (!is_given(length))
        return str_from(name);
    return str_format(detail->canvas->arena, "%s\n%s%.*s", name, prefix,
                      SV(detail_metres(detail, length)));
}

void detail_fill(Detail *detail, const Point *corners, size_t count, Filling material) {
    static const struct {
        const char *layer;
        Colour fill, ink;
        Hatch hatch;
        double spacing; // ems
        double outline;
    } MATERIALS[] = {
        [MATERIAL_SOIL] = {"TERRENO", 0xF4F0EBu, INK_EARTH, HATCH_FALLING, 0.6, 0},
        [MATERIAL_BACKFILL] = {"RELLENO", 0xFAF7F2u, INK_FAINT, HATCH_CROSSED, 1.3, THIN_LINE},
        [MATERIAL_SELECT_FILL] = {"RELLENO", 0xF5EEDFu, INK_SOFT, HATCH_DOTS, 0.8, THIN_LINE},
        [MATERIAL_SAND] = {"RELLENO", 0xEADDB9u, INK, HATCH_DOTS, 0.28, THIN_LINE},
        [MATERIAL_CONCRETE] = {"CONCRETO", 0xDADADAu, INK_SOFT, HATCH_RISING, 0.4, 0.8},
        [MATERIAL_WATER] = {"AGUA", 0xDCEBF6u, INK_WATER, HATCH_NONE, 0, 0},
        [MATERIAL_VOID] = {"DIBUJO", COLOUR_WHITE, INK, HATCH_NONE, 0, 0.8},
    };
    Canvas *canvas = detail->canvas;
    canvas_layer(canvas, MATERIALS[material].layer);
    draw_polygon(canvas->drawing, corners, count, solid(MATERIALS[material].fill));
    draw_hatch(canvas->drawing, corners, count, MATERIALS[material].hatch,
               MATERIALS[material].spacing * canvas->em, stroke(HAIRLINE, MATERIALS[material].ink));
    if (MATERIALS[material].outline > 0)
        draw_polygon(canvas->drawing, corners, count, stroke(MATERIALS[material].outline, INK));
}

void detail_fill_rect(Detail *detail, Rect rect, Filling material) {
    Point corners[] = {{rect.left, rect.bottom},
                       {rect.right, rect.bottom},
                       {rect.right, rect.top},
                       {rect.left, rect.top}};
    if (rect.right > rect.left && rect.top > rect.bottom)
        detail_fill(detail, corners, COUNT_OF(corners), material);
}

void detail_ground(Detail *detail, double left, double right, double y) {
    Canvas *canvas = detail->canvas;
    detail_fill_rect(detail, (Rect){left, y - 0.8 * canvas->em, right, y}, MATERIAL_SOIL);
    draw_line(canvas->drawing, (Point){left, y}, (Point){right, y}, stroke(MEDIUM_LINE, INK_EARTH));
}

void detail_level_mark(Detail *detail, Point at) {
    double size = 0.7 * detail->canvas->em;
    Point corners[] = {at, point_towards(at, 60, size), point_towards(at, 120, size)};
    draw_polygon(detail->canvas->drawing, corners, COUNT_OF(corners),
                 outlined(THIN_LINE, INK, COLOUR_WHITE));
}

void detail_dimension(Detail *detail, Point from, Point to, double offset, Str text) {
    if (!text.size)
        return;
    Canvas *canvas = detail->canvas;
    double em = canvas->em, side = offset < 0 ? -1 : 1;
    bool upright = fabs(to.y - from.y) > fabs(to.x - from.x);
    double out = upright ? 0 : 90;
    Point given[] = {from, to}, ends[2];
    canvas_layer(canvas, "COTAS");
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        ends[i] = point_towards(given[i], out, offset * em);
        if (offset != 0)
            draw_line(canvas->drawing, point_towards(given[i], out, 0.3 * side * em),
                      point_towards(ends[i], out, 0.4 * side * em), stroke(HAIRLINE, INK));
        draw_line(canvas->drawing, point_towards(ends[i], 45, 0.33 * em),
                  point_towards(ends[i], 225, 0.33 * em), stroke(0.8, INK));
    }
    canvas_line(canvas, ends[0], ends[1], stroke(HAIRLINE, INK));
    TextBlock block = text_line(canvas, text, lettering_of(canvas, 1, ANCHOR_MIDDLE));
    bool fits = block.width + 0.6 * em < point_distance(from, to);
    block.lettering.rotation = upright && fits ? 90 : 0;
    Point middle = point_along(ends[0], ends[1], 0.5);
    label_near(canvas, &block, middle,
               (Placing){(fits ? 0.35 : 0.65) * em, 4 * em, out + (side < 0 ? 180 : 0), true});
}

void detail_callout(Detail *detail, Point at, Str text) {
    Canvas *canvas = detail->canvas;
    double em = canvas->em, x = detail->callout_x;
    Str rest = text, name = str_cut(&rest, '\n');
    TextBlock block = titled_block(canvas, name, rest, lettering_of(canvas, 1, ANCHOR_START),
                                   fmin(detail->area.right - x, 24 * em), 3);
    double y = fmin(at.y, detail->callout_y - block.height / 2);
    Point leader[] = {at, {x - 2 * em, at.y}, {x - em, y}, {x - 0.4 * em, y}};
    canvas_layer(canvas, "TEXTOS");
    canvas_polyline(canvas, leader, COUNT_OF(leader), stroke(HAIRLINE, INK));
    draw_circle(canvas->drawing, at, 0.12 * em, solid(INK));
    label_put(canvas, &block, (Point){x, y}, (Side){1, 0});
    detail->callout_y = y - block.height / 2 - 0.6 * em;
}

Rect detail_sheet_room(const DraftSheet *sheet) {
    return rect_inset(sheet->area, SHEET_PADDING * sheet->canvas->em);
}

void detail_sheet_draw(DraftSheet *sheet, const DetailFigure *figure, Rect area) {
    // A detail on a sheet has room for larger text than the title block.
    static const double TEXT_FACTOR = 1.25;
    Canvas *canvas = sheet->canvas;
    Detail detail = {canvas, area, .to_scale = true};
    double em = canvas->em;
    canvas->em *= TEXT_FACTOR;
    figure->kind->draw(&detail, figure->data);
    canvas->em = em;
    sheet_set_scale(sheet, detail.scale);
    if (figure->kind->width_note)
        sheet->about.scale = str_format(canvas->arena, "V %.*s", SV(sheet->about.scale));
    sheet_note(sheet, str_from(figure->kind->width_note));
    sheet_note(sheet, S("Prevalecen las medidas acotadas; lo que no se acota es ilustrativo."));
    sheet_note(sheet, str_from(figure->kind->note));
}

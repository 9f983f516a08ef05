#include "figures/icons.h"

static const Icon PLAIN = {
    {{PEN_PIPE, 2, {{-10, 0}, {10, 0}}}, {PEN_BODY, 4, {{-6, -6}, {6, -6}, {6, 6}, {-6, 6}}}}};

static void draw_stroke(Canvas *canvas, const IconStroke *part, Point centre) {
    Colour ink = canvas->style.primary;
    const Paint paints[] = {[PEN_BODY] = outlined(0.9, ink, COLOUR_WHITE),
                            [PEN_WATER] = outlined(0.9, ink, tint(INK_WATER, 0.35)),
                            [PEN_DARK] = solid(ink),
                            [PEN_LINE] = stroke(0.9, ink),
                            [PEN_PIPE] = stroke(1.4, ink),
                            [PEN_EARTH] = solid(tint(INK_EARTH, 0.28))};
    double unit = ICON_REACH * canvas->em / ICON_GRID;
    Point points[ICON_MOST_POINTS] = {0};
    for (size_t i = 0; i < part->count; i++)
        points[i] =
            (Point){centre.x + part->points[i].x * unit, centre.y + part->points[i].y * unit};
    if (part->count == 1)
        draw_circle(canvas->drawing, points[0], part->radius * unit, paints[part->pen]);
    else if (paints[part->pen].filled)
        draw_polygon(canvas->drawing, points, part->count, paints[part->pen]);
    else
        draw_polyline(canvas->drawing, points, part->count, paints[part->pen]);
}

void icon_draw(Canvas *canvas, const Icon *icon, Point centre, bool last) {
    const IconStroke *strokes = (icon ? icon : &PLAIN)->strokes;
    for (size_t i = 0; i < ICON_MOST_STROKES && strokes[i].count; i++) {
        IconStroke part = strokes[i];
        if (last && part.pen == PEN_PIPE && part.count == 2)
            part.points[1].x = ICON_GRID / 2;
        draw_stroke(canvas, &part, centre);
    }
}

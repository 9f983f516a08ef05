#include "typeset/layout/ink.h"

#include <math.h>

void ink_add(Arena *arena, Inks *canvas, double x, double y, Ink ink) {
    ink.x = (float)x;
    ink.y = (float)y;
    // Most canvases hold one thing.
    if (!canvas->capacity)
        *canvas = (Inks){NEW(arena, Ink), 0, 1};
    VEC_PUSH(arena, *canvas, ink);
}

void ink_text(Arena *arena, Inks *canvas, double x, double y, TextPen pen, Str text) {
    if (text.size)
        ink_add(
            arena, canvas, x, y,
            (Ink){INK_TEXT, pen.colour, .text = text, .size = (float)pen.size, .face = pen.face});
}

void ink_rect(Arena *arena, Inks *canvas, double x, double y, double width, double height,
              Colour colour) {
    ink_add(arena, canvas, x, y,
            (Ink){INK_RECT, colour, .width = (float)width, .height = (float)height});
}

void ink_frame(Arena *arena, Inks *canvas, double x, double y, double width, double height,
               Colour colour) {
    x -= HAIRLINE / 2;
    y -= HAIRLINE / 2;
    ink_rect(arena, canvas, x, y, width + HAIRLINE, HAIRLINE, colour);
    ink_rect(arena, canvas, x, y + height, width + HAIRLINE, HAIRLINE, colour);
    ink_rect(arena, canvas, x, y, HAIRLINE, height, colour);
    ink_rect(arena, canvas, x + width, y, HAIRLINE, height, colour);
}

void ink_outline(Arena *arena, Inks *canvas, const char *verbs, const Point *points,
                 Colour colour) {
    size_t count = 0;
    for (const char *verb = verbs; *verb; verb++)
        count += *verb == 'c' ? 3 : 1;
    Contour outline = {verbs, arena_copy(arena, points, count, sizeof *points)};
    ink_add(arena, canvas, 0, 0, (Ink){INK_OUTLINE, colour, .outline = outline});
}

void ink_group(Arena *arena, Inks *canvas, double x, double y, Inks part) {
    if (part.count == 1)
        ink_add(arena, canvas, x + part.items[0].x, y + part.items[0].y, part.items[0]);
    else if (part.count)
        ink_scaled(arena, canvas, x, y, part, 1);
}

void ink_scaled(Arena *arena, Inks *canvas, double x, double y, Inks part, double scale) {
    ink_add(arena, canvas, x, y,
            (Ink){INK_GROUP, .members = part.items, .count = part.count, .scale = (float)scale});
}

void ink_link(Arena *arena, Inks *canvas, double x, double y, double width, double height,
              const DocTarget *target) {
    ink_add(arena, canvas, x, y,
            (Ink){INK_LINK, .width = (float)width, .height = (float)height, .target = target});
}

void ink_anchor(Arena *arena, Inks *canvas, double y, const DocTarget *target) {
    ink_add(arena, canvas, 0, y, (Ink){INK_ANCHOR, .target = target});
}

void box_append(Arena *arena, Box *box, Box part, double drop) {
    ink_group(arena, &box->ink, box->width, drop, part.ink);
    box->width += part.width;
    box->ascent = fmax(box->ascent, part.ascent - drop);
    box->depth = fmax(box->depth, part.depth + drop);
}

Box box_fit(Arena *arena, Box box, double width) {
    if (box.width <= width || width <= 0)
        return box;
    double scale = width / box.width;
    Box fitted = {.width = width, .ascent = box.ascent * scale, .depth = box.depth * scale};
    ink_scaled(arena, &fitted.ink, 0, 0, box.ink, scale);
    return fitted;
}

Colour colour_tint(Colour colour, double strength) {
    Colour tint = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
        double darkness = 0xFF - (colour >> shift & 0xFF);
        tint |= (Colour)lround(0xFF - darkness * strength) << shift;
    }
    return tint;
}

Face face_with(Face face, bool bold, bool italic) {
    if (face >= FACE_MONO)
        return face;
    return (Face)((unsigned)face | (bold ? FACE_SERIF_BOLD : 0U) |
                  (italic ? FACE_SERIF_ITALIC : 0U));
}

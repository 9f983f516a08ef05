// The numbers here are proportions of the shapes, as fractions of the font size.
#include "typeset/text/signs.h"

#include <math.h>

#define SIDE_BEARING 0.07

// A shape is drawn for the opening fence, from x = 0 to `width` and from y = 0 to `height`.
typedef struct {
    Arena *arena;
    Box *box;
    TextPen pen;
    double width, height;
    bool mirrored;
} TallSign;

static void add_shape(const TallSign *sign, const char *verbs, Point *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        double x = sign->mirrored ? sign->width - points[i].x : points[i].x;
        points[i] = (Point){x + SIDE_BEARING * sign->pen.size, points[i].y - sign->box->ascent};
    }
    ink_outline(sign->arena, &sign->box->ink, verbs, points, sign->pen.colour);
}

static void add_bar(const TallSign *sign, double x, double y, double width, double height) {
    Point corners[] = {{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}};
    add_shape(sign, "mlll", corners, COUNT_OF(corners));
}

static void draw_parenthesis(const TallSign *sign) {
    double w = sign->width, h = sign->height, em = sign->pen.size;
    double tip = 0.025 * em, belly = 0.085 * em, pull = fmin(0.2 * h, 0.9 * em);
    // A cubic whose controls lie a third of the width beyond its extreme reaches that extreme.
    double outer = -(w - tip) / 3, inner = belly - (w - belly) / 3;
    Point points[] = {{w - tip, 0}, {outer, pull},     {outer, h - pull}, {w - tip, h},
                      {w, h - tip}, {inner, h - pull}, {inner, pull},     {w, tip}};
    add_shape(sign, "mclc", points, COUNT_OF(points));
}

static void draw_brace(const TallSign *sign) {
    double w = sign->width, h = sign->height, em = sign->pen.size;
    double a = w / 2 - 0.035 * em, b = w / 2 + 0.035 * em, tip = 0.025 * em;
    double r = fmin(0.3 * em, h / 5), m = h / 2;
    for (int lower = 0; lower < 2; lower++) {
        Point points[] = {{w, 0},     {a, 0},         {a, r / 2},     {a, r},
                          {a, m - r}, {a, m - r / 2}, {a, m - tip},   {0, m - tip / 2},
                          {0, m},     {b, m},         {b, m - r / 2}, {b, m - r},
                          {b, r},     {b, r / 2},     {b, tip},       {w, tip}};
        for (size_t i = 0; lower && i < COUNT_OF(points); i++)
            points[i].y = h - points[i].y;
        add_shape(sign, "mclclclc", points, COUNT_OF(points));
    }
}

static void draw_bracket(const TallSign *sign, bool top, bool bottom) {
    double rule = MATH_RULE * sign->pen.size;
    add_bar(sign, 0, 0, 1.2 * rule, sign->height);
    if (top)
        add_bar(sign, 0, 0, sign->width, rule);
    if (bottom)
        add_bar(sign, 0, sign->height - rule, sign->width, rule);
}

Box fence_sign(Arena *arena, Fence fence, bool closing, double ascent, double depth, TextPen pen) {
    Box box = {.ascent = ascent, .depth = depth};
    double height = ascent + depth;
    TallSign sign = {arena, &box, pen, 0.22 * pen.size, height, closing};
    switch (fence) {
    case FENCE_ROUND:
        sign.width = fmin(0.2 * pen.size + 0.07 * height, 0.5 * pen.size);
        draw_parenthesis(&sign);
        break;
    case FENCE_BRACE:
        sign.width = 0.42 * pen.size;
        draw_brace(&sign);
        break;
    case FENCE_BAR:
        sign.width = 1.2 * MATH_RULE * pen.size;
        draw_bracket(&sign, false, false);
        break;
    case FENCE_SQUARE:
    case FENCE_CEILING:
    case FENCE_FLOOR:
        draw_bracket(&sign, fence != FENCE_FLOOR, fence != FENCE_CEILING);
        break;
    }
    box.width = sign.width + 2 * SIDE_BEARING * pen.size;
    return box;
}

Box radical_sign(Arena *arena, double ascent, double depth, double reach, TextPen pen) {
    double em = pen.size, h = ascent + depth, rule = MATH_RULE * em;
    double w = fmin(0.58 * em + 0.07 * h, 0.95 * em), hook = h - fmin(0.48 * h, 0.85 * em);
    double foot = 0.42 * em, slope = (w - foot) / h;
    Point points[] = {{0, hook + 0.09 * em},
                      {0.17 * em, hook - 0.02 * em},
                      {foot - 0.005 * em, h - 0.09 * em / fmax(slope * 2, 0.45)},
                      {w - rule, 0},
                      {w + reach, 0},
                      {w + reach, rule},
                      {w - rule * slope, rule},
                      {foot, h},
                      {foot - 0.04 * em, h},
                      {0.1 * em, hook + 0.075 * em},
                      {0.015 * em, hook + 0.12 * em}};
    Box box = {.width = w + SIDE_BEARING * em, .ascent = ascent, .depth = depth};
    add_shape(&(TallSign){arena, &box, pen, w, h}, "mllllllllll", points, COUNT_OF(points));
    return box;
}

// What is printed, and where. Lengths are in points, with y downwards.
#pragma once

#include "document/drawing.h"
#include "document/numbering.h"

#define COLOUR_TEXT 0x000000U
#define COLOUR_MUTED 0x555B61U
#define COLOUR_HAIRLINE 0xB9C0C6U
#define HAIRLINE 0.4

typedef struct Picture Picture; // in picture.h

typedef struct {
    Face face;
    double size;
    Colour colour;
} TextPen;

// A filled shape. Each verb takes points in turn: "m" moves, "l" draws a line, "c" a cubic curve.
typedef struct {
    const char *verbs;
    const Point *points;
} Contour;

typedef enum {
    INK_TEXT, // from the start of its baseline; the rest from their top left corner
    INK_RECT,
    INK_OUTLINE,
    INK_DRAWING,
    INK_PICTURE,
    INK_GROUP,
    INK_LINK,   // an area that leads to `target`
    INK_ANCHOR, // where `target` is; for a footnote, where it is called
} InkKind;

typedef struct Ink Ink;
typedef VEC(Ink) Inks;

// Lengths are floats because a long report holds these by the hundred thousand.
struct Ink {
    InkKind kind;
    Colour colour;
    float x, y;
    union {
        struct {
            Str text;
            float size, word_spacing;
            Face face;
        };
        struct {
            const Ink *members;
            size_t count;
            float scale;
        };
        struct {
            float width, height;
            const DocTarget *target;
            const Picture *picture;
        };
        Contour outline;
        const Drawing *drawing;
    };
};

// Ink around a baseline that starts at the origin.
typedef struct {
    Inks ink;
    double width, ascent, depth;
} Box;

typedef VEC(Box) Boxes;

void ink_add(Arena *arena, Inks *canvas, double x, double y, Ink ink);
void ink_text(Arena *arena, Inks *canvas, double x, double y, TextPen pen, Str text);
void ink_rect(Arena *arena, Inks *canvas, double x, double y, double width, double height,
              Colour colour);
void ink_frame(Arena *arena, Inks *canvas, double x, double y, double width, double height,
               Colour colour); // in hairlines
// The points are copied.
void ink_outline(Arena *arena, Inks *canvas, const char *verbs, const Point *points, Colour colour);
// What is added to `part` afterwards does not show.
void ink_group(Arena *arena, Inks *canvas, double x, double y, Inks part);
void ink_scaled(Arena *arena, Inks *canvas, double x, double y, Inks part, double scale);
void ink_link(Arena *arena, Inks *canvas, double x, double y, double width, double height,
              const DocTarget *target);
void ink_anchor(Arena *arena, Inks *canvas, double y, const DocTarget *target);

// Adds `part` at the right end of `box`, with its baseline lowered by `drop`.
void box_append(Arena *arena, Box *box, Box part, double drop);
// Shrunk, if need be, to `width`.
Box box_fit(Arena *arena, Box box, double width);

// `strength` of the colour, from 0 to 1, and the rest white.
Colour colour_tint(Colour colour, double strength);
Face face_with(Face face, bool bold, bool italic);

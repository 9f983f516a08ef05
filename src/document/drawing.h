// A drawing as paths and text, which the PDF and the DXF both render.
//
// Lengths are in points, from the lower left corner, with y upwards. Shapes are painted in order.
// Curves, hatching and clipping become plain paths as they are added, so a renderer needs only the
// three kinds of Shape. Lines have butt ends and round joins. Text is one line, in the sans face.
#pragma once

#include "document/metrics.h"

typedef struct {
    double x, y;
} Point;

typedef VEC(Point) Points;

typedef struct {
    double left, bottom, right, top;
} Rect;

typedef uint32_t Colour; // 0xRRGGBB

#define COLOUR_WHITE 0xFFFFFFu

typedef enum {
    DASH_SOLID,
    DASH_DASHED,
    DASH_DOTTED,
    DASH_DASH_DOT,
    DASH_LONG,
    DASH_DASH_DOT_DOT,
    DASH_COUNT
} Dash;

// Lengths of ink and of gap in turn; none for a solid line.
typedef struct {
    double lengths[6];
    size_t count;
} DashPattern;

DashPattern dash_pattern(Dash dash);

typedef struct {
    double width; // of the outline; 0 draws none
    Colour colour;
    Dash dash;
    bool filled;
    Colour fill;
} Paint;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } TextAnchor;

typedef struct {
    double size;
    TextAnchor anchor; // which part of the baseline stands at the text's point
    double rotation;   // about that point, in degrees, anticlockwise
    bool bold, italic;
    Colour colour;
} Lettering;

Face lettering_face(Lettering lettering);

typedef enum { SHAPE_PATH, SHAPE_CIRCLE, SHAPE_TEXT } ShapeKind;

typedef struct {
    ShapeKind kind;
    const char *layer;   // upper-case ASCII: «TERRENO»
    const Point *points; // of a path: two or more, all finite
    size_t count;
    bool closed;
    Paint paint; // of a path or a circle
    Point at;    // the centre of a circle, or the point of a text
    double radius;
    Str text;
    Lettering lettering;
} Shape;

typedef struct Drawing {
    Arena *arena;
    double width, height;
    VEC(Shape) shapes;
    const char *layer; // of the shapes added from now on
    bool clipped;      // paths added from now on are cut to `clip`; circles outside it are dropped
    Rect clip;
} Drawing;

// A drawing that is a page of its own, and a file under planos/.
typedef struct {
    Str name;  // for the file: «impulsion-perfil-01»
    Str code;  // in the title block: «PL-01»
    Str title; // «Perfil longitudinal de la línea de impulsión, 0+000 a 0+600»
    Str paper; // «A1»; the drawing has the paper's size, in landscape
    Str scale; // «H 1:1000, V 1:500»
    const Drawing *drawing;
    // CAD coordinates are origin + point × metres_per_point: true lengths, and on a plan the
    // survey's own coordinates.
    Point origin;
    double metres_per_point;
} DrawingSheet;

typedef VEC(DrawingSheet) DrawingSheets;

typedef enum {
    HATCH_NONE,
    HATCH_RISING,
    HATCH_FALLING,
    HATCH_CROSSED,
    HATCH_LEVEL,
    HATCH_DOTS
} Hatch;

Drawing *drawing_create(Arena *arena, double width, double height);
void drawing_clip(Drawing *drawing, Rect clip);
void drawing_unclip(Drawing *drawing);

// The points are copied. A point that is not finite breaks a polyline, and drops a polygon.
void draw_polyline(Drawing *drawing, const Point *points, size_t count, Paint paint);
void draw_polygon(Drawing *drawing, const Point *points, size_t count, Paint paint);
void draw_line(Drawing *drawing, Point from, Point to, Paint paint);
void draw_rect(Drawing *drawing, Rect rect, Paint paint);
void draw_circle(Drawing *drawing, Point centre, double radius, Paint paint);
// Fills a polygon with strokes `spacing` apart, which survive a photocopy where a tint does not.
void draw_hatch(Drawing *drawing, const Point *points, size_t count, Hatch hatch, double spacing,
                Paint paint);
// Control characters, such as line breaks, become spaces.
void draw_text(Drawing *drawing, Point at, Str text, Lettering lettering);
// Adds the shapes of `part`, with its lower left corner at `corner`.
void draw_drawing(Drawing *drawing, const Drawing *part, Point corner);

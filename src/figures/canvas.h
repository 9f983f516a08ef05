// A drawing in progress, which remembers where its ink is so that labels can keep clear of it.
#pragma once

#include "figures/figures.h"

#define INK 0x1A1A1Au
#define INK_SOFT 0x555555u
#define INK_FAINT 0x999999u
#define INK_GRID 0xDDDDDDu
#define INK_EARTH 0x7A5C3Au
#define INK_WATER 0x2B7BBAu
#define INK_ALERT 0xB3261Eu

#define HAIRLINE 0.3
#define THIN_LINE 0.55
#define MEDIUM_LINE 1.0
#define THICK_LINE 1.7

typedef struct {
    Arena *arena;
    Drawing *drawing;
    FigureStyle style; // with its defaults filled in
    Units *units;
    const char *tank_label; // «Tanque», or what the study calls one
    double em;              // the size of ordinary text; margins and symbols are multiples of it
    Rect bounds;            // labels that are placed by search stay inside
    uint8_t *cells;
    long columns, rows;
    double cell_size;
} Canvas;

Canvas *canvas_create(Arena *arena, const Ledger *ledger, const FigureStyle *style, double width,
                      double height);
void canvas_layer(Canvas *canvas, const char *layer);

// A rectangle turned about its centre, by degrees.
typedef struct {
    Point centre;
    double width, height, rotation;
} Patch;

// A label may never stand on text or on a symbol. It covers a line only as a last resort.
typedef enum { TAKEN_BY_LINE = 1, TAKEN_BY_SYMBOL = 2, TAKEN_BY_TEXT = 4 } Taken;

void canvas_take(Canvas *canvas, Patch patch, Taken by);
void canvas_take_rect(Canvas *canvas, Rect rect, Taken by);
void canvas_take_line(Canvas *canvas, Point from, Point to, Taken by);
// How much line a label there would cover; INFINITY where it may not go.
double canvas_cost(const Canvas *canvas, Patch patch);
bool canvas_line_meets(const Canvas *canvas, Point from, Point to, Taken by);

// Draws a line that labels avoid. Points too close to tell apart are left out; peaks are kept.
void canvas_polyline(Canvas *canvas, const Point *points, size_t count, Paint paint);
void canvas_line(Canvas *canvas, Point from, Point to, Paint paint);
void canvas_arrowhead(Canvas *canvas, Point tip, Point from, double length, Colour colour);

Paint stroke(double width, Colour colour);
Paint dashed(double width, Colour colour, Dash dash);
Paint solid(Colour fill);
Paint outlined(double width, Colour colour, Colour fill);
Colour tint(Colour colour, double strength); // 1 is the colour itself, and 0 white

Point point_along(Point from, Point to, double share);
Point point_towards(Point from, double degrees, double distance);
double point_distance(Point a, Point b);
Point rect_centre(Rect rect);
Rect rect_inset(Rect rect, double margin);
bool rect_holds(Rect rect, Point point);

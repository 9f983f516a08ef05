// Dimensioned details, and what they are drawn with: a scale, materials, dimensions and callouts.
#pragma once

#include "figures/sheet.h"

#define SHEET_PADDING 3.0 // ems

// A drawing in metres, placed in `area`.
typedef struct {
    Canvas *canvas;
    Rect area;
    bool to_scale; // on a sheet, where the scale is a round one
    double scale;  // 20 for 1:20; set by `detail_fit`, and 0 when there was nothing to draw
    Point origin;
    double factor;               // points to the metre
    double callout_x, callout_y; // where the next callout starts, at the highest
} Detail;

// A kind of detail, such as a trench or a tank. Naming it in detail_figure() is all that it takes
// for it to be in the report and on a sheet.
struct DetailKind {
    void (*draw)(Detail *detail, const void *data); // calls detail_fit() first
    int precedence; // sheets of a higher one come first; with none, they are the last
    // Each of the rest may be NULL.
    const char *note;                   // for its sheet
    const char *width_note;             // says that only its heights are to scale
    double (*height)(const void *data); // on a page, over the usual one
    // In place of a single sheet that the drawing fills.
    void (*add_sheets)(SheetSet *set, const Figure *figure);
};

// For `add_sheets`: the room that a sheet leaves for drawing, and the detail in a part of it.
Rect detail_sheet_room(const DraftSheet *sheet);
void detail_sheet_draw(DraftSheet *sheet, const DetailFigure *figure, Rect area);

// A length of 0 or NaN is one that is not given, and gets no dimension.
bool is_given(double length);
double given_or(double length, double otherwise);

// Centres `model`, in metres, in the area, with `margins` ems on each side. Callouts go on the
// right.
void detail_fit(Detail *detail, Rect model, Rect margins);
Point detail_point(const Detail *detail, double x, double y);
Rect detail_rect(const Detail *detail, Rect model);
Str detail_metres(const Detail *detail, double length); // «1.20 m»; empty when it is not given
// «Cama de apoyo» and, on a second line, `prefix` and the length, if it is given.
Str detail_named(const Detail *detail, const char *name, const char *prefix, double length);

typedef enum {
    MATERIAL_SOIL,
    MATERIAL_BACKFILL,
    MATERIAL_SELECT_FILL,
    MATERIAL_SAND,
    MATERIAL_CONCRETE,
    MATERIAL_WATER,
    MATERIAL_VOID,
} Filling;

// The rest take places on the page.
void detail_fill(Detail *detail, const Point *corners, size_t count, Filling material);
void detail_fill_rect(Detail *detail, Rect rect, Filling material);
void detail_ground(Detail *detail, double left, double right, double y);
void detail_level_mark(Detail *detail, Point at);
// Between two points that are level or one above the other, drawn `offset` ems up or to the right.
// An empty text draws nothing.
void detail_dimension(Detail *detail, Point from, Point to, double offset, Str text);
// Call it from the top down. The first line of the text is in bold.
void detail_callout(Detail *detail, Point at, Str text);

// Text on a canvas: measured, wrapped, and placed where it covers no other text.
#pragma once

#include "figures/canvas.h"

#define SMALL_TEXT 0.88 // of the canvas's em

Lettering lettering_of(const Canvas *canvas, double ems, TextAnchor anchor);
double label_width(const Canvas *canvas, Str text, Lettering lettering);
// With the report's decimal mark, and a true minus sign.
Str label_number(const Canvas *canvas, double value, int decimals);
Str label_chainage(const Canvas *canvas, double metres, int decimals);
// `first` and `second` on lines of their own; either may be empty.
Str label_lines(const Canvas *canvas, Str first, Str second);

// A few lines that are placed as one. They are aligned with each other by the lettering's anchor.
typedef struct {
    Strs lines;
    size_t bold_lines;
    Lettering lettering;
    double width, height; // before it is turned
} TextBlock;

// Breaks at "\n" and at spaces. What is beyond `most_lines` is cut, with «…».
TextBlock text_block(const Canvas *canvas, Str text, Lettering lettering, double most_width,
                     size_t most_lines);
TextBlock text_line(const Canvas *canvas, Str text, Lettering lettering);
// A name in bold over a detail, each in at most `most_lines`. Either may be empty.
TextBlock titled_block(const Canvas *canvas, Str name, Str detail, Lettering lettering,
                       double most_width, size_t most_lines);

// Where a block lies from a point: {1, 0} is to its right, {0, -1} below it, {0, 0} centred on it.
typedef struct {
    double x, y;
} Side;

Point block_centre(const TextBlock *block, Point at, Side side);
void label_put(Canvas *canvas, const TextBlock *block, Point at, Side side);
// Only if the place is free of text, symbols and lines.
bool label_try(Canvas *canvas, const TextBlock *block, Point at, Side side);
// On the first free one of `centres`. If there is none, an `insistent` label takes the one that
// hides the least line.
bool label_among(Canvas *canvas, const TextBlock *block, const Point *centres, size_t count,
                 bool insistent);

typedef struct {
    double gap;       // from the point to the label
    double reach;     // how much further it may stand, at the end of a leader
    double direction; // the preferred one, in degrees
    bool insistent;   // it may hide a line rather than be left out
    bool led;         // it has a leader even where there is room beside the point
} Placing;

// False when there is no room, and nothing was drawn.
bool label_near(Canvas *canvas, const TextBlock *block, Point point, Placing placing);

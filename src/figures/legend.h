// The legend: what each line, symbol and hatch of a figure stands for.
#pragma once

#include "figures/labels.h"
#include "figures/symbols.h"

// How a series looks. A filled paint is shown as a patch, and any other as a line.
typedef struct {
    Paint paint;
    Hatch hatch;
    Sign sign;
    double radius; // of the sign
} Look;

typedef struct {
    Str label;
    Look look;
} LegendItem;

typedef VEC(LegendItem) Legend;

// Leaves out an empty label, and one that is there already.
void legend_add(Canvas *canvas, Legend *legend, Str label, Look look);
// From the top of `area` down, on one centred row or in columns. Returns the height where it ends.
double legend_draw(Canvas *canvas, const Legend *legend, Rect area);
// A bar or a patch of a legend, with its hatch.
void look_fill(Canvas *canvas, Rect rect, Look look);

// How a component appears in the schematic of the system: a few strokes, which src/figures draws.
#pragma once

#include <stddef.h>

// An icon's grid runs from -ICON_GRID to ICON_GRID both ways. Water comes in at (-ICON_GRID, 0),
// and leaves at (ICON_GRID, 0).
#define ICON_GRID 10.0

enum { ICON_MOST_POINTS = 8, ICON_MOST_STROKES = 9 };

typedef enum { PEN_BODY, PEN_WATER, PEN_DARK, PEN_LINE, PEN_PIPE, PEN_EARTH } IconPen;

// One of a single point is a circle; one with none ends the icon.
typedef struct {
    IconPen pen;
    size_t count;
    struct {
        double x, y;
    } points[ICON_MOST_POINTS];
    double radius;
} IconStroke;

typedef struct {
    IconStroke strokes[ICON_MOST_STROKES];
} Icon;

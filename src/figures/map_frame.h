// What makes a plan a map: the coordinate grid, the north arrow and the scale bar.
#pragma once

#include "figures/labels.h"

typedef struct {
    Rect area;
    Point origin;  // the coordinates of the lower left corner of `area`
    double factor; // points to the metre
} MapFrame;

#define MAP_MARGIN 1.6 // ems: the room that coordinates take to the left of the area and below it

Point map_place(const MapFrame *frame, Point coordinates);
void map_draw_grid(Canvas *canvas, const MapFrame *frame);
// Each goes in a corner that the drawing has left free.
void map_draw_north_and_scale(Canvas *canvas, const MapFrame *frame);

// Axes: a round range for the data, its ticks, and their place on the page.
#pragma once

#include "figures/labels.h"

#include <math.h>

// The least and greatest of some values. Start with NO_EXTENT.
typedef struct {
    double low, high;
} Extent;

#define NO_EXTENT ((Extent){INFINITY, -INFINITY})
void extent_add(Extent *extent, double value); // ignores what is not finite

typedef struct {
    double value; // in SI
    Str text;     // empty for a minor tick
} Tick;

typedef struct {
    ChartAxis spec;
    const Unit *unit;
    Extent range;      // in SI
    double start, end; // where the ends of the range fall on the page
    VEC(Tick) ticks;
} Axis;

// An axis that holds `data`, between two places on the page. An upright one ends on round values;
// a level one does so only where that wastes little room.
Axis axis_upright(const Canvas *canvas, ChartAxis spec, Extent data, double start, double end);
Axis axis_level(const Canvas *canvas, ChartAxis spec, Extent data, double start, double end);
double axis_place(const Axis *axis, double value); // NaN for what a log axis cannot show
// The room that an upright axis takes beside the plot, with its title.
double axis_margin(const Canvas *canvas, const Axis *axis);

void axis_draw_grid(Canvas *canvas, const Axis *axis, Rect plot, bool upright);
void axis_draw_upright(Canvas *canvas, const Axis *axis, Rect plot, bool on_right);
// These draw below `y`, and return the height where they end.
double axis_draw_level(Canvas *canvas, const Axis *axis, double y);
double axis_draw_title(Canvas *canvas, const Axis *axis, double y);

// The least of 1, 2 or 5 times a power of ten that is not under `least`.
double round_step(double least);
// The same among the scales that drawings use: 20, 25, 50, 75, 100…
double round_scale(double least);
double points_per_metre(double scale);
Str scale_text(const Canvas *canvas, double scale); // «1:1000»

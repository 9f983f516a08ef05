// The nodes and links of a plan, with their symbols, flow arrows and labels.
#pragma once

#include "figures/legend.h"
#include "figures/map_frame.h"

typedef struct {
    Canvas *canvas;
    const PlanFigure *plan;
    const Point *coordinates; // of each node; NaN leaves it out
    bool laid_out;            // they are made up, so links run straight
    MapFrame frame;
    Legend *legend; // receives what is drawn
} PlanView;

void plan_draw_parts(const PlanView *view);
// False when some label found no room.
bool plan_label_parts(const PlanView *view);

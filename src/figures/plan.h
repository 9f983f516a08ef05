// The plan of a line or a network, as a figure of the report or on a sheet.
#pragma once

#include "figures/sheet.h"

// From the top of the canvas down.
void plan_draw(Canvas *canvas, const PlanFigure *figure);
void plan_add_sheet(SheetSet *set, const PlanFigure *figure);

// XY charts: lines, points, bars and areas, with their limits and annotated points.
#pragma once

#include "figures/canvas.h"

// From the top of the canvas down.
void chart_draw(Canvas *canvas, const Chart *chart);

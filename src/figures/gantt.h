// The schedule as a Gantt chart, with its critical path and the slack of the other tasks.
#pragma once

#include "figures/canvas.h"

// From the top of the canvas down.
void gantt_draw(Canvas *canvas, const GanttFigure *figure);

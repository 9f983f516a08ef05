// The series of a chart: how each one looks, and its line, points, bars or area.
#pragma once

#include "figures/axis.h"
#include "figures/legend.h"

typedef struct {
    Canvas *canvas;
    const Chart *chart;
    Rect area;
    Axis x, y, second;
    double slot;          // the least distance between two bars, along x and in SI
    const double **bases; // for each series: where its stacked bars start, or NULL
} ChartPlot;

// Sets `slot` and `bases`, which the axes depend on.
void series_stack(ChartPlot *plot);
Look series_look(const ChartPlot *plot, size_t index);
void series_draw_all(ChartPlot *plot);
void series_draw_values(ChartPlot *plot);

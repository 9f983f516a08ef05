// Reading between tabulated points. Abscissae rise, and arrays are not copied.
#pragma once

#include "base/arena.h"

// The `i` of the interval [x[i], x[i + 1]] that holds `at`, or of the nearest one. `count` ≥ 2.
size_t interval_of(const double *x, size_t count, double at);
// Beyond either end it gives the value at that end. `count` ≥ 1.
double interpolate_linear(const double *x, const double *y, size_t count, double at);

// A piecewise cubic with a continuous slope that never overshoots its points (Fritsch and
// Butland, 1984), so a falling pump curve stays falling between them.
typedef struct {
    const double *x, *y, *slope;
    size_t count;
} SmoothCurve;

SmoothCurve smooth_curve(Arena *arena, const double *x, const double *y, size_t count);
// NaN beyond the points, or with fewer than two.
double smooth_curve_at(const SmoothCurve *curve, double at);

#include "hydraulics/interpolation.h"

#include <math.h>

size_t interval_of(const double *x, size_t count, double at) {
    size_t low = 0, high = count - 1;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (x[middle] <= at)
            low = middle;
        else
            high = middle;
    }
    return low;
}

double interpolate_linear(const double *x, const double *y, size_t count, double at) {
    if (isnan(at))
        return NAN;
    if (at <= x[0])
        return y[0];
    if (at >= x[count - 1])
        return y[count - 1];
    size_t i = interval_of(x, count, at);
    return y[i] + (y[i + 1] - y[i]) * (at - x[i]) / (x[i + 1] - x[i]);
}

typedef struct {
    double width, slope;
} Chord;

static Chord chord(const double *x, const double *y, size_t i) {
    return (Chord){x[i + 1] - x[i], (y[i + 1] - y[i]) / (x[i + 1] - x[i])};
}

// A weighted harmonic mean, which is 0 at a peak.
static double inner_slope(Chord before, Chord after) {
    if (before.slope * after.slope <= 0)
        return 0;
    double first = 2 * after.width + before.width, second = after.width + 2 * before.width;
    return (first + second) / (first / before.slope + second / after.slope);
}

// The slope of the parabola through three points, held back where it would overshoot.
static double end_slope(Chord outer, Chord inner) {
    double slope = ((2 * outer.width + inner.width) * outer.slope - outer.width * inner.slope) /
                   (outer.width + inner.width);
    if (slope * outer.slope <= 0)
        return 0;
    return fabs(slope) > 3 * fabs(outer.slope) ? 3 * outer.slope : slope;
}

SmoothCurve smooth_curve(Arena *arena, const double *x, const double *y, size_t count) {
    double *slope = NEW_ARRAY(arena, double, count);
    if (count == 2)
        slope[0] = slope[1] = chord(x, y, 0).slope;
    if (count > 2) {
        slope[0] = end_slope(chord(x, y, 0), chord(x, y, 1));
        slope[count - 1] = end_slope(chord(x, y, count - 2), chord(x, y, count - 3));
        for (size_t i = 1; i + 1 < count; i++)
            slope[i] = inner_slope(chord(x, y, i - 1), chord(x, y, i));
    }
    return (SmoothCurve){x, y, slope, count};
}

double smooth_curve_at(const SmoothCurve *curve, double at) {
    if (curve->count < 2 || !(at >= curve->x[0] && at <= curve->x[curve->count - 1]))
        return NAN;
    size_t i = interval_of(curve->x, curve->count, at);
    double width = curve->x[i + 1] - curve->x[i];
    double t = (at - curve->x[i]) / width, rest = 1 - t;
    return rest * rest * ((1 + 2 * t) * curve->y[i] + t * width * curve->slope[i]) +
           t * t * ((1 + 2 * rest) * curve->y[i + 1] - rest * width * curve->slope[i + 1]);
}

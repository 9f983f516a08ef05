#include "hydraulics/regression.h"

#include <math.h>

static double mean_of(const double *values, size_t count) {
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += values[i];
    return sum / (double)count;
}

static bool varies(const double *values, size_t count) {
    for (size_t i = 1; i < count; i++)
        if (values[i] != values[0])
            return true;
    return false;
}

bool regression_fit(const double *x, const double *y, size_t count, Regression *line) {
    if (!varies(x, count))
        return false;
    double mean_x = mean_of(x, count), mean_y = mean_of(y, count);
    double spread = 0, covariance = 0, squares = 0;
    for (size_t i = 0; i < count; i++) {
        spread += (x[i] - mean_x) * (x[i] - mean_x);
        covariance += (x[i] - mean_x) * (y[i] - mean_y);
    }
    line->slope = covariance / spread;
    line->intercept = mean_y - line->slope * mean_x;
    for (size_t i = 0; i < count; i++)
        squares += pow(y[i] - line->intercept - line->slope * x[i], 2);
    line->rms = sqrt(squares / (double)count);
    return isfinite(line->rms);
}

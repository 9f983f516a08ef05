// The least-squares straight line.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double intercept, slope;
    double rms; // root mean square of the residuals
} Regression;

// False when there are fewer than two distinct values of `x`.
bool regression_fit(const double *x, const double *y, size_t count, Regression *line);

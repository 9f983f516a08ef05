// Roots of a function of one variable.
#pragma once

#include <stdbool.h>

typedef double (*RootFunction)(const void *context, double x);

// Bisects [low, high] down to neighbouring doubles. False when the function has the same sign at
// both ends, or no value at one of them.
bool root_between(RootFunction function, const void *context, double low, double high,
                  double *root);

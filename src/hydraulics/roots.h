// Roots of a function of one variable.
#pragma once

#include <stdbool.h>

typedef double (*RootFunction)(const void *context, double x);

// Bisects [low, high] down to neighbouring doubles. False when the function has the same sign at
// both ends, or no value at one of them.
bool root_between(RootFunction function, const void *context, double low, double high,
                  double *root);

// Where the function is below 0, and where it is not.
typedef struct {
    double negative, positive;
} Bracket;

// Bisects until the two are within `width`: for a function that is slow, or that has steps.
Bracket root_narrow(RootFunction function, const void *context, Bracket around, double width);

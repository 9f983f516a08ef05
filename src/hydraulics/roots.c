#include "hydraulics/roots.h"

#include <math.h>

// Enough to exhaust a double's digits, unless the root is 0.
enum { MOST_BISECTIONS = 200 };

Bracket root_narrow(RootFunction function, const void *context, Bracket around, double width) {
    for (int step = 0; step < MOST_BISECTIONS && fabs(around.positive - around.negative) > width;
         step++) {
        double middle = (around.negative + around.positive) / 2;
        if (middle == around.negative || middle == around.positive)
            break;
        if (function(context, middle) < 0)
            around.negative = middle;
        else
            around.positive = middle;
    }
    return around;
}

bool root_between(RootFunction function, const void *context, double low, double high,
                  double *root) {
    double at_low = function(context, low), at_high = function(context, high);
    if (at_low == 0 || at_high == 0) {
        *root = at_low == 0 ? low : high;
        return true;
    }
    if (isnan(at_low) || isnan(at_high) || (at_low < 0) == (at_high < 0))
        return false;
    Bracket around = at_low < 0 ? (Bracket){low, high} : (Bracket){high, low};
    around = root_narrow(function, context, around, 0);
    *root = (around.negative + around.positive) / 2;
    return true;
}

#include "hydraulics/roots.h"

#include <math.h>

// Enough to exhaust a double's digits, unless the root is 0.
enum { MOST_BISECTIONS = 200 };

bool root_between(RootFunction function, const void *context, double low, double high,
                  double *root) {
    double at_low = function(context, low), at_high = function(context, high);
    if (at_low == 0 || at_high == 0) {
        *root = at_low == 0 ? low : high;
        return true;
    }
    if (isnan(at_low) || isnan(at_high) || (at_low < 0) == (at_high < 0))
        return false;
    for (int step = 0; step < MOST_BISECTIONS; step++) {
        double middle = low + (high - low) / 2;
        if (middle == low || middle == high)
            break;
        if ((function(context, middle) < 0) == (at_low < 0))
            low = middle;
        else
            high = middle;
    }
    *root = low + (high - low) / 2;
    return true;
}

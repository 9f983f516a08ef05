// The peaks and the dips of a surveyed line.
#pragma once

#include "design/line/state.h"

// Chainages.
typedef struct {
    Doubles highs, lows;
} LineExtremes;

// A peak counts once the ground has fallen `threshold` from it, after rising as much; and likewise
// a dip. The ends of the pipe are neither. Ask from STAGE_REVIEW on.
LineExtremes line_extremes(const Line *line, double threshold);

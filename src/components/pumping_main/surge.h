// Water hammer when the pumps stop, by closed formulas.
#pragma once

#include "design/line/state.h"

extern const Key SURGE_KEYS[];

typedef struct {
    Ref wave_speed, surge; // NULL when a pipe's wall is not known
} Surge;

// Also gives `reaches` their wave speeds. `head` is the total dynamic head.
Surge surge_calculate(const Line *line, const LineLoss *loss, Ref head, LineReaches reaches);

// The pressure that the pipe must bear, given the highest at which it works.
Ref pressure_with_surge(const Line *line, const Scope *scope, Ref working, Ref head, Ref surge);

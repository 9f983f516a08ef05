// A pumping main with the pumps that were quoted, which seldom give just the design flow.
#pragma once

#include "design/line/state.h"

// Checks the pipe at an operating point well beyond the design flow, and against a closed valve.
void review_operation(const Line *line);

// STAGE_REVIEW of any line, in two halves so that a type can put its own checks between them.
#pragma once

#include "design/line/state.h"

// Its reaches, its ends and its pressures.
void line_review_hydraulics(Line *line);
// Its trench, valves, thrust blocks, drawings and transient.
void line_review_works(Line *line);
// For RunOffer.locate.
bool line_locate(const Line *line, const Structure *structure, StructureSite *site);

// A laboratory's results, each against the norm, and the verdict that follows from them.
#pragma once

#include "design/component.h"

extern const Key ANALYSIS_COLUMNS[];

// `keys` is the section «calidad».
void judge_analysis(const Design *design, const Section *keys);

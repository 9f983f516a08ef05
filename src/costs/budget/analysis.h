// Unit-price analyses (APU): the project's own, and those of the library.
#pragma once

#include "costs/library/rules.h"

// Sorts the rows of «analisis» by item. Each analysis is priced when it is first asked for.
void read_analyses(Costing *costing);
bool has_typed_analysis(const Costing *costing, Str key);

// The project's analysis of that key, else the library's item of that name; NULL when there is
// neither. One that cannot be priced has a failed price, and has been reported.
PriceAnalysis *analysis_named(Costing *costing, Str key, Span used_at);
// A library item's analysis for one work. Works that give it the same description share it.
PriceAnalysis *analysis_for_work(Costing *costing, const Definition *definition, MeasuredWork *work,
                                 Str key);

void report_unused_analyses(Costing *costing);

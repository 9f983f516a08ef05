// Resources and their prices. A price on a line wins over the project's list, that over an
// agency's, and that over the built-in one. Each price is one entry that all analyses refer to.
#pragma once

#include "costs/library/rules.h"

void read_price_list(Costing *costing);

// The resource of a typed line, at `own` price if that is given. Built-in prices never stand in.
// NULL after reporting, by the name of `analysis`, that it has no price.
Resource *typed_resource(Costing *costing, const PriceAnalysis *analysis, const AnalysisLine *line,
                         GivenAmount own);
// The resource of a library's line. `estimate` prices it when no list does.
Resource *library_resource(Costing *costing, const PriceAnalysis *analysis,
                           const AnalysisLine *line, LibraryRule estimate);
// The resource of a «%MO» line, which has no price.
Resource *percentage_resource(Costing *costing, const AnalysisLine *line);
// A list may hold more than the project needs, so this warns only of a row that nearly names a
// resource left with an assumed price.
void report_unused_quotes(const Costing *costing);

// The filters of expressions, a table for each subject.
#pragma once

#include "template/expansion/filter_call.h"

extern const Filter VALUE_FILTERS[], TEXT_FILTERS[], LIST_FILTERS[], SYSTEM_FILTERS[];

// The checks under a section, a component or a row.
Data checks_under(Names *names, Datum owner);

// The row of «sistema» that the subject is, or belongs to; missing when there is none.
Datum component_of(const FilterCall *call);

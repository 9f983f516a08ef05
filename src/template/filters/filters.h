// The filters of expressions, a table for each subject.
#pragma once

#include "template/expansion/filter_call.h"

extern const Filter VALUE_FILTERS[], TEXT_FILTERS[], LIST_FILTERS[];

// The checks under a section, a component or a row.
Data checks_under(Names *names, Datum owner);

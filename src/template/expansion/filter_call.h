// One use of a filter, and how it reads its arguments.
#pragma once

#include "template/expansion/expansion.h"

struct FilterCall {
    Expansion *expansion;
    Names *names;
    Arena *arena;
    const Term *term;
    Datum subject;
    Str text;   // of a subject taken as text
    Data items; // of one taken as a list
    int variant;
};

Datum filter_apply(Expansion *expansion, const Term *term);

size_t argument_count(const FilterCall *call);
const Term *argument(const FilterCall *call, size_t index);
Str argument_text(const FilterCall *call, size_t index);
// Reports that the subject is not `wanted`.
Datum wrong_subject(const FilterCall *call, const char *wanted);

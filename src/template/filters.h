// The filters of expressions, as tables that the parser, the evaluator and the manual share.
#pragma once

#include "template/expansion.h"

// What a filter is applied to. A subject that is missing stays missing, with no call, unless the
// filter takes anything or a list, for which it counts as empty.
typedef enum { TAKES_ANYTHING, TAKES_EXISTING, TAKES_TEXT, TAKES_NUMBER, TAKES_LIST } Takes;

typedef struct {
    Expansion *expansion;
    Names *names;
    Arena *arena;
    const Term *term;
    Datum subject;
    Str text;   // of a subject taken as text
    Data items; // of one taken as a list
    int variant;
} FilterCall;

typedef struct Filter {
    const char *name; // NULL ends a table
    Datum (*run)(const FilterCall *call);
    Takes takes;
    int variant; // tells apart the filters that share a function
    size_t least, most;
    const char *usage, *help;
} Filter;

extern const Filter VALUE_FILTERS[], TEXT_FILTERS[], LIST_FILTERS[];

const Filter *filter_find(Str name); // NULL when unknown
Strs filter_names(Arena *arena);
Datum filter_apply(Expansion *expansion, const Term *term);

size_t argument_count(const FilterCall *call);
const Term *argument(const FilterCall *call, size_t index);
Str argument_text(const FilterCall *call, size_t index);
// Reports that the subject is not `wanted`.
Datum wrong_subject(const FilterCall *call, const char *wanted);
// The checks under a section, a component or a row.
Data checks_under(Names *names, Datum owner);

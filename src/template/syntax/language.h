// What the parser needs to know of tags and filters. Their tables are shared by the parser, the
// expansion and the manual.
#pragma once

#include "base/str.h"

typedef struct Expansion Expansion;
typedef struct Piece Piece;
typedef struct Datum Datum;
typedef struct FilterCall FilterCall;

typedef enum {
    SHAPE_ARGUMENTS, // terms, options and flags, in any order
    SHAPE_CONDITION,
    SHAPE_LOOP,    // name "en" condition
    SHAPE_BINDING, // name "=" condition
} TagShape;

// What follows it, up to «fin».
typedef enum { BODY_NONE, BODY_PLAIN, BODY_WITH_ELSE, BODY_LITERAL } TagBody;

typedef struct {
    const char *name; // NULL ends a table
    void (*run)(Expansion *expansion, const Piece *piece);
    size_t least, most;          // terms
    const char *options, *flags; // «a|b|c»
    bool binds;                  // any other option binds a name
    TagShape shape;
    TagBody body;
    const char *usage, *help;
} Tag;

// What a filter is applied to. A subject that is missing stays missing, with no call, unless the
// filter takes anything or a list, for which it counts as empty.
typedef enum { TAKES_ANYTHING, TAKES_EXISTING, TAKES_TEXT, TAKES_NUMBER, TAKES_LIST } Takes;

typedef struct {
    const char *name; // NULL ends a table
    Datum (*run)(const FilterCall *call);
    Takes takes;
    int variant; // tells apart the filters that share a function
    size_t least, most;
    const char *usage, *help;
} Filter;

typedef struct {
    const char *title; // in the manual. NULL ends a table
    const Tag *tags;
} TagGroup;

typedef struct {
    const char *title; // the same
    const Filter *filters;
} FilterGroup;

typedef struct {
    const TagGroup *tags;
    const FilterGroup *filters;
} Language;

// NULL when unknown.
const Tag *tag_find(const Language *language, Str name);
const Filter *filter_find(const Language *language, Str name);
// For suggestions.
Strs tag_names(Arena *arena, const Language *language);
Strs filter_names(Arena *arena, const Language *language);

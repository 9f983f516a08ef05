// A table of keys made ready for use, and the reading of one typed value against its key.
#pragma once

#include "input/files/files.h"
#include "input/keys/keys.h"
#include "input/mark_form.h"
#include "ledger/quantity.h"

typedef struct {
    bool present, open; // an open bound is not itself allowed
    double value;       // in SI
    Str text;
} Bound;

typedef struct {
    const Key *key;
    Str name, form;   // `form` as key_form gives it
    const Unit *unit; // NULL takes any dimension
    Bound low, high;
    Strs choices;
} Rule;

typedef VEC(Rule) Rules;
typedef VEC(const Key *) Keys;

// The keys of a table, with those that it includes spliced in.
Keys keys_flatten(Arena *arena, const Key *keys);
Rules rules_create(Units *units, const Key *keys);
size_t rules_find(Arena *arena, Rules rules, Str typed); // MAP_ABSENT when there is none
Strs rules_names(Arena *arena, Rules rules);
bool key_is_number(const Key *key);

typedef struct {
    double number; // in SI; a choice's index; 1 or 0 for a flag
    const Unit *unit;
    Str text; // in its usual form, for all but numbers
    int decimals;
    bool assumed;
} Scalar;

// What is known about a value from where it stands.
typedef struct {
    Diagnostics *diagnostics;
    const Unit *bare; // the unit of a number that has none
    DecimalMark mark;
    bool doubtful_point; // «1.250» may be 1250 here
    bool in_table;
} Reading;

// False after reporting what is wrong. A KEY_FILE is read as a text.
bool scalar_read(Units *units, const Rule *rule, Str text, Span span, Reading reading,
                 Scalar *scalar);
// Takes a final «(supuesto)» off `*text`, and tells whether it was there.
bool take_assumed(Arena *arena, Str *text);

// Rewrites a «1,250» or «1.250» in `*text` as the reading's mark says: «1250» or «1.250». False,
// with no report, for a point that stays in doubt.
bool mark_rewrite(Arena *arena, Reading reading, Str *text);
bool rule_counts_things(const Rule *rule);

// What a section holds, for the files that fill it (section.c, rows.c) and read it (entries.c).
#pragma once

#include "input/keys/rule.h"
#include "input/section/section.h"

typedef struct Slot Slot;

// What few slots have, kept apart because a long table has many slots.
typedef struct {
    Str source;
    const Node *node;
    const Section *section;
    Sections rows;
    VEC(Slot) items;
} SlotExtras;

struct Slot {
    Scalar value;
    Span span;
    Ref entry;
    SlotExtras *extras; // may be NULL in a row of a file
    Origin origin;
    bool present, given, failed, verified;
};

struct Section {
    const Reader *reader;
    Rules rules;
    Slot *slots; // one for each rule
    const Scope *scope;
    Span span;
    Str source;   // a table's `fuente`, which its rows inherit
    bool assumed; // likewise
    bool is_row;
    const Section *parent; // NULL at the top of what section_read() or table_read() was given
    const Key *key;        // the parent's, of which this is the value or a row
    bool unwritten;        // it was left out, so its span is its parent's
    bool broken;           // its fault has been reported, so nothing is said to be missing from it
};

// A key's value as it was found, and how to read it.
typedef struct {
    const Node *node; // NULL when absent
    Reading reading;
    bool passing; // `node` does not outlive the call
    bool failed;  // its fault has been reported
} Typed;

Section *section_create(const Reader *reader, Rules rules, const Scope *scope, Span span);
// Sorts the members of `map` into `typed`, one for each rule, and reports the unknown ones.
void sort_members(const Reader *reader, Rules rules, const Node *map, Typed *typed);
// Fills every slot from an override, `typed`, the norm or the default, in that order.
void section_fill(Section *section, const Typed *typed, bool overridable);
void report_missing(const Section *section, size_t index, Diagnostics *diagnostics);
SlotExtras *slot_extras(const Section *section, Slot *slot);

// Reads a KEY_TABLE, or a KEY_SECTION that is `many`, into `slot`.
void rows_read(const Section *parent, const Key *key, const Node *node, Slot *slot);

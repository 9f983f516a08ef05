// The files of templates/partidas/: take-off rules, items with their analyses and specifications,
// prices and index names. They merge by name: the project's win over the agency's, and those over
// the built-in ones. docs/costs.md describes the format.
#pragma once

#include "costs/model/model.h"

typedef struct {
    const Section *keys;
    const Currency *currency;
    Str source;
    bool assumed, built_in;
} LibraryFile;

// An item, or a kind of work.
struct Definition {
    Str name;
    const LibraryFile *file;
    const Node *node;
    const Section *keys; // read on first use
};

// A value of the rules that a project may replace in «parametros».
typedef struct {
    Str name, title;
    Ref value;
} RuleParameter;

struct Library {
    bool unreadable; // a file has a syntax error, so what seems to be missing may be in it
    VEC(const LibraryFile *) files; // the winning ones first
    Map items, kinds;
    Strs item_names, kind_names;
    Map quotes;                    // what prices.c has made of the price lists
    Map rules;                     // what rules.c has made of each kind
    Map shared_values;             // the entry of each plain number in the rules, by its id
    Map parameters_used;           // names in the project's «parametros»
    VEC(RuleParameter) parameters; // those used that have a title
};

Library *library_of(Costing *costing);
// NULL when the library has none of that name.
const Definition *library_item(Costing *costing, Str name);
const Definition *library_kind(Costing *costing, Str name);
// As `library_item`, with an error at `span` when there is none.
const Definition *needed_item(Costing *costing, Str name, Span span);
// The «nombre» or «familia» of a price index; empty when no file has it.
Str library_index_text(Costing *costing, Str index, const char *column);

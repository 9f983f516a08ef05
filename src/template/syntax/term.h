// The expressions inside tags, as trees.
//
//   condition  = conjunction {"o" conjunction}
//   conjunction = negation {"y" negation}
//   negation   = "no" negation | comparison
//   comparison = filtered [("=" | "<>" | "<" | "<=" | ">" | ">=") filtered]
//   filtered   = primary {"|" (unit | decimals | filter [":" primary {"," primary}])}
//   primary    = path | number | text | "(" number unit ")" | "(" condition ")"
//   path       = name {"." name | "[" key {"," key} "]"}
#pragma once

#include "ledger/quantity.h"
#include "template/syntax/language.h"

typedef enum {
    TERM_NAME,
    TERM_MEMBER, // `text` of args[0]
    TERM_INDEX,  // args[0] under the keys that follow it
    TERM_KEY,    // the value of args[0] if it has one, or else `text`
    TERM_TEXT,
    TERM_JOIN, // a text with {…} in it
    TERM_NUMBER,
    TERM_NOT,
    TERM_AND,
    TERM_OR,
    TERM_COMPARE,
    TERM_FILTER,   // of args[0], with the rest as its arguments
    TERM_UNIT,     // args[0] in the unit `text`
    TERM_DECIMALS, // args[0] with `quantity.decimals`
} TermKind;

typedef struct Term Term;
typedef VEC(const Term *) Terms;

struct Term {
    TermKind kind;
    Str text;
    Span span;
    Terms args;
    Quantity quantity;
    const Filter *filter;
};

// Where the parser is within one tag. After the first error, which sets `failed`, it says no more
// and every function gives an empty text.
typedef struct {
    Diagnostics *diagnostics;
    Units *units;
    const Language *language;
    const Source *source;
    Str rest; // a slice of the source
    size_t terms;
    bool failed;
} Cursor;

const Term *term_condition(Cursor *cursor);
const Term *term_filtered(Cursor *cursor);

// These skip white space first.
bool cursor_at_end(Cursor *cursor);
bool cursor_take(Cursor *cursor, const char *sign);
bool cursor_take_word(Cursor *cursor, const char *word);
Str cursor_name(Cursor *cursor); // empty if none comes next
// Reports that `expected` («un nombre») should come next.
void cursor_fail(Cursor *cursor, const char *expected);

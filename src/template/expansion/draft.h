// A document whose templates have been expanded, with what is still to be done in it.
#pragma once

#include "document/document.h"
#include "ledger/figure.h"

// Something that the engineer has yet to write.
typedef struct {
    Str file;    // the one to create, «textos/antecedentes.md»; empty for a gap within a text
    Str request; // what it should say
    Span span;   // the tag that left it
} Gap;

typedef enum { LATE_FIGURE, LATE_SHEETS, LATE_FILES } LateKind;

// A block that template_build completes.
typedef struct {
    LateKind kind;
    Block *block;
    const Figure *figure;
    Str note;
} LateBlock;

typedef struct {
    const Ledger *ledger;
    Document *document;
    VEC(Gap) gaps;
    VEC(LateBlock) late;
} Draft;

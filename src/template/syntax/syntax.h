// A template file as a tree of text, values and tags.
#pragma once

#include "template/syntax/term.h"

typedef enum { PIECE_TEXT, PIECE_COMMENT, PIECE_VALUE, PIECE_TAG } PieceKind;

// «nombre=valor», or a flag, which has no value.
typedef struct {
    Str name;
    const Term *value;
} TagOption;

typedef VEC(const Piece *) Pieces;

struct Piece {
    PieceKind kind;
    Str text; // of a text; the name that a loop or «sea» binds
    Span span;
    const Tag *tag;
    Terms args; // a value has one
    VEC(TagOption) options;
    Pieces body, otherwise;
    bool ends_line; // no text follows it on its line
};

typedef struct Scanner Scanner;

Scanner *scanner_create(Diagnostics *diagnostics, Units *units, const Language *language);
// Reports every mistake that it finds, and then gives no pieces. It stops, in silence, once it has
// allocated `most_bytes`.
Pieces syntax_parse(Scanner *scanner, const Source *source, size_t most_bytes);

// A paragraph as measured pieces, with what lies between each and the next.
#pragma once

#include "typeset/text/setter.h"

// A stretch of text in one style, or one box of mathematics.
typedef struct {
    TextPen pen;
    double rise;
    bool highlighted;
    const DocTarget *link, *footnote;
    const Box *box;
} TextRun;

typedef enum {
    GAP_NONE, // the next piece goes on with the same word
    GAP_SPACE,
    GAP_SYLLABLE, // a line that ends here takes a hyphen
    GAP_JOINT,    // after a hyphen or a slash that is already there, or inside a formula
    GAP_FORCED,
} PieceGap;

typedef struct {
    Str text;
    size_t run;
    double width;
    double space; // after it, unless the line ends there
    PieceGap gap;
    bool tied; // its space is no place to end a line
} TextPiece;

typedef struct Paragraph {
    VEC(TextRun) runs;
    VEC(TextPiece) pieces;
} Paragraph;

// The result holds until the next call. A word wider than `width` is cut wherever it must be.
const Paragraph *cut_into_pieces(Setter *setter, Inlines text, TextPen pen, double width,
                                 bool hyphenate);
// The pen for text with `marks`, but for the change of size in a script.
TextPen marked_pen(const Setter *setter, TextPen pen, unsigned marks);

// Lays out a maths tree, with TeX's spacing. Whatever is too wide breaks at an operator, even
// inside a fraction, a radical or a fence.
#pragma once

#include "typeset/text/setter.h"

#define RELATION_SPACE 0.3 // on each side of «=», as a fraction of the font size

typedef struct {
    TextPen pen;  // its face gives the family and the weight
    double width; // that it must fit in
    bool display; // fractions are set at full size
    bool script;  // no space goes around operators
} MathStyle;

MathStyle inline_math_style(TextPen pen, double width);

// A part of a row that a line does not break. Each but the first starts with its operator.
typedef struct {
    Box box;
    double space_before;
    bool relation, factor; // it starts with a relation; with a sign of multiplication
} MathChunk;

typedef VEC(MathChunk) MathChunks;

MathChunks math_chunks(const Setter *setter, const Math *math, MathStyle style);
// Fills lines of `width` with chunks. The lines after the first start `indent` further in.
Boxes math_lines(Arena *arena, MathChunks chunks, double width, double indent);
Box math_box(const Setter *setter, const Math *math, MathStyle style);

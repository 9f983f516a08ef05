// Mathematics as it is shown: what stands beside, above and below what. The typesetter supplies
// the spacing, the sizes and the line breaks.
#pragma once

#include "base/str.h"

typedef enum {
    MATH_ROW,      // `items`, side by side
    MATH_VARIABLE, // italic, but for digits and Greek capitals
    MATH_NUMBER,   // upright; a hyphen becomes a minus
    MATH_TEXT,     // upright: a word subscript, a comma, any sign that takes no space around it
    MATH_UNIT,     // upright, after a thin space (none before «°» or an inch mark)
    MATH_FUNCTION, // upright, with a thin space before its argument unless that is fenced
    MATH_OPERATOR, // + - · ×; unary at the start of a row or after another operator
    MATH_RELATION, // = < > ≤ ≥ ≠ ≈ →
    MATH_FRACTION, // `body` over `below`
    MATH_RADICAL,  // of `body`; `above` is the index, or NULL
    MATH_SCRIPTS, // `body`, with the subscript `below` and the exponent `above`; either may be NULL
    MATH_FENCED,  // `body` between fences that grow with it
    MATH_CASES,   // `items` one below another, after a brace
} MathKind;

typedef enum {
    FENCE_ROUND,
    FENCE_SQUARE,
    FENCE_BRACE,
    FENCE_BAR,
    FENCE_CEILING,
    FENCE_FLOOR,
} Fence;

typedef struct Math {
    MathKind kind;
    Str text;
    Fence fence;
    const struct Math *body, *below, *above;
    VEC(const struct Math *) items;
} Math;

// For the kinds that are just text. An operator "-" becomes «−», "*" becomes «·», and the
// relations "<=", ">=" and "<>" become «≤», «≥» and «≠».
Math *math_atom(Arena *arena, MathKind kind, Str text);
// A symbol as formulas spell it: Q_md, η, NPSH_d. A name of three or more letters is upright, and
// so is a subscript, but for the indexes i, j and n.
Math *math_symbol(Arena *arena, Str name);

Math *math_row(Arena *arena);
Math *math_cases(Arena *arena);
// To a row or to cases. A row added to a row is spliced in, so that lines can break inside it.
void math_add(Arena *arena, Math *list, const Math *item);

Math *math_fraction(Arena *arena, const Math *numerator, const Math *denominator);
Math *math_radical(Arena *arena, const Math *body, const Math *index);
Math *math_scripts(Arena *arena, const Math *base, const Math *subscript, const Math *exponent);
Math *math_fenced(Arena *arena, Fence fence, const Math *body);

// On one line of plain text, for bookmarks, sorting and tests: «Q_b = (Q_md · 24)/(N)».
Str math_plain(Arena *arena, const Math *math);

// What every part of the typesetter shares while it sets one document.
#pragma once

#include "document/references.h"
#include "typeset/fonts/fonts.h"
#include "typeset/layout/layout.h"

// A page number in a listing, which is filled in once the pages are made.
typedef struct {
    Ink *ink; // a text, whose x is where it must end
    const DocTarget *target;
    bool folios; // the first and last of its part, in place of its page
} Blank;

typedef struct {
    Arena *arena;
    const DocStyle *style;
    const Fonts *fonts;
    Diagnostics *diagnostics;
    const Numbering *numbering;
    Layout *layout;
    VEC(Blank) blanks;
    Map pictures;             // by their bytes
    Map footnotes;            // those set so far, by number
    Map syllables;            // of the words hyphenated so far
    struct Paragraph *pieces; // scratch space, used by one paragraph after another
    struct LineBreaker *breaker;
    double length; // of all that has been set, to stop a runaway document early
} Setter;

// The area inside the margins of a text page.
typedef struct {
    double left, top, width, height;
} TextArea;

TextArea text_area(const DocStyle *style, bool landscape);
double pen_width(const Setter *setter, TextPen pen, Str text);
TextPen body_pen(const Setter *setter);
// NULL after reporting an error.
const Picture *setter_picture(Setter *setter, const Image *image);

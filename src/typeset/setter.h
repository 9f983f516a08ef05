// What every part of the typesetter shares while it sets one document.
#pragma once

#include "typeset/typeset.h"

// A page number in a listing, which is filled in once the pages are made.
typedef struct {
    Ink *ink; // a text, whose x is where it must end
    const Target *target;
    bool folios; // the first and last of its part, in place of its page
} Blank;

typedef struct {
    Arena *arena;
    const DocStyle *style;
    const Fonts *fonts;
    Diagnostics *diagnostics;
    const Targets *targets;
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
double pen_width(const Setter *setter, Pen pen, Str text);
Pen body_pen(const Setter *setter);
// NULL after reporting an error.
const Picture *setter_picture(Setter *setter, const Image *image);
// «Cuadro 3.2», with a no-break space.
Str target_name(const Setter *setter, const Target *target);
// Its block's text on one line, with references spelled out.
Str target_title(const Setter *setter, const Target *target);
// How a reference or a citation reads.
Str reference_text(const Setter *setter, const Inline *reference);

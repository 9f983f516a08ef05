// Breaks text into lines by total fit: of all the ways to break a paragraph, the one whose lines
// are least stretched or squeezed overall (Knuth and Plass, 1981).
#pragma once

#include "typeset/text/setter.h"

typedef struct {
    TextPen pen;
    double spacing;    // of the lines, as a multiple of the size
    ColumnAlign align; // COLUMN_AUTO justifies and hyphenates; the rest divide only overlong words
    bool balanced;     // the last line too is as long as the others: for titles
} Prose;

// Each line is already aligned within `width`; its own width is that of its text.
Boxes break_lines(Setter *setter, Inlines text, Prose prose, double width);
// Sets the lines downwards from (x, y), and returns their height.
double place_text(Setter *setter, Inks *canvas, double x, double y, Inlines text, Prose prose,
                  double width);
double place_lines(Arena *arena, Inks *canvas, double x, double y, Boxes lines);
// From the top of a line of plain text to its baseline.
double prose_ascent(Prose prose);

typedef struct {
    double widest_word, unbroken;
} TextExtent;

TextExtent text_extent(Setter *setter, Inlines text, TextPen pen);
// `text` on one line, cut with «…» if it is wider than `width`.
Str text_shortened(const Setter *setter, Str text, TextPen pen, double width);

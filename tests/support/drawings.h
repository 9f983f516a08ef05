// For tests of figures: a ledger to describe them in, and assertions on what was drawn.
#pragma once

#include "support/testing.h"

#include "figures/figures.h"

#define PAGE_WIDTH 425.0

typedef struct {
    Arena *arena;
    Ledger *ledger;
    const Scope *scope; // «linea»
    FigureStyle style;  // with the real fonts
} Studio;

Studio studio_open(Arena *arena);
// These two fail the test if a text covers another, or anything lies outside the drawing.
const Drawing *draw_cleanly(const Studio *studio, const Figure *figure);
DrawingSheets draw_sheets_cleanly(const Studio *studio);

const Shape *find_text(const Drawing *drawing, const char *text);  // the first; NULL when absent
const Shape *text_shape(const Drawing *drawing, const char *text); // fails the test when absent
// The path of that layer with the most points.
const Shape *longest_path(const Drawing *drawing, const char *layer);
Str all_text(const Drawing *drawing);           // a line for each text
Str long_name(Arena *arena, size_t characters); // of Spanish words

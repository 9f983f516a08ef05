// Draws the ledger's figures: one for a page of the report, or all that go on drawing sheets.
#pragma once

#include "document/drawing.h"
#include "ledger/figure.h"

typedef struct {
    const Metrics *metrics;
    NumberStyle numbers;
    Colour primary, accent; // the agency's; 0 takes the built-in one
    double text_size;       // in points; 0 takes 8
} FigureStyle;

// The drawing is `width` points wide, and at most about 1.3 times as tall. It has no caption.
const Drawing *figure_draw(Arena *arena, const Figure *figure, double width,
                           const FigureStyle *style);

// Every drawing sheet of the ledger, with its frame and title block: plans, profiles, details.
DrawingSheets figure_sheets(Arena *arena, const Ledger *ledger, const FigureStyle *style);

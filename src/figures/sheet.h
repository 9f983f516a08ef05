// Drawing sheets: the paper, its frame, and the strip with the legend, notes and title block.
#pragma once

#include "figures/legend.h"

typedef enum { SHEET_A3, SHEET_A1 } SheetSize;

typedef struct {
    Canvas *canvas;
    Rect area; // inside the frame and above the strip
    DrawingSheet about;
    Legend legend;
    Strs notes;
} DraftSheet;

typedef struct {
    Arena *arena;
    const Ledger *ledger;
    const FigureStyle *style;
    VEC(DraftSheet *) sheets;
} SheetSet;

// The `area` and the text size that a sheet of that size has.
Rect sheet_area(SheetSize size);
double sheet_em(SheetSize size);
// Number `part` of the figure's `parts`, from 1.
DraftSheet *sheet_add(SheetSet *set, const Figure *figure, SheetSize size, size_t part,
                      size_t parts);
void sheet_set_scale(DraftSheet *sheet, double scale);
void sheet_note(DraftSheet *sheet, Str note);
// Numbers the sheets, and draws their frames and strips.
DrawingSheets sheets_finish(SheetSet *set);

// Writes the ink of a page as PDF operators.
#pragma once

#include "output/pdf/pdf_fonts.h"
#include "typeset/typeset.h"

typedef struct {
    Rect area; // in the PDF's coordinates, with y upwards
    const DocTarget *target;
} PdfLink;

// Start with `PdfContent content = {.fonts = &used, .diagnostics = diagnostics}`.
typedef struct {
    PdfFonts *fonts;
    Diagnostics *diagnostics;
    Map missing; // the characters that have been warned of
    // Of the last page written:
    VEC(char) operators;
    VEC(PdfLink) links;
} PdfContent;

void pdf_write_page(PdfContent *content, const Page *page);

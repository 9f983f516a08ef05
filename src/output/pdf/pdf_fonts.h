// The fonts of a PDF. Each is a subset of one face with one-byte codes: ASCII keeps its own, so
// that word spacing works, and other characters take the upper codes as they turn up.
#pragma once

#include "output/pdf/pdf_objects.h"
#include "output/pdf/pdf_subset.h"

typedef struct {
    size_t number; // its name in the page resources is /F<number>
    Face face;
    size_t next_code;
    Glyph glyphs[CODE_COUNT];
} PdfFont;

// Start with `PdfFonts used = {arena, fonts}`.
typedef struct {
    Arena *arena;
    const Fonts *fonts;
    VEC(PdfFont *) list;
    PdfFont *first[FACE_COUNT], *last[FACE_COUNT];
    Map codes; // of what is not ASCII, by face and character
} PdfFonts;

typedef struct {
    const PdfFont *font;
    uint8_t code;
} PdfCode;

PdfCode pdf_encode(PdfFonts *used, const Glyph *glyph);
// The Font dictionary of the page resources, with every font embedded.
HPDF_Dict pdf_embed_fonts(PdfFile *file, const PdfFonts *used);

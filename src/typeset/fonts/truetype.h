// Reads a TrueType file in place: which glyph a character has, and its measures. Lengths are in
// the font's own units. A read past the end of a table gives zero, so a damaged file is harmless.
#pragma once

#include "base/str.h"

typedef struct {
    Str head, hhea, maxp, hmtx, loca, glyf;
    Str characters; // the Unicode subtable of `cmap`, in format 4
    Str kern_pairs;
    int units_per_em;
} TrueType;

typedef struct {
    int left, bottom, right, top;
} GlyphBounds;

// False when a table that we need is absent.
bool truetype_read(TrueType *font, Str file);

uint16_t truetype_glyph(const TrueType *font, uint32_t character); // 0 when it has none
int truetype_advance(const TrueType *font, uint16_t glyph);
int truetype_kerning(const TrueType *font, uint16_t left, uint16_t right);
bool truetype_kerns_after(const TrueType *font, uint16_t left);
Str truetype_outline(const TrueType *font, uint16_t glyph); // its record in `glyf`
GlyphBounds truetype_bounds(const TrueType *font, uint16_t glyph);

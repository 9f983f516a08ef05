// A TrueType file that holds only the glyphs that a document uses.
#pragma once

#include "typeset/fonts/glyphs.h"

enum { CODE_COUNT = 256 };

// `glyphs` has CODE_COUNT items: the glyph for each one-byte code, with id 0 where there is none.
Str truetype_subset(Arena *arena, const TrueType *font, const Glyph *glyphs);

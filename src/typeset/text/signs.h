// Fences and radicals of any height. They are drawn as outlines, since a glyph that is scaled up
// grows too heavy.
#pragma once

#include "typeset/layout/ink.h"

#include "document/math.h"

// The thickness of fraction bars and the like, as a fraction of the font size.
#define MATH_RULE 0.048

Box fence_sign(Arena *arena, Fence fence, bool closing, double ascent, double depth, TextPen pen);
// With its bar, which runs `reach` past the width of the box.
Box radical_sign(Arena *arena, double ascent, double depth, double reach, TextPen pen);

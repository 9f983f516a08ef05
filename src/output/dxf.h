// A drawing sheet as a DXF file (AutoCAD 2000), in metres, with a layer for each kind of line.
#pragma once

#include "document/drawing.h"

// The bytes of planos/NAME.dxf.
Str dxf_write(Arena *arena, const DrawingSheet *sheet);

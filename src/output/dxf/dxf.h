// A drawing sheet as a DXF file, in metres, with a layer for each kind of line. It is written as
// release 12, which every CAD program reads.
#pragma once

#include "document/drawing.h"

// The bytes of planos/NAME.dxf.
Str dxf_write(Arena *arena, const DrawingSheet *sheet);

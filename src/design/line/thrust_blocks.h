// The thrust at a line's bends, and the concrete blocks that take it to the soil.
#pragma once

#include "design/line/state.h"
#include "design/structure.h"

// «codos» and «anclajes».
extern const Key THRUST_KEYS[];
extern const StructureKind THRUST_BLOCK_STRUCTURE;

// The lowest axis that the table of bends gives, as an entry; NULL when it gives none.
Ref lowest_bend(const Line *line);
// Enters each bend's thrust and block, with their table and figure. Call it after the trench.
void design_blocks(const Line *line);

// A formula entry's tree as an Excel formula.
#pragma once

#include "ledger/ledger.h"

// Where an entry stands in a workbook, and the unit of the number in that cell.
typedef struct {
    Str sheet; // quoted as Excel needs it; empty on the sheet being written
    unsigned row, column;
    const Unit *unit;
} CellAddress;

// False for an entry that has no cell: its value is then written into the formula.
typedef bool (*LocateEntry)(void *workbook, Ref entry, CellAddress *address);

// None of these starts with "=".

// «B4*24/B7», which gives `entry` in `unit`, with the conversions that the cells' units need.
Str excel_formula(Arena *arena, Ref entry, const Unit *unit, LocateEntry locate, void *workbook);
// The entry's cell, times a factor if that cell is not in `unit`.
Str excel_reference(Arena *arena, Ref entry, const Unit *unit, LocateEntry locate, void *workbook);

// One result as a laboratory writes it: «0.011», «<0.005», «<ld», «>1600», «positivo», «6 a 7.5».
#pragma once

#include "input/section/section.h"

typedef enum {
    READING_NONE, // the cell is empty, or could not be read
    READING_MEASURED,
    READING_UNDER,      // under `high`, the detection limit
    READING_OVER,       // over `high`
    READING_UNDETECTED, // with no limit stated
    READING_PRESENT,    // with no amount stated
} ReadingKind;

typedef struct {
    ReadingKind kind;
    Ref low, high; // the same entry, but for a range; NULL when there is no number
    Str text;      // for the report, without the unit
} LabReading;

// Reads the cell `column` of `row`, and enters its numbers in `scope` under that name.
LabReading read_result(const Section *row, const char *column, const Scope *scope,
                       const Unit *unit);
// A result that was reported as nitrogen, as the ion that the limits speak of.
LabReading as_ion(LabReading reading, const char *column, Ref per_nitrogen, const Unit *unit);

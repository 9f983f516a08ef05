// Dates as people and spreadsheets write them.
#pragma once

#include "base/str.h"

typedef struct {
    int year, month, day;
} Date;

// «2026-12-21», «21/12/2026», «21-12-2026» or «21 de diciembre de 2026». The day comes before the
// month, and the year has four digits.
bool date_parse(Arena *arena, Str text, Date *date);
Str date_text(Arena *arena, Date date); // «2026-12-21»
// The date `days` after `start`, for the serial numbers of a workbook.
Date date_after(Date start, int days);

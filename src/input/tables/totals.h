// The rows of a table that add up others, and would count everything twice if read as data.
#pragma once

#include "input/tables/sheet.h"

// Leaves out a row that is called a total of something, or a last one with no name, when its
// numbers are the sums of the rows above. Warns of one so called whose numbers are not.
void drop_totals(const TableFile *file, Sheet *sheet);

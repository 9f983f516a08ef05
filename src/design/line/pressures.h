// The pressures along a designed line: the lowest, the highest, and the class that they ask for.
#pragma once

#include "design/line/state.h"

// The highest that the grade line gets there: with the surge, or at rest in a gravity line.
double highest_head(const Line *line, const LinePoint *point);
// The point that comes closest to its pipe's rating, or that has the highest pressure where no
// pipe has one. `surge` is NaN for a line at rest.
const LinePoint *critical_point(LinePoints points, double surge);
LinePoint point_at(const Line *line, double chainage);

// Completes `draft` with the rating of `pipe`, and checks its value in the unit of that rating:
// as the entry `converted`, if that is another unit.
void check_rating(const Line *line, const Pipe *pipe, const char *converted, Check draft);
// Checks `pressure` against the rating of `pipe`, as «resistencia».
void check_class(const Line *line, Ref pressure, const Pipe *pipe);
// The check of the lowest pressure, and the tables of pressures and of classes.
void review_pressures(Line *line);

// How a line is laid: its trench, and the load of the fill and the traffic on the pipe.
#pragma once

#include "design/line/state.h"

// «instalacion», «zanja» and «carga_externa».
extern const Key TRENCH_KEYS[];
extern const Key TRENCH_SECTION_KEYS[]; // of «zanja»
extern const Formula TRENCH_WIDTH, TRENCH_DEPTH;

void trench_read(Line *line);
// From the ground down to the pipe's axis; none for a pipe laid on the ground.
double axis_depth(const Line *line, const Pipe *pipe);
// Enters the trench of the chosen pipe, with its checks and its figure.
void trench_design(Line *line);

// Writing a run's files so that a failure, or a kill, leaves the earlier ones whole.
#pragma once

#include "input/files/files.h"

typedef struct {
    Str name; // within the folder; it may have one subfolder: «planos/perfil-1.dxf»
    Str bytes;
} Output;

typedef VEC(Output) Outputs;

// Makes `folder` if need be, writes every file beside its place, and only then moves them all in.
// Refuses to replace a file that `inputs` (which may be NULL) has read. False after an error.
bool save_outputs(Diagnostics *diagnostics, Str folder, Outputs outputs, const Files *inputs);

// Removes what an earlier study left in `folder` and this one does not write, such as the budget
// of a project that no longer has one. It spares any file that does not bear the program's name.
void remove_stale_outputs(Arena *arena, Str folder, Outputs outputs, const Files *inputs);

// Writing a run's files so that a failure, or a kill, leaves the earlier ones whole.
#pragma once

#include "api/session.h"

// A name may have one subfolder: «planos/perfil-1.dxf».
typedef MemoryFiles Outputs;

void add_output(Arena *arena, Outputs *outputs, Str name, Str bytes); // unless `bytes` is empty
bool is_input(Arena *arena, const Files *inputs, Str path);           // `inputs` may be NULL

// Reports a folder with no name, which would put the files at the root of the disk.
bool check_folder(CaudalSession *session, Str folder);
// Makes `folder` if need be, writes every file beside its place, and only then moves them all in.
// Refuses to replace a file that `inputs` has read. False after an error.
bool save_outputs(Diagnostics *diagnostics, Str folder, Outputs outputs, const Files *inputs);
// The same, unless the session has failed. Gives the paths written.
CaudalTexts deliver(CaudalSession *session, Str folder, Outputs outputs, const Files *inputs);

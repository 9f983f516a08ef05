// Help on norms, from their files.
#pragma once

#include "cli/manual/manual.h"

// The template folders alone, with no project.
Files *template_files(Invocation *call);
Strs known_norms(Invocation *call);

void write_norms(Manual *manual);
void write_norm(Manual *manual, Str name);
// Every id that a norm gives or a key asks for.
void write_criteria(Manual *manual);

// The running program: its arguments, its environment and its terminal.
#pragma once

#include "base/str.h"

// The first thing that main does. It readies the process, so that a write past the limit on file
// size fails like any other and standard output is not translated, and gives the arguments that
// follow the program's name, in UTF-8.
Strs process_start(Arena *arena, int count, char *const *words);

Str process_variable(Arena *arena, const char *name); // of the environment; empty when unset
bool process_has_terminal(void);                      // whether standard error is one
// The real path of the executable, or empty. `invoked_as`, main's first word or NULL, serves where
// the system does not tell.
Str process_executable(Arena *arena, const char *invoked_as);

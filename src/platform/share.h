// Where the program's own files are: its templates and its fonts.
#pragma once

#include "base/str.h"

// share/caudal, which holds templates/ and fonts/: beside the executable in the build tree, and one
// level up once installed. `invoked_as` is main's first word, or NULL.
Str share_find(Arena *arena, const char *invoked_as);

typedef struct {
    Str path;
    Str bytes; // as long as the arena lives; empty when it cannot be read
} FontFile;

// The TrueType file of the face `name`, in the folder `fonts`.
FontFile share_font(Arena *arena, Str fonts, const char *name);

// A reader over a scratch folder, for testing input without a whole study.
#pragma once

#include "support/project.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Str folder; // the project's; «../plantillas» and «../programa/templates» are the other two
    Reader reader;
} Desk;

Desk *desk_create(Arena *arena);
void desk_write(const Desk *desk, const char *name, Str bytes);
// Writes a zip archive of `parts`, which ends with a NULL name.
void desk_zip(const Desk *desk, const char *name, const ProjectFile *parts);
// Writes a workbook whose one sheet, «H», has the XML `rows`.
void desk_book(const Desk *desk, const char *name, const char *rows);
const Node *desk_yaml(const Desk *desk, const char *yaml);
// Reads `yaml` under the scope «x».
const Section *desk_read(const Desk *desk, const char *yaml, const Key *keys);
Str desk_said(const Desk *desk);
// `head`, then `piece` `count` times, then `tail`.
Str repeated(Arena *arena, const char *head, const char *piece, size_t count, const char *tail);

#define assert_silent(desk) assert_str(desk_said(desk), "")
// Exactly one error, and `part` among what was said.
#define assert_refused(desk, part)                                                                 \
    do {                                                                                           \
        assert_contains(desk_said(desk), part);                                                    \
        if ((desk)->diagnostics->errors != 1)                                                      \
            assert_str(desk_said(desk), "one error");                                              \
    } while (0)

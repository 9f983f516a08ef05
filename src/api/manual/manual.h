// The help pages, written once for two readers: a terminal, and the Markdown reference.
#pragma once

#include "api/session.h"

typedef struct {
    CaudalSession *session;
    CaudalCommands commands;
    Arena *arena;
    Buffer *out;
    bool markdown;
    Map described; // in the reference, where each table of keys was first described
} Manual;

// Text marks code as `this`, which a terminal shows as it is, or as «this» within prose.
void manual_heading(Manual *manual, int level, Str text);
void manual_paragraph(Manual *manual, Str text);
// `headers` is «Clave|Valor|Descripción». A terminal shows a row as its first cell, with the
// others after it; `beside` puts them on the same line.
void manual_table(Manual *manual, const char *headers);
void manual_row(Manual *manual, Strs cells, bool beside);
#define CELLS(...) ((Strs){(Str[]){__VA_ARGS__}, sizeof((Str[]){__VA_ARGS__}) / sizeof(Str)})

// Adds `text` in lines that start with `prefix`, the first of them already `used` columns long.
void add_wrapped(Buffer *out, Str text, Str prefix, size_t used, size_t width);
Str as_code(Arena *arena, Str text); // nothing for nothing

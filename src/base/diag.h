// Places in users' files, and the errors and warnings that point at them.
#pragma once

#include "base/map.h"

#include <stdio.h>

typedef struct {
    Str name;           // as shown to the user: relative, never a path of this machine
    Str text;           // UTF-8, with "\n" line ends
    VEC(size_t) starts; // the offset of each line
} Source;

// A run of bytes in a source. A zeroed Span points nowhere.
typedef struct {
    const Source *source;
    uint32_t offset, size;
} Span;

typedef struct {
    size_t line, column; // from 1; the column counts characters
} Position;

const Source *source_create(Arena *arena, Str name, Str text);
// The span of `part`, which must be a slice of the source's text.
Span span_of(const Source *source, Str part);
// A part of `span`; the whole of it when the part does not fit.
Span span_within(Span span, size_t offset, size_t size);
Str span_text(Span span);
Position span_position(Span span);
Str span_place(Arena *arena, Span span); // «perfil.csv:12», an option's name, or empty

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

typedef struct {
    Severity severity;
    Span span;
    Str message, hint;
} Diagnostic;

// Start with `Diagnostics diagnostics = {arena}`.
typedef struct {
    Arena *arena;
    VEC(Diagnostic) list;
    size_t errors;
    Map seen;     // the same message at the same place is kept once
    bool dropped; // the last message was such a repeat
} Diagnostics;

// Messages are Spanish, start in lower case, and have no final stop.
void diag_error(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3);
void diag_warning(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3);
void diag_note(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3);
// Adds the fix to the last message.
void diag_hint(Diagnostics *diagnostics, const char *format, ...) PRINTF_LIKE(2);
// Hints «¿quiso decir…?» when an option is close to `typed`, or else lists the options if they
// are few. Returns whether it gave a hint.
bool diag_suggest(Diagnostics *diagnostics, Str typed, Strs options);

// Every message, with its line and caret, by file and then by line.
Str diag_render(const Diagnostics *diagnostics);
void diag_print(const Diagnostics *diagnostics, FILE *stream);

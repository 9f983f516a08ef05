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
bool span_holds(Span whole, Span part);
Str span_text(Span span);
Position span_position(Span span);
Str span_place(Arena *arena, Span span); // «perfil.csv:12», an option's name, or empty

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

// What a message is about, for a program to act on. docs/input.md gives the released name of each.
typedef enum {
    DIAG_GENERAL, // nothing is known of it
    // What is wrong:
    DIAG_UNKNOWN_KEY,
    DIAG_MISSING_KEY,
    DIAG_UNUSED_KEY,
    DIAG_CONFLICTING_KEYS,
    DIAG_BAD_NUMBER,
    DIAG_WRONG_UNIT,
    DIAG_OUT_OF_RANGE,
    DIAG_UNKNOWN_CHOICE,
    DIAG_BAD_VALUE, // not a date, not «sí» or «no», a list for a lone value
    DIAG_UNKNOWN_ID,
    DIAG_YAML_SYNTAX,
    DIAG_UNREADABLE_FILE, // missing, too large, or out of bounds
    DIAG_INCALCULABLE,
    DIAG_WRITE_FAILURE,
    DIAG_CANCELLED,
    DIAG_INTERNAL,
    // Only where it arose:
    DIAG_DATA, // something that the project says
    DIAG_TABLE,
    DIAG_NORM,
    DIAG_MODEL, // an EPANET file
    DIAG_FORMULA,
    DIAG_TEMPLATE,
    DIAG_USAGE, // a command's operands, or a call's arguments
    DIAG_CODE_COUNT
} DiagnosticCode;

const char *diag_code_name(DiagnosticCode code); // «clave_desconocida»

typedef struct {
    Severity severity;
    Span span;
    Str message, hint;
    DiagnosticCode code;
    // For diag_place():
    Str absent;    // the key that is missing from what the span marks
    size_t guides; // how many there were when it was reported
} Diagnostic;

// Where a message belongs among a project's keys.
typedef struct {
    // «sistema.linea.tramos[2].serie», with items from 1; for another file, the key that names it;
    // for an override, its id. Empty when it has none.
    Str path;
    size_t row; // in a table file, as an editor or a spreadsheet numbers it; else 0
    Str column; // the declared name of that cell's column; may be empty
} KeyPlace;

// What a reader knows of a source, from which the code and the place of its messages follow. All
// that it points to must last as long as the diagnostics.
typedef struct {
    Span region;         // a part of a source, or with no size, all of it
    Str file;            // in place of `region`: any source of this name
    DiagnosticCode code; // of the messages there that have none better
    Str path;            // of all that it covers
    Span named_at;       // in place of `path`: where the project names this file
    // The place of a span within it; may be NULL.
    KeyPlace (*locate)(Arena *arena, const void *data, Span span);
    const void *data;
} SourceGuide;

// Start with `Diagnostics diagnostics = {arena}`.
typedef struct {
    Arena *arena;
    VEC(Diagnostic) list;
    size_t errors;
    Map seen;     // the same message at the same place is kept once
    bool dropped; // the last message was such a repeat
    DiagnosticCode stage;
    VEC(SourceGuide) guides;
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

// A message's code is the one that diag_code() gives it; else that of the stage; else that of the
// kind of source that its span is in.
void diag_code(Diagnostics *diagnostics, DiagnosticCode code); // of the last message
// Says that the last message is about a missing key: `path`, under what its span marks.
void diag_missing(Diagnostics *diagnostics, Str path);
// Starts work whose faults are all of one kind, such as expanding templates or saving. Returns the
// stage before, to be restored; DIAG_GENERAL is none.
DiagnosticCode diag_stage(Diagnostics *diagnostics, DiagnosticCode code);

void diag_guide(Diagnostics *diagnostics, SourceGuide guide);
// Ask once the run is over, since a guide may come after the messages that it explains.
KeyPlace diag_place(const Diagnostics *diagnostics, const Diagnostic *diagnostic);

// Every message, with its line and caret, by file and then by line.
Str diag_render(const Diagnostics *diagnostics);

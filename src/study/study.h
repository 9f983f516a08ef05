// A project and its overrides in, a finished ledger out.
#pragma once

#include "input/section.h"

typedef VEC(Override) Overrides;

typedef struct {
    Folders folders;
    Str file;             // the project file's name within its folder
    Overrides overrides;  // they win over the file's own «adoptado»
    bool rerun;           // part of another study or of an audit: it starts no reruns of its own
    const Source *source; // a project made in memory, in place of `file`; or NULL
    const Files *earlier; // of a study that outlives this one and waits for it: see Files; or NULL
} StudyRequest;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    StudyRequest request;
    Files *files;
    Ledger *ledger;
    const Section *project; // the whole file; NULL if it could not be read
} Study;

// The keys at the top of a project file.
extern const Key PROJECT_KEYS[];

// Never NULL. The ledger is whole only if `diagnostics` has no error.
Study *study_run(Arena *arena, Diagnostics *diagnostics, StudyRequest request);

// Reads «ID=VALOR», as --fijar takes it. `origin` names where it came from, for messages.
bool override_parse(Diagnostics *diagnostics, Str origin, Str text, Override *override);

// A project and its overrides in, a finished ledger out.
#pragma once

#include "design/registry.h"
#include "input/section/section.h"

typedef VEC(Override) Overrides;
typedef struct Study Study;

typedef struct {
    Folders folders;
    Str file;             // the project file's name within its folder
    Overrides overrides;  // they win over the file's own «adoptado»
    bool rerun;           // part of another study or of an audit: it starts no reruns of its own
    const Source *source; // a project made in memory, in place of `file`; or NULL
    // One that outlives this study and waits for it, and lends it the files that it has read and
    // the problems that it has solved; or NULL.
    const Study *earlier;
    const atomic_bool *cancel; // see ledger_cancelled(); or NULL
    const Registry *registry;  // NULL takes the built-in one
} StudyRequest;

struct Study {
    Arena *arena;
    Diagnostics *diagnostics;
    StudyRequest request;
    Files *files;
    Ledger *ledger;
    const Section *project; // the whole file; NULL if it could not be read
    Ref people, cost;       // the design population and the budget's total; NULL if it has none
};

// The keys at the top of a project file.
extern const Key PROJECT_KEYS[];

// Never NULL. The ledger is whole only if `diagnostics` has no error.
Study *study_run(Arena *arena, Diagnostics *diagnostics, StudyRequest request);

// Reads «ID=VALOR», as --fijar takes it. `origin` names where it came from, for messages.
bool override_parse(Diagnostics *diagnostics, Str origin, Str text, Override *override);

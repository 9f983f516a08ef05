// Runs studies from text, in a scratch folder that goes with the arena.
#pragma once

#include "support/testing.h"

#include "ledger/show.h"
#include "ledger/table.h"
#include "study/study.h"

typedef struct {
    const char *name, *text;
} ProjectFile;

typedef struct {
    const char *yaml;     // with no «formato:», it gets that and, if it has none, a «proyecto:»
    const char *folder;   // in place of `yaml`: "samples/vegueta"
    ProjectFile files[8]; // beside `yaml`
    const char *fixed[8]; // as for --fijar
} Project;

// RUN(arena, .yaml = "…") fails the test on any error; TRY leaves the errors to be looked at.
#define RUN(arena, ...) run_project(arena, (Project){__VA_ARGS__})
#define TRY(arena, ...) try_project(arena, (Project){__VA_ARGS__})
Study *run_project(Arena *arena, Project project);
Study *try_project(Arena *arena, Project project);
StudyRequest project_request(Arena *arena, Project project);
Str messages(const Study *study);

// These fail the test when the id does not exist.
Ref entry_of(const Study *study, const char *id);
double result(const Study *study, const char *id, const char *unit);
const Check *check_of(const Study *study, const char *id);
const Table *table_of(const Study *study, const char *id);

Str scratch_folder(Arena *arena);
void write_file(Arena *arena, Str folder, const char *name, Str bytes); // makes its subfolders
Str share_folder(Arena *arena);

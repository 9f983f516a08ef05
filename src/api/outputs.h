// From a finished study to the bytes of its outputs. The table of formats is in outputs.c.
#pragma once

#include "api/save.h"
#include "study/study.h"
#include "template/template.h"

// Start with the first three. `fonts` may wait until a format needs them.
typedef struct {
    const Study *study;
    const Fonts *fonts;
    bool attach; // the report embeds the project
    Draft *draft;
    Outputs **made; // by format; NULL for one that has not been asked for
} Rendition;

// Reads the templates of `document` (the project's own if empty), and then publishes the study's
// provenance. Call it once, before anything is rendered. False after an error.
bool rendition_draft(Rendition *rendition, Str document);

// `format` is a name in the table, or NULL for all of them. An unknown one is an error.
bool needs_fonts(const char *format);
Outputs render_outputs(Rendition *rendition, const char *format);
// The draft as a PDF, for a report outside the table. Call it once. Empty after an error.
Str render_report(const Rendition *rendition);

// Removes what an earlier study left in `folder` and this one does not write, such as the budget
// of a project that no longer has one. It spares any file that does not bear the program's name.
void remove_stale_outputs(Arena *arena, Str folder, Outputs outputs, const Files *inputs);

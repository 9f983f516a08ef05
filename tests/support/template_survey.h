// Reads the built-in documents through every branch and every inclusion, with no study at hand.
// In place of a value, an expression stands for the paths that it may have, so each name is looked
// for in the very scopes that the template can reach it through.
#pragma once

#include "support/known_names.h"

// One place where a template writes a name.
typedef struct {
    Span span;
    Strs owners;     // the paths that it was looked for under
    const char *tag; // that it stands in; empty in «{{ }}»
    size_t rank;     // how many names lead up to it
    bool found;      // in at least one of the ways in which its file is included
} NameUse;

typedef struct {
    VEC(NameUse *) uses;
    Strs comparisons; // a message for each one with wording, a type's name or an unknown choice
    Map visited;      // the names of the files that were reached
} TemplateSurvey;

// `sources` holds each file's Source by its name under documentos/, and `names` lists those.
TemplateSurvey survey_templates(const KnownNames *known, Units *units, const Map *sources,
                                Strs names);

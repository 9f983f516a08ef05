// Expands templates and gives the document as plain text, one block a line, for assertions.
//
// Headings start with «#», items with «- », cells are parted by « | », and references show their
// label in angle brackets.
#pragma once

#include "support/project.h"

#include "template/template.h"

Str document_text(Arena *arena, const Document *document);
// The document `name` of a study. Fails the test on any error.
Str report_text(const Study *study, const char *name);

// `project` with `template` as its document. Gives its text or, after an error, the messages.
#define EXPAND(arena, template, ...) expand_template(arena, template, (Project){__VA_ARGS__})
Str expand_template(Arena *arena, const char *template, Project project);

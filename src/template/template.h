// Markdown with tags to a document. The language is described in docs/templates.md.
//
//   Draft *draft = template_expand(ledger, files, S("memoria"), span);   // needs no fonts
//   …publish the table «archivos», now that every file has been read…
//   Document *document = template_build(draft, metrics);
#pragma once

#include "document/metrics.h"
#include "template/expansion/draft.h"
#include "template/expansion/style_file.h"
#include "template/tags/bibliography.h"

// `name` is a built-in document, a folder with a documento.md, or one .md file; `span` is where it
// was asked for. Reads every file that the document needs. NULL after reporting errors.
Draft *template_expand(const Ledger *ledger, Files *files, Str name, Span span);
// Draws the figures, and lists the table «archivos» with «programa.huella» where the document
// asks for them. Call it once for a draft.
Document *template_build(Draft *draft, const Metrics *metrics);

// The documents that `name` may be without a path: those with a folder in documentos/.
extern const char *const BUILT_IN_DOCUMENTS[]; // ends with NULL

extern const Language TEMPLATE_LANGUAGE;

// For the reference manual, which also lists STYLE_KEYS and WORK_KEYS.
typedef struct {
    const char *group, *name, *usage, *help;
} TemplateHelp;

typedef VEC(TemplateHelp) TemplateHelps;

TemplateHelps template_tags(Arena *arena);
TemplateHelps template_filters(Arena *arena);

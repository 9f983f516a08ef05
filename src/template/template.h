// Markdown with tags to a document. The language is described in docs/templates.md.
//
//   Draft *draft = template_expand(ledger, files, S("memoria"), span);   // needs no fonts
//   …publish the table «archivos», now that every file has been read…
//   Document *document = template_build(draft, metrics);
#pragma once

#include "document/document.h"
#include "document/metrics.h"
#include "input/section/section.h"
#include "ledger/figure.h"

// Something that the engineer has yet to write.
typedef struct {
    Str file;    // the one to create, «textos/antecedentes.md»; empty for a gap within a text
    Str request; // what it should say
    Span span;   // the tag that left it
} Gap;

typedef enum { LATE_FIGURE, LATE_SHEETS, LATE_FILES } LateKind;

// A block that template_build completes.
typedef struct {
    LateKind kind;
    Block *block;
    const Figure *figure;
    Str note;
} LateBlock;

typedef struct {
    const Ledger *ledger;
    Document *document;
    VEC(Gap) gaps;
    VEC(LateBlock) late;
} Draft;

// `name` is a built-in document, a folder with a documento.md, or one .md file; `span` is where it
// was asked for. Reads every file that the document needs. NULL after reporting errors.
Draft *template_expand(const Ledger *ledger, Files *files, Str name, Span span);
// Draws the figures, and lists the table «archivos» with «programa.huella» where the document
// asks for them. Call it once for a draft.
Document *template_build(Draft *draft, const Metrics *metrics);

// The documents that `name` may be without a path: those with a folder in documentos/.
extern const char *const BUILT_IN_DOCUMENTS[]; // ends with NULL

// For the reference manual.
typedef struct {
    const char *group, *name, *usage, *help;
} TemplateHelp;

typedef VEC(TemplateHelp) TemplateHelps;

TemplateHelps template_tags(Arena *arena);
TemplateHelps template_filters(Arena *arena);
extern const Key STYLE_KEYS[]; // of estilo.yaml
extern const Key WORK_KEYS[];  // of a work in bibliografia/*.yaml

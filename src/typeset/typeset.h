// From a document to positioned pages.
//
// targets.c numbers what can be pointed at. blocks.c and its helpers set each block as slices of
// one long galley. pages.c deals those into pages, and margins.c adds headers and page numbers.
#pragma once

#include "typeset/fonts.h"
#include "typeset/ink.h"
#include "typeset/picture.h"
#include "typeset/targets.h"

enum { PAGE_LIMIT = 5000 };

typedef enum {
    PAGE_TEXT,
    PAGE_OPENING, // the first of a chapter: it has no running header
    PAGE_COVER,   // it is not counted
    PAGE_DIVIDER,
    PAGE_SHEET,
} PageKind;

typedef struct {
    PageKind kind;
    double width, height;
    bool landscape; // of a text page
    Canvas ink;
    Matter matter;
    size_t number; // front matter is counted apart
    Str label;     // the number as printed
} Page;

typedef VEC(Page) Pages;

typedef struct {
    Str title;
    const Target *target;
} Bookmark;

typedef struct {
    Pages pages; // at least one
    VEC(Bookmark) bookmarks;
    VEC(const Picture *) pictures;
} Layout;

// NULL after reporting an error.
const Layout *typeset(Arena *arena, const Document *document, const Fonts *fonts,
                      Diagnostics *diagnostics);

// What the typesetter makes of a document: pages of ink, and where each target fell.
#pragma once

#include "typeset/layout/ink.h"
#include "typeset/layout/picture.h"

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
    Inks ink;
    Matter matter;
    size_t number; // front matter is counted apart
    Str label;     // the number as printed
} Page;

typedef VEC(Page) Pages;

typedef struct {
    Str title;
    const DocTarget *target;
} Bookmark;

typedef struct {
    bool placed; // false for what is not printed, such as an empty listing
    size_t page; // its index
    double y;
    Str page_label;
} TargetPosition;

typedef struct {
    Pages pages;               // at least one
    TargetPosition *positions; // by the index of the target
    VEC(Bookmark) bookmarks;
    VEC(const Picture *) pictures;
} Layout;

static inline const TargetPosition *layout_position(const Layout *layout, const DocTarget *target) {
    return &layout->positions[target->index];
}

// Numbers everything in a document that has a number or can be pointed at: headings, tables,
// figures, equations, sheets, footnotes and cited works. It is one pass, made before any writer
// starts, so references may look forwards. Pages are each writer's own.
#pragma once

#include "document/document.h"

typedef struct {
    const Block *block; // NULL for a footnote or a work
    const Inlines *note;
    const CitedWork *work;
    size_t index;   // among all the document's: a writer's name for it, or its place in an array
    size_t order;   // among the blocks
    Str number;     // empty when it has none
    FixedWord word; // what it is called
    int level;      // in the outline; 0 for a divider that ranks above chapters
    bool outlined;  // it belongs in the contents and the bookmarks
} DocTarget;

typedef VEC(const DocTarget *) DocTargets;

typedef struct {
    const DocStyle *style;
    size_t count;        // of all its targets
    DocTargets blocks;   // in the document's order
    DocTargets works;    // those cited, in the bibliography's
    SymbolNotes symbols; // of the equations, as they first appear
    Map by_address, by_label, by_key;
    bool has_footnotes, has_page_references;
} Numbering;

// Reports references to unknown labels and works. The document must not change afterwards.
const Numbering *number_document(Arena *arena, const Document *document, Diagnostics *diagnostics);

// Of a block, or of a footnote's `note`. NULL for a block that needs none.
const DocTarget *target_at(const Numbering *numbering, const void *address);
// What a reference or a citation points at. NULL when that is unknown.
const DocTarget *target_cited(const Numbering *numbering, const Inline *reference);
// Whether `listing` names `target`. The contents go down to `depth`.
bool target_is_listed(const DocTarget *target, Listing listing, int depth);
bool listing_is_empty(const Numbering *numbering, const Block *listing);

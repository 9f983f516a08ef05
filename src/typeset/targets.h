// Everything that has a number or can be pointed at: headings, tables, figures, equations, sheets,
// footnotes and cited works. They are gathered before layout, so references may look forwards.
#pragma once

#include "document/document.h"

typedef struct Target {
    const Block *block; // NULL for a footnote or a work
    const Inlines *note;
    const CitedWork *work;
    size_t order;   // among the blocks
    Str number;     // empty when it has none
    FixedWord word; // what it is called
    int level;      // in the outline; 0 for a divider that ranks above chapters
    bool outlined;  // it belongs in the contents and the bookmarks
    // Known once the pages are made:
    bool placed;
    size_t page;
    double y;
    Str page_label;
} Target;

typedef VEC(Target *) TargetList;

typedef struct {
    TargetList blocks; // in the document's order
    TargetList works;  // in the bibliography's
    VEC(SymbolNote) symbols;
    Map by_address, by_label, by_key;
    bool has_footnotes, has_page_references;
} Targets;

// Reports references to unknown labels and works.
Targets *targets_gather(Arena *arena, const Document *document, Diagnostics *diagnostics);

// Of a block, or of a footnote's `note`. NULL for a block that needs none.
Target *target_at(const Targets *targets, const void *address);
// What a reference or a citation points at. NULL when that is unknown.
Target *target_cited(const Targets *targets, const Inline *reference);
// Whether `listing` names `target`. The contents go down to `depth`.
bool target_is_listed(const Target *target, Listing listing, int depth);
bool listing_is_empty(const Targets *targets, const Block *listing);

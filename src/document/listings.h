// What a document's lists hold: the contents, the lists of tables and the like, and the symbols.
#pragma once

#include "document/numbering.h"

// Of a BLOCK_LISTING, in the document's order. The bibliography's are `numbering->works`.
DocTargets listing_entries(Arena *arena, const Numbering *numbering, const Block *listing);
// The sections, or the chapters, of the part that a BLOCK_DIVIDER opens.
DocTargets divider_entries(Arena *arena, const Numbering *numbering, const Block *divider);
// Latin letters come before Greek ones. The meanings of one symbol in one unit share an entry.
SymbolNotes listed_symbols(Arena *arena, const Numbering *numbering);
// A title as a list gives it, without its footnotes.
Inlines listed_title(Arena *arena, const DocTarget *target);

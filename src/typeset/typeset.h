// From a document to positioned pages. Each folder uses only those above it:
//
//   fonts/    faces, and text as measured glyphs
//   layout/   the result: pages of ink
//   text/     text and mathematics as lines, and the galley, one long column of slices
//   tables/   fits a table to the page, and draws its rows
//   blocks/   sets each kind of block into the galley
//   pages/    deals the galley into pages, and adds footnotes, headers and page numbers
#pragma once

#include "typeset/fonts/fonts.h"
#include "typeset/layout/layout.h"

// NULL after reporting an error.
const Layout *typeset(Arena *arena, const Document *document, const Fonts *fonts,
                      Diagnostics *diagnostics);

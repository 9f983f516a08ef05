// From the galley to finished pages.
#pragma once

#include "typeset/text/galley.h"

// landscape.c: turns short passages to landscape, with the wide table next to them.
void join_landscape_pages(const Setter *setter, Galley *galley);

// pages.c: deals the slices into the layout's pages. It stops soon after PAGE_LIMIT.
void make_pages(Setter *setter, Galley *galley);

// footnotes.c: sets each footnote, and gives it to the first slice that calls it.
void attach_footnotes(Setter *setter, Galley *galley);

// margins.c: numbers the pages, and tells each target where it fell.
void number_pages(Setter *setter);
// Fills in the listings' page numbers, and adds running headers, footers and folios.
void finish_pages(Setter *setter);

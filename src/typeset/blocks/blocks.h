// Sets each kind of block into a galley. The kinds that need more than a few lines have a file
// each; all are declared here.
#pragma once

#include "typeset/text/galley.h"

void set_blocks(Setter *setter, Galley *galley, Frame frame, Blocks blocks);
// Whether so much has been set that it cannot fit in PAGE_LIMIT pages.
bool setter_overflowed(const Setter *setter);

// headings.c. `runs_on` keeps a chapter from starting a new page.
void set_heading(Setter *setter, Galley *galley, Frame frame, const Block *block, bool runs_on);

// equations.c
void set_equation(Setter *setter, Galley *galley, Frame frame, const Block *block);
// Symbols, their meanings and their units, in three columns.
void set_symbols(Setter *setter, Galley *galley, Frame frame, const SymbolNote *notes,
                 size_t count);

// tables.c
void set_table(Setter *setter, Galley *galley, Frame frame, const Block *block);

// artwork.c
void set_figure(Setter *setter, Galley *galley, Frame frame, const Block *block);
void set_sheet(Setter *setter, Galley *galley, const Block *block);
void figure_shrink(Arena *arena, Slice *figure, double by);

// captions.c. Both place text downwards from (x, y), and return its height.
double place_caption(Setter *setter, Inks *canvas, double x, double y, double width,
                     const DocTarget *target, Inlines text);
double place_source(Setter *setter, Inks *canvas, double x, double y, double width, Inlines source);
Prose small_print(const Setter *setter);

// covers.c
void set_cover(Setter *setter, Galley *galley, const DocCover *cover);
void set_divider(Setter *setter, Galley *galley, const Block *block);

// panels.c
void set_callout(Setter *setter, Galley *galley, Frame frame, const Block *block);
void set_code(Setter *setter, Galley *galley, Frame frame, const Block *block);
void set_key_figures(Setter *setter, Galley *galley, Frame frame, Facts facts);
void set_signatures(Setter *setter, Galley *galley, Frame frame, Facts facts);

// listings.c
void set_listing(Setter *setter, Galley *galley, Frame frame, const Block *block);
// What a divider lists below its title: the sections of its part, if they fit and it has no text.
DocTargets divider_contents(const Setter *setter, const Block *divider);
void set_divider_contents(Setter *setter, Galley *galley, Frame frame, const Block *divider);

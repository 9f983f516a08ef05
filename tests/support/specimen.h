// Documents for the typesetter's tests.
#pragma once

#include "typeset/typeset.h"

typedef struct {
    Arena *arena;
    Document *document;
    Diagnostics diagnostics;
    uint64_t seed;
} Draft;

Draft *draft_create(Arena *arena);
const Fonts *draft_fonts(Draft *draft);
Inlines draft_text(Draft *draft, const char *text);
Str draft_prose(Draft *draft, size_t sentences); // Spanish, different each time

Block *draft_add(Draft *draft, Block block);
Block *draft_heading(Draft *draft, int level, const char *title);
Block *draft_paragraph(Draft *draft, Str text);
// Cells are parted by «|». The first row is the header.
DocTable *draft_table(Draft *draft, const char *caption, const char *header);
DocRow *draft_row(Draft *draft, DocTable *table, RowStyle style, const char *cells);
// Rows «Fila 1», «Fila 2»… with numbers in `columns` further columns.
DocTable *draft_numbers(Draft *draft, const char *caption, size_t rows, size_t columns);
Block *draft_figure(Draft *draft, const char *caption, double height);
// Words parted by spaces: operators, numbers, «[unit]», and symbols.
Math *draft_math(Draft *draft, const char *words);
Block *draft_equation(Draft *draft, const Math *line);
Image *draft_png(Draft *draft, uint32_t width, uint32_t height); // with transparent corners
Image *draft_jpeg(Draft *draft, uint32_t width, uint32_t height);
// One of every kind of block.
void draft_specimen(Draft *draft);

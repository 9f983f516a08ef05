// What an agency may change in the look of a document: paper, colours, sizes and fixed words.
#pragma once

#include "base/str.h"

typedef enum { PAPER_A4, PAPER_LETTER } Paper;

// Every word that the typesetter adds to a page. Their defaults are in style.c.
typedef enum {
    WORD_CHAPTER,
    WORD_ANNEX,
    WORD_TABLE,
    WORD_FIGURE,
    WORD_EQUATION,
    WORD_SECTION,
    WORD_SHEET,
    WORD_CONTINUED,
    WORD_WHERE,
    WORD_SOURCE,
    WORD_FOLIO,
    WORD_COVER,
} FixedWord;

enum { WORD_COUNT = WORD_COVER + 1 };

typedef struct {
    Paper paper;
    double margin_top, margin_bottom, margin_left, margin_right; // in points
    // Prose is set in from the left by this much, which keeps its lines short enough to read.
    // The numbers of headings hang in that space; tables and figures take the whole width.
    double text_indent;
    // Font sizes, in points. The lesser headings follow from `heading_size`.
    double body_size, table_size, caption_size, note_size, heading_size, title_size;
    double line_spacing; // as a multiple of the size
    // Colours, as 0xRRGGBB. Lighter tints are mixed from these.
    uint32_t primary, accent, good, warning, bad;
    bool sans_body;
    bool chapters_on_new_page;
    bool numbers_by_chapter; // «Cuadro 3.2» in place of «Cuadro 14»
    bool folios;             // every sheet, the cover too, is stamped with its place in the file
    bool folios_backwards;   // counted from the last sheet, as some agencies file them
    // The running header has `header` on the left and the chapter on the right; the footer has
    // `footer` on the left and the page number on the right. What is too long is cut with «…».
    Str header, footer;
    Str words[WORD_COUNT];
} DocStyle;

DocStyle style_default(void);
// The key that names a word in a style file: «capitulo», «cuadro», «continuacion»…
const char *fixed_word_key(FixedWord word);

// In points, upright.
double style_paper_width(const DocStyle *style);
double style_paper_height(const DocStyle *style);
// The area inside the margins. A figure is drawn for this width.
double style_text_width(const DocStyle *style);
double style_text_height(const DocStyle *style);

#include "document/style.h"

#include "document/metrics.h"

static const struct {
    const char *key, *text;
} WORDS[WORD_COUNT] = {
    [WORD_CHAPTER] = {"capitulo", "Capítulo"},
    [WORD_ANNEX] = {"anexo", "Anexo"},
    [WORD_TABLE] = {"cuadro", "Cuadro"},
    [WORD_FIGURE] = {"figura", "Figura"},
    [WORD_EQUATION] = {"ecuacion", "Ecuación"},
    [WORD_SECTION] = {"seccion", "Sección"},
    [WORD_SHEET] = {"plano", "Plano"},
    [WORD_CONTINUED] = {"continuacion", "(continuación)"},
    [WORD_WHERE] = {"donde", "donde:"},
    [WORD_SOURCE] = {"fuente", "Fuente:"},
    [WORD_FOLIO] = {"folio", "Folio"},
    [WORD_COVER] = {"portada", "Portada"},
};

static const struct {
    double width, height; // mm
} PAPERS[] = {[PAPER_A4] = {210, 297}, [PAPER_LETTER] = {215.9, 279.4}};

DocStyle style_default(void) {
    DocStyle style = {
        .paper = PAPER_A4,
        .margin_top = 28 * POINTS_PER_MM,
        .margin_bottom = 26 * POINTS_PER_MM,
        .margin_left = 30 * POINTS_PER_MM,
        .margin_right = 30 * POINTS_PER_MM,
        .text_indent = 18 * POINTS_PER_MM,
        .body_size = 11.5,
        .table_size = 8.5,
        .caption_size = 9,
        .note_size = 8.5,
        .heading_size = 20,
        .title_size = 26,
        .line_spacing = 1.32,
        .primary = 0x17405F,
        .accent = 0x2A7FA8,
        .good = 0x2E7047,
        .warning = 0xB06E00,
        .bad = 0xB02E26,
        .chapters_on_new_page = true,
        .numbers_by_chapter = true,
    };
    for (size_t i = 0; i < WORD_COUNT; i++)
        style.words[i] = str_from(WORDS[i].text);
    return style;
}

const char *fixed_word_key(FixedWord word) {
    return WORDS[word].key;
}

double style_paper_width(const DocStyle *style) {
    return PAPERS[style->paper].width * POINTS_PER_MM;
}

double style_paper_height(const DocStyle *style) {
    return PAPERS[style->paper].height * POINTS_PER_MM;
}

double style_text_width(const DocStyle *style) {
    return style_paper_width(style) - style->margin_left - style->margin_right;
}

double style_text_height(const DocStyle *style) {
    return style_paper_height(style) - style->margin_top - style->margin_bottom;
}

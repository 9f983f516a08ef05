#include "support/proof.h"

#define PRINTABLE_EDGE (5 * POINTS_PER_MM)

typedef struct {
    Arena *arena;
    const Metrics *metrics;
    Proof *proof;
    size_t page;
} Reader;

static void read_inks(const Reader *reader, const Ink *inks, size_t count, Point origin,
                      double scale) {
    for (const Ink *ink = inks; count > 0; ink++, count--) {
        Point at = {origin.x + scale * ink->x, origin.y + scale * ink->y};
        if (ink->kind == INK_GROUP)
            read_inks(reader, ink->members, ink->count, at, scale * ink->scale);
        if (ink->kind != INK_TEXT)
            continue;
        double width = text_width(reader->metrics, ink->face, ink->size, ink->text);
        for (size_t i = 0; i < ink->text.size; i++)
            width += ink->text.data[i] == ' ' ? ink->word_spacing : 0;
        VEC_PUSH(reader->arena, reader->proof->texts,
                 (Printed){ink->text, reader->page, at.x, at.x + scale * width, at.y,
                           scale * ink->size, ink->face});
    }
}

Proof draft_proof(Draft *draft) {
    const Fonts *fonts = draft_fonts(draft);
    Proof proof = {typeset(draft->arena, draft->document, fonts, &draft->diagnostics)};
    Reader reader = {draft->arena, fonts_metrics(fonts), &proof};
    for (; proof.layout && reader.page < proof.layout->pages.count; reader.page++) {
        Inks ink = proof.layout->pages.items[reader.page].ink;
        read_inks(&reader, ink.items, ink.count, (Point){0}, 1);
    }
    return proof;
}

const Printed *proof_find(const Proof *proof, const char *part) {
    static const Printed NOTHING = {0};
    VEC_EACH (i, proof->texts)
        if (str_find(proof->texts.items[i].text, str_from(part)) != STR_NOT_FOUND)
            return &proof->texts.items[i];
    fail_msg("«%s» is not printed", part);
    return &NOTHING;
}

size_t proof_count(const Proof *proof, const char *part) {
    size_t count = 0;
    VEC_EACH (i, proof->texts)
        count += str_find(proof->texts.items[i].text, str_from(part)) != STR_NOT_FOUND;
    return count;
}

static bool overlap(const Printed *a, const Printed *b) {
    return fmin(a->right, b->right) - fmax(a->left, b->left) > 0.5 &&
           fabs(a->baseline - b->baseline) < 0.6 * fmin(a->size, b->size);
}

void assert_clean_pages(const Proof *proof) {
    assert_non_null(proof->layout);
    const Printed *texts = proof->texts.items;
    VEC_EACH (i, proof->texts) {
        const Page *page = &proof->layout->pages.items[texts[i].page];
        if (!(texts[i].left > PRINTABLE_EDGE && texts[i].right < page->width - PRINTABLE_EDGE &&
              texts[i].baseline > PRINTABLE_EDGE &&
              texts[i].baseline < page->height - PRINTABLE_EDGE))
            fail_msg("«%.*s» runs off page %zu", SV(texts[i].text), texts[i].page + 1);
        for (size_t k = i + 1; k < proof->texts.count && texts[k].page == texts[i].page; k++)
            if (overlap(&texts[i], &texts[k]))
                fail_msg("«%.*s» lies over «%.*s» on page %zu", SV(texts[i].text),
                         SV(texts[k].text), texts[i].page + 1);
    }
}

#include "support/proof.h"

static void refer(Draft *draft, InlineKind kind, const char *label) {
    Block *block = draft_paragraph(draft, str_format(draft->arena, "Véase-%s ", label));
    text_add_inline(draft->arena, &block->text, (Inline){kind, .text = str_from(label)});
}

static Str reference(const Proof *proof, const char *lead) {
    return proof_find(proof, lead)[1].text;
}

// The last text on the same line.
static Str line_end(const Proof *proof, const char *part) {
    const Printed *text = proof_find(proof, part);
    while (text < &VEC_LAST(proof->texts) && fabs(text[1].baseline - text->baseline) < 0.01)
        text++;
    return text->text;
}

static Draft *three_chapters(Arena *arena) {
    Draft *draft = draft_create(arena);
    draft_add(draft, (Block){BLOCK_COVER, .cover = NEW(arena, DocCover)});
    draft_add(draft, (Block){BLOCK_MATTER, .matter = MATTER_FRONT});
    draft_add(draft, (Block){BLOCK_LISTING, .listing = LISTING_CONTENTS});
    draft_heading(draft, 1, "Resumen");
    refer(draft, INLINE_NAME_REFERENCE, "t");
    refer(draft, INLINE_NAME_REFERENCE, "e");
    refer(draft, INLINE_REFERENCE, "s");
    refer(draft, INLINE_PAGE_REFERENCE, "a");
    draft_add(draft, (Block){BLOCK_MATTER, .matter = MATTER_MAIN});
    draft_heading(draft, 1, "Demanda");
    draft_numbers(draft, "Uno", 60, 1);
    draft_heading(draft, 1, "Bombeo");
    draft_heading(draft, 3, "Potencia")->label = S("s");
    draft_numbers(draft, "Dos", 1, 1);
    VEC_LAST(draft->document->blocks)->label = S("t");
    draft_equation(draft, draft_math(draft, "P = 5"))->label = S("e");
    draft_add(draft, (Block){BLOCK_MATTER, .matter = MATTER_ANNEXES});
    draft_heading(draft, 1, "Aforos")->label = S("a");
    return draft;
}

static void references_look_forwards(void **state) {
    Proof proof = draft_proof(three_chapters(*state));
    assert_str(reference(&proof, "Véase-t"), "cuadro\u00A02.1");
    assert_str(reference(&proof, "Véase-e"), "ecuación\u00A0(2.1)");
    assert_str(reference(&proof, "Véase-s"), "2.1");
    assert_str(reference(&proof, "Véase-a"), "4");
    assert_int_equal(proof_find(&proof, "Anexo\u00A0A")->page, 6);
}

static void the_contents_give_roman_and_arabic_pages(void **state) {
    Proof proof = draft_proof(three_chapters(*state));
    assert_str(line_end(&proof, "Resumen"), "ii");
    assert_str(line_end(&proof, "Demanda"), "1");
    assert_str(line_end(&proof, "Potencia"), "3");
    assert_str(line_end(&proof, "Aforos"), "4");
}

static void the_index_by_folio_counts_every_sheet(void **state) {
    Draft *draft = three_chapters(*state);
    draft->document->blocks.items[2]->listing = LISTING_FOLIOS;
    draft->document->style.folios = true;
    Proof proof = draft_proof(draft);
    assert_str(line_end(&proof, "Demanda"), "4–5");
    assert_int_equal(proof_find(&proof, "Folio\u00A00004")->page, 3);
    draft->document->style.folios_backwards = true;
    proof = draft_proof(draft);
    assert_str(line_end(&proof, "Demanda"), "4–3");
    assert_int_equal(proof_find(&proof, "Folio\u00A00001")->page, 6);
}

static void fixed_words_and_numbering_follow_the_style(void **state) {
    Draft *draft = three_chapters(*state);
    draft->document->style.words[WORD_TABLE] = S("Tabla");
    draft->document->style.numbers_by_chapter = false;
    Proof proof = draft_proof(draft);
    assert_str(reference(&proof, "Véase-t"), "tabla\u00A02");
    assert_int_equal(proof_count(&proof, "Cuadro"), 0);
}

static void the_bibliography_follows_the_citations(void **state) {
    Draft *draft = draft_create(*state);
    static const char *const KEYS[] = {"alfa", "beta", "gamma"};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        VEC_PUSH(*state, draft->document->works,
                 (CitedWork){str_from(KEYS[i]),
                             text_plain(*state, str_format(*state, "Obra %s", KEYS[i]))});
    refer(draft, INLINE_CITATION, "gamma");
    draft_add(draft, (Block){BLOCK_LISTING, .listing = LISTING_BIBLIOGRAPHY});
    refer(draft, INLINE_CITATION, "alfa");
    Proof proof = draft_proof(draft);
    assert_str(reference(&proof, "Véase-alfa"), "[2]");
    assert_true(proof_find(&proof, "Obra gamma") < proof_find(&proof, "Obra alfa"));
    assert_int_equal(proof_count(&proof, "Obra beta"), 0);
}

static void an_unknown_label_gives_no_pages(void **state) {
    Draft *draft = draft_create(*state);
    refer(draft, INLINE_PAGE_REFERENCE, "nada");
    assert_null(draft_proof(draft).layout);
    assert_contains(diag_render(&draft->diagnostics), "no tiene la etiqueta «nada»");
}

static void the_specimen_has_clean_pages(void **state) {
    Draft *draft = draft_create(*state);
    draft_specimen(draft);
    Proof proof = draft_proof(draft);
    assert_clean_pages(&proof);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(references_look_forwards),
        ARENA_TEST(the_contents_give_roman_and_arabic_pages),
        ARENA_TEST(the_index_by_folio_counts_every_sheet),
        ARENA_TEST(fixed_words_and_numbering_follow_the_style),
        ARENA_TEST(the_bibliography_follows_the_citations),
        ARENA_TEST(an_unknown_label_gives_no_pages),
        ARENA_TEST(the_specimen_has_clean_pages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/proof.h"

// A paragraph of `count` lines that say where they stand in it: «p7 primera», «p7 última».
static void add_marked_lines(Draft *draft, int paragraph, int count) {
    Inlines *text = &draft_paragraph(draft, (Str){0})->text;
    for (int line = 0; line < count; line++) {
        const char *place = line == 0 ? "primera" : line + 1 == count ? "última" : "media";
        text_add(draft->arena, text, str_format(draft->arena, "p%d %s", paragraph, place), 0);
        text_add_inline(draft->arena, text, (Inline){INLINE_BREAK});
    }
}

static bool says(const Printed *text, const char *part) {
    return str_find(text->text, str_from(part)) != STR_NOT_FOUND;
}

static void no_line_or_heading_is_left_alone(void **state) {
    Draft *draft = draft_create(*state);
    for (int i = 0; i < 400; i++) {
        if (i % 3 == 0)
            draft_heading(draft, 2, "Apartado")->unnumbered = true;
        add_marked_lines(draft, i, (int)random_between(&draft->seed, 2, 9));
    }
    draft->document->style.chapters_on_new_page = false;
    Proof proof = draft_proof(draft);
    assert_true(proof.layout->pages.count > 50);
    const DocStyle *style = &draft->document->style;
    const Printed *previous = NULL;
    VEC_EACH (i, proof.texts) {
        const Printed *text = &proof.texts.items[i];
        if (text->size < style->body_size) // a header or a page number
            continue;
        if (previous &&
            (says(previous, "primera") || says(previous, "Apartado") || says(text, "última")))
            assert_int_equal(text->page, previous->page);
        previous = text;
    }
}

static double lowest_body_line(const Proof *proof, size_t page, double foot) {
    double lowest = 0;
    VEC_EACH (i, proof->texts)
        if (proof->texts.items[i].page == page && proof->texts.items[i].baseline < foot)
            lowest = fmax(lowest, proof->texts.items[i].baseline);
    return lowest;
}

static void figures_float_in_order_and_leave_no_page_half_empty(void **state) {
    Draft *draft = draft_create(*state);
    for (int i = 0; i < 40; i++) {
        for (int k = 0; k < 4; k++)
            draft_paragraph(draft, draft_prose(draft, 7));
        draft_figure(draft, str_format(*state, "Gráfico %d.", i).data,
                     random_between(&draft->seed, 150, 420));
    }
    draft_paragraph(draft, draft_prose(draft, 40));
    Proof proof = draft_proof(draft);
    assert_clean_pages(&proof);
    for (int i = 1; i < 40; i++)
        assert_true(proof_find(&proof, str_format(*state, "Gráfico %d.", i).data) >
                    proof_find(&proof, str_format(*state, "Gráfico %d.", i - 1).data));
    const DocStyle *style = &draft->document->style;
    double foot = style_paper_height(style) - style->margin_bottom;
    for (size_t page = 0; page + 1 < proof.layout->pages.count; page++)
        assert_true(foot - lowest_body_line(&proof, page, foot) < 0.15 * style_text_height(style));
}

static void a_figure_stays_in_its_chapter_when_chapters_run_on(void **state) {
    Draft *draft = draft_create(*state);
    draft->document->style.chapters_on_new_page = false;
    add_marked_lines(draft, 1, 32);
    draft_figure(draft, "Cronograma", 400);
    add_marked_lines(draft, 2, 2);
    draft_heading(draft, 1, "Resultados");
    add_marked_lines(draft, 3, 2);
    Proof proof = draft_proof(draft);
    assert_true(proof_find(&proof, "p2 última") < proof_find(&proof, "Cronograma"));
    assert_true(proof_find(&proof, "Cronograma") < proof_find(&proof, "p3 primera"));
}

static void add_footnote(Draft *draft, Str words, Str note) {
    Inlines *text = NEW(draft->arena, Inlines);
    *text = text_plain(draft->arena, note);
    text_add_inline(draft->arena, &draft_paragraph(draft, words)->text,
                    (Inline){INLINE_FOOTNOTE, .note = text});
}

static void a_footnote_starts_on_the_page_that_calls_it(void **state) {
    Draft *draft = draft_create(*state);
    for (int i = 0; i < 60; i++) {
        draft_paragraph(draft, draft_prose(draft, 5));
        Str prose = draft_prose(draft, i == 59 ? 150 : 3);
        add_footnote(draft, str_format(*state, "Llamada %d.", i),
                     str_format(*state, "Nota %d. %.*s Fin%d.", i, SV(prose), i));
    }
    Proof proof = draft_proof(draft);
    assert_clean_pages(&proof);
    for (int i = 0; i < 60; i++) {
        const Printed *call = proof_find(&proof, str_format(*state, "Llamada %d.", i).data);
        const Printed *note = proof_find(&proof, str_format(*state, "Nota %d.", i).data);
        assert_int_equal(note->page, call->page);
        assert_true(note->baseline > call->baseline);
    }
    assert_true(proof_find(&proof, "Fin59.")->page > proof_find(&proof, "Nota 59.")->page);
}

static void a_very_long_name_fits_on_the_cover_and_in_the_margins(void **state) {
    for (Paper paper = PAPER_A4; paper <= PAPER_LETTER; paper++) {
        Draft *draft = draft_create(*state);
        Str name = str_format(*state, "%.*s Final", SV(draft_prose(draft, 6)));
        assert_true(str_char_count(name) > 300);
        DocStyle *style = &draft->document->style;
        style->paper = paper;
        style->header = style->footer = name;
        DocCover cover = {draft_png(draft, 90, 20),
                          draft_jpeg(draft, 64, 48),
                          name,
                          name,
                          name,
                          name,
                          .footer = name};
        VEC_PUSH(*state, cover.facts, (Fact){name, name, name});
        draft_add(draft, (Block){BLOCK_COVER, .cover = &cover});
        draft_add(draft, (Block){BLOCK_LISTING, .listing = LISTING_FOLIOS});
        draft_add(draft, (Block){BLOCK_DIVIDER, text_plain(*state, name), .level = 1});
        draft_heading(draft, 2, name.data);
        draft_add(draft, (Block){BLOCK_KEY_FIGURES, .facts = cover.facts});
        draft_add(draft, (Block){BLOCK_SIGNATURES, .facts = cover.facts});
        draft_numbers(draft, name.data, 80, 3);
        Proof proof = draft_proof(draft);
        assert_clean_pages(&proof);
        assert_int_equal(proof_find(&proof, "Final")->page, 0);
        assert_true(proof_count(&proof, "…") >= 2);
        assert_near(proof.layout->pages.items[1].width, paper == PAPER_A4 ? 595.28 : 612, 0.01);
    }
}

static void what_is_taller_than_a_page_is_shrunk(void **state) {
    Draft *draft = draft_create(*state);
    draft_heading(draft, 1, "Pozo");
    draft_figure(draft, "Columna", 3000);
    Proof proof = draft_proof(draft);
    assert_clean_pages(&proof);
    assert_int_equal(proof.layout->pages.count, 1);
}

static void a_chapter_is_tightened_rather_than_spill_a_line_or_two(void **state) {
    size_t most_on_a_page = 0;
    for (size_t rows = 36; rows < 56; rows++) {
        Draft *draft = draft_create(*state);
        draft_numbers(draft, "Cargas", rows, 2);
        if (draft_proof(draft).layout->pages.count == 1)
            most_on_a_page = rows;
    }
    Draft *draft = draft_create(*state);
    draft_numbers(draft, "Cargas", 70, 2);
    Proof proof = draft_proof(draft);
    assert_int_equal(proof_find(&proof, str_format(*state, "Fila %zu", most_on_a_page).data)->page,
                     1);
}

static void an_empty_document_has_one_page(void **state) {
    Draft *draft = draft_create(*state);
    draft_add(draft, (Block){BLOCK_PAGE_BREAK});
    draft_add(draft,
              (Block){BLOCK_LISTING, draft_text(draft, "Cuadros"), .listing = LISTING_TABLES});
    draft_add(draft, (Block){BLOCK_LIST});
    draft_add(draft, (Block){BLOCK_CALLOUT});
    Proof proof = draft_proof(draft);
    assert_int_equal(proof.layout->pages.count, 1);
    assert_int_equal(proof_count(&proof, "Cuadros"), 0);
}

static void the_page_limit_holds_on_both_sides(void **state) {
    Draft *draft = draft_create(*state);
    for (int i = 0; i < PAGE_LIMIT; i++) {
        draft_add(draft, (Block){BLOCK_RULE});
        draft_add(draft, (Block){BLOCK_PAGE_BREAK});
    }
    assert_int_equal(draft_proof(draft).layout->pages.count, PAGE_LIMIT);
    draft_add(draft, (Block){BLOCK_RULE});
    assert_null(draft_proof(draft).layout);
    assert_contains(diag_render(&draft->diagnostics), "más de 5000 páginas");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(no_line_or_heading_is_left_alone),
        ARENA_TEST(figures_float_in_order_and_leave_no_page_half_empty),
        ARENA_TEST(a_figure_stays_in_its_chapter_when_chapters_run_on),
        ARENA_TEST(a_footnote_starts_on_the_page_that_calls_it),
        ARENA_TEST(a_very_long_name_fits_on_the_cover_and_in_the_margins),
        ARENA_TEST(what_is_taller_than_a_page_is_shrunk),
        ARENA_TEST(a_chapter_is_tightened_rather_than_spill_a_line_or_two),
        ARENA_TEST(an_empty_document_has_one_page),
        ARENA_TEST(the_page_limit_holds_on_both_sides),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

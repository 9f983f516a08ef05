#include "support/proof.h"
#include "typeset/text/syllables.h"

static double right_margin(const Draft *draft) {
    return style_paper_width(&draft->document->style) - draft->document->style.margin_right;
}

// Liberation has the widths of Times and Helvetica, which Adobe publishes in its font metrics.
static void widths_match_the_published_metrics(void **state) {
    const Metrics *metrics = fonts_metrics(draft_fonts(draft_create(*state)));
    assert_near(text_width(metrics, FACE_SERIF, 1000, S("agua")), 444 + 500 + 500 + 444, 1);
    assert_near(text_width(metrics, FACE_SANS, 1000, S("año")), 3 * 556, 1);
    assert_near(text_width(metrics, FACE_SANS, 1000, S("1111")), 4 * 556, 1);
    assert_near(text_width(metrics, FACE_SANS, 1000, S("-5")), 584 + 556, 1);
    assert_near(text_width(metrics, FACE_SANS, 1000, S("4-5")), 556 + 333 + 556, 1);
    assert_true(text_width(metrics, FACE_SERIF, 1000, S("AV")) < 722 + 722 - 50);
}

static void missing_fonts_are_an_error(void **state) {
    Diagnostics diagnostics = {*state};
    assert_null(fonts_open(*state, "src", &diagnostics));
    assert_contains(diag_render(&diagnostics), "no se puede leer la tipografía");
}

static Str divided(Setter *setter, const char *word) {
    uint64_t breaks = syllable_breaks(setter, str_from(word));
    Buffer text = {setter->arena};
    for (size_t i = 0; word[i]; i++)
        buffer_format(&text, "%s%c", breaks >> i & 1 ? "-" : "", word[i]);
    return buffer_str(&text);
}

static void words_divide_by_spanish_syllables(void **state) {
    Setter setter = {*state, .fonts = draft_fonts(draft_create(*state))};
    assert_str(divided(&setter, "abastecimiento"), "abas-te-ci-miento");
    assert_str(divided(&setter, "«Hidráulicas»,"), "«Hi-dráu-li-cas»,");
    assert_str(divided(&setter, "desarrollar"), "de-sa-rro-llar");
    assert_str(divided(&setter, "compañías"), "com-pa-ñías");
    // Older patterns offer «su-bpartida», which is refused; newer ones know the prefix.
    Str prefixed = divided(&setter, "subpartida");
    assert_true(str_is(prefixed, "subpar-tida") || str_is(prefixed, "sub-par-tida"));
    assert_str(divided(&setter, "SENAMHI"), "SENAMHI");
    assert_str(divided(&setter, "perdida_friccion"), "perdida_friccion");
}

static void a_size_or_a_quantity_is_never_split(void **state) {
    Draft *draft = draft_create(*state);
    Buffer prose = {*state};
    for (int i = 0; i < 120; i++)
        buffer_format(&prose, "%s ", i % 3 ? "1 1/4\"" : i % 2 ? "DN 160" : "0.5 mg/l");
    draft_paragraph(draft, buffer_str(&prose));
    Proof proof = draft_proof(draft);
    assert_true(proof.texts.count > 5);
    for (size_t i = 0; i + 1 < proof.texts.count; i++) {
        Str line = proof.texts.items[i].text;
        assert_true(str_ends_with(line, S("1 1/4\"")) || str_ends_with(line, S("DN 160")) ||
                    str_ends_with(line, S("0.5 mg/l")));
    }
}

static void justified_lines_end_at_the_margin_and_lose_no_word(void **state) {
    Draft *draft = draft_create(*state);
    Str prose = draft_prose(draft, 30);
    draft_paragraph(draft, prose);
    Proof proof = draft_proof(draft);
    size_t lines = proof.texts.count - 1; // the last text is the page number
    Buffer again = {*state};
    for (size_t i = 0; i < lines; i++) {
        Str line = proof.texts.items[i].text;
        bool hyphen = str_ends_with(line, S("-"));
        buffer_add(&again,
                   str_slice(line, 0, line.size - (hyphen && !str_ends_with(line, S("Hazen-")))));
        if (i + 1 == lines)
            break;
        buffer_add(&again, hyphen ? S("") : S(" "));
        assert_near(proof.texts.items[i].right, right_margin(draft), 0.05);
        assert_in_range(str_char_count(line), 66, 88);
    }
    assert_str(buffer_str(&again), str_cstr(*state, prose));
    assert_true(proof_count(&proof, "-") > proof_count(&proof, "Hazen-"));
}

static void no_paragraph_ends_in_the_tail_of_a_word(void **state) {
    Draft *draft = draft_create(*state);
    Str prose = draft_prose(draft, 12);
    for (size_t end = 150; end < prose.size; end++)
        if (prose.data[end] == ' ')
            draft_paragraph(draft,
                            str_format(*state, "%.*s abastecimiento!", (int)end, prose.data));
    Proof proof = draft_proof(draft);
    size_t paragraphs = 0;
    VEC_EACH (i, proof.texts) {
        if (!str_ends_with(proof.texts.items[i].text, S("!")))
            continue;
        assert_true(str_ends_with(proof.texts.items[i].text, S("abastecimiento!")));
        paragraphs++;
    }
    assert_true(paragraphs > 50);
}

static void a_number_stays_with_its_unit(void **state) {
    Draft *draft = draft_create(*state);
    Buffer text = {*state};
    for (int i = 0; i < 200; i++)
        buffer_format(&text, "%d\u00A0l/hab/d y ", i * i);
    draft_paragraph(draft, buffer_str(&text));
    Proof proof = draft_proof(draft);
    VEC_EACH (i, proof.texts) {
        assert_false(str_starts_with(proof.texts.items[i].text, S("l/")));
        assert_false(str_ends_with(proof.texts.items[i].text, S("/")));
    }
}

static void an_endless_word_is_cut_at_the_margin(void **state) {
    Draft *draft = draft_create(*state);
    draft_paragraph(draft, str_format(*state, "%0900d", 7));
    Proof proof = draft_proof(draft);
    size_t printed = 0;
    for (size_t i = 0; i + 1 < proof.texts.count; i++) {
        assert_true(proof.texts.items[i].right < right_margin(draft) + 0.05);
        printed += proof.texts.items[i].text.size;
    }
    assert_int_equal(printed, 900);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(widths_match_the_published_metrics),
        ARENA_TEST(missing_fonts_are_an_error),
        ARENA_TEST(words_divide_by_spanish_syllables),
        ARENA_TEST(a_size_or_a_quantity_is_never_split),
        ARENA_TEST(justified_lines_end_at_the_margin_and_lose_no_word),
        ARENA_TEST(no_paragraph_ends_in_the_tail_of_a_word),
        ARENA_TEST(a_number_stays_with_its_unit),
        ARENA_TEST(an_endless_word_is_cut_at_the_margin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

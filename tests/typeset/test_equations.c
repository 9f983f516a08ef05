#include "support/proof.h"

static Math *long_sum(Draft *draft, const char *start, int terms) {
    Buffer words = {draft->arena};
    buffer_add(&words, str_from(start));
    for (int i = 0; i < terms; i++)
        buffer_format(&words, "%s%d.25 [m]", i ? " + " : "", 1000 + i);
    return draft_math(draft, str_cstr(draft->arena, buffer_str(&words)));
}

static void assert_legible_within_margins(Draft *draft, const Proof *proof, size_t terms) {
    const DocStyle *style = &draft->document->style;
    assert_clean_pages(proof);
    assert_int_equal(proof_count(proof, ".25"), terms);
    assert_true(proof_find(proof, "1000.25")->size > 0.75 * style->body_size);
    VEC_EACH (i, proof->texts)
        assert_true(proof->texts.items[i].right <
                    style_paper_width(style) - style->margin_right + 0.05);
}

static void a_fraction_stacks_and_a_power_rises(void **state) {
    Draft *draft = draft_create(*state);
    Math *line = draft_math(draft, "h =");
    Math *square = math_scripts(*state, draft_math(draft, "V"), NULL, draft_math(draft, "3"));
    math_add(*state, line, math_fraction(*state, square, draft_math(draft, "19.62")));
    draft_equation(draft, line);
    Proof proof = draft_proof(draft);
    const Printed *left = proof_find(&proof, "h"), *above = proof_find(&proof, "V");
    const Printed *power = proof_find(&proof, "3"), *below = proof_find(&proof, "19.62");
    assert_true(power->baseline < above->baseline && above->baseline < left->baseline);
    assert_true(left->baseline < below->baseline && power->size < above->size);
    assert_true(below->left < above->left && power->right < below->right);
    assert_int_equal(above->face, FACE_SERIF_ITALIC);
    assert_int_equal(below->face, FACE_SERIF);
    assert_near(proof_find(&proof, "(1)")->baseline, left->baseline, 0.01);
}

static void short_steps_share_a_line_and_long_ones_align(void **state) {
    for (int terms = 2; terms <= 5; terms += 3) {
        Draft *draft = draft_create(*state);
        Block *block = draft_equation(draft, draft_math(draft, "H = H_e + h_f"));
        VEC_PUSH(*state, block->equation.lines, long_sum(draft, "= ", terms));
        VEC_PUSH(*state, block->equation.lines, draft_math(draft, "= 99 [m]"));
        Proof proof = draft_proof(draft);
        const Printed *first = proof_find(&proof, "="), *second = proof_find(&proof, "1000.25") - 1;
        if (terms == 2)
            assert_near(proof_find(&proof, "99")->baseline, first->baseline, 0.01);
        else
            assert_near(second->left, first->left, 0.01);
    }
}

static void a_long_sum_breaks_before_an_operator_and_across_pages(void **state) {
    Draft *draft = draft_create(*state);
    draft_equation(draft, long_sum(draft, "H = ", 400));
    Proof proof = draft_proof(draft);
    assert_legible_within_margins(draft, &proof, 400);
    assert_true(proof.layout->pages.count > 1);
    for (const Printed *text = proof_find(&proof, "1001.25"); text < &VEC_LAST(proof.texts); text++)
        if (text->left < text[-1].left)
            assert_str(text->text, "+");
}

static void a_product_is_not_broken_while_a_sum_can_be(void **state) {
    Draft *draft = draft_create(*state);
    Buffer words = {*state};
    for (int i = 0; i < 30; i++)
        buffer_format(&words, "%s 0.%d * A_r * B", i ? " +" : "K =", i * i * i);
    draft_equation(draft, draft_math(draft, str_cstr(*state, buffer_str(&words))));
    Proof proof = draft_proof(draft);
    assert_true(proof_find(&proof, "0.24389")->baseline > proof_find(&proof, "K")->baseline + 40);
    for (size_t i = 1; i < proof.texts.count; i++)
        if (str_is(proof.texts.items[i].text, "·"))
            assert_true(proof.texts.items[i].left > proof.texts.items[i - 1].left);
}

static void a_long_numerator_breaks_inside_its_radical(void **state) {
    Draft *draft = draft_create(*state);
    Math *line = draft_math(draft, "H =");
    Math *ratio = math_fraction(*state, long_sum(draft, "", 20), draft_math(draft, "20"));
    math_add(*state, line, math_radical(*state, math_fenced(*state, FENCE_ROUND, ratio), NULL));
    draft_equation(draft, line);
    Proof proof = draft_proof(draft);
    assert_legible_within_margins(draft, &proof, 20);
}

static void maths_in_a_paragraph_breaks_with_it(void **state) {
    Draft *draft = draft_create(*state);
    Block *block = draft_paragraph(draft, S("La carga es "));
    text_add_inline(*state, &block->text,
                    (Inline){INLINE_MATH, .math = long_sum(draft, "H = ", 30)});
    Proof proof = draft_proof(draft);
    assert_legible_within_margins(draft, &proof, 30);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_fraction_stacks_and_a_power_rises),
        ARENA_TEST(short_steps_share_a_line_and_long_ones_align),
        ARENA_TEST(a_long_sum_breaks_before_an_operator_and_across_pages),
        ARENA_TEST(a_product_is_not_broken_while_a_sum_can_be),
        ARENA_TEST(a_long_numerator_breaks_inside_its_radical),
        ARENA_TEST(maths_in_a_paragraph_breaks_with_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "document/document.h"
#include "support/testing.h"

static void symbols_have_italic_letters_and_upright_words(void **state) {
    const Math *flow = math_symbol(*state, S("Q_md"));
    assert_int_equal(flow->body->kind, MATH_VARIABLE);
    assert_int_equal(flow->below->kind, MATH_TEXT);
    assert_int_equal(math_symbol(*state, S("P_n"))->below->kind, MATH_VARIABLE);
    assert_int_equal(math_symbol(*state, S("ΔH"))->kind, MATH_VARIABLE);
    assert_int_equal(math_symbol(*state, S("NPSH"))->kind, MATH_TEXT);
}

static void an_exponent_stands_over_the_subscript(void **state) {
    const Math *two = math_atom(*state, MATH_NUMBER, S("2"));
    const Math *square = math_scripts(*state, math_symbol(*state, S("V_s")), NULL, two);
    assert_int_equal(square->body->kind, MATH_VARIABLE);
    assert_str(math_plain(*state, square), "V_s^2");
}

static void rows_are_spliced_and_signs_made_proper(void **state) {
    Math *row = math_row(*state), *inner = math_row(*state);
    math_add(*state, inner, math_symbol(*state, S("a")));
    math_add(*state, inner, math_atom(*state, MATH_RELATION, S("<=")));
    math_add(*state, row, inner);
    math_add(*state, row,
             math_fraction(*state, math_symbol(*state, S("b")), math_symbol(*state, S("c"))));
    assert_int_equal(row->items.count, 3);
    assert_str(math_plain(*state, row), "a ≤ (b)/(c)");
}

static void flattened_text_keeps_words_and_maths_only(void **state) {
    Inlines text = text_plain(*state, S("Caudal")), note = text_plain(*state, S("nota"));
    text_add_inline(*state, &text, (Inline){INLINE_BREAK});
    text_add_inline(*state, &text, (Inline){INLINE_MATH, .math = math_symbol(*state, S("Q"))});
    text_add_inline(*state, &text, (Inline){INLINE_FOOTNOTE, .note = &note});
    assert_str(text_flatten(*state, text), "Caudal Q");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(symbols_have_italic_letters_and_upright_words),
        ARENA_TEST(an_exponent_stands_over_the_subscript),
        ARENA_TEST(rows_are_spliced_and_signs_made_proper),
        ARENA_TEST(flattened_text_keeps_words_and_maths_only),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

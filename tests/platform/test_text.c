#include "platform/code_page.h"
#include "platform/hyphenation.h"
#include "support/project.h"
#include "support/testing.h"

// The bytes are those of each code page's published table.
static void each_code_page_is_decoded(void **state) {
    const struct {
        CodePage page;
        Str bytes;
        const char *text;
    } cases[] = {
        {CODE_PAGE_WINDOWS, S("a\xF1o \x80\x80"), "año €€"},
        {CODE_PAGE_DOS, S("a\xA4o"), "año"},
        {CODE_PAGE_MACINTOSH, S("a\x96o"), "año"},
        {CODE_PAGE_UTF16_LITTLE, S("a\0\xF1\0o\0"), "año"},
        {CODE_PAGE_UTF16_BIG, S("\0a\0\xF1\0o"), "año"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Str text = {0};
        assert_true(code_page_decode(*state, cases[i].page, cases[i].bytes, &text));
        assert_string_equal(text.data, cases[i].text);
    }
}

static void bytes_that_are_no_text_are_refused(void **state) {
    Str text = {0};
    assert_false(code_page_decode(*state, CODE_PAGE_UTF16_LITTLE, S("a\0b"), &text));
    assert_false(code_page_decode(*state, CODE_PAGE_UTF16_BIG, S("\xD8\0\0a"), &text));
}

static void the_systems_patterns_count_letters_and_not_bytes(void **state) {
    Str path = {0};
    const Hyphenator *hyphenator = hyphenator_open(*state, scratch_folder(*state), &path);
    assert_non_null(hyphenator);
    // ca-ñe-rías; the patterns may also part the last two vowels.
    assert_int_equal(hyphenator_breaks(hyphenator, S("cañerías")) & 0x3F, 1 << 2 | 1 << 4);
}

static void patterns_beside_the_fonts_come_first(void **state) {
    Str fonts = scratch_folder(*state), path = {0};
    write_file(*state, fonts, "hyph_es.dic", S("UTF-8\nx1z\n"));
    const Hyphenator *hyphenator = hyphenator_open(*state, fonts, &path);
    assert_true(str_starts_with(path, fonts));
    assert_int_equal(hyphenator_breaks(hyphenator, S("bomxzbeo")), 1 << 4);
    char word[LONGEST_HYPHENATED + 1];
    memset(word, 'z', sizeof word);
    word[57] = 'x';
    assert_int_equal(hyphenator_breaks(hyphenator, (Str){word, LONGEST_HYPHENATED}),
                     (uint64_t)1 << 58);
    assert_int_equal(hyphenator_breaks(hyphenator, (Str){word, sizeof word}), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(each_code_page_is_decoded),
        ARENA_TEST(bytes_that_are_no_text_are_refused),
        ARENA_TEST(the_systems_patterns_count_letters_and_not_bytes),
        ARENA_TEST(patterns_beside_the_fonts_come_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

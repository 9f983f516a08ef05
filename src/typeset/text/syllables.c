#include "typeset/text/syllables.h"

#include "typeset/fonts/glyphs.h"

#include <string.h>

enum {
    FEWEST_LETTERS = 6,
    LETTERS_BEFORE_HYPHEN = 2,
    LETTERS_AFTER_HYPHEN = 3,
    LATIN_LEAD = 0xC3, // the first byte of á, ñ, Ü and the like
    LOWER_CASE_BIT = 0x20,
};

// The bytes of the letter at `at`; 0 when there is none.
static size_t letter_size(Str word, size_t at) {
    uint8_t byte = at < word.size ? (uint8_t)word.data[at] : 0;
    if ((byte | LOWER_CASE_BIT) >= 'a' && (byte | LOWER_CASE_BIT) <= 'z')
        return 1;
    return byte == LATIN_LEAD && at + 1 < word.size ? 2 : 0;
}

static bool is_vowel(char byte) {
    return byte && (strchr("aeiouy", byte) || (uint8_t)byte == LATIN_LEAD);
}

// The patterns go wrong on some prefixes («su-bpartida»), so a syllable must start as Spanish
// ones can.
static bool starts_syllable(const char *rest) {
    static const char ONSETS[] = "bl br ch cl cr dr fl fr gl gr kl kr ll pl pr rr tr";
    return is_vowel(rest[0]) || is_vowel(rest[1]) || strstr(ONSETS, (char[]){rest[0], rest[1], 0});
}

static uint64_t look_up(const Setter *setter, Str letters) {
    char lower[LONGEST_HYPHENATED + 1] = {0};
    size_t count = 0;
    for (size_t at = 0; at < letters.size; count++) {
        if (letter_size(letters, at) == 2)
            lower[at++] = (char)LATIN_LEAD;
        if (count > 0 && !(letters.data[at] & LOWER_CASE_BIT))
            return 0;
        lower[at] = (char)(letters.data[at] | LOWER_CASE_BIT);
        at++;
    }
    if (count < FEWEST_LETTERS)
        return 0;
    uint64_t allowed = hyphenator_breaks(setter->fonts->hyphenator, (Str){lower, letters.size});
    uint64_t breaks = 0;
    for (size_t i = 1, at = 0; i + LETTERS_AFTER_HYPHEN <= count; i++) {
        at += letter_size(letters, at);
        if (i >= LETTERS_BEFORE_HYPHEN && (allowed >> i & 1) && starts_syllable(lower + at))
            breaks |= (uint64_t)1 << at;
    }
    return breaks;
}

uint64_t syllable_breaks(Setter *setter, Str word) {
    if (word.size < FEWEST_LETTERS || word.size > LONGEST_HYPHENATED)
        return 0;
    size_t start = 0;
    for (; start < word.size && !letter_size(word, start); start++)
        if (word.data[start] >= '0' && word.data[start] <= '9')
            return 0;
    size_t end = start;
    while (letter_size(word, end))
        end += letter_size(word, end);
    if (end - start < FEWEST_LETTERS || (end < word.size && word.data[end] == '_') ||
        letter_size(word, end + 1))
        return 0;
    Str letters = str_slice(word, start, end);
    size_t breaks = map_get_index(&setter->syllables, letters);
    if (breaks == MAP_ABSENT) {
        breaks = (size_t)look_up(setter, letters);
        map_put_index(setter->arena, &setter->syllables, letters, breaks);
    }
    return (uint64_t)breaks << start;
}

// Articles and agreement.
#include "base/noun.h"

#include "base/words.h"

static const struct {
    const char *name, *masculine, *feminine;
    bool plural;
} FORMS[] = {
    {"uno", "", ""},
    {"el", "el ", "la "},
    {"un", "un ", "una "},
    {"del", "del ", "de la "},
    {"al", "al ", "a la "},
    {"varios", "", "", .plural = true},
    {"los", "los ", "las ", .plural = true},
};

static bool is_among(char letter, const char *letters) {
    return letter != '\0' && strchr(letters, letter) != NULL;
}

// Of a word with no written accent. Two vowels are one syllable unless both are open.
static size_t syllables(Str word) {
    size_t count = 0;
    for (size_t i = 0; i < word.size; i++) {
        char letter = word.data[i], before = i > 0 ? word.data[i - 1] : '\0';
        bool hiatus = is_among(before, "aeo") && is_among(letter, "aeo");
        count += is_among(letter, "aeiou") && (!is_among(before, "aeiou") || hiatus);
    }
    return count;
}

static bool starts_with_stressed_a(Arena *arena, Str noun) {
    Str word = lower_case(arena, str_cut(&noun, ' '));
    word = str_skip(word, str_starts_with(word, S("h")));
    if (str_starts_with(word, S("á")))
        return true;
    static const char *const ACCENTED[] = {"á", "é", "í", "ó", "ú"};
    for (size_t i = 0; i < COUNT_OF(ACCENTED); i++)
        if (str_find(word, str_from(ACCENTED[i])) != STR_NOT_FOUND)
            return false;
    if (!str_starts_with(word, S("a")))
        return false;
    bool stress_on_last_but_one = is_among(word.data[word.size - 1], "aeiouns");
    return syllables(word) <= (stress_on_last_but_one ? 2U : 1U);
}

bool noun_takes_el(Arena *arena, Noun noun) {
    return !noun.feminine || starts_with_stressed_a(arena, str_from(noun.singular));
}

static Str form_of(Arena *arena, Noun noun, Str name) {
    if (str_find(name, S("|")) != STR_NOT_FOUND) {
        Str masculine = str_cut(&name, '|');
        return noun.feminine ? name : masculine;
    }
    Str lower = lower_case(arena, name);
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        if (!str_is(lower, FORMS[i].name))
            continue;
        bool masculine = FORMS[i].plural ? !noun.feminine : noun_takes_el(arena, noun);
        Str form = str_format(arena, "%s%s", masculine ? FORMS[i].masculine : FORMS[i].feminine,
                              FORMS[i].plural ? noun.plural : noun.singular);
        return str_equal(lower, name) ? form : upper_first(arena, form);
    }
    return str_format(arena, "{%.*s}", SV(name));
}

const char *noun_phrase(Arena *arena, Noun noun, const char *pattern) {
    Buffer phrase = {arena};
    for (Str rest = str_from(pattern); rest.size > 0;) {
        buffer_add(&phrase, str_cut(&rest, '{'));
        if (rest.size > 0)
            buffer_add(&phrase, form_of(arena, noun, str_cut(&rest, '}')));
    }
    return str_cstr(arena, buffer_str(&phrase));
}

const char *noun_count(Arena *arena, Noun noun, size_t count) {
    if (count == 1)
        return noun_phrase(arena, noun, "{un}");
    const char *word = number_word((double)count);
    if (word)
        return str_format(arena, "%s %s", word, noun.plural).data;
    return str_format(arena, "%zu %s", count, noun.plural).data;
}

// Looks words up in the lexicon.
#include "template/expansion/lexicon.h"

enum { LONGEST_WORD = 64, MOST_NESTED = 2 };

static bool is_listed(Str word) {
    size_t low = 0, high = LEXICON_SIZE;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        int order = str_compare(word, str_from(LEXICON_WORDS[middle]));
        if (order == 0)
            return true;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return false;
}

static bool is_number(Str word) {
    for (size_t i = 0; i < word.size; i++)
        if (word.data[i] < '0' || word.data[i] > '9')
            return false;
    return word.size > 0;
}

static bool is_known(Str word, int nesting);

// A hole may be empty, since «%s» is also used for a suffix that only some names take.
static bool matches(const char *pattern, Str word, int nesting) {
    for (; *pattern != '%' && *pattern != '#'; pattern++, word = str_skip(word, 1)) {
        if (*pattern == '\0')
            return word.size == 0;
        if (word.size == 0 || word.data[0] != *pattern)
            return false;
    }
    for (size_t size = 0; size <= word.size; size++) {
        Str hole = str_slice(word, 0, size);
        if (matches(pattern + 1, str_skip(word, size), nesting) &&
            (*pattern == '#' ? is_number(hole) : size == 0 || is_known(hole, nesting + 1)))
            return true;
    }
    return false;
}

static bool is_known(Str word, int nesting) {
    if (is_listed(word))
        return true;
    for (const char *const *pattern = LEXICON_PATTERNS; nesting < MOST_NESTED && *pattern;
         pattern++)
        if (matches(*pattern, word, nesting))
            return true;
    return false;
}

bool lexicon_has(Str word) {
    return word.size <= LONGEST_WORD && is_known(word, 0);
}

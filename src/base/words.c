#include "base/words.h"

#include <stdlib.h>
#include <utf8proc.h>

enum { LONGEST_COMPARED = 120, LONGEST_DECOMPOSITION = 32 };

// Marks are dropped, so their order does not matter and each character folds by itself.
static void add_folded(Buffer *folded, uint32_t character) {
    utf8proc_int32_t parts[LONGEST_DECOMPOSITION];
    int boundary = 0;
    utf8proc_ssize_t count = utf8proc_decompose_char(
        (utf8proc_int32_t)character, parts, LONGEST_DECOMPOSITION,
        UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK, &boundary);
    for (utf8proc_ssize_t i = 0; i < count && i < LONGEST_DECOMPOSITION; i++)
        buffer_add_char(folded, (uint32_t)parts[i]);
}

Str fold(Arena *arena, Str text) {
    char *lower = NEW_ARRAY(arena, char, text.size + 1);
    bool ascii = true;
    for (size_t i = 0; i < text.size; i++) {
        char byte = text.data[i];
        lower[i] = byte >= 'A' && byte <= 'Z' ? (char)(byte - 'A' + 'a') : byte;
        ascii &= (uint8_t)byte < 0x80;
    }
    Str rest = {lower, text.size};
    if (ascii)
        return rest;
    Buffer folded = {arena};
    while (rest.size > 0) {
        size_t size = 0;
        while (size < rest.size && (uint8_t)rest.data[size] < 0x80)
            size++;
        buffer_add(&folded, str_slice(rest, 0, size));
        if (size < rest.size)
            add_folded(&folded, str_next_char(rest, &size));
        rest = str_skip(rest, size);
    }
    return buffer_str(&folded);
}

bool fold_equal(Arena *arena, Str a, Str b) {
    return str_equal(a, b) || str_equal(fold(arena, a), fold(arena, b));
}

Str lower_case(Arena *arena, Str text) {
    Buffer lower = {arena};
    for (size_t offset = 0; offset < text.size;)
        buffer_add_char(&lower,
                        (uint32_t)utf8proc_tolower((utf8proc_int32_t)str_next_char(text, &offset)));
    return buffer_str(&lower);
}

static Str map_first(Arena *arena, Str text, utf8proc_int32_t (*change)(utf8proc_int32_t)) {
    if (text.size == 0)
        return text;
    size_t offset = 0;
    uint32_t first = str_next_char(text, &offset);
    Buffer changed = {arena};
    buffer_add_char(&changed, (uint32_t)change((utf8proc_int32_t)first));
    buffer_add(&changed, str_skip(text, offset));
    return buffer_str(&changed);
}

Str upper_first(Arena *arena, Str text) {
    return map_first(arena, text, utf8proc_toupper);
}

Str lower_first(Arena *arena, Str text) {
    size_t offset = 0;
    uint32_t second = 0;
    for (int i = 0; i < 2; i++)
        second = offset < text.size ? str_next_char(text, &offset) : 0;
    if (utf8proc_category((utf8proc_int32_t)second) == UTF8PROC_CATEGORY_LU)
        return text;
    return map_first(arena, text, utf8proc_tolower);
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

// Edit distance, with two swapped neighbours counted as one edit.
static size_t distance(Str a, Str b) {
    size_t rows[3][LONGEST_COMPARED + 1] = {{0}};
    for (size_t i = 0; i <= a.size; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
        for (size_t j = 0; j <= b.size; j++) {
            if (i == 0 || j == 0) {
                row[j] = i + j;
                continue;
            }
            row[j] = smaller(smaller(above[j], row[j - 1]) + 1,
                             above[j - 1] + (a.data[i - 1] != b.data[j - 1]));
            if (i > 1 && j > 1 && a.data[i - 1] == b.data[j - 2] && a.data[i - 2] == b.data[j - 1])
                row[j] = smaller(row[j], two_above[j - 2] + 1);
        }
    }
    return rows[a.size % 3][b.size];
}

Str closest_word(Arena *arena, Str typed, Strs options) {
    Str wanted = str_slice(fold(arena, typed), 0, LONGEST_COMPARED);
    size_t tolerated = wanted.size / 3 + (wanted.size == 2);
    size_t best = tolerated + 2;
    Str found = {0};
    VEC_EACH (i, options) {
        Str option = str_slice(fold(arena, options.items[i]), 0, LONGEST_COMPARED);
        size_t edits = distance(wanted, option);
        bool part = smaller(wanted.size, option.size) >= 4 &&
                    (str_find(option, wanted) != STR_NOT_FOUND || str_starts_with(wanted, option));
        size_t score = edits <= tolerated ? edits : tolerated + (part ? 1 : 2);
        // A name left unfinished is likelier than three slips.
        if (part && str_starts_with(option, wanted))
            score = smaller(score, 2);
        if (score < best) {
            best = score;
            found = options.items[i];
        }
    }
    return found;
}

static const char *conjunction_before(Arena *arena, const char *conjunction, Str next) {
    Str word = fold(arena, next);
    if (str_starts_with(word, S("h")))
        word = str_skip(word, 1);
    if (conjunction[0] == 'y' && str_starts_with(word, S("i")) && !str_starts_with(word, S("ie")))
        return "e";
    if (conjunction[0] == 'o' && str_starts_with(word, S("o")))
        return "u";
    return conjunction;
}

Str spanish_list(Arena *arena, Strs items, const char *conjunction) {
    Buffer text = {arena};
    VEC_EACH (i, items) {
        if (i > 0 && i + 1 == items.count)
            buffer_format(&text, " %s ", conjunction_before(arena, conjunction, items.items[i]));
        else if (i > 0)
            buffer_add(&text, S(", "));
        buffer_add(&text, items.items[i]);
    }
    return buffer_str(&text);
}

const char *number_word(double number) {
    static const char *const WORDS[] = {"cero", "uno",   "dos",  "tres",  "cuatro", "cinco",
                                        "seis", "siete", "ocho", "nueve", "diez"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (number == (double)i)
            return WORDS[i];
    return NULL;
}

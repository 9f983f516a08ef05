// What captions are called, and the articles before references to them.
#include "template/expansion/captions.h"

#include "base/words.h"
#include "ledger/vocabulary.h"

void captions_from_vocabulary(const Ledger *ledger, DocStyle *style) {
    for (FixedWord word = 0; word <= LAST_CAPTION_WORD; word++) {
        const char *own = str_cstr(ledger->arena, style->words[word]);
        style->words[word] = str_from(vocabulary_label(ledger, fixed_word_key(word), own));
    }
}

static bool ends_in_any(Str word, const char *endings) {
    for (Str rest = str_from(endings); rest.size > 0;)
        if (str_ends_with(word, str_cut(&rest, '|')))
            return true;
    return false;
}

static const char *plural_of(Arena *arena, Str word) {
    static const struct {
        const char *singular, *plural;
    } ENDINGS[] = {
        {"ón", "ones"}, {"imagen", "imágenes"}, {"z", "ces"}, {"a", "as"}, {"e", "es"}, {"o", "os"},
        {"s", "s"}};
    for (size_t i = 0; i < COUNT_OF(ENDINGS); i++) {
        Str ending = str_from(ENDINGS[i].singular);
        if (str_ends_with(word, ending))
            return str_format(arena, "%.*s%s", SV(str_slice(word, 0, word.size - ending.size)),
                              ENDINGS[i].plural)
                .data;
    }
    return str_format(arena, "%.*ses", SV(word)).data;
}

Noun caption_noun(const Ledger *ledger, const DocStyle *style, FixedWord word) {
    Arena *arena = ledger->arena;
    Noun noun = *vocabulary_find(ledger, str_from(fixed_word_key(word)));
    Str label = lower_case(arena, str_trim(style->words[word]));
    bool starts_with_noun =
        str_starts_with(fold(arena, label), fold(arena, str_from(noun.singular)));
    Str first = str_cut(&label, ' ');
    bool abbreviated = str_find(first, S(".")) != STR_NOT_FOUND;
    if (starts_with_noun || abbreviated || first.size == 0)
        return noun;
    bool feminine = ends_in_any(fold(arena, first), "a|ion|dad|imagen|matriz|parte|foto") &&
                    !ends_in_any(first, "ema|grama|mapa");
    return (Noun){str_cstr(arena, first), plural_of(arena, first), feminine};
}

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

// The word that `*text` ends in, but for white space; `*text` is left as what comes before it.
static Str take_last_word(Str *text) {
    enum { ACCENT_LEAD = 0xC3 }; // the first byte of «á» or «ñ»
    size_t end = text->size;
    while (end > 0 && (text->data[end - 1] == ' ' || text->data[end - 1] == '\n'))
        end--;
    size_t start = end;
    while (start > 0) {
        if (is_letter(text->data[start - 1]))
            start--;
        else if (start > 1 && (uint8_t)text->data[start - 2] == ACCENT_LEAD)
            start -= 2;
        else
            break;
    }
    Str word = str_slice(*text, start, end);
    text->size = start;
    return word;
}

// Where `text` ends in `phrase`, in any case: the slice from there on. Else it is empty.
static Str ending_in(Arena *arena, Str text, const char *phrase) {
    Strs words = str_split(arena, str_from(phrase), ' ');
    Str before = text;
    for (size_t i = words.count; i-- > 0;)
        if (!str_equal(lower_case(arena, take_last_word(&before)), words.items[i]))
            return S("");
    return str_skip(text, before.size);
}

void agree_with_caption(Markdown *output, FixedWord word, Noun noun) {
    static const struct {
        const char *forms[2]; // masculine, feminine
        bool by_sound;        // «el acta», but «esta acta»
    } ARTICLES[] = {{{"del", "de la"}, true}, {{"al", "a la"}, true}, {{"el", "la"}, true},
                    {{"un", "una"}, true},    {{"este", "esta"}},     {{"ese", "esa"}}};
    Arena *arena = output->text.arena;
    bool usual = word == WORD_FIGURE || word == WORD_EQUATION || word == WORD_SECTION; // feminine
    for (size_t i = 0; i < COUNT_OF(ARTICLES); i++) {
        bool feminine = ARTICLES[i].by_sound ? !noun_takes_el(arena, noun) : noun.feminine;
        if (feminine == usual)
            continue;
        Str typed =
            ending_in(arena, (Str){output->text.data, output->text.size}, ARTICLES[i].forms[usual]);
        if (typed.size == 0)
            continue;
        Str article = str_format(arena, "%s ", ARTICLES[i].forms[feminine]);
        bool capital = typed.data[0] < 'a';
        output->text.size -= typed.size;
        buffer_add(&output->text, capital ? upper_first(arena, article) : article);
        return;
    }
}

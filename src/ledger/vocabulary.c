// The nouns of a study, and the lines that replace them.
#include "ledger/vocabulary.h"

#include "base/words.h"

struct VocabularyEntry {
    const char *name;
    Noun noun;
    bool replaced;
};

// Those that every study has, whatever its components.
static const VocabularyEntry COMMON[] = {
    {"tanque", {"tanque", "tanques"}},
    {"cuadro", {"cuadro", "cuadros"}},
    {"figura", {"figura", "figuras", .feminine = true}},
    {"ecuacion", {"ecuación", "ecuaciones", .feminine = true}},
    {"seccion", {"sección", "secciones", .feminine = true}},
    {"capitulo", {"capítulo", "capítulos"}},
    {"anexo", {"anexo", "anexos"}},
    {"plano", {"plano", "planos"}},
};

static const VocabularyEntry *entry_of(const Ledger *ledger, Str name) {
    for (size_t i = ledger->vocabulary.count; i-- > 0;)
        if (str_is(name, ledger->vocabulary.items[i]->name))
            return ledger->vocabulary.items[i];
    for (size_t i = 0; i < COUNT_OF(COMMON); i++)
        if (str_is(name, COMMON[i].name))
            return &COMMON[i];
    return NULL;
}

static void add_entry(Ledger *ledger, VocabularyEntry entry) {
    const VocabularyEntry *kept = arena_copy(ledger->arena, &entry, 1, sizeof entry);
    VEC_PUSH(ledger->arena, ledger->vocabulary, kept);
}

void vocabulary_define(Ledger *ledger, const char *name, Noun usual) {
    if (!entry_of(ledger, str_from(name)))
        add_entry(ledger, (VocabularyEntry){name, usual});
}

// «Los Reservorios» gives «reservorios», and «los» in `article`.
static Str without_article(Arena *arena, Str words, Str *article) {
    words = str_trim(words);
    *article = fold(arena, str_cut(&words, ' '));
    return lower_first(arena, str_trim(words));
}

// The plural's article tells the gender, since «el» also goes before «agua».
static bool parse_noun(Ledger *ledger, Str text, Span span, Noun *noun) {
    Arena *arena = ledger->arena;
    Str the_one, the_many;
    Str singular = without_article(arena, str_cut(&text, ','), &the_one);
    Str plural = without_article(arena, text, &the_many);
    *noun = (Noun){str_cstr(arena, singular), str_cstr(arena, plural), str_is(the_many, "las")};
    bool articles = (str_is(the_one, "el") || str_is(the_one, "la")) &&
                    (noun->feminine || str_is(the_many, "los"));
    if (!articles || singular.size == 0 || plural.size == 0 ||
        str_find(plural, S(",")) != STR_NOT_FOUND) {
        diag_error(ledger->diagnostics, span,
                   "aquí se esperan el singular y el plural, cada uno con su artículo");
        diag_hint(ledger->diagnostics, "escríbalos así: «el reservorio, los reservorios»");
        return false;
    }
    if (str_is(the_one, "el") != noun_takes_el(arena, *noun)) {
        diag_error(ledger->diagnostics, span, "«%.*s %s» no concuerda con «%.*s %s»", SV(the_one),
                   noun->singular, SV(the_many), noun->plural);
        diag_hint(ledger->diagnostics, "si es %s, escriba «%s»",
                  noun->feminine ? "femenino" : "masculino",
                  noun_phrase(arena, *noun, "{el}, {los}"));
        return false;
    }
    return true;
}

void vocabulary_replace(Ledger *ledger, Str name, Span name_span, Str text, Span span) {
    const VocabularyEntry *usual = entry_of(ledger, fold(ledger->arena, name));
    Noun noun;
    if (!usual) {
        diag_error(ledger->diagnostics, name_span, "el vocabulario no tiene la palabra «%.*s»",
                   SV(name));
        Strs names = vocabulary_names(ledger);
        if (!diag_suggest(ledger->diagnostics, name, names))
            diag_hint(ledger->diagnostics, "las que pueden cambiarse son %.*s",
                      SV(spanish_list(ledger->arena, names, "y")));
    } else if (parse_noun(ledger, text, span, &noun)) {
        add_entry(ledger, (VocabularyEntry){usual->name, noun, .replaced = true});
    }
}

void vocabulary_refuse(const Ledger *ledger, Span span) {
    diag_error(ledger->diagnostics, span, "el vocabulario espera una palabra en cada línea");
    diag_hint(ledger->diagnostics, "escríbalas así: «tanque: el reservorio, los reservorios»");
}

const Noun *vocabulary_replacement(const Ledger *ledger, const char *name) {
    const VocabularyEntry *entry = entry_of(ledger, str_from(name));
    return entry && entry->replaced ? &entry->noun : NULL;
}

Noun vocabulary_noun(const Ledger *ledger, const char *name, Noun own) {
    const Noun *replacement = vocabulary_replacement(ledger, name);
    return replacement ? *replacement : own;
}

const char *vocabulary_label(const Ledger *ledger, const char *name, const char *own) {
    const Noun *replacement = vocabulary_replacement(ledger, name);
    return replacement ? noun_phrase(ledger->arena, *replacement, "{Uno}") : own;
}

Noun vocabulary_tank(const Ledger *ledger) {
    return vocabulary_noun(ledger, COMMON[0].name, COMMON[0].noun);
}

const Noun *vocabulary_find(const Ledger *ledger, Str name) {
    const VocabularyEntry *entry = entry_of(ledger, name);
    return entry ? &entry->noun : NULL;
}

Strs vocabulary_names(const Ledger *ledger) {
    Strs names = {0};
    for (size_t i = 0; i < COUNT_OF(COMMON); i++)
        VEC_PUSH(ledger->arena, names, str_from(COMMON[i].name));
    VEC_EACH (i, ledger->vocabulary)
        if (!ledger->vocabulary.items[i]->replaced)
            VEC_PUSH(ledger->arena, names, str_from(ledger->vocabulary.items[i]->name));
    return names;
}

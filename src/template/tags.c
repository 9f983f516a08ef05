#include "template/tags.h"

static const struct {
    const char *title;
    const Tag *tags;
} GROUPS[] = {{"Control", CONTROL_TAGS},
              {"Cálculos y ecuaciones", CALCULATION_TAGS},
              {"Cuadros", TABLE_TAGS},
              {"Cuadros", SUMMARY_TAGS},
              {"Figuras", PICTURE_TAGS},
              {"Texto", TEXT_TAGS},
              {"Partes del documento", PART_TAGS}};

const Tag *tag_find(Str name) {
    for (size_t i = 0; i < COUNT_OF(GROUPS); i++)
        for (const Tag *tag = GROUPS[i].tags; tag->name; tag++)
            if (str_is(name, tag->name))
                return tag;
    return NULL;
}

TemplateHelps template_tags(Arena *arena) {
    TemplateHelps helps = {0};
    for (size_t i = 0; i < COUNT_OF(GROUPS); i++)
        for (const Tag *tag = GROUPS[i].tags; tag->name; tag++)
            VEC_PUSH(arena, helps,
                     (TemplateHelp){GROUPS[i].title, tag->name, tag->usage, tag->help});
    return helps;
}

Strs tag_names(Arena *arena) {
    TemplateHelps helps = template_tags(arena);
    Strs names = {0};
    VEC_EACH (i, helps)
        VEC_PUSH(arena, names, str_from(helps.items[i].name));
    VEC_PUSH(arena, names, S("sino"));
    VEC_PUSH(arena, names, S("fin"));
    return names;
}

Inlines source_line(Expansion *expansion, const Piece *piece, Str own) {
    Str usual = own.size ? own : expansion->phrases.text[PHRASE_OWN_WORK];
    return text_plain(expansion->arena, option_text(expansion, piece, "fuente", usual));
}

void report_unless_optional(Expansion *expansion, const Piece *piece, const Term *term,
                            const char *wanted) {
    if (!has_flag(piece, "opcional"))
        report_unusable(expansion, term, evaluate(expansion, term), wanted);
}

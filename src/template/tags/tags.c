// What several tags share.
#include "template/tags/tags.h"

Inlines source_line(Expansion *expansion, const Piece *piece, Str own) {
    Str usual = own.size ? own : expansion->phrases.text[PHRASE_OWN_WORK];
    return text_plain(expansion->arena, option_text(expansion, piece, "fuente", usual));
}

void report_unless_optional(Expansion *expansion, const Piece *piece, const Term *term,
                            const char *wanted) {
    if (!has_flag(piece, "opcional"))
        report_unusable(expansion, term, evaluate(expansion, term), wanted);
}

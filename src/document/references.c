#include "document/references.h"

#include "base/words.h"

Str target_name(Arena *arena, const Numbering *numbering, const DocTarget *target) {
    return str_format(arena, "%.*s\u00A0%.*s", SV(numbering->style->words[target->word]),
                      SV(target->number));
}

Str heading_label(Arena *arena, const Numbering *numbering, const DocTarget *heading) {
    if (heading->word == WORD_ANNEX && heading->number.size)
        return target_name(arena, numbering, heading);
    return heading->number;
}

static bool is_reference(const Inline *item) {
    return item->kind == INLINE_REFERENCE || item->kind == INLINE_NAME_REFERENCE;
}

Str target_title(Arena *arena, const Numbering *numbering, const DocTarget *target) {
    Inlines text = target->block->text;
    Buffer title = {arena};
    VEC_EACH (i, text) {
        Inline *item = &text.items[i];
        buffer_add(&title, is_reference(item) ? reference_text(arena, numbering, item)
                                              : text_flatten(arena, (Inlines){item, 1}));
    }
    return str_trim(buffer_str(&title));
}

Str outline_title(Arena *arena, const Numbering *numbering, const DocTarget *target) {
    Str title = target_title(arena, numbering, target);
    if (!target->number.size)
        return title;
    Str label = heading_label(arena, numbering, target);
    return str_format(arena, "%.*s%s %.*s", SV(label), target->level == 1 ? "." : "", SV(title));
}

Str citation_mark(Arena *arena, const DocTarget *work) {
    return str_format(arena, "[%.*s]", SV(work->number));
}

Str reference_text(Arena *arena, const Numbering *numbering, const Inline *reference) {
    const DocTarget *target = target_cited(numbering, reference);
    if (!target || reference->kind == INLINE_PAGE_REFERENCE)
        return (Str){0};
    if (reference->kind == INLINE_CITATION)
        return citation_mark(arena, target);
    Str number = target->number;
    if (!number.size)
        number = str_format(arena, "«%.*s»", SV(text_flatten(arena, target->block->text)));
    if (reference->kind == INLINE_REFERENCE)
        return number;
    Str word = lower_first(arena, numbering->style->words[target->word]);
    if (target->word == WORD_EQUATION && target->number.size)
        return str_format(arena, "%.*s\u00A0(%.*s)", SV(word), SV(number));
    return str_format(arena, "%.*s\u00A0%.*s", SV(word), SV(number));
}

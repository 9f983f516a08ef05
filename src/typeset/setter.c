#include "typeset/setter.h"

#include "base/words.h"
#include "typeset/glyphs.h"

#define LANDSCAPE_SIDE_MARGIN (22 * POINTS_PER_MM)

TextArea text_area(const DocStyle *style, bool landscape) {
    if (!landscape)
        return (TextArea){style->margin_left, style->margin_top, style_text_width(style),
                          style_text_height(style)};
    return (TextArea){LANDSCAPE_SIDE_MARGIN, style->margin_top,
                      style_paper_height(style) - 2 * LANDSCAPE_SIDE_MARGIN,
                      style_paper_width(style) - style->margin_top - style->margin_bottom};
}

double pen_width(const Setter *setter, Pen pen, Str text) {
    return shaped_width(setter->fonts, pen.face, text) * pen.size;
}

Pen body_pen(const Setter *setter) {
    return (Pen){setter->style->sans_body ? FACE_SANS : FACE_SERIF, setter->style->body_size};
}

const Picture *setter_picture(Setter *setter, const Image *image) {
    Layout *layout = setter->layout;
    Picture *picture = map_get(&setter->pictures, image->bytes);
    if (picture)
        return picture;
    if (layout->pictures.count == PICTURE_LIMIT) {
        diag_error(setter->diagnostics, (Span){0}, "el documento tiene más de %d imágenes",
                   PICTURE_LIMIT);
        diag_hint(setter->diagnostics, "deje las que hagan falta, y entregue las demás aparte");
        return NULL;
    }
    picture = NEW(setter->arena, Picture);
    if (!picture_read(picture, image, setter->diagnostics))
        return NULL;
    picture->index = layout->pictures.count;
    VEC_PUSH(setter->arena, layout->pictures, picture);
    map_put(setter->arena, &setter->pictures, image->bytes, picture);
    return picture;
}

Str target_name(const Setter *setter, const Target *target) {
    return str_format(setter->arena, "%.*s\u00A0%.*s", SV(setter->style->words[target->word]),
                      SV(target->number));
}

static bool is_reference(const Inline *item) {
    return item->kind == INLINE_REFERENCE || item->kind == INLINE_NAME_REFERENCE;
}

Str target_title(const Setter *setter, const Target *target) {
    Inlines text = target->block->text;
    Buffer title = {setter->arena};
    VEC_EACH (i, text) {
        Inline *item = &text.items[i];
        buffer_add(&title, is_reference(item) ? reference_text(setter, item)
                                              : text_flatten(setter->arena, (Inlines){item, 1}));
    }
    return str_trim(buffer_str(&title));
}

Str reference_text(const Setter *setter, const Inline *reference) {
    Arena *arena = setter->arena;
    const Target *target = target_cited(setter->targets, reference);
    if (!target)
        return (Str){0};
    if (reference->kind == INLINE_CITATION)
        return str_format(arena, "[%.*s]", SV(target->number));
    if (reference->kind == INLINE_PAGE_REFERENCE)
        return target->page_label.size ? target->page_label : S("00");
    Str word = lower_first(arena, setter->style->words[target->word]);
    Str number = target->number;
    if (!number.size)
        number = str_format(arena, "«%.*s»", SV(text_flatten(arena, target->block->text)));
    if (reference->kind == INLINE_REFERENCE)
        return number;
    if (target->word == WORD_EQUATION && target->number.size)
        return str_format(arena, "%.*s\u00A0(%.*s)", SV(word), SV(number));
    return str_format(arena, "%.*s\u00A0%.*s", SV(word), SV(number));
}

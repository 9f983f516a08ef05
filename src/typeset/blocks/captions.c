#include "typeset/blocks/blocks.h"

#define CAPTION_SPACING 1.25
#define LABEL_GAP 0.7 // of the font size

Prose small_print(const Setter *setter) {
    TextPen pen = {FACE_SANS, setter->style->note_size * 0.88, COLOUR_MUTED};
    return (Prose){pen, CAPTION_SPACING, COLUMN_LEFT};
}

double place_caption(Setter *setter, Inks *canvas, double x, double y, double width,
                     const DocTarget *target, Inlines text) {
    Prose prose = {{FACE_SANS, setter->style->caption_size}, CAPTION_SPACING, COLUMN_LEFT};
    double indent = 0;
    if (target->number.size) {
        TextPen pen = {FACE_SANS_BOLD, prose.pen.size, setter->style->primary};
        Str name = target_name(setter->arena, setter->numbering, target);
        ink_text(setter->arena, canvas, x, y + prose_ascent(prose), pen, name);
        indent = pen_width(setter, pen, name) + LABEL_GAP * pen.size;
    }
    return place_text(setter, canvas, x + indent, y, text, prose, width - indent);
}

double place_source(Setter *setter, Inks *canvas, double x, double y, double width,
                    Inlines source) {
    if (!source.count)
        return 0;
    Inlines text = {0};
    text_add(setter->arena, &text, setter->style->words[WORD_SOURCE], 0);
    text_add(setter->arena, &text, S(" "), 0);
    VEC_EACH (i, source)
        text_add_inline(setter->arena, &text, source.items[i]);
    return place_text(setter, canvas, x, y, text, small_print(setter), width);
}

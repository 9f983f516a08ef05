#include "typeset/text/setter.h"

#include "typeset/fonts/glyphs.h"

#define LANDSCAPE_SIDE_MARGIN (22 * POINTS_PER_MM)

TextArea text_area(const DocStyle *style, bool landscape) {
    if (!landscape)
        return (TextArea){style->margin_left, style->margin_top, style_text_width(style),
                          style_text_height(style)};
    return (TextArea){LANDSCAPE_SIDE_MARGIN, style->margin_top,
                      style_paper_height(style) - 2 * LANDSCAPE_SIDE_MARGIN,
                      style_paper_width(style) - style->margin_top - style->margin_bottom};
}

double pen_width(const Setter *setter, TextPen pen, Str text) {
    return shaped_width(setter->fonts, pen.face, text) * pen.size;
}

TextPen body_pen(const Setter *setter) {
    return (TextPen){setter->style->sans_body ? FACE_SANS : FACE_SERIF, setter->style->body_size};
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

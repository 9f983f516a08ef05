#include "typeset/text/galley.h"

#include <math.h>

#define PARAGRAPH_SPACE 0.45 // of a line

Frame page_frame(const Setter *setter) {
    const DocStyle *style = setter->style;
    double width = style_text_width(style), indent = fmin(style->text_indent, width / 4);
    return (Frame){indent, width - indent, indent, (Prose){body_pen(setter), style->line_spacing},
                   PARAGRAPH_SPACE * style->body_size * style->line_spacing};
}

Frame frame_indented(Frame frame, double left, double right) {
    // However deep the nesting goes, some room is left.
    enum { NARROWEST_IN_EMS = 10 };
    if (frame.width - left - right >= NARROWEST_IN_EMS * frame.prose.pen.size) {
        frame.left += left;
        frame.width -= left + right;
    }
    frame.hang = 0;
    frame.nested = true;
    return frame;
}

Frame frame_widened(Frame frame) {
    frame.left -= frame.hang;
    frame.width += frame.hang;
    frame.hang = 0;
    return frame;
}

double frame_leading(Frame frame) {
    return frame.prose.pen.size * frame.prose.spacing;
}

bool slice_flows(const Slice *slice) {
    return slice->kind < SLICE_BREAK;
}

Slice *galley_add(Setter *setter, Galley *galley, Slice slice) {
    if (slice_flows(&slice) || slice.page) {
        VEC_EACH (i, galley->anchors)
            ink_anchor(setter->arena, slice.page ? &slice.page->ink : &slice.ink, 0,
                       galley->anchors.items[i]);
        galley->anchors.count = 0;
    }
    slice.before = galley->space;
    galley->space = 0;
    setter->length += slice.page ? style_text_height(setter->style) : slice.height;
    VEC_PUSH(setter->arena, galley->slices, slice);
    return &VEC_LAST(galley->slices);
}

void galley_space(Galley *galley, double space) {
    galley->space = fmax(galley->space, space);
}

void galley_keep(Galley *galley) {
    if (galley->slices.count)
        VEC_LAST(galley->slices).keep = true;
}

void galley_keep_from(Galley *galley, size_t first) {
    for (size_t i = first; i + 1 < galley->slices.count; i++)
        galley->slices.items[i].keep = true;
}

double galley_height_from(const Galley *galley, size_t first) {
    double height = 0;
    for (size_t i = first; i < galley->slices.count; i++)
        height += galley->slices.items[i].height + (i > first ? galley->slices.items[i].before : 0);
    return height;
}

void galley_add_lines(Setter *setter, Galley *galley, double x, Boxes lines) {
    VEC_EACH (i, lines) {
        const Box *line = &lines.items[i];
        Slice slice = {.height = line->ascent + line->depth,
                       .keep = i + 1 < lines.count && (i == 0 || i + 2 == lines.count)};
        ink_group(setter->arena, &slice.ink, x, line->ascent, line->ink);
        galley_add(setter, galley, slice);
    }
}

void galley_add_text(Setter *setter, Galley *galley, Frame frame, Inlines text) {
    galley_add_lines(setter, galley, frame.left,
                     break_lines(setter, text, frame.prose, frame.width));
}

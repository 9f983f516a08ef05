#include "typeset/blocks/blocks.h"

#include <math.h>

#define HEADING_SPACING 1.18
#define NUMBER_GAP 0.55 // of the font size
#define OPENING_RULE 1.2

// A size lies this share of the way from the body's to a chapter's. Spaces are in lines of body.
static const struct {
    double share, before, after;
    Face face;
} RANKS[] = {
    {0.55, 2.0, 0.7, FACE_SANS_BOLD}, // a chapter that runs on
    {0.18, 1.45, 0.45, FACE_SANS_BOLD},       {-0.06, 1.1, 0.3, FACE_SANS_BOLD},
    {-0.15, 0.9, 0.2, FACE_SANS_BOLD_ITALIC}, {-0.15, 0.8, 0.2, FACE_SANS_ITALIC},
};

static void set_opening(Setter *setter, Galley *galley, Frame frame, const DocTarget *target) {
    const DocStyle *style = setter->style;
    Arena *arena = setter->arena;
    Prose prose = {{FACE_SANS_BOLD, style->heading_size, style->primary},
                   HEADING_SPACING,
                   COLUMN_LEFT,
                   .balanced = true};
    Slice slice = {SLICE_HEADING, .keep = true, .chapter = true, .opening = true};
    frame = frame_widened(frame);
    if (target->number.size) {
        TextPen pen = {FACE_SANS_BOLD, 0.58 * style->heading_size, style->accent};
        ink_text(arena, &slice.ink, frame.left, pen.size, pen,
                 target_name(setter->arena, setter->numbering, target));
        slice.height = 1.55 * pen.size;
    }
    slice.height += place_text(setter, &slice.ink, frame.left, slice.height, target->block->text,
                               prose, frame.width);
    slice.height += 0.35 * style->heading_size;
    ink_rect(arena, &slice.ink, frame.left, slice.height, frame.width, OPENING_RULE, style->accent);
    slice.height += OPENING_RULE;
    galley_add(setter, galley, (Slice){SLICE_BREAK});
    galley_add(setter, galley, slice);
    galley_space(galley, 1.2 * frame_leading(frame));
}

// The number hangs in the indent if it fits there, and otherwise pushes the title along.
static Slice heading_slice(Setter *setter, Frame frame, const DocTarget *target, Prose prose) {
    Slice slice = {SLICE_HEADING, .keep = true, .chapter = target->level == 1};
    Frame wide = frame_widened(frame);
    double x = target->level == 1 ? wide.left : frame.left;
    if (target->number.size) {
        TextPen pen = {prose.pen.face, prose.pen.size, setter->style->accent};
        Str number = heading_label(setter->arena, setter->numbering, target);
        ink_text(setter->arena, &slice.ink, wide.left, prose_ascent(prose), pen, number);
        x = fmax(frame.left, wide.left + pen_width(setter, pen, number) + NUMBER_GAP * pen.size);
    }
    slice.height = place_text(setter, &slice.ink, x, 0, target->block->text, prose,
                              frame.left + frame.width - x);
    return slice;
}

void set_heading(Setter *setter, Galley *galley, Frame frame, const Block *block, bool runs_on) {
    const DocStyle *style = setter->style;
    const DocTarget *target = target_at(setter->numbering, block);
    if (target->level == 1 && style->chapters_on_new_page && !runs_on) {
        set_opening(setter, galley, frame, target);
        return;
    }
    size_t level = (size_t)target->level;
    size_t rank = (level < COUNT_OF(RANKS) ? level : COUNT_OF(RANKS)) - 1;
    double size = style->body_size + RANKS[rank].share * (style->heading_size - style->body_size);
    Prose prose = {{RANKS[rank].face, fmax(size, 0.85 * style->body_size), style->primary},
                   HEADING_SPACING,
                   COLUMN_LEFT};
    bool stacked = galley->slices.count && VEC_LAST(galley->slices).kind == SLICE_HEADING;
    galley_space(galley, RANKS[rank].before * frame_leading(frame) * (stacked ? 0.5 : 1));
    galley_add(setter, galley, heading_slice(setter, frame, target, prose));
    galley_space(galley, RANKS[rank].after * frame_leading(frame));
}

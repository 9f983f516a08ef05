#include "typeset/blocks/blocks.h"

#include <math.h>

// As fractions of the font size.
#define LIST_INDENT 1.5
#define MARKER_GAP 0.5

bool setter_overflowed(const Setter *setter) {
    return setter->length > PAGE_LIMIT * style_text_height(setter->style);
}

static bool introduces(Inlines text) {
    return text.count && VEC_LAST(text).kind == INLINE_TEXT &&
           str_ends_with(str_trim(VEC_LAST(text).text), S(":"));
}

static void set_paragraph(Setter *setter, Galley *galley, Frame frame, const Block *block) {
    frame.prose.align = block->align ? block->align : frame.prose.align;
    if (block->small)
        frame.prose.pen.size = fmin(frame.prose.pen.size, setter->style->note_size + 1);
    galley_space(galley, frame.paragraph_space);
    galley_add_text(setter, galley, frame, block->text);
    if (introduces(block->text))
        galley_keep(galley);
    galley_space(galley, frame.paragraph_space);
}

static Str list_marker(Arena *arena, const Block *list, int depth, size_t index) {
    static const char *const BULLETS[] = {"•", "–", "·"};
    if (!list->first_number)
        return str_from(BULLETS[(size_t)depth % COUNT_OF(BULLETS)]);
    return str_format(arena, "%lld.", (long long)list->first_number + (long long)index);
}

static void set_list(Setter *setter, Galley *galley, Frame frame, const Block *list) {
    TextPen pen = frame.prose.pen;
    pen.colour = list->first_number ? setter->style->primary : setter->style->accent;
    Str widest = list_marker(setter->arena, list, frame.list_depth, list->children.count - 1);
    double gap = MARKER_GAP * pen.size;
    Frame inner = frame_indented(
        frame, fmax(LIST_INDENT * pen.size, pen_width(setter, pen, widest) + gap), 0);
    inner.list_depth++;
    if (!frame.list_depth)
        inner.paragraph_space /= 2.5;
    galley_space(galley, inner.paragraph_space);
    VEC_EACH (i, list->children) {
        size_t first = galley->slices.count;
        set_blocks(setter, galley, inner, (Blocks){&list->children.items[i], 1});
        if (galley->slices.count == first)
            galley_add(setter, galley, (Slice){.height = frame_leading(frame)});
        Str marker = list_marker(setter->arena, list, frame.list_depth, i);
        ink_text(setter->arena, &galley->slices.items[first].ink,
                 inner.left - gap - pen_width(setter, pen, marker), prose_ascent(frame.prose), pen,
                 marker);
    }
    galley_space(galley, frame.paragraph_space);
}

static void set_group(Setter *setter, Galley *galley, Frame frame, const Block *group) {
    size_t first = galley->slices.count;
    set_blocks(setter, galley, frame, group->children);
    if (group->keep_together &&
        galley_height_from(galley, first) < style_text_height(setter->style))
        galley_keep_from(galley, first);
}

static void set_rule(Setter *setter, Galley *galley, Frame frame) {
    Slice slice = {.height = HAIRLINE};
    ink_rect(setter->arena, &slice.ink, frame.left, 0, frame.width, HAIRLINE, COLOUR_HAIRLINE);
    galley_space(galley, frame_leading(frame));
    galley_add(setter, galley, slice);
    galley_space(galley, frame_leading(frame));
}

// The short lists at the front share their pages.
static bool runs_on(const Block *previous, const Block *block) {
    return previous && previous->kind == BLOCK_LISTING && previous->listing > LISTING_FOLIOS &&
           block->listing > LISTING_FOLIOS && block->listing != LISTING_BIBLIOGRAPHY;
}

// A divider already lists the sheets behind it.
static bool is_needless(const Setter *setter, const Block *previous, const Block *listing) {
    return listing_is_empty(setter->numbering, listing) ||
           (listing->listing == LISTING_SHEETS && !listing->text.count && previous &&
            previous->kind == BLOCK_DIVIDER && divider_contents(setter, previous).count);
}

static void set_block(Setter *setter, Galley *galley, Frame frame, const Block *block,
                      const Block *previous) {
    switch (block->kind) {
    case BLOCK_PARAGRAPH:
        set_paragraph(setter, galley, frame, block);
        break;
    case BLOCK_HEADING:
        set_heading(setter, galley, frame, block, frame.nested);
        break;
    case BLOCK_LIST:
        set_list(setter, galley, frame, block);
        break;
    case BLOCK_GROUP:
        set_group(setter, galley, frame, block);
        break;
    case BLOCK_CALLOUT:
        set_callout(setter, galley, frame, block);
        break;
    case BLOCK_CODE:
        set_code(setter, galley, frame, block);
        break;
    case BLOCK_RULE:
        set_rule(setter, galley, frame);
        break;
    case BLOCK_EQUATION:
        set_equation(setter, galley, frame, block);
        break;
    case BLOCK_TABLE:
        set_table(setter, galley, frame, block);
        break;
    case BLOCK_FIGURE:
        set_figure(setter, galley, frame, block);
        break;
    case BLOCK_SHEET:
        set_sheet(setter, galley, block);
        break;
    case BLOCK_COVER:
        set_cover(setter, galley, block->cover);
        break;
    case BLOCK_DIVIDER:
        set_divider(setter, galley, block);
        break;
    case BLOCK_KEY_FIGURES:
        set_key_figures(setter, galley, frame, block->facts);
        break;
    case BLOCK_SIGNATURES:
        set_signatures(setter, galley, frame, block->facts);
        break;
    case BLOCK_LISTING:
        if (block->text.count)
            set_heading(setter, galley, frame, block, runs_on(previous, block));
        set_listing(setter, galley, frame, block);
        break;
    case BLOCK_MATTER:
        galley_add(setter, galley, (Slice){SLICE_MATTER, .matter = block->matter});
        break;
    case BLOCK_PAGE_BREAK:
        galley_add(setter, galley, (Slice){SLICE_BREAK});
        break;
    }
}

void set_blocks(Setter *setter, Galley *galley, Frame frame, Blocks blocks) {
    const Block *previous = NULL;
    for (size_t i = 0; i < blocks.count && !setter_overflowed(setter); i++) {
        const Block *block = blocks.items[i];
        if (block->kind == BLOCK_LISTING && is_needless(setter, previous, block))
            continue;
        const DocTarget *target = target_at(setter->numbering, block);
        if (target)
            VEC_PUSH(setter->arena, galley->anchors, target);
        set_block(setter, galley, frame, block, previous);
        previous = block;
    }
}

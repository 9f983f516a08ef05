// The cover, and the pages that divide the parts of a file.
#include "typeset/blocks/blocks.h"

#include <math.h>

// Heights on the cover, as fractions of the paper's.
#define MASTHEAD_TOP 0.065
#define MASTHEAD_HEIGHT 0.085
#define BAND_TOP 0.19
#define BAND_BOTTOM 0.58
#define BAND_BOTTOM_WITH_PHOTO 0.47
#define WAVE_HEIGHT 0.03
#define FOOTER_TOP 0.915
#define DIVIDER_TITLE_TOP 0.27

#define COVER_MARGIN (24 * POINTS_PER_MM)

typedef struct {
    Setter *setter;
    Page *page;
    double left, width;
} Leaf;

// Text whose origin is its top left corner.
typedef struct {
    Inks ink;
    double height;
} Stack;

static Leaf new_leaf(Setter *setter, PageKind kind, double left, double right) {
    Page *page = NEW(setter->arena, Page);
    *page = (Page){kind, style_paper_width(setter->style), style_paper_height(setter->style)};
    return (Leaf){setter, page, left, page->width - left - right};
}

static void stack_text(Setter *setter, Stack *stack, Str text, TextPen pen, double width,
                       double gap) {
    if (text.size && stack->height > 0)
        stack->height += gap;
    Prose prose = {pen, 1.2, COLUMN_LEFT, .balanced = pen.size > setter->style->body_size};
    while (text.size)
        stack->height += place_text(setter, &stack->ink, 0, stack->height,
                                    text_plain(setter->arena, str_cut(&text, '\n')), prose, width);
}

// Shrunk if it is taller than `room`; otherwise `share` of what is left over goes above it.
static void place_stack(const Leaf *leaf, Stack stack, double x, double y, double room,
                        double share) {
    double scale = stack.height > room ? room / stack.height : 1;
    ink_scaled(leaf->setter->arena, &leaf->page->ink, x, y + (room - stack.height * scale) * share,
               stack.ink, scale);
}

// Returns its width. `share` of the width that is left over goes to its left.
static double place_image(const Leaf *leaf, const Image *image, double y, double width,
                          double height, double share) {
    const Picture *picture = image ? setter_picture(leaf->setter, image) : NULL;
    if (!picture)
        return 0;
    double aspect = picture_aspect(picture), fitted = fmin(width, height * aspect);
    ink_add(leaf->setter->arena, &leaf->page->ink, leaf->left + (width - fitted) * share,
            y + (height - fitted / aspect) / 2,
            (Ink){INK_PICTURE, .width = (float)fitted, .height = (float)(fitted / aspect),
                  .picture = picture});
    return fitted;
}

static void place_masthead(const Leaf *leaf, const DocCover *cover) {
    const DocStyle *style = leaf->setter->style;
    double y = MASTHEAD_TOP * leaf->page->height, height = MASTHEAD_HEIGHT * leaf->page->height;
    double indent = place_image(leaf, cover->logo, y, 0.38 * leaf->width, height, 0);
    indent += indent > 0 ? 16 : 0;
    Stack stack = {0};
    Str rest = cover->organisation, first = str_cut(&rest, '\n');
    stack_text(leaf->setter, &stack, first,
               (TextPen){FACE_SANS_BOLD, 1.15 * style->body_size, style->primary},
               leaf->width - indent, 0);
    stack_text(leaf->setter, &stack, rest,
               (TextPen){FACE_SANS, 0.92 * style->body_size, COLOUR_MUTED}, leaf->width - indent,
               3);
    place_stack(leaf, stack, leaf->left + indent, y, height, 0.5);
}

// A band across the page whose lower edge is a wave.
static void place_wave(const Leaf *leaf, double top, double left_y, double right_y, double swell,
                       Colour colour) {
    double w = leaf->page->width;
    Point points[] = {
        {0, top},   {w, top}, {w, right_y}, {0.62 * w, right_y - swell}, {0.4 * w, left_y + swell},
        {0, left_y}};
    ink_outline(leaf->setter->arena, &leaf->page->ink, "mllc", points, colour);
}

static Stack title_stack(const Leaf *leaf, const DocCover *cover, double size) {
    const DocStyle *style = leaf->setter->style;
    Colour pale = colour_tint(style->accent, 0.35);
    Stack stack = {0};
    stack_text(leaf->setter, &stack, cover->kind,
               (TextPen){FACE_SANS_BOLD, 0.56 * style->title_size, pale}, leaf->width, 0);
    stack_text(leaf->setter, &stack, cover->title, (TextPen){FACE_SANS_BOLD, size, COLOUR_WHITE},
               leaf->width, 14);
    stack_text(leaf->setter, &stack, cover->subtitle,
               (TextPen){FACE_SANS, fmin(0.54 * style->title_size, 0.8 * size), pale}, leaf->width,
               14);
    return stack;
}

static void place_title(const Leaf *leaf, const DocCover *cover, double bottom) {
    enum { ATTEMPTS = 8 };
    const DocStyle *style = leaf->setter->style;
    double top = BAND_TOP * leaf->page->height, wave = WAVE_HEIGHT * leaf->page->height;
    // With no masthead, the band runs up to the edge.
    double edge = cover->logo || cover->organisation.size ? top : 0;
    place_wave(leaf, top + 1, bottom + 0.5 * wave, bottom + 0.9 * wave, 2.4 * wave,
               colour_tint(style->accent, 0.3));
    place_wave(leaf, top + 1, bottom + 0.25 * wave, bottom + 0.1 * wave, 2.1 * wave, style->accent);
    place_wave(leaf, edge, bottom, bottom - 0.6 * wave, 1.8 * wave, style->primary);
    double room = bottom - top - 3 * wave, size = style->title_size;
    Stack stack = title_stack(leaf, cover, size);
    for (int i = 0; i < ATTEMPTS && stack.height > room; i++)
        stack = title_stack(leaf, cover, size *= 0.9);
    place_stack(leaf, stack, leaf->left, top + 1.2 * wave, room, 0.5);
}

static Stack facts_stack(const Leaf *leaf, Facts facts) {
    Setter *setter = leaf->setter;
    double size = 0.92 * setter->style->body_size, indent = 0;
    TextPen label = {FACE_SANS_BOLD, size, setter->style->accent};
    VEC_EACH (i, facts)
        indent =
            fmax(indent,
                 fmin(pen_width(setter, label, facts.items[i].label), leaf->width / 3) + 2 * size);
    Stack stack = {0};
    VEC_EACH (i, facts) {
        Stack name = {0}, value = {0};
        stack_text(setter, &name, facts.items[i].label, label, indent - size, 0);
        stack_text(setter, &value, facts.items[i].value, (TextPen){FACE_SANS, size},
                   leaf->width - indent, 0);
        stack_text(setter, &value, facts.items[i].detail,
                   (TextPen){FACE_SANS, 0.88 * size, COLOUR_MUTED}, leaf->width - indent, 1);
        ink_group(setter->arena, &stack.ink, 0, stack.height, name.ink);
        ink_group(setter->arena, &stack.ink, indent, stack.height, value.ink);
        stack.height += fmax(name.height, value.height) + 0.6 * size;
    }
    return stack;
}

void set_cover(Setter *setter, Galley *galley, const DocCover *cover) {
    const DocStyle *style = setter->style;
    Leaf leaf = new_leaf(setter, PAGE_COVER, COVER_MARGIN, COVER_MARGIN);
    double height = leaf.page->height, wave = WAVE_HEIGHT * height, foot = FOOTER_TOP * height;
    double y = (cover->photo ? BAND_BOTTOM_WITH_PHOTO : BAND_BOTTOM) * height;
    place_masthead(&leaf, cover);
    place_title(&leaf, cover, y);
    y += 1.8 * wave;
    Stack facts = facts_stack(&leaf, cover->facts), footer = {0};
    if (cover->photo) {
        double room = fmax(foot - y - facts.height - wave, (foot - y) / 2);
        place_image(&leaf, cover->photo, y, leaf.width, room, 0.5);
        y += room + 0.6 * wave;
    }
    place_stack(&leaf, facts, leaf.left, y, foot - y - 0.3 * wave, 0.4);
    stack_text(setter, &footer, cover->footer,
               (TextPen){FACE_SANS, 0.92 * style->body_size, COLOUR_MUTED}, leaf.width, 0);
    if (footer.height > 0)
        ink_rect(setter->arena, &leaf.page->ink, leaf.left, foot, leaf.width, HAIRLINE,
                 style->accent);
    place_stack(&leaf, footer, leaf.left, foot + 8, 1.4 * wave, 0);
    galley_add(setter, galley, (Slice){SLICE_PAGE, .page = leaf.page});
}

static Galley stack_below_title(Setter *setter, Stack *stack, const Block *divider, double width) {
    Frame frame = page_frame(setter);
    frame = (Frame){0, width, 0, frame.prose, frame.paragraph_space, .nested = true};
    Galley inner = {0};
    set_blocks(setter, &inner, frame, divider->children);
    set_divider_contents(setter, &inner, frame, divider);
    VEC_EACH (i, inner.slices) {
        const Slice *slice = &inner.slices.items[i];
        ink_group(setter->arena, &stack->ink, 0, stack->height + slice->before, slice->ink);
        stack->height += slice->before + slice->height;
    }
    return inner;
}

void set_divider(Setter *setter, Galley *galley, const Block *block) {
    const DocStyle *style = setter->style;
    const DocTarget *target = target_at(setter->numbering, block);
    Leaf leaf = new_leaf(setter, PAGE_DIVIDER, style->margin_left + page_frame(setter).left,
                         style->margin_right);
    Stack stack = {0};
    if (target->number.size)
        stack_text(setter, &stack, heading_label(setter->arena, setter->numbering, target),
                   (TextPen){FACE_SANS_BOLD,
                             (target->word == WORD_ANNEX ? 1 : 2.4) * style->title_size,
                             style->accent},
                   leaf.width, 0);
    Prose title = {
        {FACE_SANS_BOLD, style->title_size, style->primary}, 1.2, COLUMN_LEFT, .balanced = true};
    stack.height +=
        place_text(setter, &stack.ink, 0, stack.height, block->text, title, leaf.width) + 12;
    double band = stack.height + 4;
    ink_rect(setter->arena, &stack.ink, 0, stack.height, leaf.width, 1.2, style->accent);
    stack.height += 14;
    Galley inner = stack_below_title(setter, &stack, block, leaf.width);

    double bottom = leaf.page->height - style->margin_bottom;
    double y =
        fmax(style->margin_top, fmin(DIVIDER_TITLE_TOP * leaf.page->height, bottom - stack.height));
    // A tab at the edge shows where each part starts when the file is thumbed.
    ink_rect(setter->arena, &leaf.page->ink, 0, y, 0.62 * leaf.left, fmin(band - 2.8, bottom - y),
             style->primary);
    place_stack(&leaf, stack, leaf.left, y, bottom - y, 0);
    galley_add(setter, galley, (Slice){SLICE_PAGE, .page = leaf.page});
    VEC_EACH (i, inner.slices)
        if (inner.slices.items[i].page)
            galley_add(setter, galley, inner.slices.items[i]);
}

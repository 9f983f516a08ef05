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
} Sheet;

// Text whose origin is its top left corner.
typedef struct {
    Canvas ink;
    double height;
} Stack;

static Sheet new_sheet(Setter *setter, PageKind kind, double left, double right) {
    Page *page = NEW(setter->arena, Page);
    *page = (Page){kind, style_paper_width(setter->style), style_paper_height(setter->style)};
    return (Sheet){setter, page, left, page->width - left - right};
}

static void stack_text(Setter *setter, Stack *stack, Str text, Pen pen, double width, double gap) {
    if (text.size && stack->height > 0)
        stack->height += gap;
    Prose prose = {pen, 1.2, COLUMN_LEFT, .balanced = pen.size > setter->style->body_size};
    while (text.size)
        stack->height += place_text(setter, &stack->ink, 0, stack->height,
                                    text_plain(setter->arena, str_cut(&text, '\n')), prose, width);
}

// Shrunk if it is taller than `room`; otherwise `share` of what is left over goes above it.
static void place_stack(const Sheet *sheet, Stack stack, double x, double y, double room,
                        double share) {
    double scale = stack.height > room ? room / stack.height : 1;
    ink_scaled(sheet->setter->arena, &sheet->page->ink, x,
               y + (room - stack.height * scale) * share, stack.ink, scale);
}

// Returns its width. `share` of the width that is left over goes to its left.
static double place_image(const Sheet *sheet, const Image *image, double y, double width,
                          double height, double share) {
    const Picture *picture = image ? setter_picture(sheet->setter, image) : NULL;
    if (!picture)
        return 0;
    double aspect = picture_aspect(picture), fitted = fmin(width, height * aspect);
    ink_add(sheet->setter->arena, &sheet->page->ink, sheet->left + (width - fitted) * share,
            y + (height - fitted / aspect) / 2,
            (Ink){INK_PICTURE, .width = (float)fitted, .height = (float)(fitted / aspect),
                  .picture = picture});
    return fitted;
}

static void place_masthead(const Sheet *sheet, const DocCover *cover) {
    const DocStyle *style = sheet->setter->style;
    double y = MASTHEAD_TOP * sheet->page->height, height = MASTHEAD_HEIGHT * sheet->page->height;
    double indent = place_image(sheet, cover->logo, y, 0.38 * sheet->width, height, 0);
    indent += indent > 0 ? 16 : 0;
    Stack stack = {0};
    Str rest = cover->organisation, first = str_cut(&rest, '\n');
    stack_text(sheet->setter, &stack, first,
               (Pen){FACE_SANS_BOLD, 1.15 * style->body_size, style->primary},
               sheet->width - indent, 0);
    stack_text(sheet->setter, &stack, rest, (Pen){FACE_SANS, 0.92 * style->body_size, COLOUR_MUTED},
               sheet->width - indent, 3);
    place_stack(sheet, stack, sheet->left + indent, y, height, 0.5);
}

// A band across the page whose lower edge is a wave.
static void place_wave(const Sheet *sheet, double top, double left_y, double right_y, double swell,
                       Colour colour) {
    double w = sheet->page->width;
    Point points[] = {
        {0, top},   {w, top}, {w, right_y}, {0.62 * w, right_y - swell}, {0.4 * w, left_y + swell},
        {0, left_y}};
    ink_outline(sheet->setter->arena, &sheet->page->ink, "mllc", points, colour);
}

static Stack title_stack(const Sheet *sheet, const DocCover *cover, double size) {
    const DocStyle *style = sheet->setter->style;
    Colour pale = colour_tint(style->accent, 0.35);
    Stack stack = {0};
    stack_text(sheet->setter, &stack, cover->kind,
               (Pen){FACE_SANS_BOLD, 0.56 * style->title_size, pale}, sheet->width, 0);
    stack_text(sheet->setter, &stack, cover->title, (Pen){FACE_SANS_BOLD, size, COLOUR_WHITE},
               sheet->width, 14);
    stack_text(sheet->setter, &stack, cover->subtitle,
               (Pen){FACE_SANS, fmin(0.54 * style->title_size, 0.8 * size), pale}, sheet->width,
               14);
    return stack;
}

static void place_title(const Sheet *sheet, const DocCover *cover, double bottom) {
    enum { ATTEMPTS = 8 };
    const DocStyle *style = sheet->setter->style;
    double top = BAND_TOP * sheet->page->height, wave = WAVE_HEIGHT * sheet->page->height;
    // With no masthead, the band runs up to the edge.
    double edge = cover->logo || cover->organisation.size ? top : 0;
    place_wave(sheet, top + 1, bottom + 0.5 * wave, bottom + 0.9 * wave, 2.4 * wave,
               colour_tint(style->accent, 0.3));
    place_wave(sheet, top + 1, bottom + 0.25 * wave, bottom + 0.1 * wave, 2.1 * wave,
               style->accent);
    place_wave(sheet, edge, bottom, bottom - 0.6 * wave, 1.8 * wave, style->primary);
    double room = bottom - top - 3 * wave, size = style->title_size;
    Stack stack = title_stack(sheet, cover, size);
    for (int i = 0; i < ATTEMPTS && stack.height > room; i++)
        stack = title_stack(sheet, cover, size *= 0.9);
    place_stack(sheet, stack, sheet->left, top + 1.2 * wave, room, 0.5);
}

static Stack facts_stack(const Sheet *sheet, Facts facts) {
    Setter *setter = sheet->setter;
    double size = 0.92 * setter->style->body_size, indent = 0;
    Pen label = {FACE_SANS_BOLD, size, setter->style->accent};
    VEC_EACH (i, facts)
        indent =
            fmax(indent,
                 fmin(pen_width(setter, label, facts.items[i].label), sheet->width / 3) + 2 * size);
    Stack stack = {0};
    VEC_EACH (i, facts) {
        Stack name = {0}, value = {0};
        stack_text(setter, &name, facts.items[i].label, label, indent - size, 0);
        stack_text(setter, &value, facts.items[i].value, (Pen){FACE_SANS, size},
                   sheet->width - indent, 0);
        stack_text(setter, &value, facts.items[i].detail,
                   (Pen){FACE_SANS, 0.88 * size, COLOUR_MUTED}, sheet->width - indent, 1);
        ink_group(setter->arena, &stack.ink, 0, stack.height, name.ink);
        ink_group(setter->arena, &stack.ink, indent, stack.height, value.ink);
        stack.height += fmax(name.height, value.height) + 0.6 * size;
    }
    return stack;
}

void set_cover(Setter *setter, Galley *galley, const DocCover *cover) {
    const DocStyle *style = setter->style;
    Sheet sheet = new_sheet(setter, PAGE_COVER, COVER_MARGIN, COVER_MARGIN);
    double height = sheet.page->height, wave = WAVE_HEIGHT * height, foot = FOOTER_TOP * height;
    double y = (cover->photo ? BAND_BOTTOM_WITH_PHOTO : BAND_BOTTOM) * height;
    place_masthead(&sheet, cover);
    place_title(&sheet, cover, y);
    y += 1.8 * wave;
    Stack facts = facts_stack(&sheet, cover->facts), footer = {0};
    if (cover->photo) {
        double room = fmax(foot - y - facts.height - wave, (foot - y) / 2);
        place_image(&sheet, cover->photo, y, sheet.width, room, 0.5);
        y += room + 0.6 * wave;
    }
    place_stack(&sheet, facts, sheet.left, y, foot - y - 0.3 * wave, 0.4);
    stack_text(setter, &footer, cover->footer,
               (Pen){FACE_SANS, 0.92 * style->body_size, COLOUR_MUTED}, sheet.width, 0);
    if (footer.height > 0)
        ink_rect(setter->arena, &sheet.page->ink, sheet.left, foot, sheet.width, HAIRLINE,
                 style->accent);
    place_stack(&sheet, footer, sheet.left, foot + 8, 1.4 * wave, 0);
    galley_add(setter, galley, (Slice){SLICE_PAGE, .page = sheet.page});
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
    Sheet sheet = new_sheet(setter, PAGE_DIVIDER, style->margin_left + page_frame(setter).left,
                            style->margin_right);
    Stack stack = {0};
    if (target->number.size)
        stack_text(setter, &stack, heading_label(setter->arena, setter->numbering, target),
                   (Pen){FACE_SANS_BOLD, (target->word == WORD_ANNEX ? 1 : 2.4) * style->title_size,
                         style->accent},
                   sheet.width, 0);
    Prose title = {
        {FACE_SANS_BOLD, style->title_size, style->primary}, 1.2, COLUMN_LEFT, .balanced = true};
    stack.height +=
        place_text(setter, &stack.ink, 0, stack.height, block->text, title, sheet.width) + 12;
    double band = stack.height + 4;
    ink_rect(setter->arena, &stack.ink, 0, stack.height, sheet.width, 1.2, style->accent);
    stack.height += 14;
    Galley inner = stack_below_title(setter, &stack, block, sheet.width);

    double bottom = sheet.page->height - style->margin_bottom;
    double y = fmax(style->margin_top,
                    fmin(DIVIDER_TITLE_TOP * sheet.page->height, bottom - stack.height));
    // A tab at the edge shows where each part starts when the file is thumbed.
    ink_rect(setter->arena, &sheet.page->ink, 0, y, 0.62 * sheet.left, fmin(band - 2.8, bottom - y),
             style->primary);
    place_stack(&sheet, stack, sheet.left, y, bottom - y, 0);
    galley_add(setter, galley, (Slice){SLICE_PAGE, .page = sheet.page});
    VEC_EACH (i, inner.slices)
        if (inner.slices.items[i].page)
            galley_add(setter, galley, inner.slices.items[i]);
}

// What can be added only once the pages are known.
#include "typeset/pages/pages.h"

#include <math.h>

// In points.
#define RUNNING_SIZE 7.8
#define HEADER_GAP 20 // from its rule to the text
#define FOOTER_GAP 32 // from the text to its baseline
#define EDGE_CLEARANCE (6 * POINTS_PER_MM)
#define STAMP_WIDTH 62
#define STAMP_HEIGHT 17
#define STAMP_INSET (9 * POINTS_PER_MM)

static Str roman(Arena *arena, size_t number) {
    static const struct {
        size_t value;
        const char *letters;
    } DIGITS[] = {{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"},
                  {90, "xc"},  {50, "l"},   {40, "xl"}, {10, "x"},   {9, "ix"},
                  {5, "v"},    {4, "iv"},   {1, "i"}};
    Buffer text = {arena};
    for (size_t i = 0; i < COUNT_OF(DIGITS); i++)
        for (; number >= DIGITS[i].value; number -= DIGITS[i].value)
            buffer_add(&text, str_from(DIGITS[i].letters));
    return buffer_str(&text);
}

static void locate_targets(Layout *layout, size_t page, const Ink *ink, size_t count, double y,
                           double scale) {
    for (size_t i = 0; i < count; i++) {
        double top = y + scale * ink[i].y;
        if (ink[i].kind == INK_GROUP)
            locate_targets(layout, page, ink[i].members, ink[i].count, top, scale * ink[i].scale);
        else if (ink[i].kind == INK_ANCHOR)
            layout->positions[ink[i].target->index] =
                (TargetPosition){.placed = true,
                                 .page = page,
                                 .y = top,
                                 .page_label = layout->pages.items[page].label};
    }
}

void number_pages(Setter *setter) {
    Pages pages = setter->layout->pages;
    size_t front = 0, main = 0;
    VEC_EACH (i, pages) {
        Page *page = &pages.items[i];
        // Two different numbers on one sheet would mislead whoever follows the index.
        if (setter->style->folios && !setter->style->folios_backwards)
            front = main = i;
        if (page->kind == PAGE_COVER)
            page->label = setter->style->words[WORD_COVER];
        else if (page->matter == MATTER_FRONT)
            page->label = roman(setter->arena, page->number = ++front);
        else
            page->label = str_format(setter->arena, "%zu", page->number = ++main);
        locate_targets(setter->layout, i, page->ink.items, page->ink.count, 0, 1);
    }
}

static size_t folio_of(const Setter *setter, size_t page) {
    return setter->style->folios_backwards ? setter->layout->pages.count - page : page + 1;
}

// The last page of the part that `target` heads.
static size_t last_page(const Setter *setter, const DocTarget *target) {
    DocTargets all = setter->numbering->blocks;
    size_t first = layout_position(setter->layout, target)->page;
    if (target->block->kind == BLOCK_SHEET)
        return first;
    double top = text_area(setter->style, false).top + 1;
    for (size_t i = target->order + 1; i < all.count; i++) {
        const DocTarget *next = all.items[i];
        const TargetPosition *at = layout_position(setter->layout, next);
        if (next->outlined && at->placed && next->level <= target->level)
            return at->page - (at->page > first && at->y <= top);
    }
    return setter->layout->pages.count - 1;
}

static Str folio_range(const Setter *setter, const DocTarget *target) {
    size_t first = folio_of(setter, layout_position(setter->layout, target)->page),
           last = folio_of(setter, last_page(setter, target));
    return first == last ? str_format(setter->arena, "%zu", first)
                         : str_format(setter->arena, "%zu–%zu", first, last);
}

static void fill_blank(const Setter *setter, Blank blank) {
    const TargetPosition *at = layout_position(setter->layout, blank.target);
    if (!at->placed)
        return;
    Ink *ink = blank.ink;
    ink->text = blank.folios ? folio_range(setter, blank.target) : at->page_label;
    ink->x -= (float)pen_width(setter, (TextPen){ink->face, ink->size}, ink->text);
}

static void add_header(const Setter *setter, Page *page, Str chapter) {
    TextArea area = text_area(setter->style, page->landscape);
    TextPen left = {FACE_SANS, RUNNING_SIZE, COLOUR_MUTED},
            right = {FACE_SANS, RUNNING_SIZE, setter->style->primary};
    double rule = area.top - HEADER_GAP, baseline = rule - 0.6 * RUNNING_SIZE,
           gap = 3 * RUNNING_SIZE;
    if ((!chapter.size && !setter->style->header.size) || baseline - RUNNING_SIZE < EDGE_CLEARANCE)
        return;
    double wanted = pen_width(setter, left, setter->style->header);
    chapter =
        text_shortened(setter, chapter, right, fmax(area.width / 2, area.width - wanted - gap));
    double taken = pen_width(setter, right, chapter);
    ink_text(setter->arena, &page->ink, area.left, baseline, left,
             text_shortened(setter, setter->style->header, left, area.width - taken - gap + 0.1));
    ink_text(setter->arena, &page->ink, area.left + area.width - taken, baseline, right, chapter);
    ink_rect(setter->arena, &page->ink, area.left, rule, area.width, HAIRLINE, COLOUR_HAIRLINE);
}

static void add_footer(const Setter *setter, Page *page) {
    TextArea area = text_area(setter->style, page->landscape);
    TextPen text = {FACE_SANS, RUNNING_SIZE, COLOUR_MUTED},
            number = {FACE_SANS_BOLD, RUNNING_SIZE + 1, setter->style->primary};
    double baseline = fmin(area.top + area.height + FOOTER_GAP, page->height - EDGE_CLEARANCE);
    double taken = pen_width(setter, number, page->label);
    ink_text(
        setter->arena, &page->ink, area.left, baseline, text,
        text_shortened(setter, setter->style->footer, text, area.width - taken - 3 * RUNNING_SIZE));
    ink_text(setter->arena, &page->ink, area.left + area.width - taken, baseline, number,
             page->label);
}

// In the top right corner. On a drawing it must fit between the frame and the edge.
static void add_folio(const Setter *setter, Page *page, size_t folio) {
    Arena *arena = setter->arena;
    TextPen pen = {FACE_SANS_BOLD, RUNNING_SIZE, setter->style->primary};
    Str text = str_format(arena, "%.*s\u00A0%04zu", SV(setter->style->words[WORD_FOLIO]), folio);
    double width = pen_width(setter, pen, text), right = page->width - STAMP_INSET;
    if (page->kind == PAGE_SHEET) {
        ink_text(arena, &page->ink, right - width - RUNNING_SIZE,
                 EDGE_CLEARANCE + CAP_HEIGHT * pen.size, pen, text);
        return;
    }
    double box = fmax(STAMP_WIDTH, width + 2 * RUNNING_SIZE);
    ink_rect(arena, &page->ink, right - box, STAMP_INSET, box, STAMP_HEIGHT, COLOUR_WHITE);
    ink_frame(arena, &page->ink, right - box, STAMP_INSET, box, STAMP_HEIGHT, pen.colour);
    ink_text(arena, &page->ink, right - (box + width) / 2,
             STAMP_INSET + (STAMP_HEIGHT + CAP_HEIGHT * pen.size) / 2, pen, text);
}

static void add_bookmarks(Setter *setter) {
    VEC_EACH (i, setter->numbering->blocks) {
        const DocTarget *target = setter->numbering->blocks.items[i];
        if (target->outlined && layout_position(setter->layout, target)->placed)
            VEC_PUSH(setter->arena, setter->layout->bookmarks,
                     (Bookmark){outline_title(setter->arena, setter->numbering, target), target});
    }
}

void finish_pages(Setter *setter) {
    Layout *layout = setter->layout;
    VEC_EACH (i, setter->blanks)
        fill_blank(setter, setter->blanks.items[i]);
    add_bookmarks(setter);
    // The header names the chapter that the page starts in.
    Str chapter = {0};
    size_t next = 0;
    double top = text_area(setter->style, false).top + 1;
    VEC_EACH (i, layout->pages) {
        for (; next < layout->bookmarks.count; next++) {
            const DocTarget *target = layout->bookmarks.items[next].target;
            const TargetPosition *at = layout_position(layout, target);
            if (at->page > i || (at->page == i && at->y > top))
                break;
            if (target->level <= 1)
                chapter = layout->bookmarks.items[next].title;
        }
        Page *page = &layout->pages.items[i];
        if (page->kind == PAGE_TEXT)
            add_header(setter, page, chapter);
        if (page->kind != PAGE_COVER && page->kind != PAGE_SHEET)
            add_footer(setter, page);
        if (setter->style->folios)
            add_folio(setter, page, folio_of(setter, i));
    }
}

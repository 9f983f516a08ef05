// Slices that are kept together form a chain, and each page takes whole chains while they fit.
// A figure that does not fit shrinks a little, or waits for the next page while the text goes on.
#include "typeset/pages/pages.h"

#include "typeset/blocks/blocks.h"

#include <math.h>
#include <string.h>

// How far the spaces between blocks may give, so that a chain fits or the page comes out full.
#define SPACE_SHRINK 0.2
#define TIGHT_SPACE_SHRINK 0.38
#define SPACE_STRETCH 0.5
#define FIGURE_SHRINK 0.12
#define LAST_RESORT_SHRINK 0.3 // of a figure that has no text to trade places with

// As fractions of the page's height.
#define TOLERABLE_GAP 0.08
#define WIDEST_GAP 0.4
#define TALLEST_NOTES 0.4
#define RUNT 0.25 // a chapter whose last page has no more than this is tried again, tighter

// In points.
#define NOTES_GAP 14
#define NOTES_RULE 70
#define TIGHT_EXTRA_HEIGHT 13

typedef VEC(Slice *) SliceQueue;

typedef struct {
    Setter *setter;
    Slice *slices;
    size_t count;
    Matter matter;
    bool tight;
    double last_fill; // of the last page closed
    // The open page:
    bool landscape;
    SliceQueue placed, notes;
    double height, spaces; // natural, without the notes; and the part of that which can give
    double notes_height;
    size_t next_note; // the notes before it went on earlier pages
    SliceQueue floats;
    size_t next_float;
    bool after_float;
} Pager;

typedef struct {
    size_t end;
    double height, spaces, notes;
} Chain;

static TextArea page_area(const Pager *pager) {
    TextArea area = text_area(pager->setter->style, pager->landscape);
    area.height +=
        pager->tight ? fmin(TIGHT_EXTRA_HEIGHT, pager->setter->style->margin_bottom / 5) : 0;
    return area;
}

static double page_height(const Pager *pager) {
    return page_area(pager).height;
}

static double shrink(const Pager *pager) {
    return pager->tight ? TIGHT_SPACE_SHRINK : SPACE_SHRINK;
}

static double notes_room(const Pager *pager, double notes) {
    return notes > 0 ? NOTES_GAP + fmin(notes, TALLEST_NOTES * page_height(pager)) : 0;
}

static double notes_of(const Slice *slice) {
    return slice->notes ? galley_height_from(slice->notes, 0) : 0;
}

static double space_before(const Pager *pager, const Slice *slice) {
    if (!pager->placed.count)
        return 0;
    // What follows a figure that has floated in was not spaced for it.
    return pager->after_float ? fmax(slice->before, VEC_LAST(pager->placed)->before)
                              : slice->before;
}

// By how much the page would overflow with `chain` on it.
static double excess(const Pager *pager, Chain chain) {
    return pager->height + chain.height - shrink(pager) * (pager->spaces + chain.spaces) +
           notes_room(pager, pager->notes_height + chain.notes) - page_height(pager);
}

static Chain single(const Pager *pager, const Slice *slice) {
    double before = space_before(pager, slice);
    return (Chain){0, before + slice->height, before, notes_of(slice)};
}

static Chain chain_from(const Pager *pager, size_t first) {
    Chain chain = {first};
    for (bool more = true; more && chain.height <= 2 * page_height(pager);) {
        const Slice *slice = &pager->slices[chain.end++];
        double before = chain.end == first + 1 ? space_before(pager, slice) : slice->before;
        if (slice->kind != SLICE_FLOAT)
            chain = (Chain){chain.end, chain.height + before + slice->height, chain.spaces + before,
                            chain.notes + notes_of(slice)};
        more = slice->keep && chain.end < pager->count && slice_flows(slice + 1) &&
               slice[1].landscape == slice->landscape;
    }
    return chain;
}

static void queue_notes(Pager *pager, const Slice *slice) {
    for (size_t i = 0; slice->notes && i < slice->notes->slices.count; i++)
        VEC_PUSH(pager->setter->arena, pager->notes, &slice->notes->slices.items[i]);
    pager->notes_height += notes_of(slice);
}

static void place(Pager *pager, Slice *slice) {
    Arena *arena = pager->setter->arena;
    double before = space_before(pager, slice);
    double room =
        page_height(pager) - pager->height - before + shrink(pager) * (pager->spaces + before);
    if (slice->height > room + 1 && room > 0) { // taller than any page
        Inks whole = slice->ink;
        slice->ink = (Inks){0};
        ink_scaled(arena, &slice->ink, 0, 0, whole, room / slice->height);
        slice->height = room;
    }
    if (pager->placed.count)
        slice->before = before;
    pager->height += before + slice->height;
    pager->spaces += before;
    pager->after_float = slice->kind == SLICE_FLOAT;
    VEC_PUSH(arena, pager->placed, slice);
    queue_notes(pager, slice);
}

static bool has_floats(const Pager *pager) {
    return pager->next_float < pager->floats.count;
}

static void place_floats(Pager *pager) {
    while (has_floats(pager)) {
        Slice *figure = pager->floats.items[pager->next_float];
        double over = excess(pager, single(pager, figure));
        if (over > FIGURE_SHRINK * figure->art_height && pager->placed.count)
            return;
        if (over > 0)
            figure_shrink(pager->setter->arena, figure, fmin(over, figure->art_height / 2));
        pager->next_float++;
        place(pager, figure);
    }
}

// The notes that fit in `room`; the others go on to the next page. Returns their height.
static double draw_notes(Pager *pager, Page *page, TextArea area, double room) {
    Inks ink = {0};
    double height = 0;
    while (pager->next_note < pager->notes.count) {
        const Slice *line = pager->notes.items[pager->next_note];
        if (height > 0 && NOTES_GAP + height + line->height > room + 0.01)
            break;
        ink_group(pager->setter->arena, &ink, 0, height, line->ink);
        height += line->height;
        pager->next_note++;
    }
    pager->notes_height = pager->next_note < pager->notes.count ? pager->notes_height - height : 0;
    if (height == 0)
        return 0;
    double top = area.top + area.height - height;
    ink_rect(pager->setter->arena, &ink, 0, -NOTES_GAP / 3.0, NOTES_RULE, HAIRLINE, COLOUR_MUTED);
    ink_group(pager->setter->arena, &page->ink, area.left, top, ink);
    return NOTES_GAP + height;
}

static void add_page(Pager *pager, Page page) {
    page.matter = pager->matter;
    VEC_PUSH(pager->setter->arena, pager->setter->layout->pages, page);
}

// `next` is the slice that did not fit, or NULL when the page is meant to end here.
static void close_page(Pager *pager, const Slice *next) {
    Setter *setter = pager->setter;
    if (!pager->placed.count && pager->next_note == pager->notes.count)
        return;
    double short_side = style_paper_width(setter->style),
           long_side = style_paper_height(setter->style);
    bool opening = pager->placed.count && pager->placed.items[0]->opening;
    Page page = {opening ? PAGE_OPENING : PAGE_TEXT, pager->landscape ? long_side : short_side,
                 pager->landscape ? short_side : long_side, pager->landscape};
    TextArea area = page_area(pager);
    Page foot = {0};
    double notes =
        draw_notes(pager, &foot, area, area.height - pager->height + shrink(pager) * pager->spaces);
    double give = pager->spaces > 0 ? (area.height - notes - pager->height) / pager->spaces : 0;
    if (give > 0 && (!next || give > 2 * SPACE_STRETCH))
        give = 0;
    give = fmax(-shrink(pager), fmin(give, SPACE_STRETCH));
    double y = area.top;
    page.ink =
        (Inks){NEW_ARRAY(setter->arena, Ink, pager->placed.count + 8), 0, pager->placed.count + 8};
    VEC_EACH (i, pager->placed) {
        const Slice *slice = pager->placed.items[i];
        y += i ? slice->before * (1 + give) : 0;
        ink_group(setter->arena, &page.ink, area.left, y, slice->ink);
        y += slice->height;
    }
    if (next && next->sequel)
        ink_group(setter->arena, &page.ink, area.left, y, next->sequel->foot);
    ink_group(setter->arena, &page.ink, 0, 0, foot.ink);
    add_page(pager, page);
    pager->last_fill = (pager->height + notes) / area.height;
    pager->placed.count = 0;
    pager->height = pager->spaces = 0;
}

// A table goes on at once; otherwise the waiting figures come first.
static void turn_page(Pager *pager, const Slice *next) {
    close_page(pager, next);
    if (!next->sequel) {
        place_floats(pager);
        return;
    }
    Slice *head = NEW(pager->setter->arena, Slice);
    *head = (Slice){.ink = next->sequel->head, .height = next->sequel->height};
    place(pager, head);
}

static void end_pages(Pager *pager) {
    do {
        place_floats(pager);
        close_page(pager, NULL);
    } while (has_floats(pager) || pager->next_note < pager->notes.count);
}

static void place_chain(Pager *pager, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        Slice *slice = &pager->slices[i];
        if (slice->kind == SLICE_FLOAT)
            VEC_PUSH(pager->setter->arena, pager->floats, slice);
        else
            place(pager, slice);
    }
}

// Whether text follows the figure that can take its place. A heading must not be left with
// nothing below it.
static bool may_float(const Pager *pager, size_t index) {
    const Slice *figure = &pager->slices[index], *next = figure + 1;
    if (index + 1 == pager->count || !slice_flows(next) || next->landscape != figure->landscape)
        return false;
    return !index || figure[-1].kind != SLICE_HEADING || next->kind == SLICE_TEXT;
}

// For a chain that ends in a figure. Returns whether it changed anything.
static bool make_room_for_figure(Pager *pager, size_t first, Chain chain) {
    Slice *figure = &pager->slices[chain.end - 1];
    double over = excess(pager, chain);
    if (figure->kind != SLICE_FIGURE || (over <= 0 && !has_floats(pager)))
        return false;
    bool floats = may_float(pager, chain.end - 1);
    bool gap = page_height(pager) - pager->height > TOLERABLE_GAP * page_height(pager);
    double give = floats && pager->placed.count ? FIGURE_SHRINK : LAST_RESORT_SHRINK;
    if (!has_floats(pager) && over <= give * figure->art_height) {
        figure_shrink(pager->setter->arena, figure, over + 0.01);
        return true;
    }
    if (!has_floats(pager) && !(floats && gap))
        return false;
    figure->kind = SLICE_FLOAT;
    figure->keep = chain.end - 1 > first && figure[-1].kind == SLICE_HEADING;
    return true;
}

// A chain taller than a page is broken wherever it must be.
static void place_in_pieces(Pager *pager, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        const Slice *slice = &pager->slices[i];
        // What is taller than a page is shrunk anyway, so it need not leave a heading behind.
        bool shrinks = slice->height > page_height(pager) && pager->height < page_height(pager) / 4;
        if (slice->kind != SLICE_FLOAT && pager->placed.count && !shrinks) {
            if (excess(pager, single(pager, slice)) > 0)
                turn_page(pager, slice);
            while (pager->after_float && pager->placed.count &&
                   excess(pager, single(pager, slice)) > 0)
                turn_page(pager, slice);
        }
        place_chain(pager, i, i + 1);
    }
}

// Returns the next slice to deal with, which may be the same one.
static size_t deal_chain(Pager *pager, size_t first) {
    const Slice *slice = &pager->slices[first];
    if (!slice->sequel && !(first && slice[-1].kind == SLICE_FLOAT))
        place_floats(pager);
    // Figures stay in their chapter, unless that would leave much of a page blank.
    if (slice->chapter && has_floats(pager) &&
        pager->height > (1 - WIDEST_GAP) * page_height(pager)) {
        turn_page(pager, slice);
        return first;
    }
    Chain chain = chain_from(pager, first);
    if (make_room_for_figure(pager, first, chain))
        return first;
    if (excess(pager, chain) <= 0) {
        place_chain(pager, first, chain.end);
        return chain.end;
    }
    double fresh = page_height(pager) - (slice->sequel ? slice->sequel->height : 0);
    bool top = pager->placed.count <= (slice->sequel ? 1 : 0);
    if (top || chain.height - space_before(pager, slice) > fresh) {
        place_in_pieces(pager, first, chain.end);
        return chain.end;
    }
    turn_page(pager, slice);
    return first;
}

// Deals slices that all flow, from a new page to the end of one.
static void deal_passage(Pager *pager, Slice *slices, size_t count) {
    pager->slices = slices;
    pager->count = count;
    for (size_t i = 0; i < count && pager->setter->layout->pages.count <= PAGE_LIMIT;) {
        if (slices[i].landscape != pager->landscape) {
            end_pages(pager);
            pager->landscape = slices[i].landscape;
        }
        i = deal_chain(pager, i);
    }
    end_pages(pager);
}

static void deal_chapter(Pager *pager, Slice *slices, size_t count) {
    Pages *pages = &pager->setter->layout->pages;
    size_t first = pages->count;
    Arena *scratch = arena_create();
    deal_passage(pager, arena_copy(scratch, slices, count, sizeof *slices), count);
    size_t made = pages->count - first;
    if (made > 1 && pager->last_fill <= RUNT && pages->count <= PAGE_LIMIT) {
        const Page *loose = arena_copy(scratch, pages->items + first, made, sizeof *loose);
        pages->count = first;
        pager->tight = true;
        deal_passage(pager, slices, count);
        pager->tight = false;
        if (pages->count >= first + made) {
            memcpy(pages->items + first, loose, made * sizeof *loose);
            pages->count = first + made;
        }
    }
    arena_destroy(scratch);
}

static void deal_ending(Pager *pager, const Slice *slice) {
    if (slice->kind == SLICE_MATTER)
        pager->matter = slice->matter;
    if (slice->page) {
        TextArea area = text_area(pager->setter->style, false);
        queue_notes(pager, slice);
        draw_notes(pager, slice->page, area, area.height);
        add_page(pager, *slice->page);
        end_pages(pager);
    }
}

void make_pages(Setter *setter, Galley *galley) {
    Pager pager = {setter};
    Pages *pages = &setter->layout->pages;
    Slice *slices = galley->slices.items;
    for (size_t i = 0, end = 0; i < galley->slices.count && pages->count <= PAGE_LIMIT; i = end) {
        while (end < galley->slices.count && slice_flows(&slices[end]))
            end++;
        if (end > i)
            deal_chapter(&pager, slices + i, end - i);
        else
            deal_ending(&pager, &slices[end++]);
    }
    if (!pages->count)
        add_page(&pager, (Page){PAGE_TEXT, style_paper_width(setter->style),
                                style_paper_height(setter->style)});
}

// The contents, the other lists of what the document holds, and the bibliography.
#include "typeset/blocks/blocks.h"

#include "document/listings.h"

#include <math.h>

// As fractions of the font size.
#define NUMBER_GAP 0.9
#define PAGE_ROOM 2.4
#define FOLIO_ROOM 5.6
#define LEADER_PITCH 0.42
#define ENTRY_SIZE 0.94
#define SYMBOL_SIZE 0.87
#define MAJOR_SPACE 0.6
#define MINOR_SPACE 0.14

enum { MOST_ON_A_DIVIDER = 32 };

typedef struct {
    Setter *setter;
    Frame frame;
    DocTargets entries;
    bool ranked; // its entries are indented by their levels
    bool folios;
    double indents[DEEPEST_HEADING + 1]; // where the titles of each level start
    Str dots;
} Lister;

static size_t level_of(const Lister *lister, const DocTarget *target) {
    return lister->ranked && target->level > 1 ? (size_t)target->level : 1;
}

static TextPen entry_pen(const Lister *lister, const DocTarget *target) {
    TextPen pen = lister->frame.prose.pen;
    if (lister->ranked && target->level <= 1)
        return (TextPen){FACE_SANS_BOLD, pen.size * (target->level ? 0.9 : 1.02),
                         lister->setter->style->primary};
    return pen;
}

// The numbers of one level line up under the titles of the level above.
static void measure_indents(Lister *lister) {
    VEC_EACH (i, lister->entries) {
        const DocTarget *target = lister->entries.items[i];
        TextPen pen = entry_pen(lister, target);
        double *room = &lister->indents[level_of(lister, target)];
        if (target->number.size)
            *room =
                fmax(*room, pen_width(lister->setter, pen, target->number) + NUMBER_GAP * pen.size);
    }
    for (size_t level = 1; level <= DEEPEST_HEADING; level++)
        lister->indents[level] =
            lister->indents[level - 1] +
            fmax(lister->indents[level], level > 1 ? lister->frame.prose.pen.size : 0);
}

// The dots are counted from the right, so that they line up from one entry to the next.
static void add_leader(const Lister *lister, Inks *ink, double from, double to, double baseline) {
    TextPen pen = {FACE_SERIF, lister->frame.prose.pen.size, COLOUR_MUTED};
    double pitch = LEADER_PITCH * pen.size, count = floor((to - from) / pitch) - 1;
    if (count < 2)
        return;
    Str dots = str_slice(lister->dots, 0, 2 * (size_t)count - 1);
    pen.size *= 0.8;
    ink_text(lister->setter->arena, ink, to - count * pitch, baseline, pen, dots);
    VEC_LAST(*ink).word_spacing = (float)(pitch - pen_width(lister->setter, pen, S(". ")));
}

static void add_blank(const Lister *lister, Inks *canvas, double baseline, TextPen pen,
                      const DocTarget *target) {
    Setter *setter = lister->setter;
    Inks number = {0};
    ink_text(setter->arena, &number, lister->frame.left + lister->frame.width, 0, pen, S(" "));
    ink_scaled(setter->arena, canvas, 0, baseline, number, 1);
    VEC_PUSH(setter->arena, setter->blanks, (Blank){number.items, target, lister->folios});
}

static Slice entry_slice(const Lister *lister, const DocTarget *target) {
    Setter *setter = lister->setter;
    Frame frame = lister->frame;
    size_t level = level_of(lister, target);
    Prose prose = {entry_pen(lister, target), 1.25, COLUMN_LEFT};
    double room = (lister->folios ? FOLIO_ROOM : PAGE_ROOM) * frame.prose.pen.size;
    double start = frame.left + lister->indents[level - 1], end = frame.left + frame.width - room;
    double x = target->number.size ? frame.left + lister->indents[level] : start;
    Boxes lines = break_lines(setter, listed_title(setter->arena, target), prose, end - x);
    Slice slice = {0};
    if (!lines.count)
        return slice;
    ink_text(setter->arena, &slice.ink, start, lines.items[0].ascent, prose.pen, target->number);
    slice.height = place_lines(setter->arena, &slice.ink, x, 0, lines);
    double baseline = slice.height - VEC_LAST(lines).depth;
    add_leader(lister, &slice.ink, x + VEC_LAST(lines).width, end, baseline);
    add_blank(lister, &slice.ink, baseline, prose.pen, target);
    ink_link(setter->arena, &slice.ink, start, 0, frame.left + frame.width - start, slice.height,
             target);
    return slice;
}

static void add_column_title(const Lister *lister, Galley *galley) {
    Setter *setter = lister->setter;
    TextPen pen = small_print(setter).pen;
    Str word = setter->style->words[WORD_FOLIO];
    Slice slice = {.height = pen.size, .keep = true};
    double right = lister->frame.left + lister->frame.width;
    ink_text(setter->arena, &slice.ink, right - pen_width(setter, pen, word), CAP_HEIGHT * pen.size,
             pen, word);
    galley_add(setter, galley, slice);
}

static void set_entries(Lister lister, Galley *galley) {
    Setter *setter = lister.setter;
    lister.frame.prose.pen.size *= ENTRY_SIZE;
    double em = lister.frame.prose.pen.size;
    Buffer dots = {setter->arena};
    for (size_t i = 0; i < (size_t)(lister.frame.width / (LEADER_PITCH * em)); i++)
        buffer_add(&dots, S(". "));
    lister.dots = buffer_str(&dots);
    measure_indents(&lister);
    if (lister.folios)
        add_column_title(&lister, galley);
    VEC_EACH (i, lister.entries) {
        const DocTarget *target = lister.entries.items[i];
        bool major = lister.ranked && target->level <= 1;
        bool descends = i && lister.ranked && target->level > lister.entries.items[i - 1]->level;
        if (descends || i == 1 || (i && i + 1 == lister.entries.count))
            galley_keep(galley);
        galley_space(galley, em * (!major          ? MINOR_SPACE
                                   : target->level ? MAJOR_SPACE
                                                   : 2 * MAJOR_SPACE));
        galley_add(setter, galley, entry_slice(&lister, target));
    }
}

static void set_listed(Setter *setter, Galley *galley, Frame frame, const Block *block) {
    Lister lister = {
        setter, frame_widened(frame), listing_entries(setter->arena, setter->numbering, block),
        .ranked = block->listing <= LISTING_FOLIOS, .folios = block->listing == LISTING_FOLIOS};
    set_entries(lister, galley);
}

DocTargets divider_contents(const Setter *setter, const Block *divider) {
    DocTargets entries = divider_entries(setter->arena, setter->numbering, divider);
    return entries.count <= MOST_ON_A_DIVIDER && !divider->children.count ? entries
                                                                          : (DocTargets){0};
}

void set_divider_contents(Setter *setter, Galley *galley, Frame frame, const Block *divider) {
    set_entries((Lister){setter, frame, divider_contents(setter, divider)}, galley);
}

static void set_sorted_symbols(Setter *setter, Galley *galley, Frame frame) {
    SymbolNotes symbols = listed_symbols(setter->arena, setter->numbering);
    frame.prose.pen.size *= SYMBOL_SIZE;
    set_symbols(setter, galley, frame_widened(frame), symbols.items, symbols.count);
}

static void set_bibliography(Setter *setter, Galley *galley, Frame frame) {
    const Numbering *numbering = setter->numbering;
    frame.prose.pen.size *= ENTRY_SIZE;
    frame.prose.align = COLUMN_LEFT;
    TextPen pen = {frame.prose.pen.face, frame.prose.pen.size, setter->style->primary};
    Frame wide = frame_widened(frame);
    Frame inner = frame_indented(wide, fmax(frame.hang, 2.8 * pen.size), 0);
    VEC_EACH (i, numbering->works) {
        const DocTarget *work = numbering->works.items[i];
        size_t first = galley->slices.count;
        VEC_PUSH(setter->arena, galley->anchors, work);
        galley_space(galley, frame.paragraph_space);
        galley_add_text(setter, galley, inner, work->work->text);
        if (galley->slices.count > first)
            ink_text(setter->arena, &galley->slices.items[first].ink, wide.left,
                     prose_ascent(frame.prose), pen, citation_mark(setter->arena, work));
    }
}

void set_listing(Setter *setter, Galley *galley, Frame frame, const Block *block) {
    if (block->listing == LISTING_SYMBOLS)
        set_sorted_symbols(setter, galley, frame);
    else if (block->listing == LISTING_BIBLIOGRAPHY)
        set_bibliography(setter, galley, frame);
    else
        set_listed(setter, galley, frame, block);
    galley_space(galley, frame_leading(frame));
}

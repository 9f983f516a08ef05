#include "typeset/pages/pages.h"

#define NOTE_SPACING 1.22
#define NUMBER_ROOM 1.5 // of the font size

static void add_footnotes(Setter *setter, Galley *notes, Inks ink);

static void add_footnote(Setter *setter, Galley *notes, const DocTarget *note) {
    Frame frame = frame_widened(page_frame(setter));
    frame.prose.pen.size = setter->style->note_size + 0.5;
    frame.prose.spacing = NOTE_SPACING;
    TextPen pen = {frame.prose.pen.face, frame.prose.pen.size, setter->style->primary};
    size_t first = notes->slices.count;
    map_put(setter->arena, &setter->footnotes, note->number, note);
    galley_add_text(setter, notes, frame_indented(frame, NUMBER_ROOM * pen.size, 0), *note->note);
    size_t end = notes->slices.count;
    if (end == first)
        return;
    Inks ink = {0};
    pen.size *= 0.75;
    ink_text(setter->arena, &ink, 0, prose_ascent(frame.prose) - 0.4 * pen.size, pen, note->number);
    ink_group(setter->arena, &ink, 0, 0, notes->slices.items[first].ink);
    notes->slices.items[first].ink = ink;
    // A note may call another.
    for (size_t i = first; i < end; i++)
        add_footnotes(setter, notes, notes->slices.items[i].ink);
}

static void add_footnotes(Setter *setter, Galley *notes, Inks ink) {
    VEC_EACH (i, ink) {
        const Ink *item = &ink.items[i];
        if (item->kind == INK_GROUP)
            add_footnotes(setter, notes, (Inks){(Ink *)item->members, item->count});
        else if (item->kind == INK_ANCHOR && item->target->note &&
                 !map_get(&setter->footnotes, item->target->number))
            add_footnote(setter, notes, item->target);
    }
}

void attach_footnotes(Setter *setter, Galley *galley) {
    if (!setter->numbering->has_footnotes)
        return;
    setter->footnotes = (Map){0};
    VEC_EACH (i, galley->slices) {
        Slice *slice = &galley->slices.items[i];
        Galley notes = {0};
        add_footnotes(setter, &notes, slice->page ? slice->page->ink : slice->ink);
        if (notes.slices.count)
            slice->notes = arena_copy(setter->arena, &notes, 1, sizeof notes);
    }
}

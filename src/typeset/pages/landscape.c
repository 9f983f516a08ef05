// Turning the page for a wide table must not leave a few lines alone on an upright one.
#include "typeset/pages/pages.h"

#define SHORT_PASSAGE 0.45 // of the height of a landscape page

// Turns to landscape the text just before a wide table: all of it since the page began, if that
// is little, and otherwise the heading that leads to the table.
static void draw_passage_along(Galley *galley, size_t table, double limit) {
    Slice *slices = galley->slices.items;
    double height = 0;
    size_t first = table, from = table;
    for (; first > 0; first--) {
        const Slice *slice = &slices[first - 1];
        if (!slice_flows(slice) || slice->landscape)
            break;
        if ((height += slice->before + slice->height) > limit) {
            first = from;
            break;
        }
        bool leads =
            slice->kind == SLICE_HEADING && (from == table || slices[from].kind != SLICE_HEADING);
        if (leads || (slice->keep && from == first))
            from = first - 1;
    }
    for (size_t i = first; i < table; i++)
        slices[i].landscape = true;
}

// The same for a few closing lines after it.
static void keep_passage_behind(Galley *galley, size_t first, double limit) {
    Slice *slices = galley->slices.items;
    double height = 0;
    size_t end = first;
    for (; end < galley->slices.count && slice_flows(&slices[end]) && !slices[end].landscape; end++)
        if ((height += slices[end].before + slices[end].height) > limit)
            return;
    for (size_t i = first; i < end; i++)
        slices[i].landscape = true;
}

void join_landscape_pages(const Setter *setter, Galley *galley) {
    const Slice *slices = galley->slices.items;
    double limit = SHORT_PASSAGE * text_area(setter->style, true).height;
    for (size_t i = 1; i < galley->slices.count; i++) {
        if (slices[i].landscape && !slices[i - 1].landscape)
            draw_passage_along(galley, i, limit);
        else if (!slices[i].landscape && slices[i - 1].landscape)
            keep_passage_behind(galley, i, limit);
    }
}

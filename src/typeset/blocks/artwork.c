// Figures, and the drawings that are a page of their own.
#include "typeset/blocks/blocks.h"

#include <math.h>

#define CAPTION_GAP 5         // points
#define NARROWEST_CAPTION 0.6 // of the width of the text
// As fractions of the height of the text.
#define TALLEST_FIGURE 0.92
#define TALLEST_PHOTOGRAPH 0.4
// Below this an image that is given no width would look coarse.
#define FEWEST_PIXELS_PER_POINT (110.0 / 72)

// A figure's slice starts with these two groups, which figure_shrink moves.
enum { ART, CAPTION };

// Its origin is the middle of its top edge.
typedef struct {
    Inks ink;
    double width, height;
} Art;

static Art picture_art(Setter *setter, const DocFigure *figure, Frame frame) {
    const Picture *picture = figure->image ? setter_picture(setter, figure->image) : NULL;
    if (!picture)
        return (Art){0};
    double aspect = picture_aspect(picture);
    double pixels = sqrt((double)picture->width * picture->height * aspect);
    Art art = {.width = figure->width * frame_widened(frame).width};
    if (!(figure->width > 0))
        art.width = fmin(fmin(frame.width, pixels / FEWEST_PIXELS_PER_POINT),
                         TALLEST_PHOTOGRAPH * style_text_height(setter->style) * aspect);
    art.height = art.width / aspect;
    ink_add(setter->arena, &art.ink, -art.width / 2, 0,
            (Ink){INK_PICTURE, .width = (float)art.width, .height = (float)art.height,
                  .picture = picture});
    return art;
}

static Art drawing_art(Setter *setter, const Drawing *drawing) {
    Art art = {.width = drawing->width, .height = drawing->height};
    ink_add(setter->arena, &art.ink, -art.width / 2, 0, (Ink){INK_DRAWING, .drawing = drawing});
    return art;
}

void set_figure(Setter *setter, Galley *galley, Frame frame, const Block *block) {
    const DocFigure *figure = &block->figure;
    Art art =
        figure->drawing ? drawing_art(setter, figure->drawing) : picture_art(setter, figure, frame);
    if (!(art.width > 0 && art.height > 0))
        return;
    if (art.width > frame.width + 1)
        frame = frame_widened(frame);
    // The caption is as wide as the artwork, unless that would cramp it.
    double narrowest = NARROWEST_CAPTION * frame.width;
    double inset = fmax(0, frame.width - fmax(art.width, narrowest)) / 2;
    frame.left += inset;
    frame.width -= 2 * inset;
    Inks caption = {0};
    const DocTarget *target = target_at(setter->numbering, block);
    double below = place_caption(setter, &caption, frame.left, 0, frame.width, target, block->text);
    below += place_source(setter, &caption, frame.left, below + 1, frame.width, figure->source);
    double room = fmax(TALLEST_FIGURE * style_text_height(setter->style) - below, frame.width / 4);
    double scale = fmin(1, fmin(frame.width / art.width, room / art.height));

    // With no number, the text can only point at it as «the following», so it stays in place.
    Slice slice = {frame.nested || !target->number.size ? SLICE_TEXT : SLICE_FIGURE,
                   .art_height = art.height * scale};
    slice.height = slice.art_height + (below > 0 ? CAPTION_GAP + below : 0);
    ink_scaled(setter->arena, &slice.ink, frame.left + frame.width / 2, 0, art.ink, scale);
    ink_scaled(setter->arena, &slice.ink, 0, slice.art_height + CAPTION_GAP, caption, 1);
    galley_space(galley, 0.9 * frame_leading(frame));
    galley_add(setter, galley, slice);
    galley_space(galley, frame_leading(frame));
}

void figure_shrink(Arena *arena, Slice *figure, double by) {
    // Another attempt at the same pages may start from the ink as it was.
    figure->ink.items = arena_copy(arena, figure->ink.items, figure->ink.count, sizeof(Ink));
    figure->ink.capacity = figure->ink.count;
    figure->ink.items[ART].scale *= (float)(1 - by / figure->art_height);
    figure->ink.items[CAPTION].y -= (float)by;
    figure->art_height -= by;
    figure->height -= by;
}

void set_sheet(Setter *setter, Galley *galley, const Block *block) {
    const Drawing *drawing = block->figure.drawing;
    if (!drawing)
        return;
    Page *page = NEW(setter->arena, Page);
    *page = (Page){PAGE_SHEET, drawing->width, drawing->height};
    ink_add(setter->arena, &page->ink, 0, 0, (Ink){INK_DRAWING, .drawing = drawing});
    galley_add(setter, galley, (Slice){SLICE_PAGE, .page = page});
}

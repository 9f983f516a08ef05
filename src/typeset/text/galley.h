// The document as one long column of slices: lines, table rows, figures. A page may end between
// any two slices, unless the first is kept with the second.
#pragma once

#include "typeset/text/lines.h"

typedef enum {
    SLICE_TEXT,
    SLICE_HEADING,
    SLICE_FIGURE,
    SLICE_FLOAT, // a figure that may wait for the next page while the text goes on
    SLICE_BREAK, // this and the following end the page
    SLICE_MATTER,
    SLICE_PAGE, // a whole page, ready made
} SliceKind;

// What closes a table at the foot of one page, and reopens it on the next.
typedef struct {
    Inks foot, head;
    double height; // of the head
} Sequel;

typedef struct Galley Galley;

typedef struct {
    SliceKind kind;
    Inks ink; // from its top, at the left margin
    double height;
    double before; // space that is dropped at the top of a page
    bool keep, landscape;
    bool chapter, opening; // the heading of a chapter; and of one that starts a page
    Matter matter;
    const Sequel *sequel; // for a page that starts with this slice
    const Galley *notes;  // the lines of the footnotes that it calls
    Page *page;
    double art_height; // of a figure: the part that can shrink
} Slice;

struct Galley {
    VEC(Slice) slices;
    double space;       // owed before the next slice
    DocTargets anchors; // that belong to the next slice
};

// Where blocks are set, and in what type.
typedef struct {
    double left, width;
    double hang; // how much further left wide things may reach
    Prose prose;
    double paragraph_space;
    int list_depth;
    bool nested; // inside a list or a box, where nothing floats or turns the page
} Frame;

Frame page_frame(const Setter *setter);
Frame frame_indented(Frame frame, double left, double right);
Frame frame_widened(Frame frame); // by its hang
double frame_leading(Frame frame);

bool slice_flows(const Slice *slice); // false for those that end the page

// The pointer holds until the next slice is added.
Slice *galley_add(Setter *setter, Galley *galley, Slice slice);
// Spaces that meet do not add up: the largest stays.
void galley_space(Galley *galley, double space);
// Keeps the last slice with the next one.
void galley_keep(Galley *galley);
// Keeps together the slices from `first` on.
void galley_keep_from(Galley *galley, size_t first);
double galley_height_from(const Galley *galley, size_t first);
// Never leaves the first line, or the last, alone on a page.
void galley_add_lines(Setter *setter, Galley *galley, double x, Boxes lines);
void galley_add_text(Setter *setter, Galley *galley, Frame frame, Inlines text);

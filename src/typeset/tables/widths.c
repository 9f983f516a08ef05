#include "typeset/tables/widths.h"

#include <math.h>

// A table may reach this far into each margin, as long as a binder's holes stay clear of it.
#define OVERHANG (11 * POINTS_PER_MM)
#define NARROWEST_MARGIN (18 * POINTS_PER_MM)
#define SMALLEST_TYPE 6.0
// A narrow table is not spread to more than this many times its width.
#define MOST_SPREAD 2.2
// The columns that each part repeats take at most this share of it.
#define WIDEST_STUB 0.4

// A table with no more rows than this is split in two rather than given a landscape page.
enum { FEW_ROWS = 9 };
// One with more than this takes smaller type rather than gain MOST_WRAPPED lines a row.
enum { MANY_ROWS = 24 };
#define MOST_WRAPPED 0.2
// With this many columns little is left for the text, and the table bears less wrapping.
enum { MANY_COLUMNS = 9 };
#define MOST_WRAPPED_IF_WIDE 0.05

typedef enum { ROOM_PROSE, ROOM_TEXT, ROOM_MARGINS, ROOM_LANDSCAPE } Room;

typedef struct {
    Room room;
    Fit fit;
    double scale, padding; // of the type; on each side of a cell, as a fraction of the size
    bool last_resort;      // only for a table that fits in no earlier way
} Attempt;

static const Attempt ATTEMPTS[] = {
    {ROOM_PROSE, FIT_ROOMY, 1, 0.7},
    {ROOM_TEXT, FIT_EASY, 1, 0.55},
    {ROOM_TEXT, FIT_EASY, 0.94, 0.45},
    {ROOM_TEXT, FIT_EASY, 0.88, 0.42},
    {ROOM_MARGINS, FIT_EASY, 0.88, 0.42},
    {ROOM_MARGINS, FIT_EASY, 0.82, 0.35, true},
    {ROOM_LANDSCAPE, FIT_EASY, 1, 0.5, true},
    {ROOM_LANDSCAPE, FIT_EASY, 0.88, 0.42},
    {ROOM_LANDSCAPE, FIT_EASY, 0.82, 0.35, true},
    {ROOM_LANDSCAPE, FIT_TIGHT, 0.82, 0.35, true},
};
static const Attempt SPLIT_UPRIGHT = {ROOM_TEXT, FIT_EASY, 0.88, 0.4};
static const Attempt SPLIT_LANDSCAPE = {ROOM_LANDSCAPE, FIT_EASY, 0.88, 0.4};

typedef struct {
    const TableGrid *grid;
    Fit fit;
    double left, width;
    double scale, padding;
    Room room;
} Trial;

static Trial make_trial(const Setter *setter, const TableGrid *grid, Frame frame, Attempt attempt) {
    const DocStyle *style = setter->style;
    double scale = fmax(attempt.scale, fmin(1, SMALLEST_TYPE / style->table_size));
    if (attempt.room != ROOM_PROSE)
        frame = frame_widened(frame);
    Trial trial = {grid,        attempt.fit, frame.left,
                   frame.width, scale,       attempt.padding * scale * style->table_size,
                   attempt.room};
    if (attempt.room == ROOM_MARGINS && !frame.nested) {
        double margin = fmin(style->margin_left, style->margin_right);
        double reach = fmax(0, fmin(OVERHANG, margin - NARROWEST_MARGIN));
        trial.left -= reach;
        trial.width += 2 * reach;
    } else if (attempt.room == ROOM_LANDSCAPE) {
        trial.width = text_area(style, true).width;
    }
    return trial;
}

static double column_width(const Trial *trial, size_t column, Fit fit) {
    // The excess keeps rounding from wrapping a text that just fits.
    return trial->grid->measures[column].widths[fit] * trial->scale + 2 * trial->padding + 0.05;
}

static double part_width(const Trial *trial, const TablePart *part, Fit fit) {
    double width = 0;
    VEC_EACH (i, part->columns)
        width += column_width(trial, part->columns.items[i], fit);
    return width;
}

// Takes the columns from one fit towards the next as far as `spare` allows. A column that lacks
// little gets it all, so that short texts do not wrap for the sake of long ones.
static double grow_columns(const Trial *trial, const TablePart *part, double *widths, Fit fit,
                           double spare) {
    enum { ROUNDS = 6 };
    for (int round = 0; round < ROUNDS && spare > 0; round++) {
        double weights = 0, given = 0;
        VEC_EACH (i, part->columns)
            weights += sqrt(fmax(0, column_width(trial, part->columns.items[i], fit) - widths[i]));
        for (size_t i = 0; weights > 0 && i < part->columns.count; i++) {
            double lack = fmax(0, column_width(trial, part->columns.items[i], fit) - widths[i]);
            double share = fmin(lack, spare * sqrt(lack) / weights);
            widths[i] += share;
            given += share;
        }
        spare -= given;
    }
    return spare;
}

// How fast the lines of a column's body fall in number as it widens from `width`.
static double lines_saved(const Trial *trial, size_t column, double width) {
    const TableGrid *grid = trial->grid;
    double room = (width - 2 * trial->padding) / trial->scale, wrapped = 0;
    if (width >= column_width(trial, column, FIT_NATURAL))
        return 0;
    for (size_t row = grid->header_rows; row < grid->rows; row++) {
        const GridSpot *spot = grid_spot(grid, row, column);
        if (spot && spot->columns == 1 && spot->indent + spot->unbroken > room)
            wrapped += spot->unbroken;
    }
    return wrapped / (room * room);
}

// Gives out `spare` a little at a time, always to the column where it saves the most lines.
static double unwrap_columns(const Trial *trial, const TablePart *part, double *widths,
                             double spare) {
    enum { STEPS = 24 };
    double step = spare / STEPS;
    for (int i = 0; i < 2 * STEPS && spare > 0; i++) {
        size_t best = 0;
        double most = 0;
        VEC_EACH (k, part->columns) {
            double saved = lines_saved(trial, part->columns.items[k], widths[k]);
            best = saved > most ? k : best;
            most = fmax(most, saved);
        }
        if (most == 0)
            break;
        double lack = column_width(trial, part->columns.items[best], FIT_NATURAL) - widths[best];
        double share = fmin(fmin(step, spare), lack);
        widths[best] += share;
        spare -= share;
    }
    return spare;
}

static void fix_edges(Arena *arena, Trial trial, TablePart *part) {
    size_t count = part->columns.count;
    double *widths = NEW_ARRAY(arena, double, count);
    double least = part_width(&trial, part, FIT_TIGHT);
    double width = fmin(trial.width, MOST_SPREAD * part_width(&trial, part, FIT_ROOMY));
    if (width > 0.8 * trial.width)
        width = trial.width;
    double spare = width - least;
    for (size_t i = 0; i < count; i++)
        widths[i] = column_width(&trial, part->columns.items[i], FIT_TIGHT);
    for (Fit fit = FIT_EASY; fit < FIT_COUNT; fit++) {
        if (fit == FIT_NATURAL && part_width(&trial, part, fit) > width)
            spare = unwrap_columns(&trial, part, widths, spare);
        spare = grow_columns(&trial, part, widths, fit, spare);
    }
    part->edges = NEW_ARRAY(arena, double, count + 1);
    part->edges[0] = trial.left + (trial.room == ROOM_PROSE ? (trial.width - width) / 2 : 0);
    for (size_t i = 0; i < count; i++)
        part->edges[i + 1] = part->edges[i] + widths[i] +
                             (spare < 0 ? spare * widths[i] / least : spare / (double)count);
    part->scale = trial.scale;
    part->padding = trial.padding;
    part->landscape = trial.room == ROOM_LANDSCAPE;
}

// The columns that say what each row is: the first, and those up to the indented one.
static size_t stub_columns(const Trial *trial) {
    size_t count = 0;
    double width = 0;
    while (count <= trial->grid->table->indented_column && count + 1 < trial->grid->columns &&
           (width += column_width(trial, count, trial->fit)) <= WIDEST_STUB * trial->width)
        count++;
    return count;
}

static TableParts deal_columns(Arena *arena, const Trial *trial, double limit) {
    size_t stub = stub_columns(trial);
    TableParts parts = {0};
    double width = 0;
    for (size_t column = stub; column < trial->grid->columns; column++) {
        width += column_width(trial, column, trial->fit);
        if (!parts.count || width > limit) {
            VEC_PUSH(arena, parts, (TablePart){0});
            for (size_t i = 0; i < stub; i++)
                VEC_PUSH(arena, VEC_LAST(parts).columns, i);
            width = part_width(trial, &VEC_LAST(parts), trial->fit) +
                    column_width(trial, column, trial->fit);
        }
        VEC_PUSH(arena, VEC_LAST(parts).columns, column);
    }
    return parts;
}

// Into the fewest parts, and those as even as they can be.
static TableParts split(Arena *arena, Trial trial) {
    enum { HALVINGS = 8 };
    TableParts parts = deal_columns(arena, &trial, trial.width);
    double low = 0, high = trial.width;
    for (int i = 0; i < HALVINGS; i++) {
        TableParts narrower = deal_columns(arena, &trial, (low + high) / 2);
        if (narrower.count == parts.count) {
            parts = narrower;
            high = (low + high) / 2;
        } else {
            low = (low + high) / 2;
        }
    }
    VEC_EACH (i, parts)
        fix_edges(arena, trial, &parts.items[i]);
    return parts;
}

static bool is_short(const TableGrid *grid) {
    VEC_EACH (i, grid->spots)
        if (grid->spots.items[i].unbroken >
                4 * grid->measures[grid->spots.items[i].column].widths[FIT_EASY] &&
            grid->spots.items[i].columns == 1)
            return false;
    return grid->rows <= FEW_ROWS;
}

// Whether it is long, and wrapping adds so many lines that more room for its text would save pages.
static bool sprawls(const TableGrid *grid, const TablePart *whole) {
    double added = 0, in_row = 0;
    size_t row = 0;
    VEC_EACH (i, grid->spots) {
        const GridSpot *spot = &grid->spots.items[i];
        double room = whole->edges[spot->column + spot->columns] - whole->edges[spot->column] -
                      2 * whole->padding - spot->indent * whole->scale;
        if (spot->row != row) {
            added += in_row;
            in_row = 0;
            row = spot->row;
        }
        in_row = fmax(in_row, ceil(spot->unbroken * whole->scale / fmax(room, 1)) - 1);
    }
    double most = grid->columns >= MANY_COLUMNS ? MOST_WRAPPED_IF_WIDE : MOST_WRAPPED;
    return grid->rows > MANY_ROWS && added + in_row > most * (double)grid->rows;
}

TableParts table_fit(const Setter *setter, const TableGrid *grid, Frame frame) {
    Arena *arena = setter->arena;
    TablePart *whole = NEW(arena, TablePart);
    for (size_t column = 0; column < grid->columns; column++)
        VEC_PUSH(arena, whole->columns, column);
    bool upright = frame.nested || is_short(grid);
    for (size_t i = 0; i < COUNT_OF(ATTEMPTS); i++) {
        if ((upright && ATTEMPTS[i].room == ROOM_LANDSCAPE) ||
            (whole->edges && ATTEMPTS[i].last_resort))
            break;
        Trial trial = make_trial(setter, grid, frame, ATTEMPTS[i]);
        if (part_width(&trial, whole, trial.fit) > trial.width)
            continue;
        fix_edges(arena, trial, whole);
        if (!sprawls(grid, whole))
            break;
    }
    if (whole->edges)
        return (TableParts){whole, 1, 1};
    return split(arena, make_trial(setter, grid, frame, upright ? SPLIT_UPRIGHT : SPLIT_LANDSCAPE));
}

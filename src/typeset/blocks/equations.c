#include "typeset/blocks/blocks.h"
#include "typeset/text/maths.h"

#include <math.h>

// As fractions of the font size.
#define INDENT 1.5
#define NUMBER_GAP 1.2
#define CONTINUATION_INDENT 1.2
#define LINE_GAP 0.42
#define TALL_LINE 1.1 // one that rises this far has fractions, and needs more air
#define TALL_LINE_MARGIN 0.2
#define LEGEND_SIZE 0.85
#define COLUMN_GAP 0.9
#define MEANING_WIDTH 16 // so that the units of most legends line up from one to the next

// In lines.
#define SPACE_BEFORE 0.6
#define SPACE_AFTER_LEAD_IN 0.36
#define SPACE_AFTER 0.78

// As fractions of the width.
#define WIDEST_LEFT_SIDE 0.3
#define WIDEST_COLUMN 0.25
#define MOST_EXCESS 1.3

// An equation or a legend with more lines than this may run on to the next page.
enum { MOST_LINES_KEPT = 7 };

// A line of an equation, cut before its first relation.
typedef struct {
    Box left;
    const Math *right;
} EquationSides;

static EquationSides cut_at_relation(const Setter *setter, const Math *line, MathStyle style) {
    VEC_EACH (i, line->items) {
        if (line->kind != MATH_ROW || line->items.items[i]->kind != MATH_RELATION)
            continue;
        Box left = math_box(setter, &(Math){MATH_ROW, .items = {line->items.items, i}}, style);
        if (left.width > WIDEST_LEFT_SIDE * style.width)
            break;
        Math *right = math_row(setter->arena);
        right->items.items = line->items.items + i;
        right->items.count = line->items.count - i;
        return (EquationSides){left, right};
    }
    return (EquationSides){.right = line};
}

static bool starts_with_relation(const Math *line) {
    return line->kind == MATH_ROW && line->items.count &&
           line->items.items[0]->kind == MATH_RELATION;
}

static double chunks_width(MathChunks chunks) {
    double width = 0;
    VEC_EACH (i, chunks)
        width += chunks.items[i].space_before + chunks.items[i].box.width;
    return width;
}

typedef struct {
    Box left;
    MathChunks right;
    bool continues; // it has no left side, and starts with a relation
} Step;

// The steps from `first` that continue it, as long as they are.
static double steps_width(const Step *steps, size_t first, size_t count, double em) {
    double width = chunks_width(steps[first].right);
    for (size_t i = first + 1; i < count && steps[i].continues; i++)
        width += RELATION_SPACE * em + chunks_width(steps[i].right);
    return width;
}

// A step joins the line before it if all the steps that follow fit there too.
static Boxes join_steps(Arena *arena, const Step *steps, size_t count, double column,
                        MathStyle style) {
    double em = style.pen.size;
    Boxes lines = {0};
    for (size_t i = 0; i < count; i++) {
        Boxes parts = math_lines(arena, steps[i].right, style.width, CONTINUATION_INDENT * em);
        VEC_EACH (part, parts) {
            bool joins =
                lines.count && !part && steps[i].continues &&
                VEC_LAST(lines).width + RELATION_SPACE * em + steps_width(steps, i, count, em) <=
                    column + style.width;
            if (joins) {
                VEC_LAST(lines).width += RELATION_SPACE * em;
            } else {
                VEC_PUSH(arena, lines,
                         (Box){.ascent = CAP_HEIGHT * em, .depth = DESCENDER_DEPTH * em});
                if (!part && steps[i].left.width > 0) {
                    VEC_LAST(lines).width = column - RELATION_SPACE * em - steps[i].left.width;
                    box_append(arena, &VEC_LAST(lines), steps[i].left, 0);
                }
                VEC_LAST(lines).width = column;
            }
            box_append(arena, &VEC_LAST(lines), parts.items[part], 0);
        }
    }
    return lines;
}

// A fraction or a fence that is only a little too wide reads better smaller than broken inside.
static MathChunks fitted_chunks(const Setter *setter, const Math *math, MathStyle style) {
    double width = style.width;
    style.width *= MOST_EXCESS;
    MathChunks chunks = math_chunks(setter, math, style);
    VEC_EACH (i, chunks)
        chunks.items[i].box = box_fit(setter->arena, chunks.items[i].box, width);
    return chunks;
}

static Boxes equation_lines(const Setter *setter, const DocEquation *equation, MathStyle style) {
    size_t count = equation->lines.count;
    Step *steps = NEW_ARRAY(setter->arena, Step, count);
    EquationSides *sides = NEW_ARRAY(setter->arena, EquationSides, count);
    double column = 0;
    for (size_t i = 0; i < count; i++) {
        sides[i] = cut_at_relation(setter, equation->lines.items[i], style);
        if (sides[i].left.width > 0)
            column = fmax(column, sides[i].left.width + RELATION_SPACE * style.pen.size);
    }
    style.width -= column;
    for (size_t i = 0; i < count; i++)
        steps[i] = (Step){sides[i].left, fitted_chunks(setter, sides[i].right, style),
                          starts_with_relation(equation->lines.items[i])};
    return join_steps(setter->arena, steps, count, column, style);
}

static Slice symbol_slice(Setter *setter, Frame frame, Box symbol, const SymbolNote *note,
                          double symbol_width, double meaning_width) {
    Arena *arena = setter->arena;
    Prose prose = frame.prose;
    Slice slice = {0};
    Boxes lines = break_lines(setter, note->meaning, prose, meaning_width);
    double first = lines.count ? lines.items[0].ascent : prose_ascent(prose);
    double baseline = fmax(first, symbol.ascent), x = frame.left + symbol_width;
    ink_group(arena, &slice.ink, frame.left, baseline, symbol.ink);
    slice.height = baseline - first + place_lines(arena, &slice.ink, x, baseline - first, lines);
    x += meaning_width + COLUMN_GAP * prose.pen.size;
    prose.pen.colour = COLOUR_MUTED;
    double unit =
        place_text(setter, &slice.ink, x, baseline - prose_ascent(prose),
                   text_plain(arena, note->unit), prose, frame.left + frame.width - x + 1);
    slice.height =
        fmax(fmax(slice.height, unit), fmax(baseline + symbol.depth, frame_leading(frame)));
    return slice;
}

void set_symbols(Setter *setter, Galley *galley, Frame frame, const SymbolNote *notes,
                 size_t count) {
    TextPen pen = frame.prose.pen;
    frame.prose.align = COLUMN_LEFT;
    double gap = COLUMN_GAP * pen.size, widest = WIDEST_COLUMN * frame.width;
    double symbol_width = 2.1 * pen.size, meaning_width = MEANING_WIDTH * pen.size, unit_width = 0;
    Box *symbols = NEW_ARRAY(setter->arena, Box, count);
    for (size_t i = 0; i < count; i++) {
        symbols[i] =
            box_fit(setter->arena,
                    math_box(setter, notes[i].symbol, inline_math_style(pen, widest)), widest);
        symbol_width = fmax(symbol_width, symbols[i].width);
        meaning_width = fmax(meaning_width, text_extent(setter, notes[i].meaning, pen).unbroken);
        unit_width = fmax(unit_width, fmin(pen_width(setter, pen, notes[i].unit), widest));
    }
    meaning_width = fmin(meaning_width + gap, frame.width - symbol_width - unit_width - 2 * gap);
    for (size_t i = 0; i < count; i++) {
        Slice slice =
            symbol_slice(setter, frame, symbols[i], &notes[i], symbol_width + gap, meaning_width);
        slice.keep = i + 1 < count && (count <= MOST_LINES_KEPT || i == 0 || i + 2 == count);
        galley_add(setter, galley, slice);
    }
}

static void set_legend(Setter *setter, Galley *galley, Frame frame, const DocEquation *equation) {
    frame.prose.pen.size *= LEGEND_SIZE;
    frame.prose.spacing = fmin(frame.prose.spacing, 1.28);
    TextPen pen = frame.prose.pen;
    Str where = setter->style->words[WORD_WHERE];
    Frame inner = frame_indented(frame, pen_width(setter, pen, where) + COLUMN_GAP * pen.size, 0);
    size_t first = galley->slices.count;
    galley_keep(galley);
    galley_space(galley, 0.55 * pen.size);
    set_symbols(setter, galley, inner, equation->symbols.items, equation->symbols.count);
    // It goes first, so that it is also first when the text is copied.
    Slice *slice = &galley->slices.items[first];
    Inks ink = {0};
    ink_text(setter->arena, &ink, frame.left, prose_ascent(frame.prose), pen, where);
    ink_group(setter->arena, &ink, 0, 0, slice->ink);
    slice->ink = ink;
}

static void add_lines(Setter *setter, Galley *galley, Frame frame, Boxes lines, Str number) {
    TextPen pen = frame.prose.pen;
    VEC_EACH (i, lines) {
        Box *line = &lines.items[i];
        line->ascent += line->ascent > TALL_LINE * pen.size ? TALL_LINE_MARGIN * pen.size : 0;
        line->depth += line->depth > TALL_LINE * pen.size / 3 ? TALL_LINE_MARGIN * pen.size : 0;
        Slice slice = {.height = line->ascent + line->depth};
        slice.keep = i + 1 < lines.count &&
                     (lines.count <= MOST_LINES_KEPT || i == 0 || i + 2 == lines.count);
        ink_group(setter->arena, &slice.ink, frame.left, line->ascent, line->ink);
        if (i == 0)
            ink_text(setter->arena, &slice.ink,
                     frame.left + frame.width - pen_width(setter, pen, number), line->ascent,
                     (TextPen){pen.face, pen.size, setter->style->primary}, number);
        else
            galley_space(galley, LINE_GAP * pen.size);
        galley_add(setter, galley, slice);
    }
}

void set_equation(Setter *setter, Galley *galley, Frame frame, const Block *block) {
    const DocEquation *equation = &block->equation;
    Str number = target_at(setter->numbering, block)->number;
    TextPen pen = frame.prose.pen;
    frame = frame_indented(frame, INDENT * pen.size, 0);
    MathStyle style = {{FACE_SERIF, pen.size, pen.colour}, frame.width, .display = true};
    if (number.size) {
        number = str_format(setter->arena, "(%.*s)", SV(number));
        style.width -= pen_width(setter, pen, number) + NUMBER_GAP * pen.size;
    }
    galley_space(galley, SPACE_BEFORE * frame_leading(frame));
    // It stays close to the words that introduce it.
    if (galley->slices.count && VEC_LAST(galley->slices).keep)
        galley->space = SPACE_AFTER_LEAD_IN * frame_leading(frame);
    add_lines(setter, galley, frame, equation_lines(setter, equation, style), number);
    if (equation->symbols.count && !equation->hide_symbols)
        set_legend(setter, galley, frame, equation);
    if (equation->source.count) {
        Slice slice = {0};
        slice.height =
            place_source(setter, &slice.ink, frame.left, 0, frame.width, equation->source);
        galley_keep(galley);
        galley_space(galley, 0.25 * pen.size);
        galley_add(setter, galley, slice);
    }
    galley_space(galley, SPACE_AFTER * frame_leading(frame));
}

#include "typeset/text/pieces.h"

#include "typeset/text/maths.h"
#include "typeset/text/syllables.h"

#include <string.h>

// As fractions of the font size.
#define SCRIPT_SIZE 0.7
#define SUPERSCRIPT_RISE 0.36
#define SUBSCRIPT_DROP 0.16
#define CODE_SIZE 0.86

// Units such as «l/hab/d» are shorter, and stay whole.
enum { SHORTEST_PATH = 18 };

typedef struct {
    Setter *setter;
    Paragraph *paragraph;
    double width;
    bool hyphenate;
} Cutter;

TextPen marked_pen(const Setter *setter, TextPen pen, unsigned marks) {
    const DocStyle *style = setter->style;
    pen.face = face_with(pen.face, marks & MARK_BOLD, marks & MARK_ITALIC);
    if (marks & MARK_CODE)
        pen = (TextPen){FACE_MONO, pen.size * CODE_SIZE, pen.colour};
    if (marks & (MARK_GOOD | MARK_WARNING | MARK_BAD))
        pen.colour = marks & MARK_BAD       ? style->bad
                     : marks & MARK_WARNING ? style->warning
                                            : style->good;
    return pen;
}

static TextRun marked_run(const Setter *setter, TextPen pen, unsigned marks) {
    TextRun run = {marked_pen(setter, pen, marks), .highlighted = marks & MARK_GAP};
    if (marks & (MARK_SUBSCRIPT | MARK_SUPERSCRIPT)) {
        run.rise = pen.size * (marks & MARK_SUPERSCRIPT ? SUPERSCRIPT_RISE : -SUBSCRIPT_DROP);
        run.pen.size *= SCRIPT_SIZE;
    }
    return run;
}

static void add_piece(const Cutter *cutter, Str text, double width, PieceGap gap) {
    Paragraph *paragraph = cutter->paragraph;
    VEC_PUSH(cutter->setter->arena, paragraph->pieces,
             (TextPiece){text, paragraph->runs.count - 1, width, 0, gap});
}

static void add_fragment(const Cutter *cutter, Str text, double width, PieceGap gap) {
    if (width <= cutter->width) {
        add_piece(cutter, text, width, gap);
        return;
    }
    TextPen pen = VEC_LAST(cutter->paragraph->runs).pen;
    for (size_t start = 0, end = 0; start < text.size; start = end) {
        str_next_char(text, &end);
        Str character = str_slice(text, start, end);
        add_piece(cutter, character, pen_width(cutter->setter, pen, character),
                  end == text.size ? gap : GAP_NONE);
    }
}

// Each syllable is measured with those before it, so that kerning across the cut is counted.
static void add_syllables(const Cutter *cutter, Str word, PieceGap gap) {
    TextPen pen = VEC_LAST(cutter->paragraph->runs).pen;
    uint64_t breaks =
        cutter->hyphenate && pen.face != FACE_MONO ? syllable_breaks(cutter->setter, word) : 0;
    size_t start = 0;
    double before = 0;
    for (; breaks; breaks &= breaks - 1) {
        size_t end = (size_t)__builtin_ctzll(breaks);
        double through = pen_width(cutter->setter, pen, str_slice(word, 0, end));
        add_fragment(cutter, str_slice(word, start, end), through - before, GAP_SYLLABLE);
        start = end;
        before = through;
    }
    add_fragment(cutter, str_skip(word, start), pen_width(cutter->setter, pen, word) - before, gap);
}

static bool is_lower_case(char byte) {
    return byte >= 'a' && byte <= 'z';
}

// Whether a line may end after byte `at`: «Hazen-|Williams», «impulsion.|perdida_|friccion».
static bool is_joint(Str word, size_t at) {
    char byte = word.data[at];
    if (byte == '-')
        return is_lower_case(word.data[at - 1]) && word.data[at + 1] >= 'A';
    return word.size >= SHORTEST_PATH && (byte == '/' || byte == '_' || byte == '.') &&
           is_lower_case(word.data[at + 1]) && is_lower_case(word.data[at + 2]);
}

static void add_word(const Cutter *cutter, Str word) {
    size_t start = 0;
    for (size_t at = 3; at + 3 < word.size; at++) {
        if (is_joint(word, at)) {
            add_syllables(cutter, str_slice(word, start, at + 1), GAP_JOINT);
            start = at + 1;
        }
    }
    add_syllables(cutter, str_skip(word, start), GAP_NONE);
}

static bool is_blank(char byte) {
    return (uint8_t)byte <= ' ';
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static bool starts_with_unit(Str text) {
    static const char *const UNITS[] = {"%",   "°C", "años", "cm",  "días", "h", "HP", "kg",
                                        "kgf", "km", "kW",   "kWh", "l",    "m", "m²", "m³",
                                        "mca", "mg", "min",  "mm",  "psi",  "s"};
    size_t end = 0;
    while (end < text.size && !is_blank(text.data[end]) && !strchr("/.,;:)", text.data[end]))
        end++;
    for (size_t i = 0; i < COUNT_OF(UNITS); i++)
        if (str_is(str_slice(text, 0, end), UNITS[i]))
            return true;
    return false;
}

// Whether the space between them lies inside a size or a quantity: «DN 160», «1 1/4"», «0.5 mg/l».
static bool is_tie(Str before, Str after) {
    if (!before.size || !after.size)
        return false;
    if (!is_digit(before.data[before.size - 1]))
        return str_ends_with(before, S("DN")) && is_digit(after.data[0]);
    return (after.size > 3 && after.data[1] == '/' && after.data[3] == '"') ||
           starts_with_unit(after);
}

static void add_words(const Cutter *cutter, TextRun run, Str text) {
    Paragraph *paragraph = cutter->paragraph;
    VEC_PUSH(cutter->setter->arena, paragraph->runs, run);
    double space = pen_width(cutter->setter, run.pen, S(" "));
    for (size_t start = 0, end = 0; start < text.size; start = end) {
        while (end < text.size && !is_blank(text.data[end]))
            end++;
        if (end > start)
            add_word(cutter, (Str){text.data + start, end - start});
        if (end++ < text.size && paragraph->pieces.count &&
            VEC_LAST(paragraph->pieces).gap == GAP_NONE) {
            TextPiece *last = &VEC_LAST(paragraph->pieces);
            last->gap = GAP_SPACE;
            last->tied = is_tie(last->text, str_skip(text, end));
            last->space = space;
        }
    }
}

static void add_math(const Cutter *cutter, TextRun run, const Math *math) {
    Arena *arena = cutter->setter->arena;
    MathChunks chunks =
        math_chunks(cutter->setter, math, inline_math_style(run.pen, cutter->width));
    VEC_EACH (i, chunks) {
        run.box = &chunks.items[i].box;
        VEC_PUSH(arena, cutter->paragraph->runs, run);
        bool last = i + 1 == chunks.count;
        add_piece(cutter, (Str){0}, run.box->width, last ? GAP_NONE : GAP_JOINT);
        VEC_LAST(cutter->paragraph->pieces).space = last ? 0 : chunks.items[i + 1].space_before;
    }
}

static void add_line_break(const Cutter *cutter, TextRun run) {
    Paragraph *paragraph = cutter->paragraph;
    if (!paragraph->pieces.count || VEC_LAST(paragraph->pieces).gap == GAP_FORCED) {
        VEC_PUSH(cutter->setter->arena, paragraph->runs, run);
        add_piece(cutter, (Str){0}, 0, GAP_FORCED);
    }
    VEC_LAST(paragraph->pieces).gap = GAP_FORCED;
}

// A citation or the call of a footnote never starts a line.
static void tie_to_previous(Paragraph *paragraph, bool keep_space) {
    if (!paragraph->pieces.count || VEC_LAST(paragraph->pieces).gap != GAP_SPACE)
        return;
    VEC_LAST(paragraph->pieces).gap = GAP_NONE;
    if (!keep_space)
        VEC_LAST(paragraph->pieces).space = 0;
}

// A page that is not known yet takes about the room that it will need.
static Str reference_words(const Setter *setter, const Inline *reference, const DocTarget *target) {
    if (!target || reference->kind != INLINE_PAGE_REFERENCE)
        return reference_text(setter->arena, setter->numbering, reference);
    Str label = layout_position(setter->layout, target)->page_label;
    return label.size ? label : S("00");
}

static void add_inline(const Cutter *cutter, const Inline *item, TextPen pen) {
    const Setter *setter = cutter->setter;
    TextRun run = marked_run(setter, pen, item->marks);
    switch (item->kind) {
    case INLINE_TEXT:
        add_words(cutter, run, item->text);
        break;
    case INLINE_MATH:
        add_math(cutter, run, item->math);
        break;
    case INLINE_BREAK:
        add_line_break(cutter, run);
        break;
    case INLINE_CITATION:
    case INLINE_REFERENCE:
    case INLINE_NAME_REFERENCE:
    case INLINE_PAGE_REFERENCE:
        if (item->kind != INLINE_NAME_REFERENCE)
            tie_to_previous(cutter->paragraph, true);
        run.link = target_cited(setter->numbering, item);
        if (run.pen.colour == COLOUR_TEXT)
            run.pen.colour = setter->style->primary;
        add_words(cutter, run, reference_words(setter, item, run.link));
        break;
    case INLINE_FOOTNOTE:
        tie_to_previous(cutter->paragraph, false);
        run = marked_run(setter, pen, MARK_SUPERSCRIPT);
        run.footnote = target_at(setter->numbering, item->note);
        if (run.footnote)
            add_words(cutter, run, run.footnote->number);
        break;
    }
}

const Paragraph *cut_into_pieces(Setter *setter, Inlines text, TextPen pen, double width,
                                 bool hyphenate) {
    if (!setter->pieces)
        setter->pieces = NEW(setter->arena, Paragraph);
    Cutter cutter = {setter, setter->pieces, width, hyphenate};
    cutter.paragraph->runs.count = cutter.paragraph->pieces.count = 0;
    VEC_EACH (i, text)
        add_inline(&cutter, &text.items[i], pen);
    if (cutter.paragraph->pieces.count)
        VEC_LAST(cutter.paragraph->pieces).gap = GAP_FORCED;
    return cutter.paragraph;
}

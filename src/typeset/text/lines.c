#include "typeset/text/lines.h"

#include "typeset/fonts/glyphs.h"
#include "typeset/text/pieces.h"

#include <math.h>

// How far a space may give, as a fraction of its width.
#define STRETCH 0.55
#define SHRINK 0.22
// A paragraph none of whose lines is stretched further than this is left with no hyphens.
#define EASY_STRETCH 0.9
// Beyond this, a line looks better short than spread.
#define LOOSEST_STRETCH 4
// Beyond this, one line is hardly worse than another.
#define WORST_STRETCH 9
#define ROUNDING 0.01

// Demerits, on TeX's scale: a line stretched to its limit has about 12 000.
#define LINE_COST 10
#define HYPHEN_COST 2500
#define SECOND_HYPHEN_COST 9000
#define CONTRAST_COST 4000
#define SHORT_LAST_LINE_COST 20000
#define LAST_WORD_HYPHEN_COST 2e6
#define RAGGED_COST 30000
#define RAGGED_HYPHEN_COST 1e9
#define WORD_CUT_COST 1e12

// As fractions of the font size.
#define SHORT_LAST_LINE 3.5
#define OPTICAL_MIDDLE 0.3 // of a line of text, above its baseline
#define MATH_CLEARANCE 0.1
#define HIGHLIGHT_ASCENT 0.85
#define HIGHLIGHT_HEIGHT 1.12

#define COLOUR_HIGHLIGHT 0xFFE98AU

// The best way found to end a line after some piece.
typedef struct {
    double cost, ratio;
    size_t start; // the first piece of that line
} Ending;

typedef struct LineBreaker {
    VEC(Ending) endings;
} LineBreaker;

typedef struct {
    Setter *setter;
    const Paragraph *paragraph;
    Prose prose;
    double width;
} Job;

typedef struct {
    double natural, spaces; // the width of a line, and the part of it that can give
} LineMeasure;

static double hyphen_width(const Job *job, const TextPiece *piece) {
    if (piece->gap != GAP_SYLLABLE)
        return 0;
    TextPen pen = job->paragraph->runs.items[piece->run].pen;
    return job->setter->fonts->faces[pen.face].latin['-'].advance * pen.size / GLYPH_UNITS;
}

// Above 0 the spaces stretch, and below it they shrink; 1 and -1 are their limits.
static double stretch_ratio(const Job *job, LineMeasure line, bool last) {
    double slack = job->width - line.natural;
    if (slack < -ROUNDING) {
        bool squeezable = job->prose.align == COLUMN_AUTO && line.spaces > 0;
        return squeezable ? slack / (line.spaces * SHRINK) : -INFINITY;
    }
    if (last || job->prose.align != COLUMN_AUTO)
        return 0;
    return slack / (fmax(line.spaces, job->prose.pen.size / 8) * STRETCH);
}

static bool is_bound(const TextPiece *piece) {
    return piece->gap == GAP_NONE || (piece->gap == GAP_SPACE && piece->tied);
}

static double line_cost(const Job *job, LineMeasure line, double ratio, size_t start, size_t end) {
    const TextPiece *pieces = job->paragraph->pieces.items;
    PieceGap gap = pieces[end].gap, before = start ? pieces[start - 1].gap : GAP_FORCED;
    bool justified = job->prose.align == COLUMN_AUTO;
    double capped = fmin(fabs(ratio), WORST_STRETCH);
    double badness = LINE_COST + 100 * capped * capped * capped + fabs(ratio) - capped;
    double cost = badness * badness;
    if (!justified) {
        double slack = 1 - line.natural / job->width;
        cost += RAGGED_COST * (1 + (gap == GAP_FORCED && !job->prose.balanced ? 0 : slack * slack));
    }
    if (is_bound(&job->paragraph->pieces.items[end]))
        cost += WORD_CUT_COST;
    if (gap == GAP_SYLLABLE || gap == GAP_JOINT)
        cost += justified || gap == GAP_JOINT ? HYPHEN_COST : RAGGED_HYPHEN_COST;
    if (before == GAP_SYLLABLE && (gap == GAP_SYLLABLE || gap == GAP_FORCED))
        cost += SECOND_HYPHEN_COST;
    if (before == GAP_SYLLABLE && gap == GAP_FORCED && line.spaces == 0)
        cost += LAST_WORD_HYPHEN_COST;
    if (gap == GAP_FORCED && before != GAP_FORCED &&
        line.natural < SHORT_LAST_LINE * job->prose.pen.size)
        cost += SHORT_LAST_LINE_COST;
    return cost;
}

static Ending best_ending(const Job *job, const Ending *endings, size_t end) {
    const TextPiece *pieces = job->paragraph->pieces.items;
    Ending best = {INFINITY, 0, end};
    LineMeasure line = {pieces[end].width + hyphen_width(job, &pieces[end])};
    for (size_t start = end;; start--) {
        double ratio = stretch_ratio(job, line, pieces[end].gap == GAP_FORCED);
        if (ratio < -1 && start < end)
            return best;
        ratio = fmax(ratio, -1);
        Ending before = start ? endings[start - 1] : (Ending){0};
        if (before.cost < best.cost) {
            double cost = before.cost + line_cost(job, line, ratio, start, end);
            if (fabs(ratio - before.ratio) > 1)
                cost += CONTRAST_COST;
            if (cost <= best.cost)
                best = (Ending){cost, ratio, start};
        }
        if (!start || pieces[start - 1].gap == GAP_FORCED)
            return best;
        const TextPiece *piece = &pieces[start - 1];
        line.natural += piece->width + piece->space;
        line.spaces += piece->gap == GAP_SPACE ? piece->space : 0;
    }
}

// Returns whether every line came out well.
static bool find_endings(const Job *job, LineBreaker *breaker) {
    const TextPiece *pieces = job->paragraph->pieces.items;
    breaker->endings.count = 0;
    VEC_EACH (i, job->paragraph->pieces) {
        Ending ending = best_ending(job, breaker->endings.items, i);
        VEC_PUSH(job->setter->arena, breaker->endings, ending);
    }
    for (size_t end = breaker->endings.count; end > 0; end = breaker->endings.items[end - 1].start)
        if (breaker->endings.items[end - 1].ratio > EASY_STRETCH || is_bound(&pieces[end - 1]))
            return false;
    return true;
}

double prose_ascent(Prose prose) {
    return prose.pen.size * (prose.spacing / 2 + OPTICAL_MIDDLE);
}

static void add_run(const Job *job, Box *line, const TextRun *run, Str text, double x, double width,
                    double word_spacing) {
    Arena *arena = job->setter->arena;
    double size = job->prose.pen.size, top = -HIGHLIGHT_ASCENT * size;
    if (run->highlighted)
        ink_rect(arena, &line->ink, x, top, width, HIGHLIGHT_HEIGHT * size, COLOUR_HIGHLIGHT);
    if (run->box) {
        ink_group(arena, &line->ink, x, -run->rise, run->box->ink);
        line->ascent = fmax(line->ascent, run->box->ascent + MATH_CLEARANCE * size);
        line->depth = fmax(line->depth, run->box->depth + MATH_CLEARANCE * size);
    } else if (text.size) {
        ink_text(arena, &line->ink, x, -run->rise, run->pen, text);
        VEC_LAST(line->ink).word_spacing = (float)word_spacing;
    }
    if (run->link)
        ink_link(arena, &line->ink, x, top, width, HIGHLIGHT_HEIGHT * size, run->link);
    if (run->footnote)
        ink_anchor(arena, &line->ink, 0, run->footnote);
}

// Whether `next` follows `piece` in the same string, so that one text can print both.
static bool is_adjacent(const TextPiece *piece, const TextPiece *next) {
    if (piece->run != next->run || !piece->text.size)
        return false;
    const char *end = piece->text.data + piece->text.size;
    return piece->gap == GAP_SPACE ? end + 1 == next->text.data && *end == ' '
                                   : end == next->text.data;
}

static Box make_line(const Job *job, size_t start, size_t end, double ratio) {
    const TextPiece *pieces = job->paragraph->pieces.items;
    double give = ratio < 0 ? ratio * SHRINK : ratio < LOOSEST_STRETCH ? ratio * STRETCH : 0;
    double ascent = prose_ascent(job->prose);
    Box line = {.ascent = ascent, .depth = job->prose.pen.size * job->prose.spacing - ascent};
    double run_x = 0, word_spacing = 0;
    for (size_t first = start, i = start; i <= end; i++) {
        const TextPiece *piece = &pieces[i];
        double space = i == end ? 0 : piece->space * (piece->gap == GAP_SPACE ? 1 + give : 1);
        line.width += piece->width + (i == end ? hyphen_width(job, piece) : 0);
        if (i < end && is_adjacent(piece, piece + 1)) {
            word_spacing = piece->gap == GAP_SPACE ? space - piece->space : word_spacing;
            line.width += space;
            continue;
        }
        Str text = pieces[first].text;
        if (i > first)
            text.size = (size_t)(piece->text.data - text.data) + piece->text.size;
        if (i == end && piece->gap == GAP_SYLLABLE)
            text = str_format(job->setter->arena, "%.*s-", SV(text));
        add_run(job, &line, &job->paragraph->runs.items[piece->run], text, run_x,
                line.width - run_x, word_spacing);
        run_x = line.width += space;
        first = i + 1;
    }
    return line;
}

static void align_line(const Job *job, Box *line) {
    static const double SHARES[] = {
        [COLUMN_CENTER] = 0.5, [COLUMN_RIGHT] = 1, [COLUMN_DECIMAL] = 1};
    double shift = (job->width - line->width) * SHARES[job->prose.align];
    VEC_EACH (i, line->ink)
        line->ink.items[i].x += (float)shift;
}

Boxes break_lines(Setter *setter, Inlines text, Prose prose, double width) {
    if (!setter->breaker)
        setter->breaker = NEW(setter->arena, LineBreaker);
    width = fmax(width, prose.pen.size);
    Job job = {setter, cut_into_pieces(setter, text, prose.pen, width, false), prose, width};
    if (!find_endings(&job, setter->breaker)) {
        job.paragraph = cut_into_pieces(setter, text, prose.pen, width, true);
        find_endings(&job, setter->breaker);
    }
    const Ending *endings = setter->breaker->endings.items;
    size_t count = 0;
    for (size_t end = job.paragraph->pieces.count; end > 0; end = endings[end - 1].start)
        count++;
    Boxes lines = {NEW_ARRAY(setter->arena, Box, count), count, count};
    for (size_t end = job.paragraph->pieces.count; end > 0; end = endings[end - 1].start) {
        Box *line = &lines.items[--count];
        *line = make_line(&job, endings[end - 1].start, end - 1, endings[end - 1].ratio);
        align_line(&job, line);
    }
    return lines;
}

double place_lines(Arena *arena, Inks *canvas, double x, double y, Boxes lines) {
    double height = 0;
    VEC_EACH (i, lines) {
        ink_group(arena, canvas, x, y + height + lines.items[i].ascent, lines.items[i].ink);
        height += lines.items[i].ascent + lines.items[i].depth;
    }
    return height;
}

double place_text(Setter *setter, Inks *canvas, double x, double y, Inlines text, Prose prose,
                  double width) {
    return place_lines(setter->arena, canvas, x, y, break_lines(setter, text, prose, width));
}

TextExtent text_extent(Setter *setter, Inlines text, TextPen pen) {
    const Paragraph *paragraph = cut_into_pieces(setter, text, pen, INFINITY, false);
    TextExtent extent = {0};
    double word = 0, line = 0;
    VEC_EACH (i, paragraph->pieces) {
        const TextPiece *piece = &paragraph->pieces.items[i];
        extent.widest_word = fmax(extent.widest_word, word += piece->width);
        extent.unbroken = fmax(extent.unbroken, line += piece->width);
        word = is_bound(piece) ? word + piece->space : 0;
        line = piece->gap == GAP_FORCED ? 0 : line + piece->space;
    }
    return extent;
}

Str text_shortened(const Setter *setter, Str text, TextPen pen, double width) {
    if (pen_width(setter, pen, text) <= width)
        return text;
    double room = (width - pen_width(setter, pen, S("…"))) / pen.size * GLYPH_UNITS;
    Shaper shaper = {setter->fonts, pen.face, text};
    size_t end = 0;
    while (shaper_next(&shaper) && (room -= shaper.glyph.kerning + shaper.glyph.advance) >= 0)
        end = shaper.offset;
    size_t space = str_find_last(str_slice(text, 0, end + 1), ' ');
    if (space != STR_NOT_FOUND && space > end / 2)
        end = space;
    while (end > 0 && (text.data[end - 1] == ',' || text.data[end - 1] == ':'))
        end--;
    return str_format(setter->arena, "%.*s…", SV(str_slice(text, 0, end)));
}

#include "typeset/text/maths.h"

#include "typeset/fonts/glyphs.h"
#include "typeset/text/signs.h"

#include <math.h>

// As fractions of the font size. Most are close to the parameters of TeX's fonts.
#define THIN_SPACE 0.17
#define OPERATOR_SPACE 0.22
#define PRODUCT_SPACE 0.16
#define AXIS 0.33 // the height of the minus sign
#define SCRIPT_SIZE 0.72
#define INLINE_FRACTION_SIZE 0.8
#define FRACTION_PADDING 0.12
#define FRACTION_CLEARANCE 0.16
#define SUPERSCRIPT_RISE 0.4
#define SUBSCRIPT_DROP 0.18
#define SCRIPT_CLEARANCE 0.12
#define RADICAL_CLEARANCE 0.17
#define FENCE_MARGIN 0.06
#define GLYPH_FENCE_ASCENT 0.95
#define GLYPH_FENCE_DEPTH 0.4
#define LINE_GAP 0.35

#define SMALLEST_SIZE 5.5 // points

enum { GREEK_ALPHA = 0x391, GREEK_OMEGA = 0x3A9, INCREMENT = 0x2206 };

MathStyle inline_math_style(TextPen pen, double width) {
    return (MathStyle){pen, width};
}

static MathStyle smaller(MathStyle style, double factor) {
    style.pen.size = fmax(style.pen.size * factor, fmin(style.pen.size, SMALLEST_SIZE));
    style.display = false;
    return style;
}

static MathStyle narrower(MathStyle style, double ems) {
    style.width = fmax(style.width - ems * style.pen.size, style.width / 2);
    return style;
}

static Box text_box(const Setter *setter, Str text, TextPen pen) {
    TextBounds bounds = shaped_bounds(setter->fonts, pen.face, text);
    Box box = {.width = (bounds.left_overhang + bounds.width + bounds.right_overhang) * pen.size,
               .ascent = bounds.ascent * pen.size,
               .depth = bounds.depth * pen.size};
    ink_text(setter->arena, &box.ink, bounds.left_overhang * pen.size, 0, pen, text);
    return box;
}

static bool is_slanted(uint32_t character) {
    bool greek_capital = character >= GREEK_ALPHA && character <= GREEK_OMEGA;
    return character >= 'A' && !greek_capital && character != INCREMENT;
}

static Box variable_box(const Setter *setter, Str text, TextPen pen) {
    Box box = {0};
    for (size_t start = 0, end = 0; start < text.size; start = end) {
        bool slanted = is_slanted(str_next_char(text, &end));
        for (size_t next = end;
             next < text.size && is_slanted(str_next_char(text, &next)) == slanted;)
            end = next;
        TextPen part = {face_with(pen.face, false, slanted), pen.size, pen.colour};
        box_append(setter->arena, &box, text_box(setter, str_slice(text, start, end), part), 0);
    }
    return box;
}

// One below another, centred on the axis. `share` of a line's spare width goes to its left.
static Box stack(Arena *arena, Boxes lines, double em, double share) {
    if (lines.count == 1)
        return lines.items[0];
    Box box = {0};
    double height = -LINE_GAP * em;
    VEC_EACH (i, lines) {
        box.width = fmax(box.width, lines.items[i].width);
        height += lines.items[i].ascent + lines.items[i].depth + LINE_GAP * em;
    }
    box.ascent = height / 2 + AXIS * em;
    box.depth = height - box.ascent;
    double y = -box.ascent;
    VEC_EACH (i, lines) {
        const Box *line = &lines.items[i];
        ink_group(arena, &box.ink, (box.width - line->width) * share, y + line->ascent, line->ink);
        y += line->ascent + line->depth + LINE_GAP * em;
    }
    return box;
}

static Box fraction_box(const Setter *setter, const Math *math, MathStyle style) {
    double em = style.pen.size, rule = MATH_RULE * em;
    MathStyle inner = narrower(style.display ? style : smaller(style, INLINE_FRACTION_SIZE), 1);
    double clearance = FRACTION_CLEARANCE * em * (style.display ? 1 : 0.6) + rule / 2;
    Box above = math_box(setter, math->body, inner), below = math_box(setter, math->below, inner);
    // Room for a descender and a capital keeps the baselines of neighbouring fractions level.
    double rise = AXIS * em + clearance + fmax(above.depth, DESCENDER_DEPTH * inner.pen.size * 0.8);
    double drop = -AXIS * em + clearance + fmax(below.ascent, CAP_HEIGHT * inner.pen.size * 1.1);
    double padding = FRACTION_PADDING * em;
    Box box = {.width = fmax(above.width, below.width) + 3 * padding,
               .ascent = rise + above.ascent,
               .depth = drop + below.depth};
    ink_group(setter->arena, &box.ink, (box.width - above.width) / 2, -rise, above.ink);
    ink_rect(setter->arena, &box.ink, padding / 2, -AXIS * em - rule / 2, box.width - padding, rule,
             style.pen.colour);
    ink_group(setter->arena, &box.ink, (box.width - below.width) / 2, drop, below.ink);
    return box;
}

static MathStyle script_style(MathStyle style) {
    style = smaller(style, SCRIPT_SIZE);
    style.script = true;
    return style;
}

static Box radical_box(const Setter *setter, const Math *math, MathStyle style) {
    double em = style.pen.size, padding = FRACTION_PADDING * em;
    Box body = math_box(setter, math->body, narrower(style, 2)), box = {0};
    double ascent = fmax(body.ascent, CAP_HEIGHT * em) + (RADICAL_CLEARANCE + MATH_RULE) * em;
    double depth = body.depth + FENCE_MARGIN * em;
    if (math->above) {
        Box index = math_box(setter, math->above, script_style(script_style(style)));
        box_append(setter->arena, &box, index, depth - 0.62 * (ascent + depth));
        box.width = fmax(0, box.width - 0.42 * em);
    }
    Box sign = radical_sign(setter->arena, ascent, depth, body.width + 1.5 * padding, style.pen);
    box_append(setter->arena, &box, sign, 0);
    box.width += padding / 2;
    box_append(setter->arena, &box, body, 0);
    box.width += 1.5 * padding;
    box.ascent += FENCE_MARGIN * em; // or its bar would merge with that of a fraction above
    return box;
}

// A subscript tucks in under the overhang of an italic letter.
static double overhang(const Setter *setter, const Math *base, TextPen pen) {
    if (base->kind != MATH_VARIABLE)
        return 0;
    Face italic = face_with(pen.face, false, true);
    return shaped_bounds(setter->fonts, italic, base->text).right_overhang * pen.size;
}

// A fraction in an exponent is set on one line, with a slash.
static const Math *slashed(Arena *arena, const Math *math) {
    while (math->kind == MATH_ROW && math->items.count == 1)
        math = math->items.items[0];
    if (math->kind != MATH_FRACTION)
        return math;
    const Math *parts[] = {math->body, math->below};
    Math *row = math_row(arena);
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        bool compound = parts[i]->items.count > 1 || parts[i]->kind == MATH_FRACTION;
        if (i)
            math_add(arena, row, math_atom(arena, MATH_TEXT, S("/")));
        math_add(arena, row, compound ? math_fenced(arena, FENCE_ROUND, parts[i]) : parts[i]);
    }
    return row;
}

static Box scripts_box(const Setter *setter, const Math *math, MathStyle style) {
    Arena *arena = setter->arena;
    double em = style.pen.size;
    Box base = math_box(setter, math->body, narrower(style, 3)), box = {0};
    Box below = math_box(setter, math->below, script_style(style));
    Box above =
        math_box(setter, math->above ? slashed(arena, math->above) : NULL, script_style(style));
    double rise =
        fmax(fmax(SUPERSCRIPT_RISE * em, base.ascent - 0.38 * em), above.depth + 0.15 * em);
    double drop = fmax(SUBSCRIPT_DROP * em, base.depth - 0.15 * em);
    if (math->above && math->below)
        drop = fmax(drop + 0.05 * em, SCRIPT_CLEARANCE * em + above.depth + below.ascent - rise);
    box_append(arena, &box, base, 0);
    double end = base.width;
    if (math->below) {
        box.width = base.width - overhang(setter, math->body, style.pen) * 0.8 + 0.02 * em;
        box_append(arena, &box, below, drop);
        end = fmax(end, box.width);
    }
    if (math->above) {
        box.width = base.width + 0.04 * em;
        box_append(arena, &box, above, -rise);
    }
    box.width = fmax(end, box.width) + 0.04 * em;
    return box;
}

static Box fence_box(const Setter *setter, Fence fence, bool closing, Box body, TextPen pen) {
    static const char *const GLYPHS[][2] = {
        [FENCE_ROUND] = {"(", ")"}, [FENCE_SQUARE] = {"[", "]"}, [FENCE_BRACE] = {"{", "}"}};
    double em = pen.size;
    if (fence < COUNT_OF(GLYPHS) && body.ascent <= GLYPH_FENCE_ASCENT * em &&
        body.depth <= GLYPH_FENCE_DEPTH * em)
        return text_box(setter, str_from(GLYPHS[fence][closing]), pen);
    return fence_sign(setter->arena, fence, closing,
                      fmax(body.ascent, CAP_HEIGHT * em) + 2 * FENCE_MARGIN * em,
                      fmax(body.depth, FENCE_MARGIN * em) + 2 * FENCE_MARGIN * em, pen);
}

static Box fenced_box(const Setter *setter, const Math *math, MathStyle style) {
    Box body = math_box(setter, math->body, narrower(style, 1.5)), box = {0};
    box_append(setter->arena, &box, fence_box(setter, math->fence, false, body, style.pen), 0);
    box_append(setter->arena, &box, body, 0);
    box_append(setter->arena, &box, fence_box(setter, math->fence, true, body, style.pen), 0);
    return box;
}

static Box cases_box(const Setter *setter, const Math *math, MathStyle style) {
    Boxes lines = {0};
    VEC_EACH (i, math->items)
        VEC_PUSH(setter->arena, lines, math_box(setter, math->items.items[i], narrower(style, 1)));
    Box body = stack(setter->arena, lines, style.pen.size, 0), box = {0};
    box_append(setter->arena, &box, fence_box(setter, FENCE_BRACE, false, body, style.pen), 0);
    box.width += THIN_SPACE * style.pen.size;
    box_append(setter->arena, &box, body, 0);
    box.width += style.pen.size;
    return box;
}

static const Math *nucleus(const Math *math) {
    while (math->kind == MATH_SCRIPTS)
        math = math->body;
    return math;
}

static bool is_separator(const Math *math) {
    Str text = str_trim(math->text);
    return math->kind == MATH_TEXT && (str_is(text, ",") || str_is(text, ";"));
}

static bool is_sign(const Math *math) {
    return math->kind == MATH_OPERATOR || math->kind == MATH_RELATION;
}

static bool is_product(const Math *math) {
    return math->kind == MATH_OPERATOR && (str_is(math->text, "·") || str_is(math->text, "×"));
}

// The space on each side of item `i` of a row, if it is an operator with two operands or a
// relation.
static double sign_space(const Math *const *items, size_t i) {
    if (items[i]->kind == MATH_RELATION)
        return RELATION_SPACE;
    if (items[i]->kind != MATH_OPERATOR || !i || is_sign(items[i - 1]) ||
        is_separator(items[i - 1]))
        return 0;
    return str_is(items[i]->text, "·") ? PRODUCT_SPACE : OPERATOR_SPACE;
}

static double space_before(const Math *const *items, size_t i, MathStyle style) {
    const Math *left = nucleus(items[i - 1]), *right = nucleus(items[i]);
    if (right->kind == MATH_UNIT) {
        bool attached =
            str_is(right->text, "°") || str_is(right->text, "\"") || str_is(right->text, "″");
        return attached ? 0 : OPERATOR_SPACE;
    }
    if (is_sign(items[i - 1]) || is_sign(items[i]))
        return style.script ? 0 : fmax(sign_space(items, i - 1), sign_space(items, i));
    if (left->kind == MATH_FUNCTION)
        return right->kind == MATH_FENCED ? FENCE_MARGIN : THIN_SPACE;
    bool bare_separator = is_separator(left) && left->text.size == 1;
    if (right->kind == MATH_FUNCTION || (bare_separator && !style.script))
        return THIN_SPACE;
    bool coefficient = left->kind == MATH_NUMBER || left->kind == MATH_UNIT;
    return coefficient && (right->kind == MATH_VARIABLE || right->kind == MATH_NUMBER) ? THIN_SPACE
                                                                                       : 0;
}

MathChunks math_chunks(const Setter *setter, const Math *math, MathStyle style) {
    bool row = math->kind == MATH_ROW;
    const Math *const *items = row ? math->items.items : &math;
    size_t count = row ? math->items.count : 1;
    // Room is left for the operator that may stand before an item.
    MathStyle inner = count > 1 ? narrower(style, 1.2) : style;
    MathChunks chunks = {0};
    for (size_t i = 0; i < count; i++) {
        double space = i ? space_before(items, i, style) * style.pen.size : 0;
        if (!i || sign_space(items, i) > 0 || is_separator(items[i - 1]))
            VEC_PUSH(setter->arena, chunks,
                     (MathChunk){.space_before = space,
                                 .relation = items[i]->kind == MATH_RELATION,
                                 .factor = is_product(items[i])});
        else
            VEC_LAST(chunks).box.width += space;
        box_append(setter->arena, &VEC_LAST(chunks).box, math_box(setter, items[i], inner), 0);
    }
    VEC_EACH (i, chunks)
        chunks.items[i].box = box_fit(setter->arena, chunks.items[i].box, style.width);
    return chunks;
}

// The width of the chunk at `first` and the factors that follow it.
static double term_width(MathChunks chunks, size_t first) {
    double width = chunks.items[first].box.width;
    for (size_t i = first + 1; i < chunks.count && chunks.items[i].factor; i++)
        width += chunks.items[i].space_before + chunks.items[i].box.width;
    return width;
}

Boxes math_lines(Arena *arena, MathChunks chunks, double width, double indent) {
    Boxes lines = {0};
    VEC_EACH (i, chunks) {
        const MathChunk *chunk = &chunks.items[i];
        // A product is broken only if it would not fit on a line of its own.
        double needed = chunk->factor ? chunk->box.width : term_width(chunks, i);
        if (needed > width - indent)
            needed = chunk->box.width;
        if (i && VEC_LAST(lines).width + chunk->space_before + needed <= width) {
            VEC_LAST(lines).width += chunk->space_before;
        } else {
            double inset = i && !chunk->relation ? fmin(indent, width - chunk->box.width) : 0;
            VEC_PUSH(arena, lines, (Box){.width = fmax(0, inset)});
        }
        box_append(arena, &VEC_LAST(lines), chunk->box, 0);
    }
    return lines;
}

static Box row_box(const Setter *setter, const Math *math, MathStyle style) {
    Boxes lines = math_lines(setter->arena, math_chunks(setter, math, style), style.width, 0);
    return lines.count ? stack(setter->arena, lines, style.pen.size, 0.5) : (Box){0};
}

Box math_box(const Setter *setter, const Math *math, MathStyle style) {
    if (!math)
        return (Box){0};
    // Slant has a meaning here, so that of the text around is dropped.
    if (style.pen.face < FACE_MONO)
        style.pen.face = (Face)((unsigned)style.pen.face & ~(unsigned)FACE_SERIF_ITALIC);
    switch (math->kind) {
    case MATH_ROW:
        return row_box(setter, math, style);
    case MATH_VARIABLE:
        return variable_box(setter, math->text, style.pen);
    case MATH_FRACTION:
        return fraction_box(setter, math, style);
    case MATH_RADICAL:
        return radical_box(setter, math, style);
    case MATH_SCRIPTS:
        return scripts_box(setter, math, style);
    case MATH_FENCED:
        return fenced_box(setter, math, style);
    case MATH_CASES:
        return cases_box(setter, math, style);
    case MATH_NUMBER:
    case MATH_TEXT:
    case MATH_UNIT:
    case MATH_FUNCTION:
    case MATH_OPERATOR:
    case MATH_RELATION:
        break;
    }
    return text_box(setter, math->text, style.pen);
}

// Blocks that stand out from the prose: call-outs, code, key figures and signatures.
#include "typeset/blocks/blocks.h"

#include <math.h>

// In points.
#define BOX_PADDING 9
#define BOX_END_PADDING 6.5
#define BOX_BAR 2.5
#define BLEED 0.3 // a fill runs under the next, or viewers show a seam
#define PANEL_GAP 7
#define SIGNING_ROOM 52
#define SIGNATURE_GAP 26

#define TALLEST_UNBROKEN_BOX 0.22 // of the page

enum { TAB_WIDTH = 4 };

// Puts the slices of `inner` on a tinted ground with a bar down its left side.
static void add_boxed(Setter *setter, Galley *galley, Frame frame, const Galley *inner, Colour bar,
                      Colour ground) {
    size_t first = galley->slices.count;
    galley_space(galley, 0.75 * frame_leading(frame));
    VEC_EACH (i, inner->slices) {
        const Slice *part = &inner->slices.items[i];
        bool last = i + 1 == inner->slices.count;
        double top = i ? part->before : BOX_END_PADDING;
        if (!slice_flows(part)) {
            galley_add(setter, galley, *part);
            continue;
        }
        Slice slice = {.height = top + part->height + (last ? BOX_END_PADDING : 0),
                       .keep = part->keep && !last};
        ink_rect(setter->arena, &slice.ink, frame.left, 0, frame.width, slice.height + BLEED,
                 ground);
        ink_rect(setter->arena, &slice.ink, frame.left, 0, BOX_BAR, slice.height + BLEED, bar);
        ink_group(setter->arena, &slice.ink, 0, top, part->ink);
        setter->length -= part->height; // it is counted again below
        galley_add(setter, galley, slice);
    }
    if (galley_height_from(galley, first) < TALLEST_UNBROKEN_BOX * style_text_height(setter->style))
        galley_keep_from(galley, first);
    galley_space(galley, 0.75 * frame_leading(frame));
}

void set_callout(Setter *setter, Galley *galley, Frame frame, const Block *block) {
    const DocStyle *style = setter->style;
    const Colour COLOURS[] = {
        [TONE_NOTE] = style->accent, [TONE_GOOD] = style->good,   [TONE_WARNING] = style->warning,
        [TONE_BAD] = style->bad,     [TONE_GAP] = style->warning, [TONE_QUOTE] = COLOUR_HAIRLINE};
    Colour colour = COLOURS[block->tone];
    Frame inside = frame_indented(frame, BOX_BAR + BOX_PADDING, BOX_PADDING);
    inside.prose.pen.size = fmin(inside.prose.pen.size, 0.92 * style->body_size);
    inside.paragraph_space *= 0.6;
    Galley inner = {0};
    if (block->text.count) {
        Frame title = inside;
        title.prose.pen = (TextPen){FACE_SANS_BOLD, style->caption_size + 0.5,
                                    block->tone == TONE_QUOTE ? COLOUR_MUTED : colour};
        title.prose.align = COLUMN_LEFT;
        galley_add_text(setter, &inner, title, block->text);
        galley_keep(&inner);
    }
    set_blocks(setter, &inner, inside, block->children);
    double strength = block->tone == TONE_QUOTE ? 0 : block->tone == TONE_GAP ? 0.16 : 0.075;
    add_boxed(setter, galley, frame, &inner, colour, colour_tint(colour, strength));
}

// One line of code as it will be printed, up to `columns` wide. Leaves `*rest` after it.
static Str next_code_line(Arena *arena, Str *rest, size_t columns) {
    Buffer line = {arena};
    size_t offset = 0;
    for (size_t column = 0; offset < rest->size && rest->data[offset] != '\n' && column < columns;
         column++) {
        uint32_t character = str_next_char(*rest, &offset);
        for (; character == '\t' && (column + 1) % TAB_WIDTH; column++)
            buffer_add_byte(&line, ' ');
        buffer_add_char(&line, character);
    }
    *rest = str_skip(*rest, offset + (offset < rest->size && rest->data[offset] == '\n'));
    return buffer_str(&line);
}

void set_code(Setter *setter, Galley *galley, Frame frame, const Block *block) {
    Frame inside = frame_indented(frame, BOX_BAR + BOX_PADDING, BOX_PADDING);
    Prose prose = {{FACE_MONO, setter->style->table_size}, 1.3};
    size_t columns = (size_t)fmax(1, inside.width / pen_width(setter, prose.pen, S("0")));
    Buffer source = {setter->arena};
    VEC_EACH (i, block->text)
        buffer_add(&source,
                   block->text.items[i].kind == INLINE_BREAK ? S("\n") : block->text.items[i].text);
    Boxes lines = {0};
    for (Str rest = buffer_str(&source); rest.size;) {
        Box line = {.ascent = prose_ascent(prose),
                    .depth = prose.spacing * prose.pen.size - prose_ascent(prose)};
        ink_text(setter->arena, &line.ink, 0, 0, prose.pen,
                 next_code_line(setter->arena, &rest, columns));
        VEC_PUSH(setter->arena, lines, line);
    }
    Galley inner = {0};
    galley_add_lines(setter, &inner, inside.left, lines);
    add_boxed(setter, galley, frame, &inner, COLOUR_HAIRLINE, colour_tint(COLOUR_MUTED, 0.06));
}

// Up to `most` in a row, in rows as even as they can be.
static size_t per_row(size_t count, size_t most) {
    size_t rows = (count + most - 1) / most;
    return (count + rows - 1) / rows;
}

static double place_fact(Setter *setter, Inks *ink, double x, double width, const Fact *fact,
                         double value_size) {
    Arena *arena = setter->arena;
    const DocStyle *style = setter->style;
    Prose label = {{FACE_SANS_BOLD, style->table_size, COLOUR_MUTED}, 1.2, COLUMN_LEFT};
    Prose value = {{FACE_SANS_BOLD, value_size, style->primary}, 1.3, COLUMN_LEFT};
    Prose detail = {{FACE_SANS, style->table_size, COLOUR_MUTED}, 1.2, COLUMN_LEFT};
    double y = BOX_PADDING;
    y += place_text(setter, ink, x, y, text_plain(arena, fact->label), label, width);
    y += place_text(setter, ink, x, y, text_plain(arena, fact->value), value, width);
    y += place_text(setter, ink, x, y, text_plain(arena, fact->detail), detail, width);
    return y + BOX_END_PADDING;
}

// One size for all the values: the largest at which each takes a single line.
static double value_size(const Setter *setter, Facts facts, double width) {
    double size = 0.9 * setter->style->heading_size;
    VEC_EACH (i, facts)
        size = fmin(size, (width - 1) / fmax(1, pen_width(setter, (TextPen){FACE_SANS_BOLD, 1},
                                                          facts.items[i].value)));
    return fmax(size, setter->style->body_size);
}

void set_key_figures(Setter *setter, Galley *galley, Frame frame, Facts facts) {
    if (!facts.count)
        return;
    frame = frame_widened(frame);
    size_t across = per_row(facts.count, facts.count % 4 ? 3 : 4), start = galley->slices.count;
    double pitch = (frame.width + PANEL_GAP) / (double)across;
    double size = value_size(setter, facts, pitch - PANEL_GAP - 2 * BOX_PADDING);
    Colour accent = setter->style->accent;
    galley_space(galley, 0.7 * frame_leading(frame));
    for (size_t first = 0; first < facts.count; first += across) {
        size_t count = facts.count - first < across ? facts.count - first : across;
        pitch = (frame.width + PANEL_GAP) / (double)count;
        Inks text = {0};
        Slice slice = {0};
        for (size_t i = 0; i < count; i++)
            slice.height = fmax(
                slice.height,
                place_fact(setter, &text, frame.left + (double)i * pitch + BOX_PADDING,
                           pitch - PANEL_GAP - 2 * BOX_PADDING, &facts.items[first + i], size));
        for (size_t i = 0; i < count; i++) {
            double x = frame.left + (double)i * pitch;
            ink_rect(setter->arena, &slice.ink, x, 0, pitch - PANEL_GAP, slice.height,
                     colour_tint(accent, 0.09));
            ink_rect(setter->arena, &slice.ink, x, 0, pitch - PANEL_GAP, 1.5, accent);
        }
        ink_group(setter->arena, &slice.ink, 0, 0, text);
        galley_space(galley, PANEL_GAP);
        galley_add(setter, galley, slice);
    }
    galley_keep_from(galley, start);
    galley_space(galley, 0.8 * frame_leading(frame));
}

static double place_signature(Setter *setter, Inks *ink, double x, double width, const Fact *fact) {
    Arena *arena = setter->arena;
    double size = setter->style->caption_size, y = SIGNING_ROOM + 4;
    Prose name = {{FACE_SANS_BOLD, size}, 1.3, COLUMN_CENTER};
    Prose rest = {{FACE_SANS, size * 0.92, COLOUR_MUTED}, 1.3, COLUMN_CENTER};
    Prose role = {{FACE_SANS, size * 0.92, setter->style->primary}, 1.3, COLUMN_CENTER};
    ink_rect(arena, ink, x, SIGNING_ROOM, width, HAIRLINE, COLOUR_TEXT);
    y += place_text(setter, ink, x, y, text_plain(arena, fact->label), role, width);
    y += place_text(setter, ink, x, y, text_plain(arena, fact->value), name, width);
    for (Str lines = fact->detail; lines.size;)
        y += place_text(setter, ink, x, y, text_plain(arena, str_cut(&lines, '\n')), rest, width);
    return y;
}

void set_signatures(Setter *setter, Galley *galley, Frame frame, Facts facts) {
    if (!facts.count)
        return;
    size_t across = per_row(facts.count, 3);
    if (across > 2)
        frame = frame_widened(frame);
    double pitch = (frame.width + SIGNATURE_GAP) / fmax(2, (double)across);
    // Signatures alone on a page would vouch for nothing.
    galley_keep(galley);
    for (size_t first = 0; first < facts.count; first += across) {
        size_t count = facts.count - first < across ? facts.count - first : across;
        double left = frame.left + (frame.width + SIGNATURE_GAP - (double)count * pitch) / 2;
        Slice slice = {.keep = first + across < facts.count};
        for (size_t i = 0; i < count; i++)
            slice.height =
                fmax(slice.height, place_signature(setter, &slice.ink, left + (double)i * pitch,
                                                   pitch - SIGNATURE_GAP, &facts.items[first + i]));
        galley_space(galley, 0.6 * frame_leading(frame));
        galley_add(setter, galley, slice);
    }
    galley_space(galley, frame_leading(frame));
}

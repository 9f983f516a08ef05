// Offsets and layouts are those of the OpenType specification.
#include "typeset/fonts/truetype.h"

#include "base/big_endian.h"

enum {
    HEAD_UNITS_PER_EM = 18,
    HEAD_LONG_OFFSETS = 50,
    HHEA_METRIC_COUNT = 34,
    KERN_FIRST_PAIR = 18,
    KERN_PAIR_SIZE = 6,
    WINDOWS_UNICODE = 0x00030001,
};

static Str find_table(Str file, const char *tag) {
    for (size_t i = 0; i < read_u16(file, 4); i++) {
        size_t record = 12 + 16 * i;
        size_t start = read_u32(file, record + 8);
        if (str_is(str_slice(file, record, record + 4), tag))
            return str_slice(file, start, start + read_u32(file, record + 12));
    }
    return (Str){0};
}

static Str find_characters(Str cmap) {
    for (size_t i = 0; i < read_u16(cmap, 2); i++) {
        Str subtable = str_skip(cmap, read_u32(cmap, 8 + 8 * i));
        if (read_u32(cmap, 4 + 8 * i) == WINDOWS_UNICODE && read_u16(subtable, 0) == 4)
            return subtable;
    }
    return (Str){0};
}

bool truetype_read(TrueType *font, Str file) {
    Str kern = find_table(file, "kern");
    size_t pairs_end = KERN_FIRST_PAIR + (size_t)read_u16(kern, 10) * KERN_PAIR_SIZE;
    *font = (TrueType){
        .head = find_table(file, "head"),
        .hhea = find_table(file, "hhea"),
        .maxp = find_table(file, "maxp"),
        .hmtx = find_table(file, "hmtx"),
        .loca = find_table(file, "loca"),
        .glyf = find_table(file, "glyf"),
        .characters = find_characters(find_table(file, "cmap")),
        .kern_pairs = str_slice(kern, KERN_FIRST_PAIR, pairs_end),
    };
    font->units_per_em = read_u16(font->head, HEAD_UNITS_PER_EM);
    return font->units_per_em && font->head.size >= HEAD_LONG_OFFSETS + 2 &&
           read_u16(font->hhea, HHEA_METRIC_COUNT) && read_u16(font->maxp, 4) && font->hmtx.size &&
           font->loca.size && font->glyf.size && font->characters.size;
}

uint16_t truetype_glyph(const TrueType *font, uint32_t character) {
    Str table = font->characters;
    size_t stride = read_u16(table, 6), low = 0, high = stride / 2;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (read_u16(table, 14 + 2 * middle) < character)
            low = middle + 1;
        else
            high = middle;
    }
    size_t start_at = 16 + stride + 2 * low;
    uint32_t start = read_u16(table, start_at);
    if (low == stride / 2 || character < start)
        return 0;
    uint16_t delta = read_u16(table, start_at + stride);
    size_t range_at = start_at + 2 * stride, range = read_u16(table, range_at);
    if (!range)
        return (uint16_t)(character + delta);
    uint16_t glyph = read_u16(table, range_at + range + 2 * (size_t)(character - start));
    return glyph ? (uint16_t)(glyph + delta) : 0;
}

int truetype_advance(const TrueType *font, uint16_t glyph) {
    size_t count = read_u16(font->hhea, HHEA_METRIC_COUNT);
    return read_u16(font->hmtx, 4 * (glyph < count ? glyph : count - 1));
}

// The offset of the first pair that is not below `key`.
static size_t find_pair(Str pairs, uint32_t key) {
    size_t low = 0, high = pairs.size / KERN_PAIR_SIZE;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (read_u32(pairs, middle * KERN_PAIR_SIZE) < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low * KERN_PAIR_SIZE;
}

int truetype_kerning(const TrueType *font, uint16_t left, uint16_t right) {
    uint32_t key = (uint32_t)left << 16 | right;
    size_t at = find_pair(font->kern_pairs, key);
    return read_u32(font->kern_pairs, at) == key ? read_i16(font->kern_pairs, at + 4) : 0;
}

bool truetype_kerns_after(const TrueType *font, uint16_t left) {
    size_t at = find_pair(font->kern_pairs, (uint32_t)left << 16);
    return left && read_u16(font->kern_pairs, at) == left;
}

static size_t outline_offset(const TrueType *font, size_t glyph) {
    if (read_u16(font->head, HEAD_LONG_OFFSETS))
        return read_u32(font->loca, 4 * glyph);
    return 2 * (size_t)read_u16(font->loca, 2 * glyph);
}

Str truetype_outline(const TrueType *font, uint16_t glyph) {
    size_t start = outline_offset(font, glyph), end = outline_offset(font, glyph + 1U);
    return start < end ? str_slice(font->glyf, start, end) : (Str){0};
}

GlyphBounds truetype_bounds(const TrueType *font, uint16_t glyph) {
    Str outline = truetype_outline(font, glyph);
    return (GlyphBounds){read_i16(outline, 2), read_i16(outline, 4), read_i16(outline, 6),
                         read_i16(outline, 8)};
}

// Offsets and layouts are those of the OpenType specification. Hinting is left out: it is most of
// a glyph's bytes, and PDF readers and printers do without it.
#include "output/pdf/pdf_subset.h"

#include <math.h>

#include "base/big_endian.h"

enum {
    GLYPH_HEADER_SIZE = 10,
    // The flags of a component of a composite glyph:
    WORD_ARGUMENTS = 0x1,
    OFFSET_ARGUMENTS = 0x2,
    ONE_SCALE = 0x8,
    MORE_COMPONENTS = 0x20,
    TWO_SCALES = 0x40,
    FULL_MATRIX = 0x80,
    HAS_INSTRUCTIONS = 0x100,
    SCALE_UNIT = 1 << 14,
};

#define FILE_CHECKSUM 0xB1B0AFBAU

typedef struct {
    uint16_t id;
    bool raised;
} Member;

typedef struct {
    const char *tag;
    Buffer bytes;
} Part;

// In the order of their tags, which the directory must keep.
enum { CMAP, GLYF, HEAD, HHEA, HMTX, LOCA, MAXP, POST, PART_COUNT };

typedef struct {
    Arena *arena;
    const TrueType *font;
    VEC(Member) members;
    Part parts[PART_COUNT];
} Subset;

static void add_u16(Buffer *bytes, long value) {
    buffer_add_byte(bytes, (char)((unsigned long)value >> 8));
    buffer_add_byte(bytes, (char)value);
}

static void add_u32(Buffer *bytes, size_t value) {
    add_u16(bytes, (long)(value >> 16 & 0xFFFF));
    add_u16(bytes, (long)(value & 0xFFFF));
}

static void set_u16(Buffer *bytes, size_t offset, size_t value) {
    if (offset + 2 <= bytes->size) {
        bytes->data[offset] = (char)(value >> 8);
        bytes->data[offset + 1] = (char)value;
    }
}

static void pad(Buffer *bytes) {
    while (bytes->size % 4)
        buffer_add_byte(bytes, 0);
}

// Its id in the subset.
static long include(Subset *subset, Member member) {
    VEC_EACH (i, subset->members)
        if (subset->members.items[i].id == member.id &&
            subset->members.items[i].raised == member.raised)
            return (long)i;
    VEC_PUSH(subset->arena, subset->members, member);
    return (long)subset->members.count - 1;
}

static void copy_simple(Buffer *glyf, Str outline) {
    size_t instructions = GLYPH_HEADER_SIZE + 2 * (size_t)read_u16(outline, 0);
    buffer_add(glyf, str_slice(outline, 0, instructions));
    add_u16(glyf, 0);
    buffer_add(glyf, str_skip(outline, instructions + 2 + read_u16(outline, instructions)));
}

static void copy_composite(Subset *subset, Buffer *glyf, Str outline) {
    buffer_add(glyf, str_slice(outline, 0, GLYPH_HEADER_SIZE));
    int flags = MORE_COMPONENTS;
    for (size_t at = GLYPH_HEADER_SIZE; flags & MORE_COMPONENTS;) {
        flags = read_u16(outline, at);
        size_t size = (flags & WORD_ARGUMENTS ? 4U : 2U) + (flags & ONE_SCALE ? 2U : 0U) +
                      (flags & TWO_SCALES ? 4U : 0U) + (flags & FULL_MATRIX ? 8U : 0U);
        add_u16(glyf, flags & ~HAS_INSTRUCTIONS);
        add_u16(glyf, include(subset, (Member){read_u16(outline, at + 2)}));
        buffer_add(glyf, str_slice(outline, at + 4, at + 4 + size));
        at += 4 + size;
    }
}

// A composite of the plain glyph, smaller and higher.
static void make_raised(Subset *subset, Buffer *glyf, uint16_t id) {
    GlyphBounds bounds = truetype_bounds(subset->font, id);
    long rise = lround(RAISED_RISE * subset->font->units_per_em);
    const long FIELDS[] = {-1,
                           lround(bounds.left * RAISED_SCALE),
                           lround(bounds.bottom * RAISED_SCALE) + rise,
                           lround(bounds.right * RAISED_SCALE),
                           lround(bounds.top * RAISED_SCALE) + rise,
                           WORD_ARGUMENTS | OFFSET_ARGUMENTS | ONE_SCALE,
                           include(subset, (Member){id}),
                           0,
                           rise,
                           lround(RAISED_SCALE * SCALE_UNIT)};
    for (size_t i = 0; i < COUNT_OF(FIELDS); i++)
        add_u16(glyf, FIELDS[i]);
}

// The list of members grows as composites bring in their components.
static void write_glyphs(Subset *subset) {
    Buffer *glyf = &subset->parts[GLYF].bytes;
    VEC_EACH (i, subset->members) {
        Member member = subset->members.items[i];
        Str outline = truetype_outline(subset->font, member.id);
        double scale = member.raised ? RAISED_SCALE : 1;
        add_u32(&subset->parts[LOCA].bytes, glyf->size);
        add_u16(&subset->parts[HMTX].bytes,
                lround(truetype_advance(subset->font, member.id) * scale));
        add_u16(&subset->parts[HMTX].bytes,
                lround(truetype_bounds(subset->font, member.id).left * scale));
        if (member.raised)
            make_raised(subset, glyf, member.id);
        else if (read_i16(outline, 0) < 0)
            copy_composite(subset, glyf, outline);
        else if (outline.size)
            copy_simple(glyf, outline);
        pad(glyf);
    }
    add_u32(&subset->parts[LOCA].bytes, glyf->size);
}

// One Macintosh subtable in format 6, which is how a PDF looks up the codes of a symbolic font.
static void write_character_map(Subset *subset, const Glyph *glyphs) {
    static const long HEADER[] = {0, 1, 1, 0, 0, 12, 6, 10 + 2 * CODE_COUNT, 0, 0, CODE_COUNT};
    Buffer *cmap = &subset->parts[CMAP].bytes;
    for (size_t i = 0; i < COUNT_OF(HEADER); i++)
        add_u16(cmap, HEADER[i]);
    for (size_t code = 0; code < CODE_COUNT; code++)
        add_u16(cmap, include(subset, (Member){glyphs[code].id, glyphs[code].raised}));
}

static void write_headers(Subset *subset) {
    enum { ADJUSTMENT = 8, LONG_OFFSETS = 50, METRIC_COUNT = 34, GLYPH_COUNT = 4, POST_SIZE = 32 };
    Part *parts = subset->parts;
    buffer_add(&parts[HEAD].bytes, subset->font->head);
    set_u16(&parts[HEAD].bytes, ADJUSTMENT, 0);
    set_u16(&parts[HEAD].bytes, ADJUSTMENT + 2, 0);
    set_u16(&parts[HEAD].bytes, LONG_OFFSETS, 1);
    buffer_add(&parts[HHEA].bytes, subset->font->hhea);
    set_u16(&parts[HHEA].bytes, METRIC_COUNT, subset->members.count);
    buffer_add(&parts[MAXP].bytes, subset->font->maxp);
    set_u16(&parts[MAXP].bytes, GLYPH_COUNT, subset->members.count);
    add_u32(&parts[POST].bytes, 0x00030000); // the version with no glyph names
    while (parts[POST].bytes.size < POST_SIZE)
        add_u32(&parts[POST].bytes, 0);
}

static uint32_t checksum(Str bytes) {
    uint32_t sum = 0;
    for (size_t at = 0; at < bytes.size; at += 4)
        sum += read_u32(bytes, at);
    return sum;
}

static Str assemble(Subset *subset) {
    static const long HEADER[] = {1, 0, PART_COUNT, 16 * PART_COUNT, 3, 0};
    Buffer file = {subset->arena};
    for (size_t i = 0; i < COUNT_OF(HEADER); i++)
        add_u16(&file, HEADER[i]);
    size_t offset = file.size + 16 * (size_t)PART_COUNT, head = 0;
    for (size_t i = 0; i < PART_COUNT; i++) {
        Buffer *bytes = &subset->parts[i].bytes;
        size_t size = bytes->size;
        pad(bytes);
        buffer_add(&file, str_from(subset->parts[i].tag));
        add_u32(&file, checksum(buffer_str(bytes)));
        add_u32(&file, offset);
        add_u32(&file, size);
        head = i == HEAD ? offset : head;
        offset += bytes->size;
    }
    for (size_t i = 0; i < PART_COUNT; i++)
        buffer_add(&file, buffer_str(&subset->parts[i].bytes));
    uint32_t adjustment = FILE_CHECKSUM - checksum(buffer_str(&file));
    set_u16(&file, head + 8, adjustment >> 16);
    set_u16(&file, head + 10, adjustment & 0xFFFF);
    return buffer_str(&file);
}

Str truetype_subset(Arena *arena, const TrueType *font, const Glyph *glyphs) {
    static const char *const TAGS[PART_COUNT] = {"cmap", "glyf", "head", "hhea",
                                                 "hmtx", "loca", "maxp", "post"};
    Subset subset = {arena, font};
    for (size_t i = 0; i < PART_COUNT; i++)
        subset.parts[i] = (Part){TAGS[i], {arena}};
    include(&subset, (Member){0});
    write_character_map(&subset, glyphs);
    write_glyphs(&subset);
    write_headers(&subset);
    return assemble(&subset);
}

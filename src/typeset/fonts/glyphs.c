#include "typeset/fonts/glyphs.h"

#include <math.h>

// Characters that no face has, but that another can stand for.
static const struct {
    uint32_t wanted, used;
    bool raised;
} STAND_INS[] = {
    {0x2070, '0', true}, {0x207A, '+', true}, {0x207B, MINUS_SIGN, true},
    {0x2010, '-'},       {0x2011, '-'},       {0x2714, 0x2713},
    {0x2715, 0xD7},      {0x2717, 0xD7},      {0x2718, 0xD7},
};

static bool is_digit(uint32_t character) {
    return character >= '0' && character <= '9';
}

static bool is_space(uint32_t character) {
    return character == ' ' || character == NO_BREAK_SPACE;
}

static bool is_control(uint32_t character) {
    return character < ' ' || (character >= 0x7F && character < NO_BREAK_SPACE) ||
           character == 0x2028 || character == 0x2029;
}

// Soft hyphens, joiners, direction marks, variation selectors and byte-order marks.
static bool is_invisible(uint32_t character) {
    return character == 0xAD || (character >= 0x200B && character <= 0x200F) ||
           (character >= 0x202A && character <= 0x202E) || character == 0x2060 ||
           (character >= 0xFE00 && character <= 0xFE0F) || character == 0xFEFF;
}

int16_t typeface_scale(const Typeface *typeface, double font_units) {
    return (int16_t)lround(font_units * GLYPH_UNITS / typeface->file.units_per_em);
}

void typeface_index(Typeface *typeface) {
    for (uint32_t character = ' '; character < LATIN_COUNT; character++) {
        if (is_control(character) || is_invisible(character))
            continue;
        uint16_t id = truetype_glyph(&typeface->file, character);
        typeface->latin[character].id = id;
        typeface->latin[character].advance =
            typeface_scale(typeface, truetype_advance(&typeface->file, id));
        // Digits keep one width, so that they line up in columns.
        typeface->latin[character].kerns = !is_digit(character) && !is_space(character) &&
                                           truetype_kerns_after(&typeface->file, id);
    }
}

static Glyph glyph_in(const Fonts *fonts, Face face, uint32_t character) {
    const Typeface *typeface = &fonts->faces[face];
    uint16_t id = truetype_glyph(&typeface->file, character);
    return (Glyph){character, face, id,
                   typeface_scale(typeface, truetype_advance(&typeface->file, id))};
}

static Glyph find_glyph(const Fonts *fonts, Face face, uint32_t character) {
    Glyph glyph = glyph_in(fonts, face, character);
    if (!glyph.id)
        glyph = glyph_in(fonts, FACE_SYMBOLS, character);
    if (glyph.id)
        return glyph;
    for (size_t i = 0; i < COUNT_OF(STAND_INS); i++) {
        if (STAND_INS[i].wanted != character)
            continue;
        glyph = find_glyph(fonts, face, STAND_INS[i].used);
        glyph.character = character;
        glyph.raised = STAND_INS[i].raised;
        if (glyph.raised)
            glyph.advance = (int16_t)lround(glyph.advance * RAISED_SCALE);
        return glyph;
    }
    glyph = glyph_in(fonts, face, WHITE_SQUARE);
    glyph.character = character;
    glyph.missing = true;
    return glyph;
}

// What `character` becomes beside its neighbours. A ligature takes the next character with it.
static uint32_t in_context(Shaper *shaper, uint32_t character) {
    uint32_t next =
        shaper->offset < shaper->text.size ? (uint8_t)shaper->text.data[shaper->offset] : 0;
    uint32_t last = shaper->glyph.character;
    if (character == '-' && is_digit(next) &&
        (!last || is_space(last) || last == '(' || last == '['))
        return MINUS_SIGN;
    if (character == 'f' && (next == 'i' || next == 'l') && shaper->face < FACE_SANS) {
        shaper->offset++;
        return next == 'i' ? LIGATURE_FI : LIGATURE_FL;
    }
    return character;
}

static inline bool next_glyph(Shaper *shaper) {
    const Typeface *typeface = &shaper->fonts->faces[shaper->face];
    uint32_t character = 0;
    do {
        if (shaper->offset >= shaper->text.size)
            return false;
        character = (uint8_t)shaper->text.data[shaper->offset];
        if (character < 0x80)
            shaper->offset++;
        else
            character = str_next_char(shaper->text, &shaper->offset);
    } while (character >= 0x80 && is_invisible(character));
    if (character == '-' || character == 'f')
        character = in_context(shaper, character);

    uint32_t last = shaper->glyph.character;
    if (character < LATIN_COUNT && typeface->latin[character].id)
        shaper->glyph = (Glyph){character, shaper->face, typeface->latin[character].id,
                                typeface->latin[character].advance};
    else
        shaper->glyph =
            find_glyph(shaper->fonts, shaper->face, is_control(character) ? ' ' : character);

    // Lines are measured word by word, and their hyphens apart, so neither of those may kern.
    if (last < LATIN_COUNT && typeface->latin[last].kerns && shaper->glyph.face == shaper->face &&
        !is_space(shaper->glyph.character) && character != '-') {
        int units = truetype_kerning(&typeface->file, typeface->latin[last].id, shaper->glyph.id);
        if (units)
            shaper->glyph.kerning = typeface_scale(typeface, units);
    }
    return true;
}

bool shaper_next(Shaper *shaper) {
    return next_glyph(shaper);
}

double shaped_width(const Fonts *fonts, Face face, Str text) {
    Shaper shaper = {fonts, face, text};
    int64_t width = 0;
    while (next_glyph(&shaper))
        width += shaper.glyph.kerning + shaper.glyph.advance;
    return (double)width / GLYPH_UNITS;
}

TextBounds shaped_bounds(const Fonts *fonts, Face face, Str text) {
    Shaper shaper = {fonts, face, text};
    TextBounds all = {0};
    for (bool first = true; shaper_next(&shaper); first = false) {
        const TrueType *file = &fonts->faces[shaper.glyph.face].file;
        GlyphBounds bounds = truetype_bounds(file, shaper.glyph.id);
        double em = file->units_per_em, advance = (double)shaper.glyph.advance / GLYPH_UNITS;
        if (first)
            all.left_overhang = fmax(0, -bounds.left / em);
        all.right_overhang = shaper.glyph.raised ? 0 : fmax(0, bounds.right / em - advance);
        all.ascent = fmax(all.ascent, bounds.top / em);
        all.depth = fmax(all.depth, -bounds.bottom / em);
        all.width += advance + (double)shaper.glyph.kerning / GLYPH_UNITS;
    }
    return all;
}

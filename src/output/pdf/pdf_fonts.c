#include "output/pdf/pdf_fonts.h"

#include "base/big_endian.h"

enum {
    FIRST_CODE = ' ',
    FIRST_FREE_CODE = 128,
    MOST_MAPPINGS = 100, // in one section of a CMap
    // The flags of a font descriptor:
    FIXED_PITCH = 1,
    SERIF = 2,
    SYMBOLIC = 4,
    ITALIC = 64,
};

static PdfFont *add_font(PdfFonts *used, Face face) {
    PdfFont *font = NEW(used->arena, PdfFont);
    font->number = used->list.count;
    font->face = face;
    font->next_code = FIRST_FREE_CODE;
    VEC_PUSH(used->arena, used->list, font);
    return used->last[face] = font;
}

static PdfCode encode_other(PdfFonts *used, const Glyph *glyph) {
    // Every missing character is printed as the same box.
    uint32_t character = glyph->missing ? WHITE_SQUARE : glyph->character;
    uint32_t key = character * FACE_COUNT + glyph->face;
    const PdfCode *known = map_get(&used->codes, (Str){(const char *)&key, sizeof key});
    if (known)
        return *known;
    PdfFont *font = used->last[glyph->face];
    if (font->next_code == CODE_COUNT)
        font = add_font(used, glyph->face);
    PdfCode code = {font, (uint8_t)font->next_code++};
    font->glyphs[code.code] = *glyph;
    font->glyphs[code.code].character = character;
    map_put(used->arena, &used->codes,
            (Str){arena_copy(used->arena, &key, 1, sizeof key), sizeof key},
            arena_copy(used->arena, &code, 1, sizeof code));
    return code;
}

PdfCode pdf_encode(PdfFonts *used, const Glyph *glyph) {
    PdfFont *font = used->first[glyph->face];
    if (!font)
        font = used->first[glyph->face] = add_font(used, glyph->face);
    if (glyph->character >= FIRST_FREE_CODE)
        return encode_other(used, glyph);
    font->glyphs[glyph->character] = *glyph;
    return (PdfCode){font, (uint8_t)glyph->character};
}

// What a reader searches for and copies is what a keyboard types.
static void add_mapping(Buffer *map, size_t code, uint32_t character) {
    static const struct {
        uint32_t character;
        const char *units;
    } TYPED[] = {{LIGATURE_FI, "00660069"}, {LIGATURE_FL, "0066006C"}, {NO_BREAK_SPACE, "0020"},
                 {0x202F, "0020"},          {0x2009, "0020"},          {MINUS_SIGN, "002D"},
                 {0x2011, "002D"}};
    for (size_t i = 0; i < COUNT_OF(TYPED); i++) {
        if (TYPED[i].character == character) {
            buffer_format(map, "<%02zX> <%s>\n", code, TYPED[i].units);
            return;
        }
    }
    buffer_format(map, "<%02zX> <%04X>\n", code, character);
}

static Str unicode_map(Arena *arena, const PdfFont *font) {
    Buffer map = {arena}, section = {arena};
    buffer_add(&map, S("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
                       "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                       "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"
                       "1 begincodespacerange\n<00> <FF>\nendcodespacerange\n"));
    size_t count = 0;
    for (size_t code = FIRST_CODE; code < CODE_COUNT; code++) {
        if (font->glyphs[code].character) {
            add_mapping(&section, code, font->glyphs[code].character);
            count++;
        }
        if (count == MOST_MAPPINGS || (count && code + 1 == CODE_COUNT)) {
            buffer_format(&map, "%zu beginbfchar\n%.*sendbfchar\n", count,
                          SV(buffer_str(&section)));
            section.size = count = 0;
        }
    }
    buffer_add(&map, S("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"));
    return buffer_str(&map);
}

// Six capitals that differ with the glyphs, so that merged files do not confuse their subsets.
static const char *subset_name(Arena *arena, const Typeface *typeface, Str program) {
    enum { TAG_LETTERS = 6, ALPHABET = 26 };
    uLong sum = crc32(0, (const Bytef *)program.data, (uInt)program.size);
    char tag[TAG_LETTERS + 1] = {0};
    for (size_t i = 0; i < TAG_LETTERS; i++, sum /= ALPHABET)
        tag[i] = (char)('A' + sum % ALPHABET);
    return str_format(arena, "%s+%s", tag, typeface->name).data;
}

static HPDF_Dict describe(PdfFile *file, const Typeface *typeface, Face face, const char *name,
                          Str program) {
    enum { HEAD_BOUNDS = 36, ITALIC_ANGLE = -12, REGULAR_STEM = 80, BOLD_STEM = 140 };
    bool styled = face < FACE_MONO, italic = styled && face & FACE_SERIF_ITALIC;
    int bounds[4];
    for (size_t i = 0; i < COUNT_OF(bounds); i++)
        bounds[i] = typeface_scale(typeface, read_i16(typeface->file.head, HEAD_BOUNDS + 2 * i));
    HPDF_Dict descriptor = pdf_object(file, "FontDescriptor");
    HPDF_Dict_AddName(descriptor, "FontName", name);
    HPDF_Dict_AddNumber(descriptor, "Flags",
                        SYMBOLIC | (face < FACE_SANS ? SERIF : 0) | (italic ? ITALIC : 0) |
                            (face == FACE_MONO ? FIXED_PITCH : 0));
    HPDF_Dict_Add(descriptor, "FontBBox", pdf_integers(file, bounds, COUNT_OF(bounds)));
    HPDF_Dict_AddNumber(descriptor, "ItalicAngle", italic ? ITALIC_ANGLE : 0);
    HPDF_Dict_AddNumber(descriptor, "Ascent", (int)(GLYPH_UNITS * (CAP_HEIGHT + DESCENDER_DEPTH)));
    HPDF_Dict_AddNumber(descriptor, "Descent", (int)(GLYPH_UNITS * -DESCENDER_DEPTH));
    HPDF_Dict_AddNumber(descriptor, "CapHeight", (int)(GLYPH_UNITS * CAP_HEIGHT));
    HPDF_Dict_AddNumber(descriptor, "StemV",
                        styled && face & FACE_SERIF_BOLD ? BOLD_STEM : REGULAR_STEM);
    HPDF_Dict stream = pdf_deflated_stream(file, program);
    HPDF_Dict_AddNumber(stream, "Length1", (HPDF_INT32)program.size);
    HPDF_Dict_Add(descriptor, "FontFile2", stream);
    return descriptor;
}

static HPDF_Dict embed(PdfFile *file, const Typeface *typeface, const PdfFont *font) {
    Str program = truetype_subset(file->arena, &typeface->file, font->glyphs);
    const char *name = subset_name(file->arena, typeface, program);
    int widths[CODE_COUNT];
    for (size_t code = 0; code < CODE_COUNT; code++)
        widths[code] = font->glyphs[code].advance;
    HPDF_Dict object = pdf_object(file, "Font");
    HPDF_Dict_AddName(object, "Subtype", "TrueType");
    HPDF_Dict_AddName(object, "BaseFont", name);
    HPDF_Dict_AddNumber(object, "FirstChar", FIRST_CODE);
    HPDF_Dict_AddNumber(object, "LastChar", (HPDF_INT32)font->next_code - 1);
    HPDF_Dict_Add(object, "Widths",
                  pdf_integers(file, widths + FIRST_CODE, font->next_code - FIRST_CODE));
    HPDF_Dict_Add(object, "FontDescriptor", describe(file, typeface, font->face, name, program));
    HPDF_Dict_Add(object, "ToUnicode", pdf_deflated_stream(file, unicode_map(file->arena, font)));
    return object;
}

HPDF_Dict pdf_embed_fonts(PdfFile *file, const PdfFonts *used) {
    HPDF_Dict names = pdf_dict(file);
    VEC_EACH (i, used->list) {
        const PdfFont *font = used->list.items[i];
        HPDF_Dict_Add(names, str_format(file->arena, "F%zu", font->number).data,
                      embed(file, &used->fonts->faces[font->face], font));
    }
    return names;
}

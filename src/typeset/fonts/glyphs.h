// From text to glyphs: fallback, kerning, ligatures and true minus signs. Measuring and printing
// both go through here, so they cannot disagree. Lengths are in thousandths of the font size.
#pragma once

#include "platform/hyphenation.h"
#include "typeset/fonts/fonts.h"
#include "typeset/fonts/truetype.h"

#define MINUS_SIGN 0x2212U
#define NO_BREAK_SPACE 0xA0U
#define LIGATURE_FI 0xFB01U
#define LIGATURE_FL 0xFB02U
#define WHITE_SQUARE 0x25A1U

// How a superscript that the faces lack is made from the plain character, as fractions of the size.
#define RAISED_SCALE 0.6
#define RAISED_RISE 0.28

enum { LATIN_COUNT = 256, GLYPH_UNITS = 1000 };

typedef struct {
    uint32_t character;
    Face face;
    uint16_t id;
    int16_t advance;
    int16_t kerning; // between the previous glyph and this one
    bool raised;
    bool missing; // no face has the character, and a box stands in for it
} Glyph;

typedef struct {
    const char *name; // PostScript
    TrueType file;
    struct {
        uint16_t id;
        int16_t advance;
        bool kerns;
    } latin[LATIN_COUNT];
} Typeface;

struct Fonts {
    Typeface faces[FACE_COUNT];
    const Hyphenator *hyphenator;
    Metrics metrics;
};

// Start with `Shaper shaper = {fonts, face, text}`.
typedef struct {
    const Fonts *fonts;
    Face face;
    Str text;
    size_t offset;
    Glyph glyph; // the last one read
} Shaper;

bool shaper_next(Shaper *shaper); // false at the end of the text

void typeface_index(Typeface *typeface); // fills `latin` from `file`
int16_t typeface_scale(const Typeface *typeface, double font_units);

// The rest are fractions of the font size.
double shaped_width(const Fonts *fonts, Face face, Str text);

typedef struct {
    double width, ascent, depth;
    double left_overhang, right_overhang; // ink outside the width, as an italic f has
} TextBounds;

TextBounds shaped_bounds(const Fonts *fonts, Face face, Str text);

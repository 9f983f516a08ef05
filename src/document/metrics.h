// How wide text is, for whoever places it. All lengths on a page are in points.
#pragma once

#include "base/str.h"

#define POINTS_PER_MM (72 / 25.4)

// Each family runs regular, bold, italic, bold italic.
typedef enum {
    FACE_SERIF,
    FACE_SERIF_BOLD,
    FACE_SERIF_ITALIC,
    FACE_SERIF_BOLD_ITALIC,
    FACE_SANS,
    FACE_SANS_BOLD,
    FACE_SANS_ITALIC,
    FACE_SANS_BOLD_ITALIC,
    FACE_MONO,
    FACE_SYMBOLS, // where a character that the others lack is taken from
} Face;

enum { FACE_COUNT = FACE_SYMBOLS + 1 };

// As fractions of the font size, near enough for every face.
#define CAP_HEIGHT 0.69
#define DESCENDER_DEPTH 0.21

// The real one comes from fonts_metrics, in typeset/fonts.h.
typedef struct {
    const void *fonts;
    double (*width)(const void *fonts, Face face, Str text); // at a size of 1
} Metrics;

// The width of one line of text, exactly as it will be printed.
double text_width(const Metrics *metrics, Face face, double size, Str text);

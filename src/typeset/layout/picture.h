// The size and kind of a PNG or JPEG image, read from its header. Its pixels are decoded, and
// checked, only when it is written.
#pragma once

#include "document/document.h"

enum {
    PICTURE_LIMIT = 1000, // different images in a document
    PNG_MEGAPIXEL_LIMIT = 25,
    JPEG_MEGAPIXEL_LIMIT = 52,
};

typedef struct Picture {
    const Image *image;
    size_t index; // among the document's pictures
    bool jpeg;
    uint32_t width, height; // in pixels, as stored
    int orientation;        // as EXIF numbers it, from 1 (upright) to 8
} Picture;

// False after reporting an error.
bool picture_read(Picture *picture, const Image *image, Diagnostics *diagnostics);
void picture_report_damage(const Picture *picture, Diagnostics *diagnostics);
// Its width over its height, once turned upright.
double picture_aspect(const Picture *picture);

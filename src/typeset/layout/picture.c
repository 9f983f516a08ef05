#include "typeset/layout/picture.h"

#include "base/big_endian.h"

enum {
    JPEG_START = 0xFFD8,
    JPEG_EXIF = 0xE1,
    JPEG_BASELINE = 0xC0,
    JPEG_PROGRESSIVE = 0xC2, // the last kind of frame that PDF readers decode
    JPEG_SCAN = 0xDA,
    EXIF_ORIENTATION = 0x0112,
    FIRST_TURNED_ORIENTATION = 5,
    LAST_ORIENTATION = 8,
};

static uint32_t exif_number(Str tiff, size_t offset, size_t size) {
    uint32_t value = size == 2 ? read_u16(tiff, offset) : read_u32(tiff, offset);
    if (!str_starts_with(tiff, S("II")))
        return value;
    return __builtin_bswap32(value) >> (size == 2 ? 16 : 0);
}

// Telephones store a photograph as the sensor saw it, and note here which way is up.
static int exif_orientation(Str tiff) {
    size_t directory = exif_number(tiff, 4, 4);
    for (size_t i = 0; i < exif_number(tiff, directory, 2); i++) {
        size_t entry = directory + 2 + 12 * i;
        uint32_t value = exif_number(tiff, entry + 8, 2);
        if (exif_number(tiff, entry, 2) == EXIF_ORIENTATION && value && value <= LAST_ORIENTATION)
            return (int)value;
    }
    return 1;
}

static void read_jpeg(Picture *picture, Str bytes) {
    for (size_t at = 2; at + 4 <= bytes.size && (uint8_t)bytes.data[at] == 0xFF;) {
        uint8_t marker = (uint8_t)bytes.data[at + 1];
        if (marker == 0xFF) { // padding
            at++;
            continue;
        }
        size_t end = at + 2 + read_u16(bytes, at + 2);
        Str segment = str_slice(bytes, at + 4, end);
        if (marker == JPEG_EXIF && str_starts_with(segment, S("Exif\0\0")))
            picture->orientation = exif_orientation(str_skip(segment, 6));
        if (marker >= JPEG_BASELINE && marker <= JPEG_PROGRESSIVE) {
            picture->height = read_u16(segment, 1);
            picture->width = read_u16(segment, 3);
        }
        if (marker == JPEG_SCAN || picture->width)
            return;
        at = end;
    }
}

void picture_report_damage(const Picture *picture, Diagnostics *diagnostics) {
    diag_error(diagnostics, picture->image->span, "la imagen «%.*s» está dañada o incompleta",
               SV(picture->image->name));
    diag_hint(diagnostics, "ábrala con un editor de imágenes y guárdela de nuevo como PNG o JPEG");
}

bool picture_read(Picture *picture, const Image *image, Diagnostics *diagnostics) {
    *picture = (Picture){image, .jpeg = read_u16(image->bytes, 0) == JPEG_START, .orientation = 1};
    if (picture->jpeg) {
        read_jpeg(picture, image->bytes);
    } else if (str_starts_with(image->bytes, S("\x89PNG\r\n\x1A\n"))) {
        picture->width = read_u32(image->bytes, 16);
        picture->height = read_u32(image->bytes, 20);
    } else {
        diag_error(diagnostics, image->span, "«%.*s» no es una imagen PNG ni JPEG",
                   SV(image->name));
        diag_hint(diagnostics, "guárdela en uno de esos formatos; no basta cambiar la extensión");
        return false;
    }
    if (!picture->width || !picture->height) {
        picture_report_damage(picture, diagnostics);
        return false;
    }
    int limit = picture->jpeg ? JPEG_MEGAPIXEL_LIMIT : PNG_MEGAPIXEL_LIMIT;
    if ((double)picture->width * picture->height > limit * 1e6) {
        diag_error(diagnostics, image->span,
                   "la imagen «%.*s» mide %u × %u píxeles, y el límite es de %d millones",
                   SV(image->name), picture->width, picture->height, limit);
        diag_hint(diagnostics, "redúzcala: para llenar una página bastan 2000 píxeles de ancho");
        return false;
    }
    return true;
}

double picture_aspect(const Picture *picture) {
    double aspect = (double)picture->width / picture->height;
    return picture->orientation >= FIRST_TURNED_ORIENTATION ? 1 / aspect : aspect;
}

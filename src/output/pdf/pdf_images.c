#include "output/pdf/pdf_images.h"

#include <jpeglib.h>

#include <jerror.h>
#include <png.h>
#include <setjmp.h>

enum { GREY = 1, RGB = 3, CMYK = 4, OPAQUE = 0xFF, COARSEST_SCALE = 8 };

static HPDF_Dict describe(HPDF_Dict stream, const Picture *picture, int components) {
    HPDF_Dict_AddName(stream, "Type", "XObject");
    HPDF_Dict_AddName(stream, "Subtype", "Image");
    HPDF_Dict_AddNumber(stream, "Width", (HPDF_INT32)picture->width);
    HPDF_Dict_AddNumber(stream, "Height", (HPDF_INT32)picture->height);
    HPDF_Dict_AddNumber(stream, "BitsPerComponent", 8);
    HPDF_Dict_AddName(stream, "ColorSpace",
                      components == GREY  ? "DeviceGray"
                      : components == RGB ? "DeviceRGB"
                                          : "DeviceCMYK");
    return stream;
}

// Moves the alpha of each pixel to `mask`, and closes up the rest. False when all are opaque.
static bool separate_alpha(uint8_t *pixels, size_t count, size_t components, uint8_t *mask) {
    bool translucent = false;
    for (size_t i = 0; i < count; i++) {
        mask[i] = pixels[i * (components + 1) + components];
        translucent |= mask[i] != OPAQUE;
        for (size_t k = 0; k < components; k++)
            pixels[i * components + k] = pixels[i * (components + 1) + k];
    }
    return translucent;
}

// libharu's own loader aborts on interlaced, 16-bit and damaged files.
static HPDF_Dict embed_png(PdfFile *file, const Picture *picture, Arena *scratch) {
    png_image image = {.version = PNG_IMAGE_VERSION};
    Str bytes = picture->image->bytes;
    if (!png_image_begin_read_from_memory(&image, bytes.data, bytes.size))
        return NULL;
    if (image.width != picture->width || image.height != picture->height) {
        png_image_free(&image);
        return NULL;
    }
    image.format &= PNG_FORMAT_FLAG_COLOR | PNG_FORMAT_FLAG_ALPHA;
    image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    int components = image.format & PNG_FORMAT_FLAG_COLOR ? RGB : GREY;
    size_t count = (size_t)image.width * image.height;
    uint8_t *pixels = NEW_ARRAY(scratch, uint8_t, count * PNG_IMAGE_PIXEL_CHANNELS(image.format));
    if (!png_image_finish_read(&image, NULL, pixels, 0, NULL))
        return NULL;
    HPDF_Dict mask = NULL;
    if (image.format & PNG_FORMAT_FLAG_ALPHA) {
        uint8_t *alpha = NEW_ARRAY(scratch, uint8_t, count);
        if (separate_alpha(pixels, count, (size_t)components, alpha))
            mask = describe(pdf_deflated_stream(file, (Str){(const char *)alpha, count}), picture,
                            GREY);
    }
    Str colours = {(const char *)pixels, count * (size_t)components};
    HPDF_Dict stream = describe(pdf_deflated_stream(file, colours), picture, components);
    if (mask)
        HPDF_Dict_Add(stream, "SMask", mask);
    return stream;
}

typedef struct {
    struct jpeg_decompress_struct decoder;
    struct jpeg_error_mgr errors;
    jmp_buf escape;
} JpegCheck;

static void on_jpeg_error(j_common_ptr decoder) {
    longjmp(((JpegCheck *)decoder->client_data)->escape, 1);
}

// libjpeg only warns of missing data, and fills it in with grey.
static void on_jpeg_message(j_common_ptr decoder, int level) {
    int code = decoder->err->msg_code;
    if (level < 0 &&
        (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE))
        on_jpeg_error(decoder);
}

// Decodes it all at the smallest scale, only to see that it can be done.
static bool is_sound_jpeg(JpegCheck *check, Str bytes, Arena *scratch) {
    struct jpeg_decompress_struct *decoder = &check->decoder;
    decoder->err = jpeg_std_error(&check->errors);
    decoder->client_data = check;
    check->errors.error_exit = on_jpeg_error;
    check->errors.emit_message = on_jpeg_message;
    if (setjmp(check->escape))
        return false;
    jpeg_create_decompress(decoder);
    jpeg_mem_src(decoder, (const unsigned char *)bytes.data, bytes.size);
    jpeg_read_header(decoder, TRUE);
    decoder->scale_num = 1;
    decoder->scale_denom = COARSEST_SCALE;
    jpeg_start_decompress(decoder);
    JSAMPROW row = NEW_ARRAY(scratch, JSAMPLE,
                             (size_t)decoder->output_width * (size_t)decoder->output_components);
    while (decoder->output_scanline < decoder->output_height)
        jpeg_read_scanlines(decoder, &row, 1);
    return true;
}

static HPDF_Dict embed_jpeg(PdfFile *file, const Picture *picture, Arena *scratch) {
    JpegCheck *check = NEW(scratch, JpegCheck);
    bool sound = is_sound_jpeg(check, picture->image->bytes, scratch);
    int components = check->decoder.num_components;
    bool inverted = components == CMYK && check->decoder.saw_Adobe_marker;
    jpeg_destroy_decompress(&check->decoder);
    if (!sound || (components != GREY && components != RGB && components != CMYK))
        return NULL;
    HPDF_Dict stream = describe(pdf_jpeg_stream(file, picture->image->bytes), picture, components);
    static const int INVERSE[] = {1, 0, 1, 0, 1, 0, 1, 0};
    if (inverted)
        HPDF_Dict_Add(stream, "Decode", pdf_integers(file, INVERSE, COUNT_OF(INVERSE)));
    return stream;
}

HPDF_Dict pdf_embed_picture(PdfFile *file, const Picture *picture, Diagnostics *diagnostics) {
    Arena *scratch = arena_create();
    HPDF_Dict stream =
        picture->jpeg ? embed_jpeg(file, picture, scratch) : embed_png(file, picture, scratch);
    arena_destroy(scratch);
    if (!stream)
        picture_report_damage(picture, diagnostics);
    return stream;
}

#include "typeset/fonts/fonts.h"

#include "platform/share.h"
#include "typeset/fonts/glyphs.h"

static const char *const FACE_NAMES[FACE_COUNT] = {
    [FACE_SERIF] = "LiberationSerif-Regular",
    [FACE_SERIF_BOLD] = "LiberationSerif-Bold",
    [FACE_SERIF_ITALIC] = "LiberationSerif-Italic",
    [FACE_SERIF_BOLD_ITALIC] = "LiberationSerif-BoldItalic",
    [FACE_SANS] = "LiberationSans-Regular",
    [FACE_SANS_BOLD] = "LiberationSans-Bold",
    [FACE_SANS_ITALIC] = "LiberationSans-Italic",
    [FACE_SANS_BOLD_ITALIC] = "LiberationSans-BoldItalic",
    [FACE_MONO] = "LiberationMono-Regular",
    [FACE_SYMBOLS] = "DejaVuMathTeXGyre",
};

static double measure(const void *fonts, Face face, Str text) {
    return shaped_width(fonts, face, text);
}

const Fonts *fonts_open(Arena *arena, const char *folder, Diagnostics *diagnostics) {
    Fonts *fonts = NEW(arena, Fonts);
    for (size_t i = 0; i < FACE_COUNT; i++) {
        Typeface *typeface = &fonts->faces[i];
        typeface->name = FACE_NAMES[i];
        FontFile file = share_font(arena, str_from(folder), typeface->name);
        if (!truetype_read(&typeface->file, file.bytes)) {
            diag_error(diagnostics, (Span){0}, "no se puede leer la tipografía «%.*s»",
                       SV(file.path));
            diag_hint(diagnostics, "la instalación está incompleta; vuelva a instalar caudal");
            return NULL;
        }
        typeface_index(typeface);
    }
    Str patterns;
    fonts->hyphenator = hyphenator_open(arena, str_from(folder), &patterns);
    if (!fonts->hyphenator) {
        diag_error(diagnostics, (Span){0}, "no se puede leer el diccionario de guiones «%.*s»",
                   SV(patterns));
        diag_hint(diagnostics, "instale el paquete «hyphen-es»");
        return NULL;
    }
    fonts->metrics = (Metrics){fonts, measure};
    return fonts;
}

const Metrics *fonts_metrics(const Fonts *fonts) {
    return &fonts->metrics;
}

#include "typeset/fonts.h"

#include "typeset/glyphs.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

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

static void unmap_file(void *file) {
    const Str *bytes = file;
    munmap((void *)bytes->data, bytes->size);
}

// Mapped, not read: a document touches a small part of each face, and some faces not at all.
static Str map_file(Arena *arena, const char *path) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return (Str){0};
    struct stat status;
    void *memory = MAP_FAILED;
    if (fstat(descriptor, &status) == 0)
        memory = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    close(descriptor);
    if (memory == MAP_FAILED)
        return (Str){0};
    Str *file = NEW(arena, Str);
    *file = (Str){memory, (size_t)status.st_size};
    arena_defer(arena, unmap_file, file);
    return *file;
}

static double measure(const void *fonts, Face face, Str text) {
    return shaped_width(fonts, face, text);
}

static void free_patterns(void *patterns) {
    hnj_hyphen_free(patterns);
}

const Fonts *fonts_open(Arena *arena, const char *folder, Diagnostics *diagnostics) {
    Fonts *fonts = NEW(arena, Fonts);
    for (size_t i = 0; i < FACE_COUNT; i++) {
        Typeface *typeface = &fonts->faces[i];
        typeface->name = FACE_NAMES[i];
        const char *path = str_format(arena, "%s/%s.ttf", folder, typeface->name).data;
        if (!truetype_read(&typeface->file, map_file(arena, path))) {
            diag_error(diagnostics, (Span){0}, "no se puede leer la tipografía «%s»", path);
            diag_hint(diagnostics, "la instalación está incompleta; vuelva a instalar caudal");
            return NULL;
        }
        typeface_index(typeface);
    }
    fonts->patterns = hnj_hyphen_load(CAUDAL_HYPHENATION);
    if (!fonts->patterns) {
        diag_error(diagnostics, (Span){0}, "no se puede leer el diccionario de guiones «%s»",
                   CAUDAL_HYPHENATION);
        diag_hint(diagnostics, "instale el paquete «hyphen-es»");
        return NULL;
    }
    arena_defer(arena, free_patterns, fonts->patterns);
    fonts->metrics = (Metrics){fonts, measure};
    return fonts;
}

const Metrics *fonts_metrics(const Fonts *fonts) {
    return &fonts->metrics;
}

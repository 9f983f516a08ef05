// The PDF is read back with poppler and qpdf.
#include "output/pdf/pdf.h"
#include "support/specimen.h"
#include "support/testing.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static Str render(Draft *draft, Str attachment) {
    return pdf_render(draft->arena, draft->document, draft_fonts(draft), attachment,
                      &draft->diagnostics);
}

// What a shell command prints, warnings included, with the file as $f.
static Str read_with(Arena *arena, Str pdf, const char *command) {
    char path[] = "/tmp/caudal-pdf-XXXXXX", chunk[4096];
    int descriptor = mkstemp(path);
    assert_true(pdf.size > 0);
    assert_int_equal(write(descriptor, pdf.data, pdf.size), pdf.size);
    close(descriptor);
    FILE *pipe = popen(str_format(arena, "f=%s; (%s) 2>&1", path, command).data, "r");
    Buffer output = {arena};
    for (size_t size = 0; (size = fread(chunk, 1, sizeof chunk, pipe)) > 0;)
        buffer_add(&output, (Str){chunk, size});
    int status = pclose(pipe);
    unlink(path);
    if (status != 0)
        fail_msg("%s: %.*s", command, SV(buffer_str(&output)));
    return buffer_str(&output);
}

static Str specimen(Arena *arena) {
    Draft *draft = draft_create(arena);
    draft_specimen(draft);
    Str pdf = render(draft, (Str){0});
    assert_int_equal(draft->diagnostics.list.count, 0);
    return pdf;
}

static void readers_find_nothing_wrong(void **state) {
    Str pdf = specimen(*state);
    assert_contains(read_with(*state, pdf, "qpdf --check $f"),
                    "No syntax or stream encoding errors");
    assert_str(read_with(*state, pdf, "pdftoppm -r 10 $f >/dev/null"), "");
    assert_str(read_with(*state, pdf, "pdffonts $f | tail -n +3 | grep -v 'yes yes yes' || true"),
               "");
    assert_contains(read_with(*state, pdf, "pdfinfo -f 1 -l 99 $f"), "1190.55 x 841.89 pts (A3)");
    assert_contains(read_with(*state, pdf, "pdfimages -list $f"), "smask");
}

static void the_shared_check_passes(void **state) {
    const char *tool = shared_path(*state, "tools/check-pdf");
    assert_contains(read_with(*state, specimen(*state), str_format(*state, "'%s' $f", tool).data),
                    "0 faults");
}

static void it_has_bookmarks_links_and_page_labels(void **state) {
    Str pdf = specimen(*state);
    Str outline = read_with(*state, pdf, "qpdf --json --json-key=outlines $f");
    assert_contains(outline, "\"1. Línea de impulsión\"");
    assert_contains(outline, "\"1.1.1 Pérdidas de carga\"");
    Str labels = read_with(*state, pdf, "qpdf --json --json-key=pagelabels $f");
    assert_contains(labels, "Portada");
    assert_contains(labels, "\"/S\": \"/r\"");
    assert_contains(read_with(*state, pdf, "pdftohtml -stdout -xml -i $f"), "#7\">cuadro");
    assert_contains(read_with(*state, pdf, "pdfinfo $f"),
                    "Mejoramiento del sistema de agua potable");
}

static void text_is_copied_as_it_was_typed(void **state) {
    Draft *draft = draft_create(*state);
    Str prose = draft_prose(draft, 20);
    draft_paragraph(draft, prose);
    draft_paragraph(
        draft,
        S("=1+1 {{ x }} *a* \\P (a)) \"ñ\" -3.5 de 12\u00A0500\u00A0m³, 10⁻⁶ ⌀ η ≥ superficie"));
    Str pdf = render(draft, (Str){0});
    Str text = read_with(*state, pdf, "pdftotext $f - | tr '\\n' ' ' | sed 's/HazenW/Hazen-W/g'");
    assert_contains(text, str_cstr(*state, prose));
    assert_contains(text,
                    "=1+1 {{ x }} *a* \\P (a)) \"ñ\" -3.5 de 12 500 m³, 10⁻⁶ ⌀ η ≥ superficie");
}

static void a_face_may_need_several_subsets(void **state) {
    Draft *draft = draft_create(*state);
    Buffer letters = {*state};
    for (uint32_t character = 0x100; character < 0x240; character++)
        buffer_add_char(&letters, character);
    draft_paragraph(draft, buffer_str(&letters));
    Str text = read_with(*state, render(draft, (Str){0}), "pdftotext -raw $f - | tr -d '\\n '");
    assert_contains(text, str_cstr(*state, buffer_str(&letters)));
}

static void a_missing_character_is_a_box_and_a_warning(void **state) {
    Draft *draft = draft_create(*state);
    draft_paragraph(draft, S("Pozo 水 y 水"));
    assert_contains(read_with(*state, render(draft, (Str){0}), "pdftotext $f -"), "Pozo □ y □");
    assert_int_equal(draft->diagnostics.list.count, 1);
    assert_int_equal(draft->diagnostics.errors, 0);
    assert_contains(diag_render(&draft->diagnostics), "U+6C34");
}

static void the_attachment_comes_back_whole(void **state) {
    Draft *draft = draft_create(*state);
    Str bytes = S("PK\3\4\0\r\nendstream\n\xFF");
    Str pdf = render(draft, bytes);
    assert_contains(read_with(*state, pdf, "pdfdetach -list $f"), "1: " PDF_ATTACHMENT_NAME);
    assert_true(str_equal(
        read_with(*state, pdf, "pdfdetach -save 1 -o $f.zip $f && cat $f.zip && rm $f.zip"),
        bytes));
}

typedef struct {
    const Document *document;
    const Fonts *fonts;
    Arena *arena;
    Str pdf;
} Job;

static void *render_job(void *argument) {
    Job *job = argument;
    Diagnostics diagnostics = {job->arena};
    job->pdf = pdf_render(job->arena, job->document, job->fonts, (Str){0}, &diagnostics);
    return NULL;
}

static void threads_share_fonts_and_give_the_same_bytes(void **state) {
    Draft *draft = draft_create(*state);
    draft_specimen(draft);
    const Fonts *fonts = draft_fonts(draft);
    Str alone = specimen(*state);
    Job jobs[3];
    pthread_t threads[COUNT_OF(jobs)];
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        jobs[i] = (Job){draft->document, fonts, arena_create()};
        pthread_create(&threads[i], NULL, render_job, &jobs[i]);
    }
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        pthread_join(threads[i], NULL);
        assert_true(str_equal(jobs[i].pdf, alone));
        arena_destroy(jobs[i].arena);
    }
}

static Draft *with_image(Arena *arena, Str bytes) {
    Draft *draft = draft_create(arena);
    Image *image = NEW(arena, Image);
    *image = (Image){S("foto"), bytes};
    draft_add(draft, (Block){BLOCK_FIGURE, .figure = {.image = image, .width = 0.5}});
    return draft;
}

static Str refusal(Arena *arena, Str bytes) {
    Draft *draft = with_image(arena, bytes);
    assert_int_equal(render(draft, (Str){0}).size, 0);
    return diag_render(&draft->diagnostics);
}

static void damaged_images_are_refused(void **state) {
    Draft *draft = draft_create(*state);
    Str files[] = {draft_png(draft, 200, 150)->bytes, draft_jpeg(draft, 200, 150)->bytes};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        for (size_t size = 10; size < files[i].size - 40; size += size / 2)
            assert_contains(refusal(*state, str_slice(files[i], 0, size)), "«foto» está dañada");
    assert_contains(refusal(*state, S("GIF89a")), "no es una imagen PNG ni JPEG");
    assert_contains(refusal(*state, S("")), "no es una imagen PNG ni JPEG");
}

static Str png_claiming(Arena *arena, uint16_t width, uint16_t height) {
    Str sound = draft_png(draft_create(arena), 4, 4)->bytes;
    char *bytes = arena_copy(arena, sound.data, sound.size, 1);
    memcpy(bytes + 16,
           (uint8_t[]){0, 0, width >> 8, width & 0xFF, 0, 0, height >> 8, height & 0xFF}, 8);
    return (Str){bytes, sound.size};
}

static void the_pixel_limit_holds_on_both_sides(void **state) {
    assert_contains(refusal(*state, png_claiming(*state, 5000, 5001)),
                    "el límite es de 25 millones");
    assert_contains(refusal(*state, png_claiming(*state, 5000, 5000)), "dañada");
}

static void the_limit_on_images_holds_on_both_sides(void **state) {
    Draft *draft = draft_create(*state);
    for (uint32_t i = 0; i <= PICTURE_LIMIT; i++) {
        if (i == PICTURE_LIMIT)
            assert_true(render(draft, (Str){0}).size > 0);
        draft_add(draft, (Block){BLOCK_FIGURE,
                                 .figure = {.image = draft_png(draft, 1 + i % 40, 1 + i / 40)}});
    }
    assert_int_equal(render(draft, (Str){0}).size, 0);
    assert_contains(diag_render(&draft->diagnostics), "más de 1000 imágenes");
}

// The gradient grows red to the right and green downwards. Orientation 6 turns it clockwise, which
// brings its green corner to the top left.
static void a_photograph_is_turned_upright(void **state) {
    Str stored = draft_jpeg(draft_create(*state), 160, 80)->bytes;
    Buffer bytes = {*state};
    buffer_add(&bytes, S("\xFF\xD8\xFF\xE1\0\x22"
                         "Exif\0\0II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0\6\0\0\0\0\0\0\0"));
    buffer_add(&bytes, str_skip(stored, 2));
    Str pdf = render(with_image(*state, buffer_str(&bytes)), (Str){0});
    Str pixel = read_with(*state, pdf, "pdftoppm -r 72 -x 225 -y 90 -W 1 -H 1 $f | tail -c 3");
    assert_int_equal(pixel.size, 3);
    assert_in_range((uint8_t)pixel.data[0], 0, 30);
    assert_in_range((uint8_t)pixel.data[1], 170, 210);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(readers_find_nothing_wrong),
        ARENA_TEST(the_shared_check_passes),
        ARENA_TEST(it_has_bookmarks_links_and_page_labels),
        ARENA_TEST(text_is_copied_as_it_was_typed),
        ARENA_TEST(a_face_may_need_several_subsets),
        ARENA_TEST(a_missing_character_is_a_box_and_a_warning),
        ARENA_TEST(the_attachment_comes_back_whole),
        ARENA_TEST(threads_share_fonts_and_give_the_same_bytes),
        ARENA_TEST(damaged_images_are_refused),
        ARENA_TEST(the_pixel_limit_holds_on_both_sides),
        ARENA_TEST(the_limit_on_images_holds_on_both_sides),
        ARENA_TEST(a_photograph_is_turned_upright),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

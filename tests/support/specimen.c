#include "support/specimen.h"

#include "support/testing.h"

#include <jpeglib.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

static const char *const SENTENCES[] = {
    "La línea de impulsión conduce el caudal de bombeo desde la estación hasta el reservorio.",
    "Se comparan los diámetros comerciales que cumplen la velocidad admisible.",
    "Las pérdidas por fricción se calculan con la fórmula de Hazen-Williams, y las locales con "
    "coeficientes tabulados.",
    "El abastecimiento ininterrumpido exige un volumen de regulación suficiente.",
    "La sobrepresión del golpe de ariete determina la clase de la tubería.",
    "El levantamiento topográfico y las características hidrogeológicas del acuífero se describen "
    "en los estudios básicos.",
    "No hay otra fuente.",
};

Draft *draft_create(Arena *arena) {
    Draft *draft = NEW(arena, Draft);
    *draft = (Draft){arena, document_create(arena), {arena}, 1};
    return draft;
}

const Fonts *draft_fonts(Draft *draft) {
    const Fonts *fonts = fonts_open(draft->arena, "fonts", &draft->diagnostics);
    assert_non_null(fonts);
    return fonts;
}

Inlines draft_text(Draft *draft, const char *text) {
    return text_plain(draft->arena, str_copy(draft->arena, str_from(text)));
}

Str draft_prose(Draft *draft, size_t sentences) {
    Buffer text = {draft->arena};
    for (size_t i = 0; i < sentences; i++) {
        size_t count = COUNT_OF(SENTENCES),
               pick = (size_t)random_between(&draft->seed, 0, (double)count);
        buffer_format(&text, "%s%s", i ? " " : "", SENTENCES[pick]);
    }
    return buffer_str(&text);
}

Block *draft_add(Draft *draft, Block block) {
    return blocks_add(draft->arena, &draft->document->blocks, block);
}

Block *draft_heading(Draft *draft, int level, const char *title) {
    return draft_add(draft, (Block){BLOCK_HEADING, draft_text(draft, title), .level = level});
}

Block *draft_paragraph(Draft *draft, Str text) {
    return draft_add(draft, (Block){BLOCK_PARAGRAPH, text_plain(draft->arena, text)});
}

DocRow *draft_row(Draft *draft, DocTable *table, RowStyle style, const char *cells) {
    DocRow *row = doc_table_row(draft->arena, table, style);
    Strs parts = str_split(draft->arena, str_copy(draft->arena, str_from(cells)), '|');
    VEC_EACH (i, parts)
        doc_table_cell(draft->arena, table, text_plain(draft->arena, parts.items[i]));
    return row;
}

DocTable *draft_table(Draft *draft, const char *caption, const char *header) {
    DocTable *table =
        doc_table_create(draft->arena, str_split(draft->arena, str_from(header), '|').count);
    table->header_rows = 1;
    draft_row(draft, table, ROW_PLAIN, header);
    draft_add(draft, (Block){BLOCK_TABLE, draft_text(draft, caption), .table = table});
    return table;
}

DocTable *draft_numbers(Draft *draft, const char *caption, size_t rows, size_t columns) {
    Buffer header = {draft->arena};
    buffer_add(&header, S("Tramo"));
    for (size_t column = 1; column <= columns; column++)
        buffer_format(&header, "|Carga C%zu (m)", column);
    DocTable *table = draft_table(draft, caption, str_cstr(draft->arena, buffer_str(&header)));
    for (size_t row = 1; row <= rows; row++) {
        Buffer cells = {draft->arena};
        buffer_format(&cells, "Fila %zu", row);
        for (size_t column = 0; column < columns; column++)
            buffer_format(&cells, "|%.2f", random_between(&draft->seed, -50, 1500));
        draft_row(draft, table, ROW_PLAIN, str_cstr(draft->arena, buffer_str(&cells)));
    }
    return table;
}

static Drawing *sketch(Arena *arena, double width, double height) {
    Drawing *drawing = drawing_create(arena, width, height);
    draw_rect(drawing, (Rect){30, 30, width - 30, height - 30}, (Paint){0.5});
    draw_line(drawing, (Point){30, 30}, (Point){width - 30, height - 30},
              (Paint){1, 0x2A7FA8, DASH_DASHED});
    draw_circle(drawing, (Point){width / 2, height / 2}, 3,
                (Paint){.filled = true, .fill = 0xB02E26});
    draw_text(drawing, (Point){width / 2, 18}, S("Progresiva (m)"), (Lettering){8, ANCHOR_MIDDLE});
    draw_text(drawing, (Point){24, height / 2}, S("Cota (m)"), (Lettering){8, ANCHOR_MIDDLE, 90});
    return drawing;
}

Block *draft_figure(Draft *draft, const char *caption, double height) {
    const Drawing *drawing =
        sketch(draft->arena, style_text_width(&draft->document->style), height);
    return draft_add(draft, (Block){BLOCK_FIGURE, draft_text(draft, caption), .figure = {drawing}});
}

Math *draft_math(Draft *draft, const char *words) {
    Arena *arena = draft->arena;
    Math *row = math_row(arena);
    for (Str rest = str_copy(arena, str_from(words)); rest.size;) {
        Str word = str_cut(&rest, ' ');
        char first = word.data[0];
        if (first == '[')
            math_add(arena, row, math_atom(arena, MATH_UNIT, str_slice(word, 1, word.size - 1)));
        else if (strchr("=<>", first))
            math_add(arena, row, math_atom(arena, MATH_RELATION, word));
        else if (word.size == 1 && strchr("+-*", first))
            math_add(arena, row, math_atom(arena, MATH_OPERATOR, word));
        else if (strchr("-0123456789", first))
            math_add(arena, row, math_atom(arena, MATH_NUMBER, word));
        else
            math_add(arena, row, math_symbol(arena, word));
    }
    return row;
}

Block *draft_equation(Draft *draft, const Math *line) {
    Block *block = draft_add(draft, (Block){BLOCK_EQUATION});
    VEC_PUSH(draft->arena, block->equation.lines, line);
    return block;
}

static uint8_t *gradient(Arena *arena, uint32_t width, uint32_t height, size_t channels) {
    uint8_t *pixels = NEW_ARRAY(arena, uint8_t, (size_t)width * height * channels);
    for (size_t i = 0; i < (size_t)width * height; i++) {
        size_t row = i / width;
        double x = (double)(i % width) / width, y = (double)row / height;
        uint8_t colour[] = {(uint8_t)(200 * x), (uint8_t)(200 * y), 180,
                            hypot(x - 0.5, y - 0.5) < 0.5 ? 255 : 0};
        memcpy(&pixels[i * channels], colour, channels);
    }
    return pixels;
}

Image *draft_png(Draft *draft, uint32_t width, uint32_t height) {
    png_image png = {
        .version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = PNG_FORMAT_RGBA};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    char *bytes = NEW_ARRAY(draft->arena, char, size);
    assert_true(png_image_write_to_memory(&png, bytes, &size, 0,
                                          gradient(draft->arena, width, height, 4), 0, NULL));
    return arena_copy(draft->arena, &(Image){S("logo.png"), {bytes, size}}, 1, sizeof(Image));
}

Image *draft_jpeg(Draft *draft, uint32_t width, uint32_t height) {
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct encoder = {.err = jpeg_std_error(&errors)};
    unsigned char *bytes = NULL;
    unsigned long size = 0;
    jpeg_create_compress(&encoder);
    jpeg_mem_dest(&encoder, &bytes, &size);
    encoder.image_width = width;
    encoder.image_height = height;
    encoder.input_components = 3;
    encoder.in_color_space = JCS_RGB;
    jpeg_set_defaults(&encoder);
    jpeg_start_compress(&encoder, TRUE);
    for (JSAMPROW row = gradient(draft->arena, width, height, 3); encoder.next_scanline < height;
         row += 3 * (size_t)width)
        jpeg_write_scanlines(&encoder, &row, 1);
    jpeg_finish_compress(&encoder);
    jpeg_destroy_compress(&encoder);
    arena_defer(draft->arena, free, bytes);
    return arena_copy(draft->arena, &(Image){S("foto.jpg"), {(const char *)bytes, size}}, 1,
                      sizeof(Image));
}

static Facts three_facts(Arena *arena, Fact a, Fact b, Fact c) {
    return (Facts){arena_copy(arena, (Fact[]){a, b, c}, 3, sizeof(Fact)), 3, 3};
}

static void specimen_front(Draft *draft) {
    Arena *arena = draft->arena;
    DocCover cover = {draft_png(draft, 200, 200),
                      NULL,
                      S("Municipalidad distrital\nGerencia de obras"),
                      S("Expediente técnico"),
                      S("Mejoramiento del sistema de agua potable"),
                      S("Memoria de cálculo"),
                      three_facts(arena, (Fact){S("Lugar"), S("Valle alto")},
                                  (Fact){S("Norma"), S("De ejemplo")},
                                  (Fact){S("Revisión"), S("A"), S("para aprobación")}),
                      S("Enero de 2026")};
    draft_add(draft, (Block){BLOCK_COVER, .cover = arena_copy(arena, &cover, 1, sizeof cover)});
    draft_add(draft, (Block){BLOCK_MATTER, .matter = MATTER_FRONT});
    draft_heading(draft, 1, "Resumen");
    draft_add(draft,
              (Block){BLOCK_KEY_FIGURES,
                      .facts = three_facts(
                          arena, (Fact){S("Población servida"), S("2274"), S("habitantes en 2036")},
                          (Fact){S("Costo"), S("S/ 1\u00A0254\u00A0300.50"), S("con impuestos")},
                          (Fact){S("Tarifa"), S("S/ 12.40"), S("por familia al mes")})});
    draft_paragraph(draft, draft_prose(draft, 5));
    Block *box = draft_add(draft, (Block){BLOCK_CALLOUT, draft_text(draft, "Queda por resolver"),
                                          .tone = TONE_WARNING});
    blocks_add(arena, &box->children,
               (Block){BLOCK_PARAGRAPH, text_plain(arena, draft_prose(draft, 3))});
    draft_add(draft,
              (Block){BLOCK_SIGNATURES,
                      .facts = three_facts(
                          arena, (Fact){S("Elaboró"), S("Proyectista"), S("Ingeniería civil")},
                          (Fact){S("Revisó")}, (Fact){S("Aprobó")})});
    static const char *const TITLES[] = {
        "Contenido", "Índice por folios", "Cuadros", "Figuras", "Ecuaciones", "Planos", "Símbolos"};
    for (Listing listing = LISTING_CONTENTS; listing <= LISTING_SYMBOLS; listing++)
        draft_add(draft,
                  (Block){BLOCK_LISTING, draft_text(draft, TITLES[listing]), .listing = listing});
    draft_add(draft, (Block){BLOCK_MATTER, .matter = MATTER_MAIN});
}

static void specimen_text(Draft *draft) {
    Arena *arena = draft->arena;
    Inlines *text = &draft_paragraph(draft, S("El caudal "))->text, *note = NEW(arena, Inlines);
    *note = text_plain(arena, draft_prose(draft, 2));
    text_add_inline(arena, text,
                    (Inline){INLINE_MATH, .math = draft_math(draft, "Q_b = 18.11 [l/s]")});
    text_add(arena, text, S(" se verifica en el "), 0);
    text_add_inline(arena, text, (Inline){INLINE_NAME_REFERENCE, .text = S("diametros")});
    text_add(arena, text, S(", página "), 0);
    text_add_inline(arena, text, (Inline){INLINE_PAGE_REFERENCE, .text = S("diametros")});
    text_add_inline(arena, text, (Inline){INLINE_CITATION, .text = S("manual")});
    text_add(arena, text, S(", con ν = 1.0 × 10⁻⁶ m²/s, ⌀ 160 y una presión de -3.2 m."), 0);
    text_add_inline(arena, text, (Inline){INLINE_FOOTNOTE, .note = note});
    for (unsigned mark = MARK_BOLD; mark <= MARK_BAD; mark *= 2)
        text_add(arena, text, S(" texto marcado"), mark);
    Block *list = draft_add(draft, (Block){BLOCK_LIST, .first_number = 1}), *item = NULL;
    for (size_t i = 0; i < 4; i++) {
        if (i == 2)
            list = blocks_add(arena, &item->children, (Block){BLOCK_LIST});
        item = blocks_add(arena, &list->children, (Block){BLOCK_GROUP});
        blocks_add(arena, &item->children,
                   (Block){BLOCK_PARAGRAPH, text_plain(arena, draft_prose(draft, 2))});
    }
    draft_add(draft, (Block){BLOCK_CODE, draft_text(draft, "demanda:\n  dotacion: 100 l/hab/d\n")});
    draft_add(draft, (Block){BLOCK_RULE});
}

static void specimen_equations(Draft *draft) {
    Arena *arena = draft->arena;
    Math *line = draft_math(draft, "h_f = f *"), *numbers = draft_math(draft, "= 0.0172 *");
    Math *square = math_scripts(arena, math_symbol(arena, S("V")), NULL, draft_math(draft, "2"));
    math_add(arena, line, math_fraction(arena, draft_math(draft, "L"), draft_math(draft, "D_i")));
    math_add(arena, line, math_atom(arena, MATH_OPERATOR, S("*")));
    math_add(arena, line, math_fraction(arena, square, draft_math(draft, "2 g")));
    square = math_scripts(arena, math_fenced(arena, FENCE_ROUND, draft_math(draft, "1.22 [m/s]")),
                          NULL, draft_math(draft, "2"));
    math_add(
        arena, numbers,
        math_fraction(arena, draft_math(draft, "1370.73 [m]"), draft_math(draft, "0.1446 [m]")));
    math_add(arena, numbers, math_atom(arena, MATH_OPERATOR, S("*")));
    math_add(arena, numbers, math_fraction(arena, square, draft_math(draft, "2 * 9.81 [m/s²]")));
    Block *block = draft_equation(draft, line);
    block->text = draft_text(draft, "Pérdida por fricción");
    VEC_PUSH(arena, block->equation.lines, numbers);
    VEC_PUSH(arena, block->equation.lines, draft_math(draft, "= 12.37 [m]"));
    VEC_PUSH(arena, block->equation.symbols,
             (SymbolNote){draft_math(draft, "h_f"), draft_text(draft, "pérdida de carga"), S("m")});
    VEC_PUSH(arena, block->equation.symbols,
             (SymbolNote){draft_math(draft, "V"), draft_text(draft, "velocidad media"), S("m/s")});
    block->equation.source = draft_text(draft, "Darcy y Weisbach");

    Math *ratio = math_fraction(arena, draft_math(draft, "K * D"), draft_math(draft, "E * e")),
         *cases = math_cases(arena);
    line = draft_math(draft, "ΔH =");
    math_add(arena, line, math_radical(arena, ratio, NULL));
    math_add(arena, line, math_radical(arena, draft_math(draft, "Q_md"), draft_math(draft, "3")));
    for (Fence fence = FENCE_ROUND; fence <= FENCE_FLOOR; fence++)
        math_add(arena, line, math_fenced(arena, fence, ratio));
    math_add(arena, cases, draft_math(draft, "η >= - 1"));
    math_add(arena, cases, draft_math(draft, "NPSH_d < -3"));
    math_add(arena, line, cases);
    draft_equation(draft, line);
}

static void specimen_tables(Draft *draft) {
    DocTable *table =
        draft_table(draft, "Diámetros comparados", "Diámetro|Hidráulica|Observación|");
    VEC_LAST(draft->document->blocks)->label = S("diametros");
    DocCell *cells = table->rows.items[0].cells.items;
    cells[0].rows = cells[2].rows = cells[1].columns = 2;
    table->rows.items[0].cells.count = 3;
    table->header_rows = 2;
    draft_row(draft, table, ROW_PLAIN, "Velocidad (m/s)|Costo (S/)");
    draft_row(draft, table, ROW_FLAGGED,
              "DN 110|2.331|98\u00A0420.10|Supera la velocidad máxima de la norma, y por eso se "
              "descarta");
    draft_row(draft, table, ROW_CHOSEN, "DN 160|1.1|121\u00A0007.55|Elegido");
    draft_row(draft, table, ROW_PLAIN, "DN 200|-0.70|—|Cumple");
    table->source = draft_text(draft, "elaboración propia.");
    table = draft_table(draft, "Presupuesto", "Ítem|Descripción|Unidad|Parcial (S/)");
    table->indented_column = 1;
    draft_row(draft, table, ROW_HEADING, "01|Línea de impulsión||1530.00");
    draft_row(draft, table, ROW_HEADING, "01.01|Movimiento de tierras||1530.00")->level = 1;
    draft_row(draft, table, ROW_PLAIN, "01.01.01|Excavación de zanja|m³|1530.00")->level = 2;
    draft_row(draft, table, ROW_TOTAL, "Costo directo|1530.00")->cells.items[0].columns = 3;
    draft_paragraph(draft, draft_prose(draft, 4));
    draft_numbers(draft, "Cargas por tramo", 60, 5);
    draft_heading(draft, 2, "Cuadros anchos");
    draft_numbers(draft, "Cargas por hora", 14, 17);
}

void draft_specimen(Draft *draft) {
    Arena *arena = draft->arena;
    Document *document = draft->document;
    document->title = document->style.header = S("Mejoramiento del sistema de agua potable");
    document->style.footer = S("Memoria de cálculo");
    document->style.folios = true;
    VEC_PUSH(arena, document->works,
             (CitedWork){S("manual"), draft_text(draft, "Manual de ejemplo, primera edición.")});
    specimen_front(draft);
    draft_heading(draft, 1, "Línea de impulsión");
    draft_paragraph(draft, draft_prose(draft, 7));
    draft_heading(draft, 2, "Criterios de diseño");
    specimen_text(draft);
    draft_heading(draft, 3, "Pérdidas de carga");
    specimen_equations(draft);
    draft_figure(draft, "Perfil de la línea", 240);
    draft_paragraph(draft, draft_prose(draft, 8));
    specimen_tables(draft);
    draft_add(draft, (Block){BLOCK_LISTING, draft_text(draft, "Bibliografía"),
                             .listing = LISTING_BIBLIOGRAPHY});
    draft_add(draft, (Block){BLOCK_MATTER, .matter = MATTER_ANNEXES});
    draft_add(draft, (Block){BLOCK_DIVIDER, draft_text(draft, "Planos y fotografías"), .level = 1});
    draft_add(draft, (Block){BLOCK_SHEET, draft_text(draft, "Perfil longitudinal"),
                             .figure = {sketch(arena, 1190.55, 841.89)}});
    draft_add(draft, (Block){BLOCK_FIGURE, draft_text(draft, "La captación"),
                             .figure = {.image = draft_jpeg(draft, 480, 320)}});
}

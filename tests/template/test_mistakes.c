#include "support/report.h"

static const char DATA[] = "calculos: {caudal: (2 l/s) * 3}\n";

#define SAYS(template, message) assert_contains(EXPAND(*state, template, .yaml = DATA), message)

static void a_wrong_name_gets_its_place_and_a_suggestion(void **state) {
    SAYS("a\n\n  {{ calculos.caudl }}", "prueba.md:3:6: error: «calculos.caudl» no existe");
    SAYS("{{ calculos.caudl }}", "¿quiso decir «calculos.caudal»?");
    SAYS("{% para f en calculos %}{{ f.valr }}{% fin %}", "¿quiso decir «valor»?");
}

static void wrong_tags_filters_and_options_get_suggestions(void **state) {
    SAYS("{% cuadr calculos %}", "¿quiso decir «cuadro»?");
    SAYS("{% si nada %}{{ x | mayuscula }}{% fin %}", "¿quiso decir «mayusculas»?");
    SAYS("{% cuadro calculos titlo=\"a\" %}", "¿quiso decir «titulo»?");
    SAYS("{% cuadro calculos traspuesto %}", "¿quiso decir «transpuesto»?");
    SAYS("{% cuadro calculos columnas=\"valr\" %}", "¿quiso decir «valor»?");
    SAYS("{% incluir \"comun/portad.md\" %}", "¿quiso decir «portada.md»?");
    SAYS("{% cita leopold1917 %}", "¿quiso decir «leopold1971»?");
    SAYS("# A {% etiqueta \"bases\" %}\n{% ver seccion \"base\" %}", "¿quiso decir «bases»?");
}

static void the_habits_of_other_languages_get_their_translation(void **state) {
    SAYS("{% if calculos %}", "¿quiso decir «si»?");
    SAYS("{% si calculos %}{% endif %}", "¿quiso decir «fin»?");
    SAYS("{% si calculos and breve %}{% fin %}", "¿quiso decir «y»?");
    SAYS("{{ calculos.caudal | round(2) }}", "«{{ caudal | l/s | 2 }}»");
    SAYS("{% incluir comun/portada.md %}", "va entre comillas");
    SAYS("{% ecuacion \"a = \\frac{b}{c}\" %}", "prueba.md:1:18: error: las ecuaciones no se");
}

static void what_is_left_open_is_reported_where_it_opens(void **state) {
    SAYS("a\n{% si x %}\nb", "prueba.md:2:1: error: a este «si» le falta su «{% fin %}»");
    SAYS("a\n{{ x\n{{ y }}", "prueba.md:2:1: error: la marca «{{» queda sin cerrar");
    SAYS("{% si x = \"a %}b{% fin %}", "comillas");
    SAYS("{# a", "«#}»");
    SAYS("a {% fin %}", "no cierra nada");
    SAYS("{% leyenda \"T\" %}\ntexto", "no le sigue una tabla");
}

static void all_errors_come_in_one_run(void **state) {
    SAYS("{{ uno }}\n{{ dos }}", "prueba.md:1:4");
    SAYS("{{ uno }}\n{{ dos }}", "prueba.md:2:4");
}

static void dimensions_are_checked(void **state) {
    SAYS("{{ calculos.caudal | m }}", "es un caudal, y no puede darse en «m»");
    SAYS("{% si calculos.caudal > 2 %}a{% fin %}", "no se puede comparar un caudal");
    SAYS("{{ calculos.caudal * 2 }}", "no hace operaciones");
}

static void a_block_does_not_fit_in_a_cell(void **state) {
    SAYS("| a |\n|---|\n| {% cuadro calculos %} |", "no cabe dentro");
}

static void surplus_cells_are_not_lost_in_silence(void **state) {
    const Study *study = RUN(*state, .yaml = "", .files = {{"d.md", "| a |\n|---|\n| 1 | 2 |"}});
    report_text(study, "d.md");
    assert_contains(messages(study), "d.md:3:1: advertencia: esta fila tiene más celdas");
}

static void the_marks_of_other_programs_get_a_warning(void **state) {
    const Study *study =
        RUN(*state, .yaml = "", .files = {{"d.md", "a[^1] <!-- b\nc -->\n\n$$\\frac{a}{b}$$"}});
    assert_contains(report_text(study, "d.md"), "a[^1] \n$$");
    assert_contains(messages(study), "d.md:1:2: advertencia: «[^»");
    assert_contains(messages(study), "{% ecuacion");
}

static void a_template_cannot_read_outside_its_folders(void **state) {
    SAYS("{% incluir \"/../secreto.md\" opcional %}", "prueba.md:1:12: error");
    SAYS("![a](../../foto.png)", "prueba.md:1:6: error");
}

static Str repeated(Arena *arena, const char *text, size_t times) {
    Buffer out = {arena};
    while (times-- > 0)
        buffer_add(&out, str_from(text));
    return buffer_str(&out);
}

static void depth_and_size_are_bounded(void **state) {
    Arena *arena = *state;
    SAYS("{% incluir \"/prueba.md\" %}{% incluir \"/prueba.md\" %}", "se incluye a sí mismo");
    SAYS(str_cstr(arena, repeated(arena, "{% si a %}", 5000)), "una dentro de otra");
    SAYS(str_cstr(arena, repeated(arena, "> ", 5000)), "una dentro de otra");
    SAYS(str_format(arena, "{{ %.*s }}", SV(repeated(arena, "(", 50000))).data, "demasiado larga");
    SAYS(str_format(arena, "{{ a%.*s }}", SV(repeated(arena, "[a", 50000))).data, "error");
    SAYS(str_format(arena, "{%% sea a = \"x\" %%}%.*s",
                    SV(repeated(arena, "{% sea a = \"{a}{a}\" %}", 60)))
             .data,
         "demasiado largo");
}

static void a_bad_style_file_is_reported(void **state) {
    assert_contains(
        EXPAND(*state, "x", .files = {{"documentos/estilo.yaml", "colores: {acento: verde}"}}),
        "estilo.yaml:1:19: error: «verde» no es un color");
}

static void an_unknown_document_gets_a_suggestion(void **state) {
    const Study *study = RUN(*state, .yaml = "");
    assert_null(template_expand(study->ledger, study->files, S("expedente"), (Span){0}));
    assert_contains(messages(study), "¿quiso decir «expediente»?");
}

// Fragments of the language in any order must give a document or an error, never a crash.
static void scrambled_templates_never_crash(void **state) {
    static const char *const BITS[] = {"{{ ",
                                       " }}",
                                       "{% ",
                                       " %}",
                                       "si ",
                                       "para f en ",
                                       "fin",
                                       "sino",
                                       "calculos",
                                       ".caudal",
                                       "[",
                                       "]",
                                       "(",
                                       ")",
                                       " | ",
                                       "cuenta: ",
                                       "\"",
                                       "{",
                                       "}",
                                       "1",
                                       ", ",
                                       "\n",
                                       "# ",
                                       "| a ",
                                       "|---|\n",
                                       "- ",
                                       "cuadro ",
                                       "calculo ",
                                       "mat ",
                                       "nota",
                                       "ver ",
                                       "![a](",
                                       "*",
                                       "`",
                                       "\\",
                                       "=",
                                       "é",
                                       "{% fin %}",
                                       "{% nota %}",
                                       "{% cuadro calculos %}",
                                       "{% separador %}",
                                       "{{ 1 }}"};
    const Study *study = RUN(*state, .yaml = DATA);
    uint64_t seed = 6;
    size_t documents = 0, kinds = COUNT_OF(BITS);
    for (int round = 0; round < 400; round++) {
        Buffer text = {*state};
        for (int count = (int)random_between(&seed, 1, 14); count > 0; count--)
            buffer_add(&text, str_from(BITS[(size_t)random_between(&seed, 0, (double)kinds)]));
        write_file(*state, study->request.folders.project, "d.md", buffer_str(&text));
        Diagnostics diagnostics = {*state};
        Files *files = files_create(*state, &diagnostics, study->request.folders);
        const Draft *draft = template_expand(study->ledger, files, S("d.md"), (Span){0});
        assert_int_equal(draft == NULL, diagnostics.errors > 0);
        documents += draft != NULL;
    }
    assert_in_range(documents, 20, 380);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_wrong_name_gets_its_place_and_a_suggestion),
        ARENA_TEST(wrong_tags_filters_and_options_get_suggestions),
        ARENA_TEST(the_habits_of_other_languages_get_their_translation),
        ARENA_TEST(what_is_left_open_is_reported_where_it_opens),
        ARENA_TEST(all_errors_come_in_one_run),
        ARENA_TEST(dimensions_are_checked),
        ARENA_TEST(a_block_does_not_fit_in_a_cell),
        ARENA_TEST(surplus_cells_are_not_lost_in_silence),
        ARENA_TEST(the_marks_of_other_programs_get_a_warning),
        ARENA_TEST(a_template_cannot_read_outside_its_folders),
        ARENA_TEST(depth_and_size_are_bounded),
        ARENA_TEST(a_bad_style_file_is_reported),
        ARENA_TEST(an_unknown_document_gets_a_suggestion),
        ARENA_TEST(scrambled_templates_never_crash),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

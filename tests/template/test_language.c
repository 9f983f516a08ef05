#include "support/report.h"

static const char VILLAGE[] =
    "proyecto: {nombre: \"Pozo *2* | {{ x }} <b>\", fecha: 2026-09-05}\n"
    "poblacion: {habitantes: 1000, anio_base: 2020, periodo: 2 años,\n"
    "            crecimiento: {metodo: geometrico, tasa: 10 %}}\n"
    "demanda: {dotacion: 86.4 l/hab/d, factor_maximo_diario: 1.5, factor_maximo_horario: 2}\n"
    "criterios: {demanda.dotacion: {minimo: 90 l/hab/d}}\n"
    "sistema:\n"
    "  toma: {tipo: captacion, nombre: Toma alta, cota: 100 m}\n"
    "  tanque: {tipo: tanque, desde: toma, cota: 50 m, regulacion: 25 %}\n";

#define TEXT(template) EXPAND(*state, template, .yaml = VILLAGE)

static void a_value_stays_text_whatever_it_holds(void **state) {
    assert_str(TEXT("{{ proyecto.nombre }}"), "Pozo *2* | {{ x }} <b>");
    assert_str(TEXT("| a | b |\n|---|---|\n| {{ proyecto.nombre }} | 2 |"),
               "a | b\nPozo *2* | {{ x }} <b> | 2");
    assert_str(TEXT("{% literal %}{{ a }}{% fin %} \x01"
                    "0\x02"),
               "{{ a }}  0");
}

static void no_break_spaces_in_a_tag_are_spaces(void **state) {
    assert_str(TEXT("{%\u00a0si\u00a0toma.cota\u00a0|\u00a0"
                    "dato\u00a0y\u00a0toma\u00a0%}"
                    "{{\u00a0toma.cota\u00a0|\u00a0"
                    "0\u00a0}}{%\u00a0"
                    "fin\u00a0%}"),
               "100 m");
}

static void a_path_may_have_backslashes(void **state) {
    assert_str(EXPAND(*state, "{% incluir \"\\notas\\a.md\" %} {{ \"\\\"\\{\\P\" }}",
                      .files = {{"notas/a.md", "dentro"}}),
               "dentro \"{\\P");
}

static void sino_may_be_two_words(void **state) {
    assert_str(TEXT("{% si nada %}a{% si no %}b{% fin %}{% si no nada %}c{% fin %}"), "bc");
}

// 1210 people at 86.4 l/hab/d take 1.21 l/s, which is 19.179 US gallons a minute.
static void filters_change_the_unit_and_the_decimals(void **state) {
    assert_str(TEXT("{{ demanda.caudal_medio }}; {{ demanda.caudal_medio | gpm | 1 }}; "
                    "{{ demanda.caudal_medio | m³/d | 0 | numero }}"),
               "1.21 l/s; 19.2 gpm; 105");
}

static void numbers_in_prose_follow_the_decimal_mark(void **state) {
    assert_str(EXPAND(*state, "{{ 1.85 }} y {% mat \"0.9 * Q^0.45\" %}",
                      .yaml = "presentacion: {separador_decimal: coma}"),
               "1,85 y 0,9 · Q^0,45");
}

static void a_key_may_be_a_name(void **state) {
    assert_str(TEXT("{{ poblacion.total[2021] }}, {{ poblacion.total[poblacion.anio_base] }}"),
               "1100 hab, 1000 hab");
}

static void words_agree_in_number_and_gender(void **state) {
    assert_str(
        TEXT("{% para n en poblacion.proyeccion %}"
             "{{ ciclo.numero | cuenta: \"una bomba\", \"bombas\" }}{{ ciclo.separador }}"
             "{% fin %}; {{ 21 | cuenta: \"a\", \"bombas\" }}; "
             "{{ 0 | cuenta: \"a\", \"b\", \"ninguna\" }}; {{ 1 | plural: \"es\", \"son\" }}"),
        "una bomba, dos bombas y tres bombas; 21 bombas; ninguna; es");
    assert_str(TEXT("{% para c en sistema %}{{ c | genero: \"nuevo\", \"nueva\" }} {% fin %}"),
               "nueva nuevo");
}

static void dates_and_case_are_spanish(void **state) {
    assert_str(TEXT("{{ proyecto.fecha | fecha }}; {{ proyecto.fecha | mes_y_anio | mayusculas }}; "
                    "{{ \"ñandú\" | oracion }} {{ \"Hay E. coli. Él\" | primera_oracion }}"),
               "5 de septiembre de 2026; SEPTIEMBRE DE 2026; Ñandú. Hay E. coli.");
}

static void conditions_test_existence_size_text_and_verdicts(void **state) {
    assert_str(
        TEXT("{% si costos %}a{% sino si no tanque.existente y demanda %}b{% sino %}c{% fin %}"
             "{% si demanda.caudal_medio > (19 gpm) y demanda.caudal_medio <= (1.21 l/s) %}d"
             "{% fin %}{% si poblacion.crecimiento.metodo = \"Geométrico\" %}e{% fin %}"
             "{% si demanda.dotacion | advertencia %}f{% fin %}"
             "{% si nada > 1 o nada <> 1 o nada | cumple %}g{% fin %}"),
        "bdef");
}

static void an_empty_cell_differs_from_no_number(void **state) {
    assert_str(TEXT("{% sea anio = demanda.proyeccion | primero %}"
                    "{% si anio.viviendas_servidas <> 1 %}a{% fin %}"
                    "{% si anio.poblacion_servida <> 1 %}b{% fin %}"),
               "b");
}

static void a_row_reaches_its_columns_and_its_scope(void **state) {
    assert_str(TEXT("{% para c en sistema | donde: \"tipo\", \"tanque\" %}"
                    "{{ c.id }} {{ c.cota }} {{ (c | anterior).nombre }}{% fin %}"),
               "tanque 50 m Toma alta");
    assert_str(
        TEXT("{{ (sistema | mayor: \"cota\").id }}; {{ sistema | columna: \"id\" | lista }}; "
             "{{ obras_que_no_hay | cantidad }}"),
        "toma; toma y tanque; 0");
}

static void a_line_of_tags_leaves_no_blank_line(void **state) {
    assert_str(TEXT("uno\n{% si costos %}dos{% fin %}\n  {# nada #}\ntres\n\ncuatro"),
               "uno tres\ncuatro");
    assert_str(TEXT("| id |\n|---|\n{% para c en sistema %}\n| {{ c.id }} |\n{% fin %}"),
               "id\ntoma\ntanque");
}

static void included_headings_go_below_the_current_one(void **state) {
    assert_str(EXPAND(*state,
                      "# A\n## B\n{% incluir \"/parte.md\" n=7 %}\n"
                      "{% incluir \"/parte.md\" n=8 nivel=1 %}\n{% incluir \"/no.md\" opcional %}",
                      .files = {{"parte.md", "# C\n## D\n{{ n }}"}}),
               "# A\n## B\n### C\n#### D\n7\n# C\n## D\n8");
}

static void a_paragraph_included_within_a_line_joins_it(void **state) {
    assert_str(EXPAND(*state, "- a {% incluir \"/b.md\" %}.", .files = {{"b.md", "b\n"}}),
               "- a b.");
}

static void a_heading_with_nothing_under_it_is_dropped(void **state) {
    assert_str(TEXT("# A\n## B\n{% si costos %}x{% fin %}\n# C\n## D\n## E\ntexto\n# F"),
               "# C\n## E\ntexto");
}

static void an_empty_heading_does_not_take_what_follows_its_file(void **state) {
    assert_str(EXPAND(*state, "{% incluir \"/b.md\" %}\ndos", .files = {{"b.md", "uno\n# B"}}),
               "uno\ndos");
}

static void a_missing_text_leaves_a_gap(void **state) {
    const Study *study =
        RUN(*state, .yaml = "",
            .files = {{"d.md", "{% texto \"a\" pide=\"Diga A.\" %}\n{% texto \"b\" %}\n"
                               "{% texto \"c\" opcional %}\nFalta {% pendiente \"esto\" %}."},
                      {"textos/b.md", "Es B."}});
    const Draft *draft = template_expand(study->ledger, study->files, S("d.md"), (Span){0});
    assert_int_equal(draft->gaps.count, 2);
    assert_str(draft->gaps.items[0].file, "textos/a.md");
    assert_str(draft->gaps.items[1].request, "esto");
    assert_contains(document_text(*state, draft->document), "Diga A.");
    assert_contains(document_text(*state, draft->document), "Es B.\nFalta [esto].");
}

static void only_cited_works_enter_the_bibliography(void **state) {
    const Study *study = RUN(
        *state, .yaml = "",
        .files = {{"d.md", "{% cita a narrativa %}{% nota %}Ver *más*.{% fin %} {% cita a %}"},
                  {"documentos/bibliografia/mia.yaml",
                   "a: {cita: Ana, autor: \"Ruiz, A.\", anio: 1990, titulo: Pozos, datos: Lima}\n"
                   "b: {autor: B, titulo: C}\n"}});
    const Document *document =
        template_expand(study->ledger, study->files, S("d.md"), (Span){0})->document;
    assert_str(document_text(*state, document), "Ana <a>^(Ver _más_.) <a>");
    assert_int_equal(document->works.count, 1);
    assert_str(text_flatten(*state, document->works.items[0].text),
               "Ruiz, A. (1990). Pozos. Lima.");
}

static void a_style_file_changes_only_its_keys(void **state) {
    const Study *study = RUN(*state, .yaml = "presentacion: {papel: carta}",
                             .files = {{"d.md", "x"},
                                       {"documentos/estilo.yaml",
                                        "colores: {principal: \"#0a1B2c\"}\n"
                                        "margenes: {superior: 1 pulg}\n"
                                        "rotulos: {portada: Carátula}\nfolios: descendentes"}});
    DocStyle style =
        template_expand(study->ledger, study->files, S("d.md"), (Span){0})->document->style;
    assert_int_equal(style.primary, 0x0A1B2C);
    assert_int_equal(style.accent, style_default().accent);
    assert_near(style.margin_top, 72, 1e-9);
    assert_str(style.words[WORD_COVER], "Carátula");
    assert_true(style.folios && style.folios_backwards && style.paper == PAPER_LETTER);
}

static void every_word_of_the_typesetter_has_its_key_in_order(void **state) {
    (void)state;
    const Key *words = STYLE_KEYS;
    while (!str_is(str_from(words->name), "rotulos"))
        words++;
    for (size_t i = 0; i < WORD_COUNT; i++)
        assert_string_equal(words->keys[i].name, fixed_word_key((FixedWord)i));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_value_stays_text_whatever_it_holds),
        ARENA_TEST(no_break_spaces_in_a_tag_are_spaces),
        ARENA_TEST(a_path_may_have_backslashes),
        ARENA_TEST(sino_may_be_two_words),
        ARENA_TEST(filters_change_the_unit_and_the_decimals),
        ARENA_TEST(numbers_in_prose_follow_the_decimal_mark),
        ARENA_TEST(a_key_may_be_a_name),
        ARENA_TEST(words_agree_in_number_and_gender),
        ARENA_TEST(dates_and_case_are_spanish),
        ARENA_TEST(conditions_test_existence_size_text_and_verdicts),
        ARENA_TEST(an_empty_cell_differs_from_no_number),
        ARENA_TEST(a_row_reaches_its_columns_and_its_scope),
        ARENA_TEST(a_line_of_tags_leaves_no_blank_line),
        ARENA_TEST(included_headings_go_below_the_current_one),
        ARENA_TEST(a_paragraph_included_within_a_line_joins_it),
        ARENA_TEST(a_heading_with_nothing_under_it_is_dropped),
        ARENA_TEST(an_empty_heading_does_not_take_what_follows_its_file),
        ARENA_TEST(a_missing_text_leaves_a_gap),
        ARENA_TEST(only_cited_works_enter_the_bibliography),
        ARENA_TEST(a_style_file_changes_only_its_keys),
        ARENA_TEST(every_word_of_the_typesetter_has_its_key_in_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

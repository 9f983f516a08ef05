// Nouns come from the vocabulary, and the words around them agree.
#include "support/report.h"

static const char SYSTEM[] = "sistema:\n"
                             "  toma: {tipo: captacion, cota: 100 m}\n"
                             "  alto: {tipo: tanque, desde: toma, cota: 60 m}\n"
                             "  bajo: {tipo: tanque, desde: alto, cota: 50 m}\n";

#define WITH(vocabulary, template)                                                                 \
    EXPAND(*state, template, .yaml = SYSTEM, .files = {{"vocabulario.yaml", vocabulary}})

static void a_noun_takes_its_article_contraction_and_plural(void **state) {
    static const char FORMS[] =
        "{% sea t = \"tanque\" %}{{ t | sustantivo }}, {{ t | sustantivo: \"El\" }}, "
        "{{ t | sustantivo: \"un\" }}, {{ t | sustantivo: \"del\" }}, {{ t | sustantivo: \"al\" "
        "}}, "
        "{{ t | sustantivo: \"los\" }}, {{ t | sustantivo: \"plural\" }}, "
        "{{ t | genero: \"lleno\", \"llena\" }}";
    assert_str(WITH("", FORMS),
               "tanque, El tanque, un tanque, del tanque, al tanque, los tanques, tanques, lleno");
    assert_str(WITH("tanque: la pila, las pilas", FORMS),
               "pila, La pila, una pila, de la pila, a la pila, las pilas, pilas, llena");
    assert_str(WITH("tanque: el arca, las arcas", FORMS),
               "arca, El arca, un arca, del arca, al arca, las arcas, arcas, llena");
}

static void components_are_named_and_counted_by_their_noun(void **state) {
    assert_str(WITH("tanque: la pila, las pilas", "{{ alto | sustantivo: \"al\" }}; {% incluir "
                                                  "\"comun/enumeracion.md\" obras=sistema %}"),
               "a la pila; una captación y dos pilas");
}

static void a_wrong_word_or_form_gets_a_suggestion(void **state) {
    assert_contains(WITH("", "{{ \"tanqe\" | sustantivo }}"), "¿quiso decir «tanque»?");
    assert_contains(WITH("", "{{ \"tanque\" | sustantivo: \"plurl\" }}"), "¿quiso decir «plural»?");
    assert_contains(WITH("", "{{ 3 | sustantivo }}"), "se espera un componente");
}

static const char REFERENCES[] =
    "{% cuadro sistema columnas=\"id\" max_filas=2 %}\n{% figura sistema.esquema %}\n\n"
    "El {% ver cuadro sistema %}, del\n{% ver cuadro sistema %}, al {% ver cuadro sistema %}. De "
    "la {% ver figura sistema.esquema %} a\n"
    "la {% ver figura sistema.esquema %}, según la {% ver figura sistema.esquema %}. "
    "{{ \"cuadro\" | sustantivo: \"Los\" }} y {{ \"figura\" | sustantivo: \"los\" }}.";

static void assert_tables_and_charts(Str text) {
    assert_contains(
        text,
        "La tabla <cuadro:sistema>, de la tabla <cuadro:sistema>, a la tabla <cuadro:sistema>.");
    assert_contains(text, "Del gráfico <figura:sistema.esquema> al gráfico "
                          "<figura:sistema.esquema>, según el gráfico");
    assert_contains(text, "Las tablas y los gráficos.");
    assert_contains(text, "la tabla completa está en");
}

static void a_reference_agrees_with_the_vocabulary_or_with_the_styles_label(void **state) {
    assert_tables_and_charts(
        WITH("cuadro: la tabla, las tablas\nfigura: el gráfico, los gráficos", REFERENCES));
    assert_tables_and_charts(
        EXPAND(*state, REFERENCES, .yaml = SYSTEM,
               .files = {{"documentos/estilo.yaml", "rotulos: {cuadro: Tabla, figura: Gráfico}"}}));
}

static void a_label_that_keeps_the_gender_changes_no_article(void **state) {
    Str text =
        EXPAND(*state, REFERENCES, .yaml = SYSTEM,
               .files = {{"documentos/estilo.yaml", "rotulos: {cuadro: Esquema, figura: Fig.}"}});
    assert_contains(text, "El esquema <cuadro:sistema>, del esquema");
    assert_contains(text, "De la fig. <figura:sistema.esquema> a la fig.");
    assert_contains(text, "Los esquemas y las figuras.");
}

static void an_article_already_written_for_the_new_label_stays(void **state) {
    assert_contains(WITH("cuadro: la tabla, las tablas",
                         "{% cuadro sistema %}\n\nVéase la {% ver cuadro sistema %}."),
                    "Véase la tabla <");
}

static void a_component_is_known_by_what_it_offers(void **state) {
    assert_str(WITH("", "{{ sistema | ofrece: \"almacenamiento\" | columna: \"id\" | lista }}; "
                        "{{ alto | anterior | ofrece: \"bombas\", \"fuente\" }}; {{ alto | ofrece: "
                        "\"fuente\" }}"),
               "alto y bajo; sí; no");
    assert_contains(WITH("", "{{ alto | ofrece: \"bonbas\" }}"), "¿quiso decir «bombas»?");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_noun_takes_its_article_contraction_and_plural),
        ARENA_TEST(components_are_named_and_counted_by_their_noun),
        ARENA_TEST(a_wrong_word_or_form_gets_a_suggestion),
        ARENA_TEST(a_reference_agrees_with_the_vocabulary_or_with_the_styles_label),
        ARENA_TEST(a_label_that_keeps_the_gender_changes_no_article),
        ARENA_TEST(an_article_already_written_for_the_new_label_stays),
        ARENA_TEST(a_component_is_known_by_what_it_offers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

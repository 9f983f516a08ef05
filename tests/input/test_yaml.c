#include "support/reading.h"

static void places_count_characters_and_not_bytes(void **state) {
    Desk *desk = desk_create(*state);
    const Node *root = desk_yaml(desk, "señal: €ñ\nAño Base: [á, \"dos\"]\n");
    const Node *item = node_get(*state, root, "anio_base")->children.items[1];
    assert_str(span_text(item->span), "dos");
    assert_int_equal(span_position(item->span).line, 2);
    assert_int_equal(span_position(item->span).column, 16);
}

static void what_yaml_misreads_is_explained(void **state) {
    static const char *const CASES[][3] = {
        {"a: [12,5]\n", ":1:5:", "escriba «12.5» si es un número"},
        {"a: {cota: 12,20}\n", ":1:11:", "coma decimal"},
        {"a: 1\nnombre: Tramo 1: pozo\n", ":2:16:", "nombre: 'Tramo 1: pozo'"},
        {"a: \"C:\\Users\\ana\"\n", ":1:", "la barra «\\»"},
        {"a: \"datos\\perfil.csv\"\n", ":1:", "la barra «\\»"},
        {"a:\n\tb: 1\n", ":2:1:", "un tabulador"},
        {"a:\n\u00a0\u00a0b: 1\n", ":2:1:", "espacio de no separación"},
        {"a:\u00a01\n", ":1:3:", "espacio de no separación"},
        {"a: 1\nb:2\nc: 3\n", ":2:2:", "escriba «b: 2»"},
        {"a:\n  b:2\n  c: 3\n", ":2:4:", "escriba «b: 2»"},
        {"a:\n    b: 1\n  c: 2\n", ":3:3:", "la sangría"},
        {"a: 1\n  b: 2\n", ":2:3:", "la sangría"},
        {"a: 1\ntexto suelto\nb: 2\n", ":2:1:", "le faltan los dos puntos"},
        {"a: \"abierta\nb: 2\n", ":1:4:", "comillas no se cierran"},
        {"a: \"abierta\nb: 4\" HG\n", ":1:4:", "comillas no se cierran"},
        {"a: \"El Pozo\" norte\n", ":1:14:", "sobra texto"},
        {"a: [1, 2\nb: 3\n", ":1:4:", "corchete no se cierra"},
        {"a: {b: 1\nc: 3\n", ":1:4:", "llave no se cierra"},
        {"a: %20\n", ":1:4:", "no puede empezar"},
        {"a: *nota\n", ":1:4:", "entre comillas"},
        {"a: !ojo aquí\n", ":1:4:", "no puede empezar con «!»"},
        {"a: 1\nA: 2\n", ":2:1:", "ya aparece en la línea 1"},
        {"a: 1\n---\nb: 2\n", ":2:1:", "otro documento"},
        {"a: x\x01y\n", ":1:5:", "carácter de control"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Desk *desk = desk_create(*state);
        const Node *root = desk_yaml(desk, CASES[i][0]);
        assert_refused(desk, CASES[i][2]);
        assert_contains(desk_said(desk), CASES[i][1]);
        assert_null(root);
    }
}

static void a_name_cut_by_a_comment_is_warned_of(void **state) {
    Desk *desk = desk_create(*state);
    assert_non_null(desk_yaml(desk, "a: 5 m # 2 tubos\nb: norte # el viejo\n"));
    assert_silent(desk);
    assert_non_null(desk_yaml(desk, "nombre: Pozo #2\n"));
    assert_contains(desk_said(desk), "advertencia: desde «#» todo es un comentario");
    assert_contains(desk_said(desk), "'Pozo #2'");
}

static void anchors_repeat_and_merge(void **state) {
    Desk *desk = desk_create(*state);
    const Node *root = desk_yaml(desk, "a: &t {x: 1, y: 2}\nb: *t\nc: {<<: *t, y: 3}\n");
    assert_str(node_get(*state, node_get(*state, root, "b"), "y")->text, "2");
    assert_str(node_get(*state, node_get(*state, root, "c"), "x")->text, "1");
    assert_str(node_get(*state, node_get(*state, root, "c"), "y")->text, "3");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(places_count_characters_and_not_bytes),
        ARENA_TEST(what_yaml_misreads_is_explained),
        ARENA_TEST(a_name_cut_by_a_comment_is_warned_of),
        ARENA_TEST(anchors_repeat_and_merge),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

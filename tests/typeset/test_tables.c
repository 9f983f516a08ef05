#include "support/proof.h"

static double mark_position(Draft *draft, const Printed *number, const char *whole) {
    const Metrics *metrics = fonts_metrics(draft_fonts(draft));
    return number->left + text_width(metrics, number->face, number->size, str_from(whole));
}

static void numbers_line_up_on_either_decimal_mark(void **state) {
    Draft *draft = draft_create(*state);
    DocTable *table = draft_table(draft, "Cargas", "Nudo|Carga");
    draft_row(draft, table, ROW_PLAIN, "A|12\u00A0345,6");
    draft_row(draft, table, ROW_CHOSEN, "B|-7,891");
    draft_row(draft, table, ROW_PLAIN, "C|40 %");
    draft_row(draft, table, ROW_PLAIN, "D|1+370.73");
    Proof proof = draft_proof(draft);
    double mark = mark_position(draft, proof_find(&proof, "345,6"), "12\u00A0345");
    assert_near(mark_position(draft, proof_find(&proof, "-7,891"), "-7"), mark, 0.01);
    assert_near(mark_position(draft, proof_find(&proof, "40 %"), "40"), mark, 0.01);
    assert_near(mark_position(draft, proof_find(&proof, "370.73"), "1+370"), mark, 0.01);
}

static void item_codes_are_not_numbers(void **state) {
    Draft *draft = draft_create(*state);
    DocTable *table = draft_table(draft, "Partidas", "Ítem|Descripción");
    table->indented_column = 1;
    draft_row(draft, table, ROW_HEADING, "08|Obras");
    draft_row(draft, table, ROW_PLAIN, "09.01.02|Zanja")->level = 2;
    Proof proof = draft_proof(draft);
    assert_near(proof_find(&proof, "08")->left, proof_find(&proof, "09.01.02")->left, 0.01);
    assert_true(proof_find(&proof, "Zanja")->left > proof_find(&proof, "Obras")->left + 10);
}

static void two_thousand_rows_repeat_their_header_on_every_page(void **state) {
    Draft *draft = draft_create(*state);
    draft_numbers(draft, "Cargas", 2000, 7)->source = draft_text(draft, "cálculo propio");
    Proof proof = draft_proof(draft);
    assert_clean_pages(&proof);
    size_t pages = proof.layout->pages.count;
    assert_in_range(pages, 40, 55);
    assert_int_equal(proof_count(&proof, "Fila "), 2000);
    assert_int_equal(proof_count(&proof, "Tramo"), pages);
    assert_int_equal(proof_count(&proof, "(continuación)"), pages - 1);
    assert_int_equal(proof_find(&proof, "cálculo propio")->page,
                     proof_find(&proof, "Fila 1998")->page);
}

static void a_wider_table_shrinks_then_turns_then_splits(void **state) {
    static const struct {
        size_t columns, parts;
        bool smaller, landscape;
    } CASES[] = {
        {7, 1, false, false}, {11, 1, true, false}, {16, 1, false, true}, {45, 3, true, true}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Draft *draft = draft_create(*state);
        draft_heading(draft, 1, "Resultados");
        draft_numbers(draft, "Cargas", 12, CASES[i].columns);
        Proof proof = draft_proof(draft);
        assert_clean_pages(&proof);
        const Printed *cell = proof_find(&proof, "Fila 1");
        assert_int_equal(cell->page, proof_find(&proof, "Resultados")->page);
        assert_int_equal(cell->size < draft->document->style.table_size - 0.01, CASES[i].smaller);
        assert_int_equal(proof.layout->pages.items[cell->page].landscape, CASES[i].landscape);
        assert_int_equal(proof_count(&proof, "Fila 12"), CASES[i].parts);
        for (size_t column = 1; column <= CASES[i].columns; column++)
            proof_find(&proof, str_format(*state, "C%zu", column).data);
    }
}

static void a_short_wide_table_splits_upright(void **state) {
    Draft *draft = draft_create(*state);
    draft_numbers(draft, "Cargas", 3, 18);
    Proof proof = draft_proof(draft);
    assert_clean_pages(&proof);
    assert_false(proof.layout->pages.items[0].landscape);
    assert_int_equal(proof_count(&proof, "Fila 3"), 2);
}

static void a_cell_taller_than_a_page_runs_on(void **state) {
    for (uint16_t span = 1; span <= 2; span++) {
        Draft *draft = draft_create(*state);
        DocTable *table = draft_table(draft, "Notas", "Tema|Texto");
        Str prose = draft_prose(draft, 200);
        const char *cells = str_format(*state, "Primero|%.*s Fin.", SV(prose)).data;
        draft_row(draft, table, ROW_PLAIN, cells)->cells.items[1].rows = span;
        draft_row(draft, table, ROW_PLAIN, "Segundo");
        Proof proof = draft_proof(draft);
        assert_clean_pages(&proof);
        assert_true(proof_find(&proof, "Fin.")->page > proof_find(&proof, "Primero")->page);
        assert_near(proof_find(&proof, "Fin.")->size, draft->document->style.table_size, 0.01);
    }
}

static void spanning_cells_push_their_neighbours_along(void **state) {
    Draft *draft = draft_create(*state);
    DocTable *table = draft_table(draft, "Matriz", "Etapa|Medio|Impacto");
    draft_row(draft, table, ROW_PLAIN, "Obra|Aire|Polvo")->cells.items[0].rows = 2;
    draft_row(draft, table, ROW_PLAIN, "Suelo|Zanjas");
    draft_row(draft, table, ROW_TOTAL, "Balance|Leve")->cells.items[0].columns = 2;
    Proof proof = draft_proof(draft);
    assert_near(proof_find(&proof, "Suelo")->left, proof_find(&proof, "Aire")->left, 0.01);
    assert_near(proof_find(&proof, "Leve")->left, proof_find(&proof, "Polvo")->left, 0.01);
}

static void spans_and_cells_beyond_the_table_are_harmless(void **state) {
    uint64_t seed = 5;
    Draft *draft = draft_create(*state);
    for (int round = 0; round < 60; round++) {
        DocTable *table = draft_numbers(draft, "Azar", (size_t)random_between(&seed, 0, 9),
                                        (size_t)random_between(&seed, 0, 26));
        table->header_rows = (size_t)random_between(&seed, 0, 4);
        table->grid = round % 2;
        VEC_EACH (row, table->rows) {
            DocRow *cells = &table->rows.items[row];
            cells->style = (RowStyle)random_between(&seed, ROW_PLAIN, ROW_TOTAL + 1);
            VEC_EACH (i, cells->cells) {
                cells->cells.items[i].columns = (uint16_t)pow(random_between(&seed, 0, 1.2), 9);
                cells->cells.items[i].rows = (uint16_t)pow(random_between(&seed, 0, 1.2), 9);
            }
        }
    }
    Proof proof = draft_proof(draft);
    assert_clean_pages(&proof);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(numbers_line_up_on_either_decimal_mark),
        ARENA_TEST(item_codes_are_not_numbers),
        ARENA_TEST(two_thousand_rows_repeat_their_header_on_every_page),
        ARENA_TEST(a_wider_table_shrinks_then_turns_then_splits),
        ARENA_TEST(a_short_wide_table_splits_upright),
        ARENA_TEST(a_cell_taller_than_a_page_runs_on),
        ARENA_TEST(spanning_cells_push_their_neighbours_along),
        ARENA_TEST(spans_and_cells_beyond_the_table_are_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

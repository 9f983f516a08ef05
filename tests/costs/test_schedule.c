// The schedule, its valuation and the price formula, on budgets small enough to work out by hand.
#include "support/project.h"

#define FOUR_ITEMS                                                                                 \
    "costos:\n"                                                                                    \
    "  presupuesto: [[A, Uno, glb, 1, 100], [B, Dos, glb, 1, 1000], [C, Tres, glb, 1, 300], "      \
    "[D, Cuatro, glb, 1, 50]]\n"
#define ACTIVITIES FOUR_ITEMS "  cronograma:\n    actividades:\n"

#define INDEXED                                                                                    \
    "costos:\n  gastos_generales: 25 %\n  impuesto: 18 %\n  presupuesto:\n"                        \
    "    - {item: 1, unidad: glb, cantidad: 1, precio_unitario: 400, indice: 47}\n"                \
    "    - {item: 2, unidad: glb, cantidad: 1, precio_unitario: 370, indice: 21}\n"                \
    "    - {item: 3, unidad: glb, cantidad: 1, precio_unitario: 30, indice: 4}\n"

static double days(const Study *study, const char *id) {
    return result(study, id, "d");
}

static void the_critical_path_is_the_longest_one(void **state) {
    Study *study =
        RUN(*state, .yaml = ACTIVITIES "      - [A, 20 d]\n      - [B, 60 d, A]\n"
                                       "      - [C, 30 d, A, 5 d]\n      - [D, 10 d, B C]\n");
    assert_near(days(study, "costos.plazo"), 90, 0);
    assert_near(days(study, "costos.cronograma.inicio[C]"), 25, 0);
    assert_near(days(study, "costos.cronograma.holgura[C]"), 25, 0);
    const Table *table = table_of(study, "costos.cronograma");
    VEC_EACH (i, table->rows)
        assert_int_equal(table->rows.items[i].style, i == 2 ? ROW_PLAIN : ROW_CHOSEN);
    assert_near(entry_of(study, "costos.valorizacion[B,1]")->value, 166.67, 1e-9);
    assert_near(entry_of(study, "costos.valorizacion[B,2]")->value, 500.00, 1e-9);
    assert_near(entry_of(study, "costos.valorizacion[B,3]")->value, 333.33, 1e-9);
    assert_near(entry_of(study, "costos.mes.total[1]")->value, 100 + 166.67 + 50, 1e-9);
}

static void durations_follow_from_quantities_outputs_and_crews(void **state) {
    Study *study = RUN(*state, .folder = "tests/costs/budget", .fixed = {"costos.cronograma=sí"});
    // 470.25 m³ at 10.5 a day are 52.25 calendar days of a six-day week: three crews take 17.4.
    assert_near(entry_of(study, "costos.cronograma.cuadrillas[02.01.01]")->value, 3, 0);
    assert_near(days(study, "costos.cronograma.duracion[02.01.01]"), 18, 0);
    assert_near(days(study, "costos.cronograma.inicio[02.01.02]"), 18, 0);
    // The 14 blocks are all built in the last month: 14 × 0.045 m³ × 7.01 bags.
    Str id = str_format(*state, "costos.cantidad_insumo[cemento,%.0f]",
                        entry_of(study, "costos.meses")->value);
    assert_near(entry_of(study, id.data)->value, 4.4163, 1e-9);
}

static void a_heading_may_be_one_activity_or_hold_back_its_items(void **state) {
    Study *study =
        RUN(*state, .yaml = "costos:\n  presupuesto: [[1, Uno], [1.1, A, m, 1, 1], "
                            "[1.2, B, m, 1, 1], [2, Dos], [2.1, C, m, 1, 1], [2.2, D, m, 1, 1]]\n"
                            "  cronograma:\n    actividades:\n      - [1, 40 d]\n"
                            "      - {item: 2, predecesoras: 1, desfase: -10 d}\n");
    assert_near(days(study, "costos.cronograma.inicio[2.1]"), 30, 0);
    assert_near(days(study, "costos.plazo"), 40, 0);
    assert_near(entry_of(study, "costos.valorizacion[1.2,2]")->value, 0.25, 1e-9);
}

static void a_cycle_of_activities_is_named(void **state) {
    Study *study = TRY(*state, .yaml = ACTIVITIES "      - [A, 5 d, C]\n      - [D, 5 d, Z]\n");
    assert_contains(messages(study), "forman un ciclo: A espera a C espera a B espera a A");
    assert_contains(messages(study), "no tiene la partida «Z»");
}

static void the_formula_groups_small_indices_and_gives_k(void **state) {
    Study *study = RUN(*state, .yaml = INDEXED "  formula_polinomica:\n    indices:\n"
                                               "      47: {base: 100, actual: 110}\n"
                                               "      21: {base: 200, actual: 210}\n"
                                               "      04: {base: 50, actual: 60}\n"
                                               "      39: {base: 400, actual: 404}\n");
    assert_str(entry_of(study, "costos.formula_polinomica.expresion")->text,
               "K = 0.400 * (J_r / J_o) + 0.400 * (CA_r / CA_o) + 0.200 * (GGU_r / GGU_o)");
    // 0.4 × 1.1, (0.37 × 1.05 + 0.03 × 1.2) and 0.2 × 1.01, each to three decimals.
    assert_near(entry_of(study, "costos.formula_polinomica.reajuste")->value, 0.440 + 0.425 + 0.202,
                1e-9);
}

static void the_engineer_may_say_which_index_absorbs_another(void **state) {
    Study *study =
        RUN(*state, .yaml = INDEXED "  formula_polinomica: {indices: {04: {agrupar_con: 47}}}");
    assert_near(entry_of(study, "costos.formula_polinomica.coeficiente[1]")->value, 0.430, 1e-9);
}

static void what_the_formula_lacks_is_named(void **state) {
    Study *study = TRY(*state, .yaml = FOUR_ITEMS "  formula_polinomica: sí\n");
    assert_contains(messages(study), "«Tres» no tiene índice de precios");
    study =
        TRY(*state, .yaml = INDEXED "  formula_polinomica: {indices: {47: {base: 1, actual: 2}}}");
    assert_contains(messages(study), "faltan los valores del índice 21");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_critical_path_is_the_longest_one),
        ARENA_TEST(durations_follow_from_quantities_outputs_and_crews),
        ARENA_TEST(a_heading_may_be_one_activity_or_hold_back_its_items),
        ARENA_TEST(a_cycle_of_activities_is_named),
        ARENA_TEST(the_formula_groups_small_indices_and_gives_k),
        ARENA_TEST(the_engineer_may_say_which_index_absorbs_another),
        ARENA_TEST(what_the_formula_lacks_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

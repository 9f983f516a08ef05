#include "support/project.h"

#define DEMAND                                                                                     \
    "poblacion: {habitantes: 864, crecimiento: {tasa: 0 %}, periodo: 10 años}\n"                  \
    "demanda: {dotacion: 100 l/hab/d, factor_maximo_diario: 1.3, factor_maximo_horario: 2}\n"

static void own_calculations_join_the_chain_in_any_order(void **state) {
    const char *yaml = DEMAND "calculos:\n"
                              "  reserva: {formula: dias * diario, unidad: m³, maximo: 200 m³}\n"
                              "  diario: demanda.caudal_medio\n"
                              "  dias: 2 d\n";
    const Study *study = RUN(*state, .yaml = yaml);
    assert_near(result(study, "calculos.reserva", "m³"), 172.8, 1e-9);
    assert_int_equal(check_of(study, "calculos.reserva")->verdict, VERDICT_PASS);
    study = RUN(*state, .yaml = yaml, .fixed = {"calculos.dias=3 d"});
    assert_int_equal(check_of(study, "calculos.reserva")->verdict, VERDICT_FAIL);
}

static void faults_in_own_calculations_point_at_their_place(void **state) {
    static const char *const CASES[][2] = {
        {"a: 2 * demanda.caudal_medo", "4:10: error: no existe el identificador"},
        {"a: demanda.caudal_medio + (1 m)", "se suma o se compara un caudal con una longitud"},
        {"a: {formula: demanda.caudal_medio * 2, unidad: m}", "el resultado es un caudal"},
        {"a: b + 1\n  b: a * 2", "hay un círculo en los cálculos propios: «a» y «b»"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Str yaml = str_format(*state, "%scalculos:\n  %s\n", DEMAND, CASES[i][0]);
        assert_contains(messages(TRY(*state, .yaml = yaml.data)), CASES[i][1]);
    }
}

static void an_adopted_value_is_listed_beside_the_calculated_one(void **state) {
    const Study *study =
        RUN(*state, .yaml = DEMAND "adoptado:\n"
                                   "  Demanda.Caudal_Medio: {valor: 2 l/s, motivo: aforo}\n");
    assert_near(result(study, "demanda.caudal_maximo_diario", "l/s"), 2.6, 1e-9);
    const Cell *cells = table_of(study, "adoptados")->rows.items[0].cells;
    assert_str(cells[2].text, "1.00\u00a0l/s");
    assert_str(cells[4].text, "aforo");
    assert_contains(messages(TRY(*state, .yaml = DEMAND "adoptado: {demanda.caudal_medio: 2 l/s}")),
                    "le falta «motivo»");
}

static void an_exchange_rate_may_be_given_either_way_up(void **state) {
    const char *rates[] = {"0.025", "0.025 USD/NIO", "40 NIO/USD (supuesto)"};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        Str yaml = str_format(*state,
                              "proyecto: {nombre: A, tipo_cambio: {NIO: %s}}\n"
                              "calculos: {precio: 200 NIO}",
                              rates[i]);
        assert_near(result(RUN(*state, .yaml = yaml.data), "calculos.precio", "USD"), 5, 1e-12);
    }
}

static void a_broken_graph_is_reported_with_its_members(void **state) {
    static const char *const CASES[][2] = {
        {"a: {tipo: tanqe}", "¿quiso decir «tanque»?"},
        {"demanda: {tipo: tanque}", "es un nombre reservado"},
        {"mi tanque: {tipo: tanque}", "no sirve como identificador"},
        {"a: {tipo: tanque, desde: a}", "se une consigo mismo"},
        {"a: {tipo: tanque, hasta: b}\n  b: {tipo: pozo}", "«a» (tanque) no puede alimentar a «b»"},
        {"a: {tipo: linea_impulsion}", "no se sabe de dónde viene el agua de «a»"},
        {"a: {tipo: tanque}\n  b: {tipo: linea_conduccion, desde: a, hasta: e}\n"
         "  e: {tipo: tanque}\n  d: {tipo: linea_conduccion, desde: e, hasta: a}",
         "el agua da vueltas entre «a», «b», «d» y «e»"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Str yaml = str_format(*state, "sistema:\n  %s\n", CASES[i][0]);
        assert_contains(messages(TRY(*state, .yaml = yaml.data)), CASES[i][1]);
    }
}

static void a_later_format_is_refused_alone(void **state) {
    const Study *study = TRY(*state, .yaml = "formato: 2\nalgo_nuevo: 1");
    assert_int_equal(study->diagnostics->errors, 1);
    assert_contains(messages(study), "no lee el formato 2");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(own_calculations_join_the_chain_in_any_order),
        ARENA_TEST(faults_in_own_calculations_point_at_their_place),
        ARENA_TEST(an_adopted_value_is_listed_beside_the_calculated_one),
        ARENA_TEST(an_exchange_rate_may_be_given_either_way_up),
        ARENA_TEST(a_broken_graph_is_reported_with_its_members),
        ARENA_TEST(a_later_format_is_refused_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

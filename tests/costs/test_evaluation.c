// Cash flows, tariffs, the conclusion, and the reruns behind sensitivity and alternatives.
#include "support/project.h"

// 100 000 now and 10 000 a year for 20 years, against 24 000 a year of benefits.
#define SYSTEM                                                                                     \
    "evaluacion:\n  tasa_descuento: 8 %\n  periodo: 20 años\n  inversion: 100000 USD\n"           \
    "  mantenimiento: 4 %\n  personal: {Operador: 500 USD/mes}\n"                                  \
    "  habitantes: 500\n  viviendas: 100\n"
#define WORTH SYSTEM "  beneficio_por_vivienda: 20 USD/mes\n"

#define TWO_TANKS(existing)                                                                        \
    "demanda: {caudal_medio: 1 l/s, factor_maximo_diario: 1, factor_maximo_horario: "              \
    "1}\nsistema:\n"                                                                               \
    "  toma: {tipo: tanque, cota: 9 m, existente: " existing "}\n"                                 \
    "  tanque: {tipo: tanque, desde: toma, cota: 0 m, volumen: 10 m³}\n"                          \
    "costos: {utilidad: 5 %}\n"                                                                    \
    "evaluacion: {tasa_descuento: 8 %, periodo: 20 años, beneficio_por_vivienda: 900 USD/mes, "   \
    "viviendas: 9}\n"

// (1 − 1.08⁻²⁰) / 0.08
static const double ANNUITY = 9.818147407449;

static double dollars(const Study *study, const char *id) {
    return result(study, id, "USD");
}

static void assert_conclusion(const Study *study, const char *expected) {
    assert_str(entry_of(study, "evaluacion.conclusion")->text, expected);
}

static void the_worked_flow_gives_its_value_and_its_rate(void **state) {
    Buffer yaml = {*state};
    buffer_add(&yaml, S("evaluacion:\n  tasa_descuento: 8 %\n  flujo:\n    0: -500000\n"));
    for (int year = 1; year <= 20; year++)
        buffer_format(&yaml, "    %d: %d\n", year, 58000 + 2000 * year - (year == 10 ? 80000 : 0));
    Study *study = RUN(*state, .yaml = str_cstr(*state, buffer_str(&yaml)));
    assert_near(dollars(study, "evaluacion.van"), 190212.95, 0.005);
    assert_near(result(study, "evaluacion.tir", "%"), 12.3607, 0.00005);
    assert_conclusion(study, "viable");
}

static void two_rates_or_none_are_said_so(void **state) {
    Study *study = RUN(
        *state, .yaml = "evaluacion: {tasa_descuento: 15 %, flujo: {0: -100, 1: 230, 2: -132}}");
    assert_null(ledger_find(study->ledger, S("evaluacion.tir")));
    assert_near(result(study, "evaluacion.tir[2]", "%"), 20, 1e-8);
    assert_contains(check_of(study, "evaluacion.tir_unica")->message,
                    "dos tasas internas de retorno, 10.00\u00a0% y 20.00\u00a0%");
    study = RUN(*state, .yaml = "evaluacion: {tasa_descuento: 8 %, flujo: {0: -100, 3: -5}}");
    assert_contains(check_of(study, "evaluacion.tir_unica")->message, "no tiene tasa interna");
    assert_conclusion(study, "no_viable");
}

static void level_costs_and_benefits_are_annuities(void **state) {
    Study *study = RUN(*state, .yaml = WORTH);
    assert_near(dollars(study, "evaluacion.costo_actual"), 100000 + 10000 * ANNUITY, 0.001);
    assert_near(dollars(study, "evaluacion.costo_anual"), 10000, 0.001);
    assert_near(dollars(study, "evaluacion.van"), 14000 * ANNUITY - 100000, 0.001);
    assert_near(result(study, "evaluacion.beneficio_costo", ""), 1.18899, 1e-5);
    assert_near(result(study, "evaluacion.costo_por_habitante", "USD/hab"), 200, 1e-9);
}

static void social_factors_reach_the_value_but_not_the_tariff(void **state) {
    Study *study =
        RUN(*state, .yaml = WORTH "  precios_sociales: {inversion: 0.8, operacion: 0.9}\n");
    assert_near(dollars(study, "evaluacion.van"), 15000 * ANNUITY - 80000, 0.001);
    assert_near(result(study, "evaluacion.tarifa", "USD/mes"), 11000.0 / 1200, 1e-9);
}

static void replacements_enter_the_flow_when_due_and_the_tariff_every_year(void **state) {
    Study *study =
        RUN(*state, .yaml = SYSTEM "  reposiciones: [[Bomba, 8000, 10 años]]\n  reserva: 0 %\n");
    assert_near(dollars(study, "evaluacion.costo_actual"),
                100000 + 10000 * ANNUITY + 8000 / pow(1.08, 10), 0.001);
    assert_near(result(study, "evaluacion.tarifa", "USD/mes"), 9, 1e-9);
    assert_conclusion(study, "sin_determinar");
}

static void no_failed_check_lets_a_project_be_plainly_viable(void **state) {
    assert_conclusion(RUN(*state, .yaml = WORTH "  ingreso_familiar: 310 USD/mes\n"), "viable");
    Study *study = RUN(*state, .yaml = WORTH "  ingreso_familiar: 300 USD/mes\n");
    assert_int_equal(check_of(study, "evaluacion.tarifa")->verdict, VERDICT_FAIL);
    assert_conclusion(study, "condicionado");
    study = RUN(*state,
                .yaml = WORTH "norma: ni-rural\ncalidad: {analisis: [[Arsénico, mg/l, 0.011]]}\n");
    assert_conclusion(study, "condicionado");
}

static void a_work_missing_from_the_budget_qualifies_the_conclusion(void **state) {
    assert_conclusion(RUN(*state, .yaml = TWO_TANKS("sí")), "viable");
    assert_conclusion(RUN(*state, .yaml = TWO_TANKS("no")), "condicionado");
}

static void sensitivity_reruns_the_study_with_each_variable_changed(void **state) {
    Study *study = RUN(*state, .yaml = WORTH "  sensibilidad: {variacion: 25 %}\n",
                       .fixed = {"evaluacion.beneficio_por_vivienda=21 USD/mes"});
    assert_near(dollars(study, "evaluacion.sensibilidad.van[inversion,mas]"),
                14200 * ANNUITY - 125000, 0.001);
    assert_near(dollars(study, "evaluacion.sensibilidad.van[descuento,mas]"),
                15200 * (1 - pow(1.1, -20)) / 0.1 - 100000, 0.001);
}

static void alternatives_are_other_files_or_sets_of_overrides(void **state) {
    Study *study = RUN(
        *state,
        .yaml = "proyecto: {nombre: Base}\n" SYSTEM "  alternativas:\n"
                "    - {nombre: Cara, fijar: {evaluacion.inversion: 200000 USD}}\n"
                "    - {nombre: Otra, proyecto: otra/proyecto.yaml}\n",
        .files = {{"otra/p.csv", "ítem,descripción,unidad,cantidad,precio\n1,Obra,glb,1,150000\n"},
                  {"otra/proyecto.yaml",
                   "formato: 1\nproyecto: {nombre: Otra}\ncostos: {presupuesto: p.csv}\n"
                   "evaluacion: {tasa_descuento: 3 %, mantenimiento: 1 %}\n"}});
    assert_near(dollars(study, "evaluacion.alternativa.costo_anual[1]"), 14000, 0.001);
    assert_near(dollars(study, "evaluacion.alternativa.costo_actual[2]"), 150000 + 1500 * ANNUITY,
                0.001);
    assert_contains(check_of(study, "evaluacion.menor_costo")->message, "«Otra» tiene menor costo");
    bool recorded = false;
    VEC_EACH (i, study->files->read)
        recorded |= str_is(study->files->read.items[i]->name, "otra/p.csv");
    assert_true(recorded);
}

static void an_alternative_that_cannot_be_calculated_is_an_error(void **state) {
    Study *study =
        TRY(*state,
            .yaml = SYSTEM "  alternativas: [{nombre: Mala, fijar: {evaluacion.inversio: 1}}]\n");
    assert_contains(messages(study), "no se puede calcular la alternativa «Mala»");
    assert_contains(messages(study), "«evaluacion.inversion»");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_worked_flow_gives_its_value_and_its_rate),
        ARENA_TEST(two_rates_or_none_are_said_so),
        ARENA_TEST(level_costs_and_benefits_are_annuities),
        ARENA_TEST(social_factors_reach_the_value_but_not_the_tariff),
        ARENA_TEST(replacements_enter_the_flow_when_due_and_the_tariff_every_year),
        ARENA_TEST(no_failed_check_lets_a_project_be_plainly_viable),
        ARENA_TEST(a_work_missing_from_the_budget_qualifies_the_conclusion),
        ARENA_TEST(sensitivity_reruns_the_study_with_each_variable_changed),
        ARENA_TEST(alternatives_are_other_files_or_sets_of_overrides),
        ARENA_TEST(an_alternative_that_cannot_be_calculated_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

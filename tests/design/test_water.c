#include "support/project.h"

#define CLEAN "Coliformes fecales;NMP/100ml;0\n"

static Study *analysed(Arena *arena, const char *norm, const char *rows) {
    return TRY(
        arena, .yaml = str_format(arena, "%s\ncalidad: {analisis: agua.csv}", norm).data,
        .files = {{"agua.csv", str_format(arena, "parámetro;unidad;resultado\n%s\n", rows).data}});
}

static void results_are_read_as_laboratories_write_them(void **state) {
    const struct {
        const char *row, *id;
        Verdict verdict;
    } CASES[] = {
        {"Arsénico;mg/l;0.010", "arsenico", VERDICT_PASS},
        {"ARSENICO (As);mg/L;0,011", "arsenico", VERDICT_FAIL},
        {"Arsénico;μg/l;9", "arsenico", VERDICT_PASS},
        {"Arsénico;ug/l;11", "arsenico", VERDICT_FAIL},
        {"Arsénico;mg/l;<0.005", "arsenico", VERDICT_PASS},
        {"Arsénico;mg/l;< 0.05", "arsenico", VERDICT_WARNING},
        {"Arsénico;mg/l;<ld", "arsenico", VERDICT_PASS},
        {"Plomo total;mg Pb/L;0.02", "plomo", VERDICT_FAIL},
        {"Dureza como CaCO3;mg CaCO3/l;450", "dureza", VERDICT_WARNING},
        // 45 mg/l of nitrate are 10.2 of nitrogen.
        {"Nitratos;mg NO3/l;11", "nitratos", VERDICT_PASS},
        {"Nitratos (como N);mg/l;11", "nitratos", VERDICT_FAIL},
        {"N-NO3;mg/l;10", "nitratos", VERDICT_WARNING},
        {"Nitratos;mg N/l;11", "nitratos", VERDICT_FAIL},
        {"Nitrógeno de nitritos;mg/l;<0.5", "nitritos", VERDICT_WARNING},
        {"Nitrógeno amoniacal;mg/l;0.45", "amonio", VERDICT_FAIL},
        {"Fluoruro;;1.6", "fluoruros", VERDICT_FAIL},
        {"Dureza total;mg/l CaCO3;450", "dureza", VERDICT_WARNING},
        {"pH;unidades de pH;6.0 a 7.5", "ph", VERDICT_WARNING},
        {"Conductividad;mmho/cm;0.38", "conductividad", VERDICT_PASS},
        {"E. coli;;Positivo", "escherichia_coli", VERDICT_FAIL},
        {"E. coli;;ausente", "escherichia_coli", VERDICT_PASS},
        {"Coliformes termotolerantes;NMP/100 ml;<1.1", "coliformes_fecales", VERDICT_PASS},
        {"Coliformes totales;UFC/100 ml;>1600", "coliformes_totales", VERDICT_FAIL},
        {"Coliformes totales;;positivo", "coliformes_totales", VERDICT_WARNING},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = analysed(*state, "norma: ni-rural", CASES[i].row);
        assert_str(messages(study), "");
        const Check *check =
            check_of(study, str_format(*state, "calidad.resultado[%s]", CASES[i].id).data);
        assert_str(str_from(verdict_id(check->verdict)), verdict_id(CASES[i].verdict));
    }
}

static void the_verdict_follows_from_the_table(void **state) {
    const char *const CASES[][2] = {
        {CLEAN "Hierro;mg/l;0.1", "cumple"},       {CLEAN "pH;;8.9", "cumple"},
        {"Hierro;mg/l;0.1", "no_concluyente"},     {CLEAN "Plomo;mg/l;<0.1", "no_concluyente"},
        {"Coliformes fecales;;3", "desinfeccion"}, {CLEAN "Hierro;mg/l;0.4", "tratamiento"},
        {"Coliformes totales;;0", "cumple"},       {"Coliformes totales;;3", "no_concluyente"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_str(
            entry_of(analysed(*state, "norma: ni-rural", CASES[i][0]), "calidad.dictamen")->text,
            CASES[i][1]);
}

static void arsenic_is_caught_under_a_norm_that_is_silent_on_it(void **state) {
    Study *study = analysed(*state, "norma: gt-infom", CLEAN "Arsénico;mg/l;0.05");
    assert_contains(check_of(study, "calidad.resultado[arsenico]")->source, "OMS");
    assert_contains(cell_text(table_of(study, "calidad.tratamientos")->rows.items[0].cells[1]),
                    "hierro");
}

static void a_poison_with_no_limit_leaves_the_water_unproven(void **state) {
    const char *const CASES[][2] = {{CLEAN "Mercurio;mg/l;0.5", "no_concluyente"},
                                    {CLEAN "Mercurio;mg/l;<0.001", "cumple"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_str(
            entry_of(analysed(*state, "norma: gt-infom", CASES[i][0]), "calidad.dictamen")->text,
            CASES[i][1]);
}

static void a_longer_or_misspelt_name_does_not_pass_as_clean_water(void **state) {
    const char *const CASES[][3] = {
        {CLEAN "Arsénico disuelto;mg/l;0.05", "tratamiento", "límites de «arsenico»"},
        {"Col. fecales;;30", "desinfeccion", "límites de «coliformes_fecales»"},
        {"Bacterias coliformes termotolerantes;;2.4 x 10^3", "desinfeccion", ""},
        {"Recuento de Escherichia coli;;4", "desinfeccion", ""},
        {CLEAN "Alcalinidad como carbonato de calcio;mg/l;400", "cumple", ""},
        {"Determinación de coliformes fecales;;9", "desinfeccion",
         "límites de «coliformes_fecales»"},
        {CLEAN "Arsnico;mg/l;0.05", "no_concluyente", "¿quiso decir «arsenico»?"},
        {CLEAN "Dureza cálcica;mg/l;900\nDureza total;mg/l;100", "cumple", ""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = analysed(*state, "norma: ni-rural", CASES[i][0]);
        assert_str(entry_of(study, "calidad.dictamen")->text, CASES[i][1]);
        if (CASES[i][2][0])
            assert_contains(messages(study), CASES[i][2]);
        else
            assert_str(messages(study), "");
    }
}

static void second_hand_limits_are_marked_wherever_they_show(void **state) {
    const char *const NORMS[] = {"norma: gt-infom", "norma: pe-rural", "norma: pe-urbana"};
    for (size_t i = 0; i < COUNT_OF(NORMS); i++) {
        Study *study = analysed(*state, NORMS[i], "Nitratos;mg/l;60");
        assert_contains(check_of(study, "calidad.resultado[nitratos]")->source, "por verificar");
        assert_contains(table_of(study, "calidad.resultados")->note, "por verificar");
        assert_int_equal(table_of(study, "por_verificar")->rows.count, 1);
    }
}

static void a_detection_limit_is_never_shown_as_a_measure(void **state) {
    Study *study = analysed(*state, "norma: ni-rural", "Hierro;mg/l;<0.06");
    assert_contains(str_from(show(check_of(study, "calidad.resultado[hierro]")->value)), "<");
}

static void bleach_does_not_take_the_strength_of_the_powder(void **state) {
    assert_contains(
        messages(
            TRY(*state,
                .yaml = "calidad: {cloracion: {producto: hipoclorito de sodio, caudal: 1 l/s}}")),
        "concentracion");
}

static void a_project_may_add_a_parameter(void **state) {
    Study *study =
        analysed(*state, "criterios: {agua.boro: {maximo: 1.5 mg/l, alias: [Boro total]}}",
                 "Boro total;mg/l;2");
    assert_int_equal(check_of(study, "calidad.resultado[boro]")->verdict, VERDICT_FAIL);
}

static void treated_water_governs_where_it_was_measured(void **state) {
    Study *study = RUN(*state, .yaml = "norma: ni-urbana\ncalidad: {analisis: [[Turbidez, UNT, "
                                       "27.7, 0.9], [Nitritos, mg/l, 1.44]]}");
    assert_int_equal(check_of(study, "calidad.resultado[turbidez]")->verdict, VERDICT_PASS);
    assert_contains(check_of(study, "calidad.resultado[nitritos]")->message, "agua cruda");
    assert_str(entry_of(study, "calidad.dictamen")->text, "no_concluyente");
}

// 1 l/s at 2 mg/l is 172.8 g a day, and 63.072 kg a year, of chlorine.
static void chlorine_follows_the_mass_balance(void **state) {
    Study *study =
        RUN(*state,
            .yaml = "norma: pe-rural\ndemanda: {caudal_medio: 1 l/s, factor_maximo_diario: 1.5}\n"
                    "calidad: {cloracion: {dosis: 2 mg/l, demanda_cloro: 1.7 mg/l, concentracion: "
                    "50 %, solucion: 2 %}}");
    assert_near(result(study, "calidad.cloracion.cloro_anual", "kg/año"), 126.144, 1e-6);
    assert_near(result(study, "calidad.cloracion.solucion_diaria", "l"), 12.96, 1e-9);
    assert_near(result(study, "calidad.cloracion.caudal_solucion", "l/d"), 12.96, 1e-9);
    assert_int_equal(check_of(study, "calidad.cloracion.residual")->verdict, VERDICT_FAIL);
}

static void unreadable_results_are_refused(void **state) {
    const char *const CASES[][2] = {
        {"Hierro;mg/l;poco", "no se entiende"},   {"Hierro;mg/l;-1", "no se entiende"},
        {"Hierro;UNT;1", "no se puede comparar"}, {"Hierro;mg/l;1\nFe;mg/l;2", "repetido"},
        {"pH;;8 a 6", "de menor a mayor"},        {"Hierro;mg/l;", "ningún resultado"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_contains(messages(analysed(*state, "norma: ni-rural", CASES[i][0])), CASES[i][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(results_are_read_as_laboratories_write_them),
        ARENA_TEST(the_verdict_follows_from_the_table),
        ARENA_TEST(arsenic_is_caught_under_a_norm_that_is_silent_on_it),
        ARENA_TEST(a_poison_with_no_limit_leaves_the_water_unproven),
        ARENA_TEST(a_longer_or_misspelt_name_does_not_pass_as_clean_water),
        ARENA_TEST(second_hand_limits_are_marked_wherever_they_show),
        ARENA_TEST(a_detection_limit_is_never_shown_as_a_measure),
        ARENA_TEST(bleach_does_not_take_the_strength_of_the_powder),
        ARENA_TEST(a_project_may_add_a_parameter),
        ARENA_TEST(treated_water_governs_where_it_was_measured),
        ARENA_TEST(chlorine_follows_the_mass_balance),
        ARENA_TEST(unreadable_results_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

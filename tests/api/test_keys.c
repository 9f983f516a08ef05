// Keys described for a form.
#include "api/client.h"

static void a_quantity_has_its_label_unit_and_range(void **state) {
    CaudalKeys keys = caudal_keys(open_text(*state, VILLAGE));
    const CaudalKey *rate = key_at(keys, "poblacion.crecimiento.tasa");
    assert_string_equal(rate->parent, "poblacion.crecimiento");
    assert_string_equal(rate->label, "Tasa de crecimiento");
    assert_mentions(rate->help, "Crecimiento anual");
    assert_int_equal(rate->kind, CAUDAL_KEY_QUANTITY);
    assert_string_equal(rate->unit, "%");
    assert_true(rate->low.present && rate->high.present);
    assert_close(rate->low.value, -15, 0);
    assert_close(rate->high.value, 15, 0);
    assert_true(rate->given);
    assert_false(rate->advanced);
    assert_true(key_at(keys, "proyecto.registro")->advanced);
    assert_true(key_at(keys, "proyecto.nombre")->required);
}

static void a_choice_has_its_labels_and_its_default(void **state) {
    const CaudalKey *method =
        key_at(caudal_keys(open_text(*state, VILLAGE)), "poblacion.crecimiento.metodo");
    assert_int_equal(method->choice_count, 3);
    assert_string_equal(method->choices[1].name, "aritmetico");
    assert_string_equal(method->choices[1].label, "Aritmético");
    assert_int_equal(method->by_default.origin, CAUDAL_DEFAULT_PROGRAM);
    assert_string_equal(method->by_default.text, "geometrico");
    assert_false(method->given);
}

static void a_default_follows_the_norm_of_the_project(void **state) {
    static const char FACTOR[] = "demanda.factor_maximo_diario";
    CaudalProject *project = open_text(*state, VILLAGE);
    assert_int_equal(key_at(caudal_keys(project), FACTOR)->by_default.origin,
                     CAUDAL_DEFAULT_ASSUMED);
    caudal_override(project, "norma=pe-rural");
    CaudalDefault by_norm = key_at(caudal_keys(project), FACTOR)->by_default;
    assert_int_equal(by_norm.origin, CAUDAL_DEFAULT_NORM);
    assert_string_equal(by_norm.text, "1.3");
    assert_true(strlen(by_norm.source) > 0);
}

static void a_key_applies_by_what_else_is_written(void **state) {
    assert_true(key_at(caudal_keys(open_text(*state, VILLAGE)), "demanda.dotacion")->applies);
    CaudalKeys keys = caudal_keys(open_text(*state, "demanda: {caudal_medio: 2 l/s}\n"));
    assert_false(key_at(keys, "demanda.dotacion")->applies);
    assert_mentions(key_at(keys, "demanda.dotacion")->when, "no se indica");
}

static void each_component_has_its_keys_under_its_name(void **state) {
    CaudalProject *project = caudal_open(*state, "samples/malacatan", NO_FILES);
    CaudalKeys keys = caudal_keys(project);
    const CaudalKey *hours = key_at(keys, "sistema.bomba.horas_bombeo");
    assert_string_equal(hours->parent, "sistema.bomba");
    assert_true(hours->given);
    assert_int_equal(key_at(keys, "sistema.bomba.caudal")->by_default.origin,
                     CAUDAL_DEFAULT_CALCULATED);
    assert_int_equal(key_at(keys, "sistema.impulsion.perfil")->kind, CAUDAL_KEY_TABLE);
    assert_string_equal(key_at(keys, "sistema.impulsion.perfil[].cota")->unit, "m");

    keys = caudal_component_keys(project, "estacion_bombeo", "rebombeo");
    assert_false(key_at(keys, "sistema.rebombeo.horas_bombeo")->given);
    assert_int_equal(caudal_component_keys(project, "molino", "a").count, 0);
}

static void every_type_is_described(void **state) {
    CaudalProject *project = open_text(*state, VILLAGE);
    CaudalComponentTypes types = caudal_component_types(*state);
    assert_true(types.count >= 11);
    for (size_t i = 0; i < types.count; i++) {
        CaudalComponentType type = types.items[i];
        key_at(caudal_component_keys(project, type.name, "a"), "sistema.a.tipo");
        if (strcmp(type.name, "linea_impulsion") == 0)
            assert_mentions(caudal_enumerate(*state, type.feeders), "estacion_bombeo");
        if (strcmp(type.name, "pozo") == 0)
            assert_int_equal(type.feeders.count, 0);
    }
}

static void a_project_with_errors_is_described_in_silence(void **state) {
    static const char *const BROKEN[] = {
        "",
        "[1, 2]",
        "solo un texto",
        "proyecto: {nombre: [",
        "formato: 9\nnorma: ninguna\nproyecto: {moneda: XYZ}\ndemanda: [1, 2]\nadoptado: 3",
        "sistema: [a, b]",
        "sistema: {a: 3, b: {tipo: molino}, c: {tipo: [x]}, d: {tipo: red, nudos: no.csv}}",
    };
    for (size_t i = 0; i < sizeof BROKEN / sizeof *BROKEN; i++)
        key_at(caudal_keys(open_text(*state, BROKEN[i])), "demanda.dotacion");
    CaudalKeys keys = caudal_keys(open_text(*state, "sistema: {T: {tipo: Tanque, cota: alta}}"));
    assert_true(key_at(keys, "sistema.t.cota")->given);
    assert_int_equal(caudal_diagnostics(*state).count, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SESSION_TEST(a_quantity_has_its_label_unit_and_range),
        SESSION_TEST(a_choice_has_its_labels_and_its_default),
        SESSION_TEST(a_default_follows_the_norm_of_the_project),
        SESSION_TEST(a_key_applies_by_what_else_is_written),
        SESSION_TEST(each_component_has_its_keys_under_its_name),
        SESSION_TEST(every_type_is_described),
        SESSION_TEST(a_project_with_errors_is_described_in_silence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

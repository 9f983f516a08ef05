// A message about bad input says, as data, what is wrong, at which key and text, and the fix.
#include "support/reading.h"

#include <xlsxwriter.h>

typedef struct {
    const char *code, *path;
    const char *marked; // the text under its span
    const char *hint;   // a part of it; NULL where the message needs none
    size_t row;
    const char *column;
} Expected;

typedef struct {
    Project project;
    Expected expected;
} Fault;

#define PEOPLE "poblacion:\n  habitantes: 500\n"
#define DEMAND PEOPLE "demanda:\n  dotacion: 80 l/hab/d\n"
#define SPRING DEMAND "sistema:\n  toma:\n    tipo: captacion\n    cota: 120 m\n"
#define LINE SPRING "  linea:\n    tipo: linea_conduccion\n    desde: toma\n"

static bool is_as_expected(const Study *study, Expected expected) {
    VEC_EACH (i, study->diagnostics->list) {
        const Diagnostic *said = &study->diagnostics->list.items[i];
        KeyPlace place = diag_place(study->diagnostics, said);
        if (str_is(str_from(diag_code_name(said->code)), expected.code) &&
            str_is(place.path, expected.path) && str_is(span_text(said->span), expected.marked) &&
            place.row == expected.row && str_equal(place.column, str_from(expected.column)) &&
            (!expected.hint || str_find(said->hint, str_from(expected.hint)) != STR_NOT_FOUND))
            return true;
    }
    print_error("no %s at «%s» marks «%s», among:\n", expected.code, expected.path,
                expected.marked);
    VEC_EACH (i, study->diagnostics->list) {
        const Diagnostic *said = &study->diagnostics->list.items[i];
        KeyPlace place = diag_place(study->diagnostics, said);
        print_error("  %s at «%.*s» (%zu, «%.*s») marks «%.*s»: %.*s; %.*s\n",
                    diag_code_name(said->code), SV(place.path), place.row, SV(place.column),
                    SV(span_text(said->span)), SV(said->message), SV(said->hint));
    }
    return false;
}

static void assert_faults(Arena *arena, const Fault *faults, size_t count) {
    size_t wrong = 0;
    for (size_t i = 0; i < count; i++)
        wrong += !is_as_expected(try_project(arena, faults[i].project), faults[i].expected);
    assert_int_equal(wrong, 0);
}

static void keys_that_are_unknown_missing_or_idle(void **state) {
    static const Fault FAULTS[] = {
        {{DEMAND "  perdida: 20 %"},
         {"clave_desconocida", "demanda.perdida", "perdida", "«perdidas»"}},
        {{PEOPLE "  tasa: 2 %"}, {"clave_desconocida", "poblacion.tasa", "tasa", "«crecimiento»"}},
        {{"poblasion: 500"}, {"clave_desconocida", "poblasion", "poblasion", "«poblacion»"}},
        {{"proyecto: {lugar: Ica}"}, {"clave_faltante", "proyecto.nombre", "proyecto", "nombre:"}},
        {{"formato: 1"}, {"clave_faltante", "proyecto", "formato: 1\n", "caudal ayuda proyecto"}},
        {{DEMAND "sistema:\n  pozo: {tipo: pozo}"},
         {"clave_faltante", "sistema.pozo.cota", "pozo", "cota:"}},
        {{PEOPLE "  limites: {area: 3 ha}"},
         {"clave_faltante", "poblacion.limites.area_por_vivienda", "limites", "300 m²"}},
        {{PEOPLE "  crecimiento:\n    censos:\n      - [1993, 300]\n      - {anio: 2007}"},
         {"clave_faltante", "poblacion.crecimiento.censos[2].habitantes", "{anio: 2007}",
          "complete la fila"}},
        {{DEMAND "  base_perdidas: consumo"},
         {"clave_sin_uso", "demanda.base_perdidas", "consumo"}},
        {{PEOPLE "  grupos: {escolares: 40}"},
         {"claves_incompatibles", "poblacion.habitantes", "500", "solo una"}},
    };
    assert_faults(*state, FAULTS, COUNT_OF(FAULTS));
}

static void values_that_a_key_cannot_take(void **state) {
    static const Fault FAULTS[] = {
        {{SPRING "    caudal_estiaje: 2 m"},
         {"unidad_incorrecta", "sistema.toma.caudal_estiaje", "2 m", "l/s"}},
        {{SPRING "    caudal_estiaje: 2"},
         {"unidad_incorrecta", "sistema.toma.caudal_estiaje", "2", "l/s"}},
        {{SPRING "    caudal_estiaje: 2 lts/sg/x"},
         {"unidad_incorrecta", "sistema.toma.caudal_estiaje", "2 lts/sg/x", "l/s"}},
        {{SPRING "    caudal_estiaje: mucho"},
         {"numero_invalido", "sistema.toma.caudal_estiaje", "mucho", "1.8 l/s"}},
        {{PEOPLE "  viviendas: 12.5"}, {"numero_invalido", "poblacion.viviendas", "12.5"}},
        {{DEMAND "  perdidas: 95 %"}, {"fuera_de_rango", "demanda.perdidas", "95 %", "«20 %»"}},
        {{SPRING "    clase: manantal"},
         {"opcion_desconocida", "sistema.toma.clase", "manantal", "«manantial»"}},
        {{"norma: pe-rurl"}, {"opcion_desconocida", "norma", "pe-rurl", "«pe-rural»"}},
        {{SPRING "    existente: tal vez"},
         {"valor_invalido", "sistema.toma.existente", "tal vez"}},
        {{"proyecto: {nombre: X, fecha: ayer}"},
         {"valor_invalido", "proyecto.fecha", "ayer", "21/12/2026"}},
        {{DEMAND "  perdidas: [1 %, 2 %]"},
         {"valor_invalido", "demanda.perdidas", "[1 %, 2 %]", "perdidas: 20 %"}},
        {{LINE}, {"no_calculable", "sistema.linea", "linea", "longitud: 500 m"}},
    };
    assert_faults(*state, FAULTS, COUNT_OF(FAULTS));
}

static void a_path_spells_keys_as_they_are_declared(void **state) {
    static const Fault FAULTS[] = {
        {{"Población:\n  Año base: 1200"}, {"fuera_de_rango", "poblacion.anio_base", "1200"}},
        {{DEMAND "  perdidas: {valor: 95 %, supuesto: sí}"},
         {"fuera_de_rango", "demanda.perdidas", "95 %"}},
        {{DEMAND "  variacion_horaria: [1, -2]"},
         {"fuera_de_rango", "demanda.variacion_horaria[2]", "-2"}},
        {{LINE "    tramos:\n      - {desde: 0+000, hasta: 0+100, diametro: 9 m}"},
         {"fuera_de_rango", "sistema.linea.tramos[1].diametro", "9 m"}},
        {{PEOPLE "  crecimiento:\n    censos: [[1993, 300], [1007, 400]]"},
         {"fuera_de_rango", "poblacion.crecimiento.censos[2][1]", "1007"}},
        {{PEOPLE "  grupos: {escolares: -4}"},
         {"fuera_de_rango", "poblacion.grupos.escolares", "-4"}},
    };
    assert_faults(*state, FAULTS, COUNT_OF(FAULTS));
}

#define PROFILE(text)                                                                              \
    {                                                                                              \
        LINE "    perfil: perfil.csv", .files = { {"perfil.csv", text} }                           \
    }

static void a_cell_of_a_text_table_has_its_row_and_column(void **state) {
    static const Fault FAULTS[] = {
        {PROFILE("Perfil\n\nabscisa;elevación\n0;120\n50;11 kg\n"),
         {"unidad_incorrecta", "sistema.linea.perfil", "11 kg", "12.20", 5, "cota"}},
        {PROFILE("progresiva,cota\n0,120\n50,alta\n"),
         {"numero_invalido", "sistema.linea.perfil", "alta", "12.20", 3, "cota"}},
        {PROFILE("progresiva,cota\n0,120\n50,11000\n"),
         {"fuera_de_rango", "sistema.linea.perfil", "11000", "revise", 3, "cota"}},
        {PROFILE("progresiva,cota\n0,120\n50,\n"),
         {"clave_faltante", "sistema.linea.perfil", "50", "complete la fila", 3, "cota"}},
        {PROFILE("progresiva,cota (l/s)\n0,120\n50,110\n"),
         {"unidad_incorrecta", "sistema.linea.perfil", "cota (l/s)", NULL, 1, "cota"}},
        {PROFILE("progresiva,cota\n0,120\n50,110,5\n"),
         {"tabla", "sistema.linea.perfil", "50,110,5", "punto decimal", 3}},
        {PROFILE("progresiva,cota\n0,120\n50,110\n40,100\n"),
         {"tabla", "sistema.linea.perfil", "40", NULL, 4, "progresiva"}},
        {PROFILE("progresiva,punto\n0,A\n50,B\n"),
         {"clave_faltante", "sistema.linea.perfil", "progresiva,punto", NULL, 1, "cota"}},
    };
    assert_faults(*state, FAULTS, COUNT_OF(FAULTS));
}

static void two_keys_that_name_one_file_keep_their_own_faults(void **state) {
    const Study *study = TRY(
        *state, .yaml = PEOPLE "  crecimiento: {censos: datos.csv}\ndemanda: {por_anio: datos.csv}",
        .files = {{"datos.csv", "anio,habitantes,cobertura\n1993,-3,90 %\n2007,400,900 %\n"}});
    assert_true(is_as_expected(study, (Expected){"fuera_de_rango", "poblacion.crecimiento.censos",
                                                 "-3", NULL, 2, "habitantes"}));
    assert_true(is_as_expected(
        study, (Expected){"fuera_de_rango", "demanda.por_anio", "900 %", NULL, 3, "cobertura"}));
}

static void a_cell_of_a_workbook_has_the_row_of_its_sheet(void **state) {
    Desk *desk = desk_create(*state);
    lxw_workbook *book = workbook_new(str_format(*state, "%.*s/datos.xlsx", SV(desk->folder)).data);
    lxw_worksheet *sheet = workbook_add_worksheet(book, "Perfil");
    worksheet_write_string(sheet, CELL("B3"), "Progresiva", NULL);
    worksheet_write_string(sheet, CELL("C3"), "Cota (m)", NULL);
    worksheet_write_number(sheet, CELL("B4"), 0, NULL);
    worksheet_write_string(sheet, CELL("C4"), "alta", NULL);
    worksheet_write_number(sheet, CELL("B9"), 50, NULL);
    worksheet_write_number(sheet, CELL("C9"), 11000, NULL);
    assert_int_equal(workbook_close(book), LXW_NO_ERROR);
    const Study *study =
        TRY(*state, .yaml = LINE "    perfil: datos.xlsx#Perfil", .folder = desk->folder.data);
    assert_true(is_as_expected(
        study, (Expected){"numero_invalido", "sistema.linea.perfil", "alta", "12.20", 4, "cota"}));
    assert_true(is_as_expected(
        study, (Expected){"fuera_de_rango", "sistema.linea.perfil", "11000", "revise", 9, "cota"}));
}

static void yaml_that_cannot_be_read_has_a_place_but_no_path(void **state) {
    static const Fault FAULTS[] = {
        {{"poblacion:\n\thabitantes: 500"}, {"sintaxis_yaml", "", "\t", "espacios"}},
        {{"poblacion: {habitantes: 500"}, {"sintaxis_yaml", "", "{", "}"}},
        {{PEOPLE "  habitantes: 600"}, {"sintaxis_yaml", "", "habitantes", "deje una sola"}},
    };
    assert_faults(*state, FAULTS, COUNT_OF(FAULTS));
}

static void the_path_of_an_override_is_its_id(void **state) {
    static const Fault FAULTS[] = {
        {{DEMAND, .fixed = {"demanda.dotacion=80 m"}},
         {"unidad_incorrecta", "demanda.dotacion", "80 m", "l/hab/d"}},
        {{SPRING, .fixed = {"toma.cota=9 km"}}, {"fuera_de_rango", "toma.cota", "9 km", "revise"}},
        {{DEMAND, .fixed = {"demanda.caudal_medo=1 l/s"}},
         {"identificador_desconocido", "demanda.caudal_medo", "demanda.caudal_medo",
          "«demanda.caudal_medio»"}},
        {{DEMAND, .fixed = {"demanda.variacion_horaria=[1, -2]"}},
         {"fuera_de_rango", "demanda.variacion_horaria[2]", "-2"}},
        {{DEMAND, .fixed = {"demanda.variacion_horaria=[1, 2"}},
         {"sintaxis_yaml", "demanda.variacion_horaria", "["}},
        {{DEMAND "adoptado:\n  demanda.caudal_medio: {valor: 2 m, motivo: aforo}"},
         {"unidad_incorrecta", "demanda.caudal_medio", "2 m"}},
    };
    assert_faults(*state, FAULTS, COUNT_OF(FAULTS));
}

static void a_fault_of_another_file_goes_to_the_key_that_names_it(void **state) {
    static const Fault FAULTS[] = {
        {{LINE "    perfil: perfl.csv", .files = {{"perfil.csv", "x"}}},
         {"archivo_inaccesible", "sistema.linea.perfil", "perfl.csv", "«perfil.csv»"}},
        {{LINE "    perfil: ../perfil.csv"},
         {"archivo_inaccesible", "sistema.linea.perfil", "../perfil.csv", "copie el archivo"}},
        {{"proyecto: {nombre: X, logo: logo.png}"},
         {"archivo_inaccesible", "proyecto.logo", "logo.png", "carpeta del proyecto"}},
        {{.folder = "tests/input"}, {"archivo_inaccesible", "", "", "carpeta del proyecto"}},
        {{"proyecto: {nombre: X}\nnorma: mia.yaml", .files = {{"mia.yaml", "base: otra.yaml"}}},
         {"archivo_inaccesible", "norma", "otra.yaml"}},
        {{"norma: mia.yaml"}, {"archivo_inaccesible", "norma", "mia.yaml", "carpeta del proyecto"}},
        {{"norma: mia.yaml", .files = {{"mia.yaml", "nombre: X\nvalore: {}"}}},
         {"clave_desconocida", "norma", "valore", "«valores»"}},
        {{"norma: mia.yaml", .files = {{"mia.yaml", "# nada\n"}}},
         {"norma", "norma", "", "valores"}},
        {{"sistema:\n  red: {tipo: red, modelo: red.inp}",
          .files = {{"red.inp",
                     "[RESERVOIRS]\nR 50\n[JUNCTIONS]\nA alta\n[PIPES]\nT R A 90 50 140\n"}}},
         {"modelo", "sistema.red.modelo", "alta"}},
    };
    assert_faults(*state, FAULTS, COUNT_OF(FAULTS));
}

// Programs act on these names, so none may change or go.
static void the_codes_keep_their_released_names(void **state) {
    Arena *arena = *state;
    Strs names = {0};
    for (int code = 0; code < DIAG_CODE_COUNT; code++)
        VEC_PUSH(arena, names, str_from(diag_code_name((DiagnosticCode)code)));
    assert_str(str_join(arena, names, S(" ")),
               "general clave_desconocida clave_faltante clave_sin_uso claves_incompatibles "
               "numero_invalido unidad_incorrecta fuera_de_rango opcion_desconocida valor_invalido "
               "identificador_desconocido sintaxis_yaml archivo_inaccesible no_calculable "
               "escritura_fallida cancelado fallo_interno datos tabla norma modelo formula "
               "plantilla uso");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(keys_that_are_unknown_missing_or_idle),
        ARENA_TEST(values_that_a_key_cannot_take),
        ARENA_TEST(a_path_spells_keys_as_they_are_declared),
        ARENA_TEST(a_cell_of_a_text_table_has_its_row_and_column),
        ARENA_TEST(two_keys_that_name_one_file_keep_their_own_faults),
        ARENA_TEST(a_cell_of_a_workbook_has_the_row_of_its_sheet),
        ARENA_TEST(yaml_that_cannot_be_read_has_a_place_but_no_path),
        ARENA_TEST(the_path_of_an_override_is_its_id),
        ARENA_TEST(a_fault_of_another_file_goes_to_the_key_that_names_it),
        ARENA_TEST(the_codes_keep_their_released_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

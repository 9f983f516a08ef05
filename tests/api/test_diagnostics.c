// Errors and warnings as data.
#include "api/client.h"

static void an_error_has_its_code_key_span_and_hint(void **state) {
    assert_null(caudal_run(open_text(*state, "formato: 1\n"
                                             "proyecto: {nombre: Ñuñoa, lugár_: x}\n")));
    CaudalDiagnostic error = only_diagnostic(*state);
    assert_int_equal(error.severity, CAUDAL_ERROR);
    assert_string_equal(error.code, "clave_desconocida");
    assert_mentions(error.key, "proyecto.lugar");
    assert_string_equal(error.span.file, "proyecto.yaml");
    assert_int_equal(error.span.line, 2);
    assert_int_equal(error.span.column, 27); // characters, not bytes
    assert_int_equal(error.span.size, 6);
    assert_string_equal(error.hint, "¿quiso decir «lugar»?");
    assert_string_equal(caudal_diagnostics_text(*state),
                        caudal_text(*state,
                                    "proyecto.yaml:2:27: error: %s\n"
                                    "    2 | proyecto: {nombre: Ñuñoa, lugár_: x}\n"
                                    "      |                           ^^^^^^\n"
                                    "   ayuda: ¿quiso decir «lugar»?\n",
                                    error.message));
}

static void a_fault_in_a_table_names_its_key_row_and_column(void **state) {
    CaudalFiles files = FILES(text_file("perfil.csv", "distancia,cota\n0,0\n250,alta\n500,47\n"));
    assert_null(caudal_run(caudal_open(*state, "samples/malacatan", files)));
    CaudalDiagnostic error = only_diagnostic(*state);
    assert_string_equal(error.code, "numero_invalido");
    assert_string_equal(error.key, "sistema.impulsion.perfil");
    assert_string_equal(error.span.file, "perfil.csv");
    assert_int_equal(error.table_row, 3);
    assert_string_equal(error.table_column, "cota");
}

static void a_warning_stops_nothing(void **state) {
    run(*state, open_text(*state, "formato: 1\nproyecto:\n  nombre: Pozo #2\n"));
    assert_int_equal(only_diagnostic(*state).severity, CAUDAL_WARNING);
    assert_false(caudal_failed(*state));
}

static void a_project_in_memory_needs_its_file(void **state) {
    assert_null(caudal_run(caudal_open(*state, NULL, FILES(text_file("otro.yaml", VILLAGE)))));
    CaudalDiagnostic error = only_diagnostic(*state);
    assert_string_equal(error.code, "archivo_inaccesible");
    assert_string_equal(error.span.file, "");
    assert_string_equal(error.key, "");
}

static void a_project_in_memory_reads_nothing_from_the_working_folder(void **state) {
    CaudalProject *project = open_text(*state, VILLAGE "documento: README.md\n");
    assert_int_equal(caudal_render(run(*state, project), "informe.pdf").count, 0);
    assert_mentions(only_diagnostic(*state).message, "README.md");
}

static void a_malformed_override_is_a_fault_of_usage(void **state) {
    CaudalProject *project = open_text(*state, VILLAGE);
    caudal_override(project, "demanda.dotacion");
    assert_null(caudal_run(project));
    assert_string_equal(only_diagnostic(*state).code, "uso");
}

static void a_fault_in_a_template_comes_with_the_first_output(void **state) {
    CaudalFiles files = FILES(text_file("proyecto.yaml", VILLAGE "documento: nota.md\n"),
                              text_file("nota.md", "# Nota\n\n{% si demanda %}\n"));
    CaudalStudy *study = run(*state, caudal_open(*state, NULL, files));
    assert_int_equal(caudal_render(study, "resultados.json").count, 0);
    CaudalDiagnostic error = only_diagnostic(*state);
    assert_string_equal(error.code, "plantilla");
    assert_string_equal(error.span.file, "nota.md");
}

static void a_save_that_fails_has_its_code(void **state) {
    const char *folder = make_scratch(*state);
    assert_int_equal(mkdir(caudal_text(*state, "%s/informe.pdf", folder), S_IRWXU), 0);
    assert_int_equal(caudal_save(run(*state, open_text(*state, VILLAGE)), folder).count, 0);
    assert_string_equal(only_diagnostic(*state).code, "escritura_fallida");
    assert_int_equal(read_folder(*state, folder).count, 0);
    remove_scratch(folder);
}

static void a_missing_share_folder_is_an_error(void **state) {
    const char *folder = make_scratch(*state);
    caudal_set_share(*state, folder);
    assert_null(caudal_run(caudal_open(*state, "samples/malacatan", NO_FILES)));
    assert_mentions(caudal_diagnostics_text(*state), "gt-infom");
    remove_scratch(folder);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SESSION_TEST(an_error_has_its_code_key_span_and_hint),
        SESSION_TEST(a_fault_in_a_table_names_its_key_row_and_column),
        SESSION_TEST(a_warning_stops_nothing),
        SESSION_TEST(a_project_in_memory_needs_its_file),
        SESSION_TEST(a_project_in_memory_reads_nothing_from_the_working_folder),
        SESSION_TEST(a_malformed_override_is_a_fault_of_usage),
        SESSION_TEST(a_fault_in_a_template_comes_with_the_first_output),
        SESSION_TEST(a_save_that_fails_has_its_code),
        SESSION_TEST(a_missing_share_folder_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

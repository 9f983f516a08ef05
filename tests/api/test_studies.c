// Whole studies: from memory, from disk and from both, and their outputs.
#include "api/client.h"

#include <pthread.h>

#define SAMPLE "samples/malacatan"

static CaudalStudy *run_from_memory(CaudalSession *session, const char *folder) {
    return run(session, caudal_open(session, NULL, read_folder(session, folder)));
}

static void a_study_in_memory_gives_the_published_figures(void **state) {
    static const struct {
        const char *id, *unit;
        double published, last_digit;
    } FIGURES[] = {
        {"poblacion.total", "hab", 2274, 0.5},       {"demanda.caudal_medio", "l/s", 2.63, 0.01},
        {"bomba.caudal", "l/s", 7.90, 0.01},         {"impulsion.velocidad", "m/s", 0.88, 0.01},
        {"bomba.perdida_columna", "m", 10.97, 0.01}, {"bomba.potencia_motor", "HP", 50, 1e-9},
    };
    CaudalStudy *study = run_from_memory(*state, SAMPLE);
    for (size_t i = 0; i < sizeof FIGURES / sizeof *FIGURES; i++)
        assert_close(caudal_number(study, FIGURES[i].id, FIGURES[i].unit), FIGURES[i].published,
                     FIGURES[i].last_digit);
}

static void its_outputs_are_those_of_the_same_project_on_disk(void **state) {
    static const char *const STARTS[][2] = {
        {"informe.pdf", "%PDF-"},   {"calculos.xlsx", "PK"},  {"metrados.xlsx", "PK"},
        {"presupuesto.xlsx", "PK"}, {"resultados.json", "{"},
    };
    CaudalFiles outputs = caudal_render(run_from_memory(*state, SAMPLE), NULL);
    for (size_t i = 0; i < sizeof STARTS / sizeof *STARTS; i++) {
        const CaudalFile *file = must(*state, file_named(outputs, STARTS[i][0]));
        assert_memory_equal(file->bytes, STARTS[i][1], strlen(STARTS[i][1]));
    }
    const CaudalFile *model = must(*state, file_named(outputs, "red.inp"));
    assert_mentions(text_of(*state, *model), "[PIPES]");
    CaudalFile sheet = outputs.items[outputs.count - 1];
    assert_mentions(sheet.name, "planos/");
    assert_mentions(text_of(*state, sheet), "ENTITIES");

    const char *folder = make_scratch(*state);
    CaudalTexts paths = caudal_save(run(*state, caudal_open(*state, SAMPLE, NO_FILES)), folder);
    assert_int_equal(paths.count, outputs.count);
    assert_string_equal(paths.items[0], caudal_text(*state, "%s/informe.pdf", folder));
    assert_same_files(outputs, read_folder(*state, folder));
    remove_scratch(folder);
}

static void formats_give_the_same_bytes_alone_and_in_any_order(void **state) {
    CaudalFiles together = caudal_render(run_from_memory(*state, SAMPLE), NULL), apart = {0};
    CaudalStudy *study = run_from_memory(*state, SAMPLE);
    size_t count = 0;
    while (caudal_format(count))
        count++;
    while (count-- > 0) {
        CaudalFiles files = caudal_render(study, caudal_format(count)->name);
        assert_true(files.count > 0);
        for (size_t i = 0; i < files.count; i++)
            apart = with_file(*state, apart, files.items[i]);
    }
    assert_same_files(together, apart);
    assert_same_files(together, caudal_render(study, NULL));
}

static void a_format_that_the_study_lacks_is_no_error_but_an_unknown_one_is(void **state) {
    CaudalStudy *study = run(*state, open_text(*state, VILLAGE));
    assert_int_equal(caudal_render(study, "presupuesto.xlsx").count, 0);
    assert_false(caudal_failed(*state));
    assert_int_equal(caudal_render(study, "informe.pfd").count, 0);
    assert_string_equal(only_diagnostic(*state).hint, "¿quiso decir «informe.pdf»?");
}

static void a_value_says_what_it_is_and_where_it_came_from(void **state) {
    CaudalStudy *study = run(*state, open_text(*state, VILLAGE));
    const CaudalValue *flow = must(*state, caudal_value(study, "demanda.caudal_medio"));
    assert_close(flow->number, 1, 1e-12);
    assert_string_equal(flow->unit, "l/s");
    assert_string_equal(flow->text, "1.00\u00a0l/s");
    assert_string_equal(flow->origin, "formula");
    const CaudalValue *allowance = must(*state, caudal_value(study, "demanda.dotacion"));
    assert_string_equal(allowance->origin, "dato");
    assert_string_equal(allowance->span.file, "proyecto.yaml");
    assert_int_equal(allowance->span.line, 4);

    assert_close(caudal_number(study, "demanda.caudal_medio", "m³/d"), 86.4, 1e-9);
    assert_true(isnan(caudal_number(study, "demanda.caudal_medio", "m")));
    assert_true(isnan(caudal_number(study, "demanda.caudal_medio", "leguas")));
    assert_true(isnan(caudal_number(study, "proyecto.nombre", "")));
    assert_null(caudal_value(study, "demanda.nada"));
    assert_false(caudal_failed(*state));

    CaudalValues values = caudal_values(study);
    size_t names = 0;
    for (size_t i = 0; i < values.count; i++)
        names += strcmp(values.items[i].text, "Prueba") == 0 && isnan(values.items[i].number);
    assert_int_equal(names, 1);
}

static void an_override_can_make_a_check_fail(void **state) {
    CaudalProject *project = open_text(
        *state, VILLAGE "calculos: {doble: {formula: 2 * demanda.caudal_medio, maximo: 3 l/s}}");
    assert_int_equal(caudal_count_checks(run(*state, project), CAUDAL_FAILED), 0);
    caudal_override(project, "demanda.dotacion=200 l/hab/d");
    CaudalStudy *study = run(*state, project);
    assert_int_equal(caudal_count_checks(study, CAUDAL_FAILED), 1);
    CaudalChecks checks = caudal_checks(study);
    CaudalCheck last = checks.items[checks.count - 1];
    assert_string_equal(last.id, "calculos.doble");
    assert_string_equal(last.owner, "calculos");
    assert_int_equal(last.verdict, CAUDAL_FAILED);
    assert_mentions(last.value, "4.00");
    assert_mentions(last.limits, "≤");
    assert_false(caudal_failed(*state));
}

static void a_file_in_memory_hides_the_one_on_disk(void **state) {
    char profile[] = "distancia,cota\n0,0\n250,20\n500,46.96\n";
    CaudalProject *project = caudal_open(*state, SAMPLE, FILES(text_file("perfil.csv", profile)));
    memset(profile, '?', sizeof profile - 1); // the project has its own copy
    CaudalStudy *study = run(*state, project);
    assert_close(caudal_number(study, "impulsion.longitud", "m"), 500, 1e-9);
    assert_close(caudal_number(study, "poblacion.total", "hab"), 2274, 0.5);
}

static void templates_and_norms_may_be_in_memory(void **state) {
    caudal_set_templates(
        *state, NULL,
        FILES(text_file("normas/propia.yaml", "nombre: Propia\nfuente: Acuerdo\nvalores:\n"
                                              "  demanda.factor_maximo_diario: 1.7\n"),
              text_file("nota.md", "# Nota\n\n{% texto \"motivo\" pide=\"Diga por qué.\" %}\n")));
    CaudalProject *project = open_text(*state, "formato: 1\nproyecto: {nombre: A}\nnorma: propia\n"
                                               "demanda: {caudal_medio: 2 l/s}\n");
    caudal_set_document(project, "nota.md");
    CaudalStudy *study = run(*state, project);
    assert_close(caudal_number(study, "demanda.caudal_maximo_diario", "l/s"), 3.4, 1e-9);
    CaudalGaps gaps = caudal_gaps(study);
    assert_string_equal(caudal_diagnostics_text(*state), "");
    assert_int_equal(gaps.count, 1);
    assert_string_equal(gaps.items[0].place, "textos/motivo.md");
    assert_string_equal(gaps.items[0].request, "Diga por qué.");
    assert_int_equal(caudal_render(study, "informe.pdf").count, 1);
}

static void an_alternative_is_read_from_a_subfolder_in_memory(void **state) {
    CaudalFiles files = read_folder(*state, "samples/gravedad");
    const CaudalFile *own = must(*state, file_named(files, "proyecto.yaml"));
    const char *yaml =
        caudal_text(*state, "%s  alternativas: [{nombre: Igual, proyecto: otra/proyecto.yaml}]\n",
                    text_of(*state, *own));
    files = with_folder(*state, files, "samples/gravedad", "otra/");
    files = with_file(*state, files, text_file("proyecto.yaml", yaml));
    CaudalStudy *study = run(*state, caudal_open(*state, NULL, files));
    assert_close(caudal_number(study, "evaluacion.alternativa.inversion[1]", "PEN"),
                 caudal_number(study, "evaluacion.inversion", "PEN"), 0.005);
}

typedef struct {
    const char *folder;
    CaudalSession *session;
    CaudalFiles outputs;
} Job;

static void *do_job(void *context) {
    Job *job = context;
    job->session = caudal_begin();
    CaudalStudy *study = caudal_run(caudal_open(job->session, job->folder, NO_FILES));
    job->outputs = study ? caudal_render(study, NULL) : NO_FILES;
    return NULL;
}

static void sessions_work_side_by_side(void **state) {
    Job jobs[] = {{SAMPLE}, {"samples/gravedad"}};
    pthread_t threads[2];
    for (size_t i = 0; i < 2; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, do_job, &jobs[i]), 0);
    for (size_t i = 0; i < 2; i++)
        pthread_join(threads[i], NULL);
    for (size_t i = 0; i < 2; i++) {
        assert_same_files(jobs[i].outputs,
                          caudal_render(run_from_memory(*state, jobs[i].folder), NULL));
        caudal_end(jobs[i].session);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SESSION_TEST(a_study_in_memory_gives_the_published_figures),
        SESSION_TEST(its_outputs_are_those_of_the_same_project_on_disk),
        SESSION_TEST(formats_give_the_same_bytes_alone_and_in_any_order),
        SESSION_TEST(a_format_that_the_study_lacks_is_no_error_but_an_unknown_one_is),
        SESSION_TEST(a_value_says_what_it_is_and_where_it_came_from),
        SESSION_TEST(an_override_can_make_a_check_fail),
        SESSION_TEST(a_file_in_memory_hides_the_one_on_disk),
        SESSION_TEST(templates_and_norms_may_be_in_memory),
        SESSION_TEST(an_alternative_is_read_from_a_subfolder_in_memory),
        SESSION_TEST(sessions_work_side_by_side),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

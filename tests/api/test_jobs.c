// What the library does besides one study, all from memory; and cancelling.
#include "api/client.h"

#include <pthread.h>

static void a_comparison_leaves_its_studies_as_they_were(void **state) {
    CaudalProject *project = open_text(*state, VILLAGE);
    CaudalStudy *before = run(*state, project);
    CaudalFiles untouched = caudal_render(run(*state, project), NULL);
    caudal_override(project, "demanda.dotacion=150 l/hab/d");
    CaudalStudy *after = run(*state, project);
    const char *text = caudal_comparison_text(must(*state, caudal_compare(before, after)), true);
    assert_mentions(text, "[demanda.caudal_medio]: 1.00\u00a0l/s → 1.50\u00a0l/s (+50.00");
    assert_same_files(untouched, caudal_render(before, NULL));
    assert_string_equal(caudal_comparison_text(must(*state, caudal_compare(before, after)), true),
                        text);
}

static void an_audit_tells_an_error_from_what_inherits_it(void **state) {
    CaudalProject *project = open_text(*state, VILLAGE);
    assert_mentions(caudal_blank_claims(run(*state, project)), "demanda.caudal_medio");
    CaudalFile claims = text_file("cifras.csv", "ref,id,valor,unidad\n"
                                                "A,poblacion.total,864,hab\n"
                                                "B,demanda.caudal_medio,2.00,l/s\n"
                                                "C,demanda.caudal_maximo_diario,2.60,l/s\n");
    CaudalAudit *audit = must(*state, caudal_audit(project, claims));
    assert_int_equal(caudal_audit_mismatches(audit), 2);
    assert_mentions(caudal_audit_json(audit), "\"viene_de\": [\"B\"]");
    CaudalFiles outputs = caudal_audit_render(audit);
    must(*state, file_named(outputs, "auditoria.pdf"));
    must(*state, file_named(outputs, "auditoria.xlsx"));
    assert_same_files(outputs, caudal_audit_render(audit));
}

static void gather(void *text, const char *bytes, size_t size) {
    assert_true(strlen(text) + size < 1000);
    strncat(text, bytes, size);
}

// With no demand, the pressure is the 40 m between the reservoir and the node.
static void a_model_is_solved_and_reported(void **state) {
    CaudalFile model =
        text_file("modelo.inp", "[JUNCTIONS]\nA 10 0\n[RESERVOIRS]\nR 50\n"
                                "[PIPES]\nP R A 100 100 130\n[OPTIONS]\nUNITS LPS\n");
    CaudalNetwork *network = must(*state, caudal_network_open(*state, model, false));
    assert_mentions(caudal_network_summary(network), "Red de 0.10 km: 1 nudo");
    char json[1000] = "";
    caudal_network_json(network, (CaudalWriter){gather, json});
    assert_mentions(json, "\"A\":{\"carga\":50.0000,\"presion\":40.0000}");
    CaudalStudy *study = run(*state, caudal_network_project(network));
    assert_int_equal(caudal_render(study, "informe.pdf").count, 1);
}

static void every_starter_runs_without_being_saved(void **state) {
    CaudalTexts types = caudal_starter_types(*state);
    assert_mentions(caudal_enumerate(*state, types), "gravedad");
    assert_mentions(caudal_enumerate(*state, caudal_norms(*state)), "pe-rural");
    for (size_t i = 0; i < types.count; i++)
        run(*state, caudal_open(*state, NULL, caudal_starter(*state, types.items[i], NULL)));
}

static void a_new_project_stays_within_its_folder(void **state) {
    const char *scratch = make_scratch(*state);
    CaudalFiles files = FILES(text_file("proyecto.yaml", VILLAGE), text_file("../fuera.txt", "x"));
    assert_int_equal(caudal_create(*state, caudal_text(*state, "%s/p", scratch), files).count, 0);
    assert_string_equal(only_diagnostic(*state).code, "uso");
    assert_int_equal(read_folder(*state, scratch).count, 0);
    remove_scratch(scratch);
}

typedef struct {
    size_t calls, done, total;
    CaudalSession *to_cancel;
} Watcher;

static void watch(void *context, size_t done, size_t total) {
    Watcher *watcher = context;
    *watcher = (Watcher){watcher->calls + 1, done, total, watcher->to_cancel};
    if (watcher->to_cancel)
        caudal_cancel(watcher->to_cancel);
}

static void a_batch_reports_its_progress_and_each_row(void **state) {
    const char *folder = make_scratch(*state);
    CaudalFile table = text_file("t.csv", "nombre,poblacion.habitantes\nA,432\nB,muchos\nC,1728\n");
    Watcher watcher = {0};
    CaudalBatch batch =
        caudal_batch(open_text(*state, VILLAGE), table, folder, (CaudalProgress){watch, &watcher});
    assert_true(watcher.calls == 3 && watcher.done == 3 && watcher.total == 3);
    assert_int_equal(batch.generated, 2);
    assert_false(batch.rows[1].generated);
    assert_string_equal(batch.rows[1].place, "t.csv:3");
    assert_mentions(batch.rows[1].messages, "muchos");
    CaudalFiles saved = read_folder(*state, folder);
    must(*state, file_named(saved, "resumen.xlsx"));
    const CaudalFile *results = must(*state, file_named(saved, "C/resultados.json"));
    assert_mentions(text_of(*state, *results), "\"poblacion.total\": {\"valor\": 1728,");
    remove_scratch(folder);
}

// There are more rows than a batch ever runs at once.
static void a_batch_is_cancelled_from_its_progress(void **state) {
    enum { ROWS = 200 };
    const char *folder = make_scratch(*state), *table = "nombre,poblacion.habitantes\n";
    for (int i = 0; i < ROWS; i++)
        table = caudal_text(*state, "%sL%d,%d\n", table, i, 100 + i);
    Watcher watcher = {.to_cancel = *state};
    CaudalBatch batch = caudal_batch(open_text(*state, VILLAGE), text_file("t.csv", table), folder,
                                     (CaudalProgress){watch, &watcher});
    assert_string_equal(only_diagnostic(*state).code, "cancelado");
    assert_string_equal(batch.summary, "");
    assert_int_equal(batch.count, ROWS);
    assert_in_range(batch.generated, 1, ROWS - 1);
    CaudalFiles saved = read_folder(*state, folder);
    for (size_t i = 0; i < batch.count; i++) {
        const char *report = caudal_text(*state, "%s/informe.pdf", batch.rows[i].name);
        assert_int_equal(file_named(saved, report) != NULL, batch.rows[i].generated);
    }
    remove_scratch(folder);
}

static void *cancel(void *session) {
    caudal_cancel(session);
    return NULL;
}

static void a_cancel_before_the_run_stops_it_and_no_other_session(void **state) {
    CaudalProject *project = open_text(*state, VILLAGE);
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, cancel, *state), 0);
    pthread_join(thread, NULL);
    assert_null(caudal_run(project));
    assert_string_equal(only_diagnostic(*state).code, "cancelado");
    CaudalSession *other = caudal_begin();
    run(other, open_text(other, VILLAGE));
    caudal_end(other);
}

static void a_cancel_after_the_run_saves_nothing_and_keeps_the_values(void **state) {
    const char *folder = make_scratch(*state);
    CaudalStudy *study = run(*state, open_text(*state, VILLAGE));
    caudal_cancel(*state);
    assert_int_equal(caudal_save(study, folder).count, 0);
    assert_int_equal(read_folder(*state, folder).count, 0);
    assert_string_equal(only_diagnostic(*state).code, "cancelado");
    assert_close(caudal_number(study, "demanda.caudal_medio", "l/s"), 1, 1e-12);
    remove_scratch(folder);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SESSION_TEST(a_comparison_leaves_its_studies_as_they_were),
        SESSION_TEST(an_audit_tells_an_error_from_what_inherits_it),
        SESSION_TEST(a_model_is_solved_and_reported),
        SESSION_TEST(every_starter_runs_without_being_saved),
        SESSION_TEST(a_new_project_stays_within_its_folder),
        SESSION_TEST(a_batch_reports_its_progress_and_each_row),
        SESSION_TEST(a_batch_is_cancelled_from_its_progress),
        SESSION_TEST(a_cancel_before_the_run_stops_it_and_no_other_session),
        SESSION_TEST(a_cancel_after_the_run_saves_nothing_and_keeps_the_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

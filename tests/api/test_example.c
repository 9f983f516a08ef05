// The example of docs/library.md.
#include "api/client.h"

static double average_flow(const char *yaml) {
    CaudalSession *session = caudal_begin();
    CaudalFile file = {"proyecto.yaml", yaml, strlen(yaml)};
    CaudalProject *project = caudal_open(session, NULL, (CaudalFiles){&file, 1});
    caudal_override(project, "demanda.dotacion=150 l/hab/d");

    CaudalStudy *study = caudal_run(project);
    double flow = NAN;
    if (study) {
        flow = caudal_number(study, "demanda.caudal_medio", "l/s");
        CaudalFiles report = caudal_render(study, "informe.pdf");
        for (size_t i = 0; i < report.count; i++)
            printf("%s: %zu bytes\n", report.items[i].name, report.items[i].size);
    }
    CaudalDiagnostics messages = caudal_diagnostics(session);
    for (size_t i = 0; i < messages.count; i++)
        printf("%s: %s\n", messages.items[i].key, messages.items[i].message);

    caudal_end(session);
    return flow;
}

static void the_example_calculates_or_says_why_not(void **state) {
    (void)state;
    assert_close(average_flow(VILLAGE), 1.5, 1e-12);
    assert_true(isnan(average_flow("formato: 1\n")));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_example_calculates_or_says_why_not)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/drawings.h"

#include "support/project.h"

#include <glob.h>
#include <libgen.h>

static void every_figure_and_sheet_of_every_sample_is_clean(void **state) {
    glob_t projects = {0};
    assert_int_equal(glob("samples/*/proyecto.yaml", 0, NULL, &projects), 0);
    Studio studio = studio_open(*state);
    size_t drawn = 0;
    for (size_t i = 0; i < projects.gl_pathc; i++) {
        studio.ledger = RUN(*state, .folder = dirname(projects.gl_pathv[i]))->ledger;
        Figures figures = ledger_figures(studio.ledger);
        VEC_EACH (j, figures)
            assert_true(draw_cleanly(&studio, figures.items[j])->shapes.count > 0);
        drawn += figures.count + draw_sheets_cleanly(&studio).count;
    }
    assert_true(drawn > projects.gl_pathc);
    globfree(&projects);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_figure_and_sheet_of_every_sample_is_clean),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

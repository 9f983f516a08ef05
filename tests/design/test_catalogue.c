#include "support/project.h"

#include "design/catalogue/catalogue.h"

static const double INCH = 0.0254;

static Design *open_design(Arena *arena) {
    Study *study = RUN(arena, .yaml = "");
    Reader *reader = NEW(arena, Reader);
    *reader = (Reader){study->ledger, study->files};
    Design *design = NEW(arena, Design);
    *design = (Design){arena, study->diagnostics, study->ledger, reader};
    return design;
}

static void sizes_are_those_that_the_studies_use(void **state) {
    Design *design = open_design(*state);
    const PipeSize *light =
        series_size(catalogue_series(design, S("hg LIVIANO"), (Span){0}), 4 * INCH);
    assert_near(light->bore, 4.212 * INCH, 1e-9);
    assert_near(light->series->rating, 700 * 0.70307, 0.01);
    const PipeSeries *iso = catalogue_series(design, S("PVC ISO 4422 clase 15"), (Span){0});
    assert_near(series_size(iso, 0.160)->bore, 0.1376, 1e-9);
    assert_null(series_size(iso, 6 * INCH));
    assert_int_equal(design->diagnostics->errors, 0);
}

static void every_size_adds_up_and_a_higher_class_is_never_thinner(void **state) {
    static const char *const FAMILIES[] = {
        "PVC SDR 26", "PVC ISO 4422 clase 10", "PVC NTP 399.002 clase 10", "PEAD PE100 SDR 11",
        "HG liviano", "HG cédula 40",          "acero cédula 40"};
    Design *design = open_design(*state);
    for (size_t f = 0; f < COUNT_OF(FAMILIES); f++) {
        SeriesList family =
            catalogue_family(design, catalogue_series(design, str_from(FAMILIES[f]), (Span){0}));
        VEC_EACH (i, family)
            VEC_EACH (j, family.items[i]->sizes) {
                const PipeSize *size = family.items[i]->sizes.items[j];
                const PipeSize *lighter =
                    i ? series_size(family.items[i - 1], size->nominal) : NULL;
                assert_near(size->bore, size->outside - 2 * size->wall, 2.1e-5);
                assert_true(!lighter || lighter->wall <= size->wall);
            }
    }
}

static void inches_are_named_by_their_fractions(void **state) {
    Units units = {*state};
    assert_str(nominal_label(*state, 0.75 * INCH, unit_of(&units, "pulg")), "3/4\"");
    assert_str(nominal_label(*state, 2.5 * INCH, unit_of(&units, "pulg")), "2 1/2\"");
    assert_str(nominal_key(*state, 2.5 * INCH, unit_of(&units, "pulg")), "2.5");
    assert_str(nominal_label(*state, 0.16, unit_of(&units, "m")), "DN 160");
}

static void tables_of_losses_are_read_between_their_rows(void **state) {
    Design *design = open_design(*state);
    const Fitting *bend = catalogue_fitting(design, S("Codo de 45°"));
    assert_near(catalogue_equivalent_length(design, bend, 10 * INCH), 3.8, 1e-12);
    assert_near(catalogue_equivalent_length(design, bend, 0.7), 2 * 5.3, 1e-12);
    assert_near(catalogue_transition(design, TRANSITION_CONTRACTION, 2, 3.75), 0.35, 1e-12);
    assert_near(catalogue_transition(design, TRANSITION_EXPANSION, 2.25, 3), 0.585, 1e-12);
    assert_near(catalogue_transition(design, TRANSITION_EXPANSION, 2, 0.1), 0.60, 1e-12);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(sizes_are_those_that_the_studies_use),
        ARENA_TEST(every_size_adds_up_and_a_higher_class_is_never_thinner),
        ARENA_TEST(inches_are_named_by_their_fractions),
        ARENA_TEST(tables_of_losses_are_read_between_their_rows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/report.h"

#include "components/registry.h"
#include "design/component.h"
#include "template/syntax/syntax.h"

static bool has(Str text, const char *part) {
    return str_find(text, str_from(part)) != STR_NOT_FOUND;
}

// A mistake in a branch that no sample takes would otherwise wait for a user to find it.
static void every_built_in_template_parses(void **state) {
    const Study *study = RUN(*state, .yaml = "");
    Scanner *scanner = scanner_create(study->diagnostics, study->ledger->units, &TEMPLATE_LANGUAGE);
    Strs paths = paths_like(*state, "templates/documentos/*/*.md");
    VEC_EACH (i, paths) {
        Str name = str_skip(paths.items[i], S("templates/").size);
        syntax_parse(scanner, files_text(study->files, name, (Span){0}), INT32_MAX);
    }
    assert_str(messages(study), "");
}

static void assert_template(const Study *study, const char *folder, const char *name) {
    files_text(study->files, str_format(study->arena, "documentos/%s/%s.md", folder, name),
               (Span){0});
    assert_str(messages(study), "");
}

static void every_component_and_method_has_its_texts(void **state) {
    static const char *const FOLDERS[] = {"componentes", "descripciones", "metas", "mantenimiento"};
    const Study *study = RUN(*state, .yaml = "");
    ComponentTypes types = registry_types(*state, &BUILT_IN_REGISTRY);
    VEC_EACH (type, types)
        for (size_t i = 0; i < COUNT_OF(FOLDERS); i++)
            assert_template(study, FOLDERS[i], types.items[type]->name);
    Formulas formulas = every_formula(*state);
    VEC_EACH (i, formulas)
        if (formulas.items[i]->topic)
            assert_template(study, "teoria", formulas.items[i]->topic);
}

static void the_samples_have_no_gaps_in_any_document(void **state) {
    Strs projects = paths_like(*state, "samples/*/proyecto.yaml");
    VEC_EACH (i, projects) {
        Str folder = str_slice(projects.items[i], 0, str_find_last(projects.items[i], '/'));
        const Study *study = RUN(*state, .folder = str_cstr(*state, folder));
        VEC_EACH (j, study->ledger->topics)
            assert_template(study, "teoria", str_cstr(*state, study->ledger->topics.items[j]));
        for (const char *const *name = BUILT_IN_DOCUMENTS; *name; name++)
            if (has(report_text(study, *name), "Pendiente de redacción"))
                fail_msg("%.*s has a gap in its %s", SV(folder), *name);
    }
}

static void a_document_alone_has_just_its_own_chapters(void **state) {
    const Study *study = RUN(*state, .yaml = "",
                             .files = {{"capitulos/2.md", "# Suelos\nArcilla."},
                                       {"capitulos/1.md", "## Clima\nSeco."},
                                       {"anexos/a.md", "# Actas\nUna."}});
    for (const char *const *name = BUILT_IN_DOCUMENTS; *name; name++) {
        Str text = report_text(study, *name);
        assert_contains(text, "\n# Clima\nSeco.\n# Suelos\nArcilla.");
        assert_contains(text, "\n# Actas\nUna.");
        assert_false(has(text, "# Población") || has(text, "# Presupuesto") ||
                     has(text, "# Conclusiones") || has(text, "# Planos"));
    }
}

static const char VILLAGE[] =
    "poblacion: {habitantes: 1000, periodo: 2 años, crecimiento: {tasa: 10 %}}\n"
    "demanda: {dotacion: 86.4 l/hab/d, factor_maximo_diario: 1.5, factor_maximo_horario: 2}\n"
    "sistema:\n"
    "  pozo: {tipo: pozo, cota: 100 m, profundidad_bomba: 20 m, caudal_seguro: 2 l/s}\n"
    "  tanque: {tipo: tanque, desde: pozo, cota: 50 m, regulacion: 25 %}\n";

// The peak day takes 1.815 l/s.
static void a_failed_check_reaches_the_summary_and_the_conclusions(void **state) {
    const Study *sound = RUN(*state, .yaml = VILLAGE);
    const Study *dry = RUN(*state, .yaml = VILLAGE, .fixed = {"pozo.caudal_seguro=1 l/s"});
    for (const char *const *name = BUILT_IN_DOCUMENTS; *name; name++) {
        Str text = report_text(dry, *name);
        assert_contains(text,
                        "Lo que falta resolver\n- **Pozo****.** Rendimiento de la fuente: 1 l/s");
        assert_contains(text, "no puede darse por conforme");
        text = report_text(sound, *name);
        assert_false(has(text, "Lo que falta resolver") ||
                     has(text, "no puede darse por conforme"));
    }
}

static void the_theory_covers_just_the_methods_used(void **state) {
    Str text = report_text(RUN(*state, .yaml = VILLAGE), "monografia");
    assert_contains(text, "# Marco teórico");
    assert_contains(text, "## Volumen de almacenamiento");
    assert_false(has(text, "Matrices de impacto") || has(text, "Desinfección con cloro"));
}

static void a_project_replaces_a_built_in_file_by_its_name(void **state) {
    const Study *study = RUN(*state, .yaml = VILLAGE,
                             .files = {{"documentos/componentes/pozo.md", "Cota {{ c.cota }}."}});
    assert_contains(report_text(study, "memoria"), "\nCota 100 m.\n");
}

static void a_folder_is_a_document_that_includes_its_own_files_first(void **state) {
    const Study *study = RUN(
        *state, .yaml = "",
        .files = {{"informe/documento.md", "{% incluir \"a.md\" %}"}, {"informe/a.md", "Mío."}});
    assert_str(report_text(study, "informe"), "Mío.");
}

static void a_budget_alone_has_no_design_chapters(void **state) {
    const Study *study =
        RUN(*state, .yaml = "costos: {presupuesto: p.csv}",
            .files = {{"p.csv", "ítem,descripción,unidad,cantidad,precio unitario\n"
                                "1,Zanja,m,100,12.50\n"}});
    for (const char *const *name = BUILT_IN_DOCUMENTS; *name; name++) {
        Str text = report_text(study, *name);
        assert_contains(text, "El presupuesto es de **1250.00 USD**");
        assert_false(has(text, "# Población") || has(text, "# Memoria de cálculo") ||
                     has(text, "mantenimiento") || has(text, "# Derechos"));
    }
}

static void a_network_alone_has_no_demand_or_costs(void **state) {
    const Study *study = RUN(*state, .yaml = "sistema: {red: {tipo: red, modelo: r.inp}}",
                             .files = {{"r.inp", "[JUNCTIONS]\nA 0 1\n[RESERVOIRS]\nR 30\n[PIPES]\n"
                                                 "T R A 100 50 140\n[OPTIONS]\nUnits LPS\n"}});
    for (const char *const *name = BUILT_IN_DOCUMENTS; *name; name++) {
        Str text = report_text(study, *name);
        assert_contains(text, "# Red de distribución");
        assert_false(has(text, "# Población") || has(text, "# Demanda de agua") ||
                     has(text, "# Presupuesto") || has(text, "ambiental"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_built_in_template_parses),
        ARENA_TEST(every_component_and_method_has_its_texts),
        ARENA_TEST(the_samples_have_no_gaps_in_any_document),
        ARENA_TEST(a_document_alone_has_just_its_own_chapters),
        ARENA_TEST(a_failed_check_reaches_the_summary_and_the_conclusions),
        ARENA_TEST(the_theory_covers_just_the_methods_used),
        ARENA_TEST(a_project_replaces_a_built_in_file_by_its_name),
        ARENA_TEST(a_folder_is_a_document_that_includes_its_own_files_first),
        ARENA_TEST(a_budget_alone_has_no_design_chapters),
        ARENA_TEST(a_network_alone_has_no_demand_or_costs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/site.h"

#include "support/report.h"

Site *site_of(Study *study) {
    Site *site = NEW(study->arena, Site);
    *site = (Site){study, {study->ledger, study->files}, {study->ledger}};
    return site;
}

Site *site_with(Arena *arena, Project project) {
    project.yaml = "";
    return site_of(run_project(arena, project));
}

Scope *site_component(const Site *site, const char *name, const char *title) {
    return scope_create(site->study->ledger, str_from(name), str_from(title), (Span){0});
}

const Scope *with_data(const Scope *scope, const char *data) {
    for (Str rest = str_from(data); rest.size > 0;) {
        Str value = str_cut(&rest, '|'), name = str_cut(&value, '=');
        Quantity quantity = {0};
        bool number = quantity_read(scope->ledger->units, value, (QuantityRule){0}, &quantity, NULL,
                                    (Span){0});
        ledger_add(scope, name,
                   (Entry){.label = name,
                           .value = quantity.value,
                           .unit = quantity.unit,
                           .text = number ? S("") : value,
                           .is_text = !number});
    }
    return scope;
}

static const Section *read_section(const Site *site, const char *name, const Key *keys,
                                   const char *yaml) {
    const Study *study = site->study;
    const Source *source =
        source_create(study->arena, str_format(study->arena, "%s.yaml", name), str_from(yaml));
    const Scope *scope =
        scope_create(study->ledger, str_from(name), str_from(name), (Span){source});
    return section_read(&site->reader, yaml_read(study->arena, study->diagnostics, source), keys,
                        scope);
}

Study *try_costs(Site *site, const char *yaml) {
    site->costing =
        costs_calculate(&site->works, S(""), read_section(site, "costos", COST_KEYS, yaml));
    return site->study;
}

Study *try_evaluation(Site *site, const Demand *demand, const char *yaml) {
    evaluation_calculate((EvaluationBasis){&site->works, site->costing, .demand = demand},
                         read_section(site, "evaluacion", EVALUATION_KEYS, yaml));
    return site->study;
}

Study *costs_of(Site *site, const char *yaml) {
    Study *study = try_costs(site, yaml);
    assert_str(messages(study), "");
    return study;
}

Str section_text(const Study *study, const char *template) {
    Str page = str_format(study->arena, "{%% incluir \"%s\" %%}\n", template);
    write_file(study->arena, study->request.folders.project, "seccion.md", page);
    return report_text(study, "seccion.md");
}

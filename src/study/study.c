#include "study/study.h"

#include "components/registry.h"
#include "costs/costs.h"
#include "costs/evaluation.h"
#include "design/demand/demand.h"
#include "design/environment/environment.h"
#include "design/population/population.h"
#include "design/system/system.h"
#include "design/system/system_model.h"
#include "design/water/water.h"
#include "input/yaml/path.h"
#include "ledger/adoption.h"
#include "study/calculations.h"
#include "study/prelude.h"
#include "study/reruns.h"
#include "study/summary.h"

static bool sound(const Study *study) {
    return !ledger_cancelled(study->ledger) && study->diagnostics->errors == 0;
}

// The section, if the project has it and nothing has failed so far.
static const Section *wanted(const Study *study, const char *name) {
    return sound(study) && given(study->project, name) ? subsection(study->project, name) : NULL;
}

static void design_works(const Study *study, Design *design) {
    const Section *section = wanted(study, "poblacion");
    if (section)
        design->population = population_design(design, section);
    if (sound(study) && (design->population || wanted(study, "demanda")))
        design->demand = demand_design(design, subsection(study->project, "demanda"));
    if (sound(study))
        system_design(design);
    if (sound(study) && design->demand)
        supply_design(design);
    if (wanted(study, "calidad"))
        water_design(design, wanted(study, "calidad"));
    if (wanted(study, "ambiente"))
        environment_design(design, wanted(study, "ambiente"));
    if (sound(study) && !study->request.rerun)
        system_model_design(design);
}

static void calculate(Study *study, Design *design, Calculations *own) {
    publish_identity(study);
    design_works(study, design);
    study->people = design->population ? design->population->horizon.total : NULL;
    if (sound(study))
        calculations_advance(own);
    const Costing *costing = NULL;
    if (wanted(study, "costos"))
        costing = costs_calculate(design->works, peek_text(design->project, "modalidad"),
                                  wanted(study, "costos"));
    study->cost = costing_total(costing);
    if (sound(study))
        calculations_advance(own);
    if (wanted(study, "evaluacion"))
        evaluation_calculate(
            (EvaluationBasis){design->works, costing, design->population, design->demand},
            wanted(study, "evaluacion"));
    if (sound(study) && !study->request.rerun)
        study_reruns(study);
    if (sound(study))
        calculations_finish(own);
    if (sound(study))
        norm_check_criteria(design->norm);
    if (sound(study))
        review_overrides(study->ledger);
    if (sound(study) && !study->request.rerun)
        publish_summary(study->ledger);
}

Study *study_run(Arena *arena, Diagnostics *diagnostics, StudyRequest request) {
    Study *study = NEW(arena, Study);
    *study = (Study){arena, diagnostics, request, files_create(arena, diagnostics, request.folders),
                     ledger_create(arena, diagnostics)};
    study->ledger->cancel = request.cancel;
    if (request.earlier) {
        study->files->earlier = request.earlier->files;
        study->ledger->earlier = request.earlier->ledger;
    }
    const Source *source =
        request.source ? request.source : files_text(study->files, request.file, (Span){0});
    const Node *root = files_yaml(study->files, source);
    if (root)
        yaml_guide(diagnostics, root, S(""));
    if (!root || !read_format(study, root))
        return study;
    read_overrides(study, root);
    read_currencies(study, root);
    Reader *reader = NEW(arena, Reader);
    *reader = (Reader){study->ledger, study->files, read_norm(study, root)};
    const Scope *top = scope_create(study->ledger, S(""), S("Proyecto"), (Span){source});
    study->project = section_read(reader, root, PROJECT_KEYS, top);

    Design *design = NEW(arena, Design);
    *design = (Design){arena,
                       diagnostics,
                       study->ledger,
                       reader,
                       reader->norm,
                       study->project,
                       subsection(study->project, "proyecto")};
    design->registry = request.registry ? request.registry : &BUILT_IN_REGISTRY;
    design->works = NEW(arena, Works);
    design->works->ledger = study->ledger;
    system_read(design, root);
    Calculations *own = calculations_read(study->ledger, input_rows(study->project, "calculos"));
    if (sound(study))
        calculate(study, design, own);
    return study;
}

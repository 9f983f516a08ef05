// caudal comparar
#include "cli/command.h"

static const Option ALL_OPTION = {"--todo", NULL, "Lista todos los cambios, no solo los mayores."};

// NULL after an error.
static CaudalStudy *run_side(Invocation *call, const char *path, bool overridden) {
    CaudalProject *project = open_project(call, path);
    if (caudal_failed(call->session))
        return NULL;
    if (!overridden)
        caudal_clear_overrides(project);
    CaudalStudy *study = caudal_run(project);
    if (!study)
        caudal_report(call->session, CAUDAL_NOTE, "los errores son de «%s»", path);
    return study;
}

static Status compare(Invocation *call) {
    CaudalStudy *before = run_side(call, call->operands[0], false);
    CaudalStudy *after = before ? run_side(call, call->operands[1], true) : NULL;
    const CaudalComparison *comparison = after ? caudal_compare(before, after) : NULL;
    if (!comparison)
        return STATUS_BAD_INPUT;
    if (has_option(call, &JSON_OPTION))
        print_text(call, caudal_comparison_json(comparison));
    else
        print_text(call, caudal_comparison_text(comparison, has_option(call, &ALL_OPTION)));
    return STATUS_DONE;
}

const Command COMPARE_COMMAND = {
    "comparar",
    "A B",
    2,
    2,
    "Muestra qué cambió entre dos proyectos, y qué resultó de ello.",
    "Primero los datos; luego las verificaciones, elecciones, totales, partidas y demás\n"
    "resultados. --fijar se aplica solo a B: «caudal comparar p p --fijar …» mide un cambio.",
    {&ALL_OPTION, &JSON_OPTION, &FIX_OPTION, &TEMPLATES_OPTION},
    compare};

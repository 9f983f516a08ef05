// caudal revisar
#include "cli/command.h"

#include <string.h>

static const Option CLAIMS_OPTION = {"--cifras", "ARCHIVO",
                                     "Escribe la tabla de cifras que se llena para «auditar»."};

static void print_checks(Invocation *call, CaudalStudy *study) {
    CaudalChecks checks = caudal_checks(study);
    for (size_t i = 0; i < checks.count; i++) {
        const CaudalCheck *check = &checks.items[i];
        if (i == 0 || strcmp(check->owner, checks.items[i - 1].owner) != 0)
            print(call, "%s\n", check->owner_title);
        print(call, "  %-14s%s\n", check->verdict_label, check->message);
    }
    if (checks.count == 0)
        print_text(call, "El proyecto no tiene errores, ni nada que verificar.\n");
    else
        print(call, "\nCumplen: %zu. Advertencias: %zu. No cumplen: %zu. Sin verificar: %zu.\n",
              caudal_count_checks(study, CAUDAL_PASSED), caudal_count_checks(study, CAUDAL_WARNED),
              caudal_count_checks(study, CAUDAL_FAILED),
              caudal_count_checks(study, CAUDAL_NOT_MADE));
}

static void print_gaps(Invocation *call, CaudalGaps gaps) {
    if (gaps.count > 0)
        print_text(call, "\nTextos por escribir\n");
    for (size_t i = 0; i < gaps.count; i++)
        print(call, "  %s: %s\n", gaps.items[i].place, gaps.items[i].request);
}

static Status review(Invocation *call) {
    CaudalStudy *study = caudal_run(open_project(call, call->operands[0]));
    CaudalGaps gaps = study ? caudal_gaps(study) : (CaudalGaps){0};
    if (caudal_failed(call->session))
        return STATUS_BAD_INPUT;
    if (has_option(call, &JSON_OPTION)) {
        CaudalFiles results = caudal_render(study, "resultados.json");
        for (size_t i = 0; i < results.count; i++)
            print_bytes(call, results.items[i].bytes, results.items[i].size);
    } else {
        print_checks(call, study);
        print_gaps(call, gaps);
    }
    if (has_option(call, &CLAIMS_OPTION))
        print_paths(call, caudal_save_blank_claims(study, option_value(call, &CLAIMS_OPTION)));
    return caudal_count_checks(study, CAUDAL_FAILED) > 0 ? STATUS_FINDINGS : STATUS_DONE;
}

const Command REVIEW_COMMAND = {
    "revisar",
    "PROYECTO",
    1,
    1,
    "Calcula el proyecto y lista sus verificaciones y lo que falta escribir.",
    "Termina con el estado 1 si alguna verificación no cumple. Con --json escribe lo mismo que\n"
    "resultados.json o, si los datos tienen errores, la lista de sus «diagnosticos».",
    {&JSON_OPTION, &FIX_OPTION, &DOCUMENT_OPTION, &TEMPLATES_OPTION, &CLAIMS_OPTION},
    review,
    .errors_as_json = true};

// caudal generar
#include "cli/command.h"

#include <string.h>

static const Option ATTACH_OPTION = {
    "--adjuntar", NULL, "Incrusta en el PDF todos los archivos leídos, para rehacerlo."};

static void print_pending(Invocation *call, CaudalStudy *study) {
    size_t failed = caudal_count_checks(study, CAUDAL_FAILED);
    size_t warned = caudal_count_checks(study, CAUDAL_WARNED);
    size_t gaps = caudal_gaps(study).count;
    if (failed + warned + gaps == 0)
        return;
    print(call, "\nVerificaciones que no cumplen: %zu. Advertencias: %zu.", failed, warned);
    if (gaps > 0)
        print(call, " Textos por escribir: %zu.", gaps);
    print_text(call, "\n«caudal revisar» da el detalle.\n");
}

Status generate_outputs(Invocation *call, CaudalProject *project, const char *folder) {
    CaudalStudy *study = caudal_run(project);
    if (study)
        print_paths(call, caudal_save(study, folder));
    if (caudal_failed(call->session))
        return STATUS_BAD_INPUT;
    if (!has_option(call, &JSON_OPTION))
        print_pending(call, study);
    return STATUS_DONE;
}

static Status generate(Invocation *call) {
    CaudalProject *project = open_project(call, call->operands[0]);
    caudal_set_attachment(project, has_option(call, &ATTACH_OPTION));
    const char *folder = option_value(call, &OUTPUT_OPTION);
    if (!folder) {
        const char *own = caudal_project_folder(project), *slash = strrchr(own, '/');
        folder = caudal_text(call->session, "%s%ssalida", own, slash && !slash[1] ? "" : "/");
    }
    return generate_outputs(call, project, folder);
}

const Command GENERATE_COMMAND = {
    "generar",
    "PROYECTO",
    1,
    1,
    "Escribe el informe, los libros de Excel y los planos.",
    "PROYECTO es una carpeta o su proyecto.yaml. Sin -o, escribe en PROYECTO/salida. Una\n"
    "verificación que no cumple no detiene el informe: queda dicha en él.",
    {&OUTPUT_OPTION, &DOCUMENT_OPTION, &FIX_OPTION, &TEMPLATES_OPTION, &ATTACH_OPTION},
    generate};

// caudal auditar
#include "cli/command.h"

static Status audit(Invocation *call) {
    CaudalAudit *done =
        caudal_audit(open_project(call, call->operands[0]), (CaudalFile){call->operands[1]});
    if (!done)
        return STATUS_BAD_INPUT;
    print_text(call,
               has_option(call, &JSON_OPTION) ? caudal_audit_json(done) : caudal_audit_text(done));
    if (has_option(call, &OUTPUT_OPTION))
        print_paths(call, caudal_audit_save(done, option_value(call, &OUTPUT_OPTION)));
    return caudal_audit_mismatches(done) > 0 ? STATUS_FINDINGS : STATUS_DONE;
}

const Command AUDIT_COMMAND = {
    "auditar",
    "PROYECTO CIFRAS",
    2,
    2,
    "Compara las cifras de un documento con las calculadas.",
    "CIFRAS es una tabla con las columnas ref, id, valor y unidad; «caudal revisar PROYECTO\n"
    "--cifras ARCHIVO» escribe una para llenar. Cada cifra coincide, es un error de ese paso, o\n"
    "es heredada de un error anterior. Con -o escribe el informe y el libro de la auditoría.",
    {&JSON_OPTION, &OUTPUT_OPTION, &FIX_OPTION, &TEMPLATES_OPTION},
    audit};

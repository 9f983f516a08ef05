// caudal auditar
#include "cli/command.h"

static Status run(Invocation *call) {
    diag_error(call->diagnostics, (Span){0}, "«auditar» todavía no está disponible");
    return STATUS_BAD_INPUT;
}

const Command AUDIT_COMMAND = {
    "auditar", "PROYECTO CIFRAS", 2, 2, "Compara las cifras de un documento con las calculadas.",
    .run = run};

// caudal explicar
#include "cli/command.h"

static Status run(Invocation *call) {
    diag_error(call->diagnostics, (Span){0}, "«explicar» todavía no está disponible");
    return STATUS_BAD_INPUT;
}

const Command EXPLAIN_COMMAND = {
    "explicar", "PROYECTO ID", 2, 2, "Muestra cómo se llegó a un valor.", .run = run};

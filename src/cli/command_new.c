// caudal nuevo
#include "cli/command.h"

static Status run(Invocation *call) {
    diag_error(call->diagnostics, (Span){0}, "«nuevo» todavía no está disponible");
    return STATUS_BAD_INPUT;
}

const Command NEW_COMMAND = {"nuevo", "CARPETA", 1, 1, "Crea un proyecto comentado.", .run = run};

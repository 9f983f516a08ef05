// caudal comparar
#include "cli/command.h"

static Status run(Invocation *call) {
    diag_error(call->diagnostics, (Span){0}, "«comparar» todavía no está disponible");
    return STATUS_BAD_INPUT;
}

const Command COMPARE_COMMAND = {"comparar", "A B", 2, 2, "Muestra qué cambió entre dos proyectos.",
                                 .run = run};

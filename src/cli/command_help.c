// caudal ayuda
#include "cli/command.h"

static Status run(Invocation *call) {
    diag_error(call->diagnostics, (Span){0}, "«ayuda» todavía no está disponible");
    return STATUS_BAD_INPUT;
}

const Command HELP_COMMAND = {"ayuda",   "[TEMA]", 0, 1, "Explica las órdenes y las claves.",
                              .run = run};

// caudal red
#include "cli/command.h"

static Status run(Invocation *call) {
    diag_error(call->diagnostics, (Span){0}, "«red» todavía no está disponible");
    return STATUS_BAD_INPUT;
}

const Command NETWORK_COMMAND = {"red",     "ARCHIVO.inp", 1, 1, "Resuelve un modelo de EPANET.",
                                 .run = run};

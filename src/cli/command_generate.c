// caudal generar
#include "cli/command.h"

static Status run(Invocation *call) {
    diag_error(call->diagnostics, (Span){0}, "«generar» todavía no está disponible");
    return STATUS_BAD_INPUT;
}

const Command GENERATE_COMMAND = {
    "generar", "PROYECTO", 1, 1, "Escribe el informe, los libros y los planos.", .run = run};

// caudal lote
#include "cli/command.h"

static Status run(Invocation *call) {
    diag_error(call->diagnostics, (Span){0}, "«lote» todavía no está disponible");
    return STATUS_BAD_INPUT;
}

const Command BATCH_COMMAND = {
    "lote", "BASE TABLA", 2, 2, "Genera un estudio por cada fila de una tabla.", .run = run};

// caudal lote
#include "cli/command.h"

#include <stdio.h>
#include <string.h>

static void show_progress(void *context, size_t done, size_t total) {
    (void)context;
    fprintf(stderr, "\r%zu de %zu estudios%s", done, total, done == total ? "\n" : "");
}

// Rows that share a fault, such as a misspelt header, have it told once.
static void print_messages(CaudalBatch done) {
    for (size_t i = 0; i < done.count; i++) {
        const CaudalBatchRow *row = &done.rows[i];
        bool told = row->messages[0] == '\0';
        for (size_t j = 0; j < i && !told; j++)
            told = strcmp(done.rows[j].messages, row->messages) == 0;
        if (!told)
            fprintf(stderr, "%s: en esta fila:\n%s", row->place, row->messages);
    }
}

static Status batch(Invocation *call) {
    const char *folder = option_value(call, &OUTPUT_OPTION);
    if (!folder) {
        caudal_report(call->session, CAUDAL_ERROR, "falta la carpeta de salida");
        caudal_hint(call->session, "añada «-o CARPETA»");
    }
    CaudalProgress progress = {.report = caudal_has_terminal() ? show_progress : NULL};
    CaudalBatch done = caudal_batch(open_project(call, call->operands[0]),
                                    (CaudalFile){call->operands[1]}, folder, progress);
    print_messages(done);
    if (done.summary[0] != '\0')
        print(call, "Estudios generados: %zu de %zu.\n%s\n", done.generated, done.count,
              done.summary);
    return STATUS_DONE;
}

const Command BATCH_COMMAND = {
    "lote",
    "BASE TABLA",
    2,
    2,
    "Genera un estudio por cada fila de una tabla.",
    "La primera columna de TABLA es «nombre». Las demás son identificadores que se fijan, como\n"
    "«poblacion.viviendas», o archivos que se cambian, como «impulsion.perfil», que se buscan en\n"
    "la carpeta de BASE. Una celda vacía deja el valor de BASE. Hace falta -o.",
    {&OUTPUT_OPTION, &DOCUMENT_OPTION, &FIX_OPTION, &TEMPLATES_OPTION},
    batch};

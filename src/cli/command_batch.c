// caudal lote
#include "cli/batch/batch.h"

#include "cli/deliver.h"

// Rows that share a fault, such as a misspelt header, have it told once.
static size_t report_rows(Invocation *call, Localities localities) {
    Map told = {0};
    size_t bad = 0;
    VEC_EACH (i, localities) {
        const Locality *locality = &localities.items[i];
        bad += locality->bad;
        if (locality->messages.size == 0)
            continue;
        const Locality *first = map_get(&told, locality->messages);
        if (!first) {
            map_put(call->arena, &told, locality->messages, locality);
            Str place = span_place(call->arena, locality->span);
            fprintf(stderr, "%.*s: en esta fila:\n%.*s", SV(place), SV(locality->messages));
        }
        if (locality->bad)
            diag_error(call->diagnostics, locality->span, "no se generó «%.*s»: %.*s",
                       SV(locality->name), SV(locality->remarks));
    }
    return bad;
}

static Status batch(Invocation *call) {
    Str folder = option_value(call, &OUTPUT_OPTION);
    if (folder.size == 0) {
        diag_error(call->diagnostics, (Span){0}, "falta la carpeta de salida");
        diag_hint(call->diagnostics, "añada «-o CARPETA»");
    }
    StudyRequest base;
    if (!request_for(call, call->operands.items[0], &base))
        return STATUS_BAD_INPUT;
    const Files *inputs = NULL;
    Localities localities = batch_read(call, call->operands.items[1], &inputs);
    if (localities.count == 0)
        return STATUS_BAD_INPUT;
    batch_run(call, base, folder, localities);
    size_t bad = report_rows(call, localities);
    Outputs outputs = {0};
    add_output(call->arena, &outputs, S(BATCH_SUMMARY), batch_summary(call, localities));
    if (outputs.count > 0 && save_outputs(call->diagnostics, folder, outputs, inputs))
        buffer_format(&call->out, "Estudios generados: %zu de %zu.\n%.*s/" BATCH_SUMMARY "\n",
                      localities.count - bad, localities.count, SV(folder));
    return bad > 0 ? STATUS_BAD_INPUT : STATUS_DONE;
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

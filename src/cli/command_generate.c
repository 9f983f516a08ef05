// caudal generar
#include "cli/deliver.h"

static const Option ATTACH_OPTION = {
    "--adjuntar", NULL, "Incrusta en el PDF todos los archivos leídos, para rehacerlo."};

static void write_pending(Buffer *out, const Ledger *ledger, const Draft *draft) {
    size_t failed = count_checks(ledger, VERDICT_FAIL),
           warned = count_checks(ledger, VERDICT_WARNING);
    if (failed + warned + draft->gaps.count == 0)
        return;
    buffer_format(out, "\nVerificaciones que no cumplen: %zu. Advertencias: %zu.", failed, warned);
    if (draft->gaps.count > 0)
        buffer_format(out, " Textos por escribir: %zu.", draft->gaps.count);
    buffer_add(out, S("\n«caudal revisar» da el detalle.\n"));
}

Status generate_outputs(Invocation *call, StudyRequest request, Str folder, bool attach) {
    const Study *study = study_run(call->arena, call->diagnostics, request);
    Draft *draft = call->diagnostics->errors == 0 ? draft_report(study, S("")) : NULL;
    const Fonts *fonts = draft ? open_fonts(call) : NULL;
    if (!fonts)
        return STATUS_BAD_INPUT;
    Outputs outputs = render_outputs(study, draft, fonts, attach);
    if (!deliver(call, folder, outputs, study->files))
        return STATUS_BAD_INPUT;
    remove_stale_outputs(call->arena, folder, outputs, study->files);
    if (!has_option(call, &JSON_OPTION))
        write_pending(&call->out, study->ledger, draft);
    return STATUS_DONE;
}

static Status generate(Invocation *call) {
    StudyRequest request;
    if (!request_for(call, call->operands.items[0], &request))
        return STATUS_BAD_INPUT;
    Str folder = option_value(call, &OUTPUT_OPTION), project = request.folders.project;
    if (folder.size == 0)
        folder = str_format(call->arena, "%.*s%ssalida", SV(project),
                            str_ends_with(project, S("/")) ? "" : "/");
    return generate_outputs(call, request, folder, has_option(call, &ATTACH_OPTION));
}

const Command GENERATE_COMMAND = {
    "generar",
    "PROYECTO",
    1,
    1,
    "Escribe el informe, los libros de Excel y los planos.",
    "PROYECTO es una carpeta o su proyecto.yaml. Sin -o, escribe en PROYECTO/salida. Una\n"
    "verificación que no cumple no detiene el informe: queda dicha en él.",
    {&OUTPUT_OPTION, &DOCUMENT_OPTION, &FIX_OPTION, &TEMPLATES_OPTION, &ATTACH_OPTION},
    generate};

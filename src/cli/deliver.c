#include "cli/deliver.h"

#include "figures/figures.h"
#include "output/dxf/dxf.h"
#include "output/inp/inp.h"
#include "output/json/results.h"
#include "output/pdf/pdf.h"
#include "output/xlsx/workbooks.h"
#include "study/provenance.h"

Draft *draft_report(const Study *study, Str name) {
    Span span = {0};
    if (name.size == 0) {
        name = input_text(study->project, "documento");
        span = input_span(study->project, "documento");
    }
    Draft *draft = template_expand(study->ledger, study->files, name, span);
    if (!draft || study->diagnostics->errors > 0)
        return NULL;
    publish_provenance(study);
    return draft;
}

const Fonts *open_fonts(Invocation *call) {
    return fonts_open(call->arena, str_format(call->arena, "%.*s/fonts", SV(call->share)).data,
                      call->diagnostics);
}

Str render_report(Draft *draft, const Fonts *fonts, Str attachment) {
    const Ledger *ledger = draft->ledger;
    const Document *document = template_build(draft, fonts_metrics(fonts));
    if (!document || ledger->diagnostics->errors > 0)
        return S("");
    return pdf_render(ledger->arena, document, fonts, attachment, ledger->diagnostics);
}

void add_output(Arena *arena, Outputs *outputs, Str name, Str bytes) {
    if (bytes.size > 0)
        VEC_PUSH(arena, *outputs, (Output){name, bytes});
}

static void add_drawings(const Ledger *ledger, const Fonts *fonts, Outputs *outputs) {
    Arena *arena = ledger->arena;
    DrawingSheets sheets =
        figure_sheets(arena, ledger, &(FigureStyle){fonts_metrics(fonts), ledger->style});
    VEC_EACH (i, sheets)
        add_output(arena, outputs, str_format(arena, "planos/%.*s.dxf", SV(sheets.items[i].name)),
                   dxf_write(arena, &sheets.items[i]));
}

Outputs render_outputs(const Study *study, Draft *draft, const Fonts *fonts, bool attach) {
    Arena *arena = study->arena;
    const Ledger *ledger = study->ledger;
    Outputs outputs = {0};
    PendingBook *budget = budget_workbook(ledger), *calculations = calculations_workbook(ledger);
    PendingBook *take_off = take_off_workbook(ledger);
    add_output(arena, &outputs, S("informe.pdf"),
               render_report(draft, fonts, attach ? project_archive(study) : S("")));
    add_output(arena, &outputs, S("calculos.xlsx"), workbook_bytes(calculations));
    add_output(arena, &outputs, S("metrados.xlsx"), workbook_bytes(take_off));
    add_output(arena, &outputs, S("presupuesto.xlsx"), workbook_bytes(budget));
    add_output(arena, &outputs, S("resultados.json"), results_json(ledger));
    const Network *model = ledger_attachment(ledger, S(SYSTEM_MODEL_ID), NETWORK_ATTACHMENT);
    if (model)
        add_output(arena, &outputs, S("red.inp"), inp_write(arena, model));
    add_drawings(ledger, fonts, &outputs);
    return outputs;
}

bool deliver(Invocation *call, Str folder, Outputs outputs, const Files *inputs) {
    while (folder.size > 1 && str_ends_with(folder, S("/")))
        folder.size--;
    if (call->diagnostics->errors > 0 || !save_outputs(call->diagnostics, folder, outputs, inputs))
        return false;
    if (!has_option(call, &JSON_OPTION))
        VEC_EACH (i, outputs)
            buffer_format(&call->out, "%.*s/%.*s\n", SV(folder), SV(outputs.items[i].name));
    return true;
}

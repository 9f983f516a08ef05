// caudal auditar
#include "cli/deliver.h"

#include "audit/findings.h"
#include "cli/changes.h"
#include "output/xlsx/workbooks.h"

static void add_finding(Json *json, const Finding *finding) {
    const Claim *claim = &finding->claim;
    json_object(json, NULL, JSON_FLAT);
    json_text(json, "ref", claim->ref);
    json_text(json, "id", claim->entry->id);
    json_number(json, "declarado", claim->value);
    json_number(json, "calculado", in_unit(claim->entry->value, claim->unit));
    json_text(json, "unidad", claim->unit->text);
    if (finding->kind == FINDING_BLANK)
        json_null(json, "veredicto");
    else
        json_text(json, "veredicto", str_from(finding_id(finding->kind)));
    if (finding->redone)
        json_number(json, "rehecho", in_unit(finding->redone->value, claim->unit));
    if (finding->cause.size > 0)
        json_text(json, "causa", finding->cause);
    if (finding->kind == FINDING_INHERITED) {
        json_array(json, "viene_de", JSON_FLAT);
        VEC_EACH (i, finding->sources)
            json_text(json, NULL, finding->sources.items[i]->claim.ref);
        json_end_array(json);
    }
    json_end_object(json);
}

static Str audit_json(const Audit *audit) {
    Json json = {{audit->study->arena}};
    json_object(&json, NULL, JSON_SPREAD);
    json_array(&json, "cifras", JSON_SPREAD);
    VEC_EACH (i, audit->findings)
        add_finding(&json, &audit->findings.items[i]);
    json_end_array(&json);
    add_changes(&json, "efectos", audit->effects, CHANGE_RESULT);
    json_end_object(&json);
    return json_finish(&json);
}

static void write_report(Invocation *call, const Audit *audit, const Files *claims) {
    const Study *study = audit->study;
    publish_findings(audit);
    VEC_EACH (i, claims->read)
        VEC_PUSH(call->arena, study->files->read, claims->read.items[i]);
    Draft *draft = draft_report(study, S("documentos/auditoria/informe.md"));
    const Fonts *fonts = draft ? open_fonts(call) : NULL;
    if (!fonts)
        return;
    Outputs outputs = {0};
    add_output(call->arena, &outputs, S("auditoria.pdf"), render_report(draft, fonts, S("")));
    add_output(call->arena, &outputs, S("auditoria.xlsx"),
               workbook_bytes(tables_workbook(study->ledger, "Auditoría", "auditoria.")));
    deliver(call, option_value(call, &OUTPUT_OPTION), outputs, study->files);
}

static Status audit(Invocation *call) {
    Study *study = open_study(call, call->operands.items[0]);
    if (!study)
        return STATUS_BAD_INPUT;
    Str name = {0};
    Files *files = files_around(call, call->operands.items[1], &name);
    Claims claims = claims_read(&(Reader){study->ledger, files}, name);
    if (call->diagnostics->errors > 0)
        return STATUS_BAD_INPUT;
    const Audit *done = audit_run(study, claims);
    buffer_add(&call->out, has_option(call, &JSON_OPTION) ? audit_json(done) : findings_text(done));
    if (has_option(call, &OUTPUT_OPTION))
        write_report(call, done, files);
    size_t wrong = count_findings(done, FINDING_ERROR) + count_findings(done, FINDING_INHERITED);
    return wrong > 0 ? STATUS_FINDINGS : STATUS_DONE;
}

const Command AUDIT_COMMAND = {
    "auditar",
    "PROYECTO CIFRAS",
    2,
    2,
    "Compara las cifras de un documento con las calculadas.",
    "CIFRAS es una tabla con las columnas ref, id, valor y unidad; «caudal revisar PROYECTO\n"
    "--cifras ARCHIVO» escribe una para llenar. Cada cifra coincide, es un error de ese paso, o\n"
    "es heredada de un error anterior. Con -o escribe el informe y el libro de la auditoría.",
    {&JSON_OPTION, &OUTPUT_OPTION, &FIX_OPTION, &TEMPLATES_OPTION},
    audit};

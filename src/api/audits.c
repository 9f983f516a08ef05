// An audit, from the blank table of figures to its report.
#include "api/changes.h"
#include "api/results.h"
#include "audit/findings.h"
#include "base/words.h"
#include "output/xlsx/workbooks.h"

// Its study is its own, since the findings go into that ledger.
struct CaudalAudit {
    CaudalStudy *study;
    const Audit *audit;
    const Files *claims;
    Outputs outputs; // none until they are asked for
};

const char *caudal_blank_claims(CaudalStudy *study) {
    return str_cstr(study->session->arena, claims_blank(study->study->ledger));
}

CaudalTexts caudal_save_blank_claims(CaudalStudy *study, const char *path) {
    CaudalSession *session = study->session;
    Str name = {0};
    Files *files = files_around(session, (CaudalFile){path}, &name);
    if (str_ends_with(lower_case(session->arena, name), S(".xlsx"))) {
        caudal_report(session, CAUDAL_ERROR, "la tabla de cifras se escribe como CSV");
        caudal_hint(
            session,
            "llámela «cifras.csv»; Excel la abre, y «auditar» la lee también guardada como .xlsx");
        return (CaudalTexts){0};
    }
    Str blank = claims_blank(study->study->ledger);
    const Source *earlier = files_text_in(files, ROOT_PROJECT, name);
    if (earlier && earlier->text.size > 0 && !str_ends_with(blank, earlier->text)) {
        caudal_report(session, CAUDAL_ERROR, "«%s» ya existe", path);
        caudal_hint(session, "elija otro nombre, o borre antes ese archivo");
        return (CaudalTexts){0};
    }
    Outputs outputs = {0};
    add_output(session->arena, &outputs, name, blank);
    return deliver(session, files->folders.project, outputs, study->study->files);
}

CaudalAudit *caudal_audit(CaudalProject *project, CaudalFile claims) {
    CaudalSession *session = project->session;
    CaudalStudy *study = caudal_run(project);
    if (!study)
        return NULL;
    Str name = {0};
    Files *files = files_around(session, claims, &name);
    Claims claimed = claims_read(&(Reader){study->study->ledger, files}, name);
    if (!session_sound(session))
        return NULL;
    study->rendition.attach = false;
    CaudalAudit *audit = NEW(session->arena, CaudalAudit);
    *audit =
        (CaudalAudit){.study = study, .audit = audit_run(study->study, claimed), .claims = files};
    return session_sound(session) ? audit : NULL;
}

size_t caudal_audit_mismatches(const CaudalAudit *audit) {
    return count_findings(audit->audit, FINDING_ERROR) +
           count_findings(audit->audit, FINDING_INHERITED);
}

const char *caudal_audit_text(const CaudalAudit *audit) {
    return str_cstr(audit->study->session->arena, findings_text(audit->audit));
}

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

const char *caudal_audit_json(const CaudalAudit *audit) {
    Arena *arena = audit->study->session->arena;
    Json json = {{arena}};
    json_object(&json, NULL, JSON_SPREAD);
    json_array(&json, "cifras", JSON_SPREAD);
    VEC_EACH (i, audit->audit->findings)
        add_finding(&json, &audit->audit->findings.items[i]);
    json_end_array(&json);
    add_changes(&json, "efectos", audit->audit->effects, CHANGE_RESULT);
    json_end_object(&json);
    return str_cstr(arena, json_finish(&json));
}

static void make_outputs(CaudalAudit *audit) {
    const Study *study = audit->study->study;
    Rendition *rendition = &audit->study->rendition;
    publish_findings(audit->audit);
    VEC_EACH (i, audit->claims->read)
        VEC_PUSH(study->arena, study->files->read, audit->claims->read.items[i]);
    if (!rendition_draft(rendition, S("documentos/auditoria/informe.md")))
        return;
    rendition->fonts = session_fonts(audit->study->session);
    if (!rendition->fonts)
        return;
    add_output(study->arena, &audit->outputs, S("auditoria.pdf"), render_report(rendition));
    add_output(study->arena, &audit->outputs, S("auditoria.xlsx"),
               workbook_bytes(tables_workbook(study->ledger, "Auditoría", "auditoria.")));
}

static Outputs outputs_of(CaudalAudit *audit) {
    CaudalSession *session = audit->study->session;
    if (audit->outputs.count == 0 && session_sound(session))
        make_outputs(audit);
    return session_sound(session) ? audit->outputs : (Outputs){0};
}

CaudalFiles caudal_audit_render(CaudalAudit *audit) {
    return client_files(audit->study->session->arena, outputs_of(audit));
}

CaudalTexts caudal_audit_save(CaudalAudit *audit, const char *folder) {
    CaudalSession *session = audit->study->session;
    return deliver(session, taken_path(session->arena, folder), outputs_of(audit),
                   audit->study->study->files);
}

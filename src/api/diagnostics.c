// A session's errors and warnings: as data, as text and as JSON.
#include "api/session.h"

#include "output/json/json.h"

bool caudal_failed(const CaudalSession *session) {
    return session->diagnostics->errors > 0;
}

CaudalDiagnostics caudal_diagnostics(CaudalSession *session) {
    static const CaudalSeverity SEVERITIES[] = {[SEVERITY_ERROR] = CAUDAL_ERROR,
                                                [SEVERITY_WARNING] = CAUDAL_WARNING,
                                                [SEVERITY_NOTE] = CAUDAL_NOTE};
    Arena *arena = session->arena;
    const Diagnostics *all = session->diagnostics;
    CaudalDiagnostic *items = NEW_ARRAY(arena, CaudalDiagnostic, all->list.count);
    VEC_EACH (i, all->list) {
        const Diagnostic *diagnostic = &all->list.items[i];
        KeyPlace place = diag_place(all, diagnostic);
        items[i] = (CaudalDiagnostic){.severity = SEVERITIES[diagnostic->severity],
                                      .code = diag_code_name(diagnostic->code),
                                      .key = str_cstr(arena, place.path),
                                      .span = client_span(arena, diagnostic->span),
                                      .table_row = place.row,
                                      .table_column = str_cstr(arena, place.column),
                                      .message = str_cstr(arena, diagnostic->message),
                                      .hint = str_cstr(arena, diagnostic->hint)};
    }
    return (CaudalDiagnostics){items, all->list.count};
}

const char *caudal_diagnostics_text(CaudalSession *session) {
    return str_cstr(session->arena, diag_render(session->diagnostics));
}

static void add_unless_empty(Json *json, const char *key, const char *text) {
    if (text[0] != '\0')
        json_text(json, key, str_from(text));
}

static void add_diagnostic(Json *json, const CaudalDiagnostic *diagnostic) {
    static const char *const LEVELS[] = {
        [CAUDAL_ERROR] = "error", [CAUDAL_WARNING] = "advertencia", [CAUDAL_NOTE] = "nota"};
    json_object(json, NULL, JSON_FLAT);
    json_text(json, "nivel", str_from(LEVELS[diagnostic->severity]));
    json_text(json, "codigo", str_from(diagnostic->code));
    json_text(json, "mensaje", str_from(diagnostic->message));
    add_unless_empty(json, "ayuda", diagnostic->hint);
    add_unless_empty(json, "clave", diagnostic->key);
    if (diagnostic->span.line > 0) {
        json_object(json, "lugar", JSON_FLAT);
        json_text(json, "archivo", str_from(diagnostic->span.file));
        json_number(json, "linea", (double)diagnostic->span.line);
        json_number(json, "columna", (double)diagnostic->span.column);
        json_number(json, "longitud", (double)diagnostic->span.size);
        json_end_object(json);
    }
    if (diagnostic->table_row > 0) {
        json_object(json, "celda", JSON_FLAT);
        json_number(json, "fila", (double)diagnostic->table_row);
        add_unless_empty(json, "columna", diagnostic->table_column);
        json_end_object(json);
    }
    json_end_object(json);
}

const char *caudal_diagnostics_json(CaudalSession *session) {
    CaudalDiagnostics diagnostics = caudal_diagnostics(session);
    Json json = {{session->arena}};
    json_object(&json, NULL, JSON_SPREAD);
    json_array(&json, "diagnosticos", JSON_SPREAD);
    VEC_EACH (i, diagnostics)
        add_diagnostic(&json, &diagnostics.items[i]);
    json_end_array(&json);
    json_end_object(&json);
    return str_cstr(session->arena, json_finish(&json));
}

void caudal_report(CaudalSession *session, CaudalSeverity severity, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Str message = str_vformat(session->arena, format, arguments);
    va_end(arguments);
    switch (severity) {
    case CAUDAL_ERROR:
        diag_error(session->diagnostics, (Span){0}, "%.*s", SV(message));
        break;
    case CAUDAL_WARNING:
        diag_warning(session->diagnostics, (Span){0}, "%.*s", SV(message));
        break;
    case CAUDAL_NOTE:
        diag_note(session->diagnostics, (Span){0}, "%.*s", SV(message));
        break;
    }
    diag_code(session->diagnostics, DIAG_USAGE);
}

void caudal_hint(CaudalSession *session, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Str hint = str_vformat(session->arena, format, arguments);
    va_end(arguments);
    diag_hint(session->diagnostics, "%.*s", SV(hint));
}

void caudal_suggest(CaudalSession *session, const char *typed, CaudalTexts options) {
    diag_suggest(session->diagnostics, str_from(typed), taken_texts(session->arena, options));
}

// caudal comparar
#include "cli/command.h"

#include "cli/changes.h"
#include "ledger/table.h"
#include "study/provenance.h"

enum { MOST_LISTED = 25 };

static const Option ALL_OPTION = {"--todo", NULL, "Lista todos los cambios, no solo los mayores."};

static void add_side(Json *json, const char *key, Str shown, Ref entry, const Unit *unit) {
    if (entry && !entry->is_text && dim_equal(entry->unit->dim, unit->dim))
        json_number(json, key, in_unit(entry->value, unit));
    else if (shown.size > 0)
        json_text(json, key, shown);
    else
        json_null(json, key);
}

void add_changes(Json *json, const char *key, Changes changes, ChangeKind end) {
    json_array(json, key, JSON_SPREAD);
    for (size_t i = 0; i < changes.count && changes.items[i].kind < end; i++) {
        const Change *change = &changes.items[i];
        Ref any = change->to ? change->to : change->from;
        json_object(json, NULL, JSON_FLAT);
        json_text(json, "clase", str_from(change_kind_id(change->kind)));
        json_text(json, "id", change->id);
        json_text(json, "descripcion", change->label);
        add_side(json, "antes", change->before, change->from, any ? any->unit : NULL);
        add_side(json, "despues", change->after, change->to, any ? any->unit : NULL);
        if (any && !any->is_text)
            json_text(json, "unidad", any->unit->text);
        json_end_object(json);
    }
    json_end_array(json);
}

static void write_kind(Buffer *out, Changes changes, ChangeKind kind, size_t most) {
    size_t count = 0;
    VEC_EACH (i, changes) {
        const Change *change = &changes.items[i];
        if (change->kind != kind || count++ >= most)
            continue;
        if (count == 1)
            buffer_format(out, "%s%s\n", out->size > 0 ? "\n" : "", change_kind_title(kind));
        Str moved = show_change(out->arena, change);
        buffer_format(out, "  %.*s [%.*s]: %.*s\n", SV(change->label), SV(change->id), SV(moved));
    }
    if (count > most)
        buffer_format(out, "  … y %zu más (--todo los muestra)\n", count - most);
}

static Status compare(Invocation *call) {
    StudyRequest requests[2];
    Study *studies[2];
    for (size_t i = 0; i < 2; i++) {
        if (!request_for(call, call->operands.items[i], &requests[i]))
            return STATUS_BAD_INPUT;
        requests[i].overrides.count *= i; // --fijar changes the second project alone
        studies[i] = study_run(call->arena, call->diagnostics, requests[i]);
        if (call->diagnostics->errors > 0) {
            diag_note(call->diagnostics, (Span){0}, "los errores son de «%.*s»",
                      SV(call->operands.items[i]));
            return STATUS_BAD_INPUT;
        }
        publish_provenance(studies[i]);
    }
    const Ledger *before = studies[0]->ledger, *after = studies[1]->ledger;
    Changes changes = with_file_changes(call->arena, compare_ledgers(before, after, COMPARE_ALL),
                                        studies[0], studies[1]);
    if (has_option(call, &JSON_OPTION)) {
        Json json = {{call->arena}};
        json_object(&json, NULL, JSON_SPREAD);
        add_changes(&json, "cambios", changes, CHANGE_KINDS);
        json_end_object(&json);
        buffer_add(&call->out, json_finish(&json));
        return STATUS_DONE;
    }
    for (ChangeKind kind = 0; kind < CHANGE_KINDS; kind++)
        write_kind(&call->out, changes, kind,
                   has_option(call, &ALL_OPTION) || kind == CHANGE_CHECK ? SIZE_MAX : MOST_LISTED);
    if (changes.count == 0)
        buffer_add(&call->out, S("Los dos proyectos tienen los mismos datos y resultados.\n"));
    return STATUS_DONE;
}

const Command COMPARE_COMMAND = {
    "comparar",
    "A B",
    2,
    2,
    "Muestra qué cambió entre dos proyectos, y qué resultó de ello.",
    "Primero los datos; luego las verificaciones, elecciones, totales, partidas y demás\n"
    "resultados. --fijar se aplica solo a B: «caudal comparar p p --fijar …» mide un cambio.",
    {&ALL_OPTION, &JSON_OPTION, &FIX_OPTION, &TEMPLATES_OPTION},
    compare};

// What changed between two studies, as text and as JSON.
#include "api/changes.h"
#include "api/results.h"

enum { MOST_LISTED = 25 };

struct CaudalComparison {
    Arena *arena;
    Changes changes;
};

CaudalComparison *caudal_compare(CaudalStudy *before, CaudalStudy *after) {
    Arena *arena = after->session->arena;
    // Otherwise the templates that only one has read would be listed as changes.
    if ((before->rendition.draft || after->rendition.draft) &&
        !(study_draft(before) && study_draft(after)))
        return NULL;
    Changes changes = compare_ledgers(before->study->ledger, after->study->ledger, COMPARE_ALL);
    CaudalComparison *comparison = NEW(arena, CaudalComparison);
    *comparison =
        (CaudalComparison){arena, with_file_changes(arena, changes, before->study, after->study)};
    return comparison;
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

const char *caudal_comparison_text(const CaudalComparison *comparison, bool whole) {
    if (comparison->changes.count == 0)
        return "Los dos proyectos tienen los mismos datos y resultados.\n";
    Buffer text = {comparison->arena};
    for (ChangeKind kind = 0; kind < CHANGE_KINDS; kind++)
        write_kind(&text, comparison->changes, kind,
                   whole || kind == CHANGE_CHECK ? SIZE_MAX : MOST_LISTED);
    return str_cstr(comparison->arena, buffer_str(&text));
}

const char *caudal_comparison_json(const CaudalComparison *comparison) {
    Json json = {{comparison->arena}};
    json_object(&json, NULL, JSON_SPREAD);
    add_changes(&json, "cambios", comparison->changes, CHANGE_KINDS);
    json_end_object(&json);
    return str_cstr(comparison->arena, json_finish(&json));
}

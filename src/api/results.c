// Runs a project, and gives its values, its checks, its gaps and its outputs.
#include "api/results.h"

#include "audit/explain.h"
#include "audit/lookup.h"
#include "ledger/show.h"
#include "study/owners.h"

#include <math.h>

CaudalStudy *caudal_run(CaudalProject *project) {
    CaudalSession *session = project->session;
    if (!session_sound(session))
        return NULL;
    const Study *study = study_run(session->arena, session->diagnostics, project->request);
    if (!session_sound(session))
        return NULL;
    CaudalStudy *held = NEW(session->arena, CaudalStudy);
    *held = (CaudalStudy){session, study, {.study = study, .attach = project->attach}};
    return held;
}

static CaudalValue value_from(Arena *arena, Ref entry) {
    return (CaudalValue){.id = str_cstr(arena, entry->id),
                         .label = str_cstr(arena, entry->label),
                         .symbol = str_cstr(arena, entry->symbol),
                         .number = entry->is_text ? NAN : in_unit(entry->value, entry->unit),
                         .unit = entry->is_text ? "" : str_cstr(arena, entry->unit->text),
                         .text = show(entry),
                         .origin = origin_name(entry->origin),
                         .source = str_cstr(arena, entry->source),
                         .span = client_span(arena, entry->span),
                         .assumed = entry->assumed};
}

CaudalValues caudal_values(CaudalStudy *study) {
    Arena *arena = study->session->arena;
    Refs entries = study->study->ledger->entries;
    CaudalValue *items = NEW_ARRAY(arena, CaudalValue, entries.count);
    VEC_EACH (i, entries)
        items[i] = value_from(arena, entries.items[i]);
    return (CaudalValues){items, entries.count};
}

const CaudalValue *caudal_value(CaudalStudy *study, const char *id) {
    Arena *arena = study->session->arena;
    Ref entry = look_up(study->study->ledger, taken_text(arena, id));
    if (!entry)
        return NULL;
    CaudalValue *value = NEW(arena, CaudalValue);
    *value = value_from(arena, entry);
    return value;
}

double caudal_number(CaudalStudy *study, const char *id, const char *unit) {
    const Ledger *ledger = study->study->ledger;
    Ref entry = look_up(ledger, str_from(id));
    Str problem = {0};
    const Unit *wanted = unit_parse(ledger->units, taken_text(ledger->arena, unit), &problem);
    if (!entry || entry->is_text || !wanted)
        return NAN;
    wanted = unit_for_showing(ledger->units, wanted, entry->unit);
    return wanted ? in_unit(entry->value, wanted) : NAN;
}

static const CaudalVerdict VERDICTS[] = {[VERDICT_PASS] = CAUDAL_PASSED,
                                         [VERDICT_WARNING] = CAUDAL_WARNED,
                                         [VERDICT_FAIL] = CAUDAL_FAILED,
                                         [VERDICT_NOT_MADE] = CAUDAL_NOT_MADE};

CaudalChecks caudal_checks(CaudalStudy *study) {
    Arena *arena = study->session->arena;
    CheckList checks = checks_by_owner(study->study->ledger);
    CaudalCheck *items = NEW_ARRAY(arena, CaudalCheck, checks.count);
    VEC_EACH (i, checks) {
        const Check *check = checks.items[i];
        const Scope *owner = scope_top(check->scope);
        items[i] = (CaudalCheck){.id = str_cstr(arena, check->id),
                                 .title = str_cstr(arena, check->title),
                                 .owner = str_cstr(arena, owner->prefix),
                                 .owner_title = str_cstr(arena, owner->title),
                                 .verdict = VERDICTS[check->verdict],
                                 .verdict_label = verdict_label(check->verdict),
                                 .value = check->value ? show(check->value) : "",
                                 .limits = str_cstr(arena, show_limits(check)),
                                 .message = str_cstr(arena, check->message),
                                 .source = str_cstr(arena, check->source)};
    }
    return (CaudalChecks){items, checks.count};
}

size_t caudal_count_checks(const CaudalStudy *study, CaudalVerdict verdict) {
    const Ledger *ledger = study->study->ledger;
    size_t count = 0;
    VEC_EACH (i, ledger->checks)
        count += VERDICTS[ledger->checks.items[i]->verdict] == verdict;
    return count;
}

bool study_draft(CaudalStudy *study) {
    if (!session_sound(study->session))
        return false;
    return study->rendition.draft || rendition_draft(&study->rendition, S(""));
}

// The file to write, or the line of the user's own template; a built-in one is not theirs to edit.
static Str place_of(const Study *study, const Gap *gap) {
    if (gap->file.size > 0)
        return gap->file;
    VEC_EACH (i, study->files->read) {
        const FileRead *file = study->files->read.items[i];
        if (file->root == ROOT_BUILT_IN && gap->span.source &&
            str_equal(file->name, gap->span.source->name))
            return study->request.file;
    }
    return span_place(study->arena, gap->span);
}

CaudalGaps caudal_gaps(CaudalStudy *study) {
    if (!study_draft(study))
        return (CaudalGaps){0};
    Arena *arena = study->session->arena;
    const Draft *draft = study->rendition.draft;
    CaudalGap *items = NEW_ARRAY(arena, CaudalGap, draft->gaps.count);
    VEC_EACH (i, draft->gaps) {
        const Gap *gap = &draft->gaps.items[i];
        items[i] = (CaudalGap){.place = str_cstr(arena, place_of(study->study, gap)),
                               .request = str_cstr(arena, gap->request)};
    }
    return (CaudalGaps){items, draft->gaps.count};
}

const char *caudal_explain(CaudalStudy *study, const char *id, CaudalDirection direction,
                           size_t levels) {
    const Ledger *ledger = study->study->ledger;
    Str name = taken_text(ledger->arena, id);
    Ref entry = look_up(ledger, name);
    if (entry && direction == CAUDAL_USES)
        return str_cstr(ledger->arena, explain_uses(entry, levels));
    if (entry)
        return str_cstr(ledger->arena, explain_origin(entry, levels));
    Str values = list_values(ledger, name);
    if (values.size > 0)
        return str_cstr(ledger->arena, values);
    report_no_value(ledger, name);
    return NULL;
}

const char *caudal_explain_owners(CaudalStudy *study) {
    return str_cstr(study->session->arena, list_owners(study->study->ledger));
}

static Outputs render(CaudalStudy *study, const char *format) {
    if (!study_draft(study))
        return (Outputs){0};
    if (needs_fonts(format))
        study->rendition.fonts = session_fonts(study->session);
    if (caudal_failed(study->session))
        return (Outputs){0};
    Outputs outputs = render_outputs(&study->rendition, format);
    return session_sound(study->session) ? outputs : (Outputs){0};
}

CaudalFiles caudal_render(CaudalStudy *study, const char *format) {
    return client_files(study->session->arena, render(study, format));
}

CaudalTexts caudal_save(CaudalStudy *study, const char *folder) {
    Arena *arena = study->session->arena;
    Str path = taken_path(arena, folder);
    Outputs outputs = render(study, NULL);
    CaudalTexts paths = deliver(study->session, path, outputs, study->study->files);
    if (paths.count > 0)
        remove_stale_outputs(arena, path, outputs, study->study->files);
    return paths;
}

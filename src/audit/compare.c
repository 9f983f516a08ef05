#include "audit/compare.h"

#include "ledger/check.h"
#include "ledger/show.h"
#include "study/provenance.h"

#include <math.h>
#include <stdlib.h>

// The figures on which a project is judged, and the lines that add up to them.
static const char *const TOTALS[] = {"costos.total",      "costos.costo_directo",
                                     "evaluacion.van",    "evaluacion.tir",
                                     "evaluacion.tarifa", "evaluacion.costo_por_habitante"};
#define BUDGET_LINE "costos.parcial["
static const double SAME_SHARE = 1e-9;

static bool differ(Ref a, Ref b) {
    if (a->is_text || b->is_text)
        return !str_equal(a->text, b->text);
    return !dim_equal(a->unit->dim, b->unit->dim) ||
           fabs(a->value - b->value) > SAME_SHARE * fmax(fabs(a->value), fabs(b->value));
}

static bool is_stated(Ref entry) {
    return entry && (entry->origin <= ORIGIN_DEFAULT || entry->origin == ORIGIN_ADOPTED);
}

// A size or a count that the design settles on: not one that only repeats another, nor a tally.
static bool is_decision(Ref entry) {
    if (entry->origin != ORIGIN_CHOICE || entry->scope->key.size > 0 || entry->is_text)
        return false;
    VEC_EACH (i, entry->operands) {
        Ref operand = entry->operands.items[i];
        if (operand->value == entry->value && is_decision(operand))
            return false;
    }
    return entry->operands.count > 0;
}

// `any` is one of the two that exists.
static ChangeKind kind_of(Ref any, Ref from, Ref to, CompareScope scope) {
    for (size_t i = 0; i < COUNT_OF(TOTALS); i++)
        if (str_is(any->id, TOTALS[i]))
            return CHANGE_TOTAL;
    if (str_starts_with(any->id, S(BUDGET_LINE)))
        return CHANGE_BUDGET_LINE;
    // A default that only one of the two designs needed is no difference between the projects.
    bool idle_default = !(from && to) && any->origin == ORIGIN_DEFAULT;
    if (scope == COMPARE_ALL && !idle_default && (is_stated(from) || is_stated(to)))
        return CHANGE_INPUT;
    return from && to && is_decision(to) ? CHANGE_CHOICE : CHANGE_RESULT;
}

// Budget lines go by the money that moved; results by their relative change, those of the final
// design before those of a year or a candidate.
static double weight_of(ChangeKind kind, Ref from, Ref to) {
    double a = from ? from->value : 0, b = to ? to->value : 0;
    if (kind == CHANGE_BUDGET_LINE)
        return fabs(a - b);
    if (kind != CHANGE_RESULT || !from || !to || a == b)
        return 0;
    double share = fabs(a - b) / (fabs(a) + fabs(b));
    return share + (to->scope->key.size == 0 ? 1 : 0);
}

static void add_value(Arena *arena, Changes *changes, Ref from, Ref to, CompareScope scope) {
    Ref any = to ? to : from;
    if ((from && to) ? !differ(from, to) : scope == COMPARE_SHARED)
        return;
    if (str_starts_with(any->id, S("programa.")))
        return;
    ChangeKind kind = kind_of(any, from, to, scope);
    Str owner = scope_top(any->scope)->title, label = qualified_label(any);
    VEC_PUSH(arena, *changes,
             (Change){kind, any->id, str_format(arena, "%.*s: %.*s", SV(owner), SV(label)),
                      from ? str_from(show(from)) : S(""), to ? str_from(show(to)) : S(""), from,
                      to, weight_of(kind, from, to), changes->count});
}

static void add_check(Arena *arena, Changes *changes, const Check *from, const Check *to) {
    const Check *any = to ? to : from;
    if ((from && to) ? from->verdict == to->verdict : any->verdict == VERDICT_PASS)
        return;
    bool fails = (from && from->verdict == VERDICT_FAIL) || (to && to->verdict == VERDICT_FAIL);
    Str owner = scope_top(any->scope)->title;
    VEC_PUSH(arena, *changes,
             (Change){CHANGE_CHECK, any->id,
                      str_format(arena, "%.*s: %.*s", SV(owner), SV(any->title)),
                      str_from(from ? verdict_label(from->verdict) : ""),
                      str_from(to ? verdict_label(to->verdict) : ""), .weight = fails,
                      .order = changes->count});
}

static int by_importance(const void *left, const void *right) {
    const Change *a = left, *b = right;
    if (a->kind != b->kind)
        return a->kind < b->kind ? -1 : 1;
    if (a->weight != b->weight)
        return a->weight > b->weight ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

static Changes sorted(Changes changes) {
    if (changes.count > 1)
        qsort(changes.items, changes.count, sizeof(Change), by_importance);
    return changes;
}

Changes compare_ledgers(const Ledger *before, const Ledger *after, CompareScope scope) {
    Arena *arena = after->arena;
    Changes changes = {0};
    VEC_EACH (i, after->entries)
        add_value(arena, &changes, ledger_find(before, after->entries.items[i]->id),
                  after->entries.items[i], scope);
    VEC_EACH (i, before->entries)
        if (!ledger_find(after, before->entries.items[i]->id))
            add_value(arena, &changes, before->entries.items[i], NULL, scope);
    VEC_EACH (i, after->checks) {
        const Check *earlier = ledger_check(before, after->checks.items[i]->id);
        if (earlier || scope == COMPARE_ALL)
            add_check(arena, &changes, earlier, after->checks.items[i]);
    }
    VEC_EACH (i, before->checks)
        if (scope == COMPARE_ALL && !ledger_check(after, before->checks.items[i]->id))
            add_check(arena, &changes, before->checks.items[i], NULL);
    return sorted(changes);
}

// NULL when it is not there.
static const FileRead *file_named(const FileList *files, Str name) {
    VEC_EACH (i, *files)
        if (str_equal(files->items[i].name, name))
            return &files->items[i];
    return NULL;
}

static Str short_digest(Arena *arena, const FileRead *file) {
    enum { SHOWN_DIGITS = 12 };
    return file ? str_slice(digest_of(arena, file->bytes), 0, SHOWN_DIGITS) : S("");
}

// A profile's points are no entries, so the line is all that leads to the change. A workbook has
// none.
static Str file_label(Arena *arena, Str before, Str after) {
    size_t line = 1;
    if (before.size == 0 || after.size == 0 || str_starts_with(before, S("PK")) ||
        str_starts_with(after, S("PK")))
        return S("Contenido del archivo");
    for (size_t i = 0; i < before.size && i < after.size && before.data[i] == after.data[i]; i++)
        line += before.data[i] == '\n';
    return str_format(arena, "Contenido del archivo, desde su línea %zu", line);
}

static void add_file(Arena *arena, Changes *changes, Str name, const FileRead *from,
                     const FileRead *to) {
    if (from && to && str_equal(from->bytes, to->bytes))
        return;
    Str label = file_label(arena, from ? from->bytes : S(""), to ? to->bytes : S(""));
    VEC_PUSH(arena, *changes,
             (Change){CHANGE_INPUT, name, label, short_digest(arena, from), short_digest(arena, to),
                      .order = changes->count});
}

Changes with_file_changes(Arena *arena, Changes changes, const Study *before, const Study *after) {
    FileList earlier = files_of(before), later = files_of(after);
    VEC_EACH (i, later) {
        Str name = later.items[i].name;
        add_file(arena, &changes, name, file_named(&earlier, name), file_named(&later, name));
    }
    VEC_EACH (i, earlier) {
        Str name = earlier.items[i].name;
        if (!file_named(&later, name))
            add_file(arena, &changes, name, file_named(&earlier, name), NULL);
    }
    return sorted(changes);
}

const char *change_kind_id(ChangeKind kind) {
    static const char *const IDS[] = {"dato",  "verificacion", "eleccion",
                                      "total", "partida",      "resultado"};
    return IDS[kind];
}

const char *change_kind_title(ChangeKind kind) {
    static const char *const TITLES[] = {"Datos",   "Verificaciones",           "Elecciones",
                                         "Totales", "Partidas del presupuesto", "Otros resultados"};
    return TITLES[kind];
}

Str show_change(Arena *arena, const Change *change) {
    Buffer text = {arena};
    Str none = S("(no figura)");
    buffer_format(&text, "%.*s → %.*s", SV(change->before.size > 0 ? change->before : none),
                  SV(change->after.size > 0 ? change->after : none));
    double share = (value_of(change->to) - value_of(change->from)) / fabs(value_of(change->from));
    if (isfinite(share) && change->kind != CHANGE_CHOICE && fabs(share) >= 5e-5 &&
        !str_is(change->to->unit->text, "%")) {
        Str percent = number_fixed(arena, 100 * share, 2, change->to->scope->ledger->style);
        buffer_format(&text, " (%s%.*s %%)", share > 0 ? "+" : "", SV(percent));
    }
    return buffer_str(&text);
}

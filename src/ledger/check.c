#include "ledger/check.h"

#include "base/words.h"
#include "ledger/show.h"

#include <math.h>

enum { MOST_EXTRA_DECIMALS = 6 };

static bool is_below(Ref a, Ref b) {
    return a && b && is_known(a) && is_known(b) &&
           a->value < b->value - LIMIT_TOLERANCE * fabs(b->value);
}

bool is_within(Ref value, Limits limits) {
    return is_known(value) && !is_below(value, limits.low) && !is_below(limits.high, value);
}

// A limit, in the unit of the value that it bounds.
static Str show_limit(Ref limit, const Unit *unit, bool with_unit) {
    if (limit->text.size > 0 && with_unit)
        return limit->text;
    return (with_unit ? show_quantity : show_number)(limit->scope->ledger, limit->value, unit,
                                                     shown_decimals(limit, unit));
}

Str show_limits(const Check *check) {
    Ref low = check->limits.low, high = check->limits.high;
    if (!low && !high)
        return S("");
    const Unit *unit = (check->value ? check->value : low ? low : high)->unit;
    Str last = show_limit(high ? high : low, unit, true);
    if (!low || !high || low->value == high->value)
        return str_format(check->scope->arena, "%s%.*s",
                          !high  ? "≥\u00a0"
                          : !low ? "≤\u00a0"
                                 : "",
                          SV(last));
    Str first = show_limit(low, unit, false);
    return str_format(check->scope->arena, "%.*s a %.*s", SV(first), SV(last));
}

// With as many decimals as it takes to tell it from the limit that it breaks.
static Str show_beside(Ref value, Ref broken) {
    if (!broken || value->text.size > 0)
        return str_from(show(value));
    int decimals = shown_decimals(value, value->unit);
    double gap = fabs(value->value - broken->value) / value->unit->factor;
    for (int i = 0; i < MOST_EXTRA_DECIMALS && gap < 0.5 * pow(10, -decimals); i++)
        decimals++;
    return show_quantity(value->scope->ledger, value->value, value->unit, decimals);
}

static Str comparison_message(const Check *check) {
    Arena *arena = check->scope->arena;
    Ref value = check->value, low = check->limits.low, high = check->limits.high;
    Ref broken = is_below(value, low) ? low : is_below(high, value) ? high : NULL;
    Str shown = show_beside(value, broken);
    Str start = str_format(arena, "%.*s: %.*s", SV(check->title), SV(shown));
    if (!low && !high)
        return str_format(arena,
                          "%.*s. No se verifica, porque el proyecto no fija un límite y no se ha "
                          "registrado el de la norma.",
                          SV(start));
    if (!broken && low && high) {
        Str range = show_limits(check);
        const char *relation =
            low->value == high->value ? "igual al valor" : "dentro del intervalo";
        return str_format(arena, "%.*s, %s de %.*s.", SV(start), relation, SV(range));
    }
    Ref bound = broken ? broken : low ? low : high;
    Str limit = show_limit(bound, value->unit, true);
    const char *relation = is_below(value, low) ? "por debajo del mínimo"
                           : broken             ? "por encima del máximo"
                           : low                ? "frente a un mínimo"
                                                : "frente a un máximo";
    return str_format(arena, "%.*s, %s de %.*s.", SV(start), relation, SV(limit));
}

static Str limit_source(Ref limit) {
    if (!limit)
        return S("");
    if (limit->origin >= ORIGIN_FORMULA)
        return limit->label;
    if (limit->origin == ORIGIN_INPUT && limit->source.size == 0)
        return limit->assumed ? S("criterio del proyecto; supuesto") : S("criterio del proyecto");
    return show_origin(limit);
}

static Str limits_source(Arena *arena, Limits limits) {
    Str low = limit_source(limits.low), high = limit_source(limits.high);
    if (low.size == 0 || high.size == 0 || str_equal(low, high))
        return upper_first(arena, low.size > 0 ? low : high);
    return str_format(arena, "Mínimo: %.*s. Máximo: %.*s", SV(low), SV(high));
}

static void judge(Check *check) {
    Limits limits = check->limits;
    Ref ends[] = {limits.low, limits.high};
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        if (ends[i] && !dim_equal(ends[i]->unit->dim, check->value->unit->dim)) {
            Str kind = unit_kind(check->scope->ledger->units, check->value->unit);
            diag_error(check->scope->diagnostics, ends[i]->span,
                       "el límite «%.*s» debe ser %.*s, como «%.*s»", SV(ends[i]->id), SV(kind),
                       SV(check->value->id));
            diag_hint(check->scope->diagnostics, "escríbalo en %.*s", SV(check->value->unit->text));
        }
    check->verdict = !limits.low && !limits.high       ? VERDICT_NOT_MADE
                     : is_within(check->value, limits) ? VERDICT_PASS
                     : check->soft                     ? VERDICT_WARNING
                                                       : VERDICT_FAIL;
    if (check->title.size == 0)
        check->title = full_label(check->value);
    if (check->message.size == 0)
        check->message = comparison_message(check);
}

static bool is_failed(Ref entry) {
    return entry && entry->failed;
}

const Check *check(const Scope *scope, Check draft) {
    Check *made = arena_copy(scope->arena, &draft, 1, sizeof draft);
    made->scope = scope;
    if (is_failed(draft.value) || is_failed(draft.limits.low) || is_failed(draft.limits.high) ||
        (!draft.value && draft.message.size == 0)) {
        made->verdict = VERDICT_NOT_MADE;
        return made;
    }
    if (draft.name)
        made->id = scope_id(scope, str_from(draft.name));
    else if (draft.id.size == 0 && draft.value)
        made->id = draft.value->id;
    if (draft.value)
        judge(made);
    if (made->source.size == 0)
        made->source = limits_source(scope->arena, draft.limits);
    if (draft.advice && (made->verdict == VERDICT_WARNING || made->verdict == VERDICT_FAIL))
        made->message = str_format(scope->arena, "%.*s %s", SV(made->message), draft.advice);
    if (ledger_check(scope->ledger, made->id))
        cannot(scope, "error interno: la verificación «%.*s» se hace dos veces", SV(made->id));
    VEC_PUSH(scope->arena, scope->ledger->checks, made);
    map_put(scope->arena, &scope->ledger->check_by_id, made->id, made);
    return made;
}

const Check *check_within(const Scope *scope, Ref value, Limits limits) {
    return check(scope, (Check){.value = value, .limits = limits});
}

const Check *warn_outside(const Scope *scope, Ref value, Limits limits) {
    return check(scope, (Check){.value = value, .limits = limits, .soft = true});
}

const Check *ledger_check(const Ledger *ledger, Str id) {
    return map_get(&ledger->check_by_id, id);
}

size_t count_checks(const Ledger *ledger, Verdict verdict) {
    size_t count = 0;
    VEC_EACH (i, ledger->checks)
        count += ledger->checks.items[i]->verdict == verdict;
    return count;
}

const char *verdict_id(Verdict verdict) {
    static const char *const IDS[] = {"cumple", "advertencia", "no_cumple", "no_verificado"};
    return IDS[verdict];
}

const char *verdict_label(Verdict verdict) {
    static const char *const LABELS[] = {"Cumple", "Advertencia", "No cumple", "No verificado"};
    return LABELS[verdict];
}

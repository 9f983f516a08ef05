#include "ledger/adoption.h"

#include "base/words.h"
#include "ledger/check.h"
#include "ledger/show.h"

#include <math.h>

// An adopted value this close to the calculated one is the same value, rounded.
static const double ROUNDING_SHARE = 1e-3;

static Str twin_id(Ref entry) {
    Str name = str_slice(entry->id, 0, str_find(entry->id, S("[")));
    return str_format(entry->scope->arena, "%.*s[%.*s]", SV(name), SV(entry->scope->chosen_key));
}

Ref candidate_twin(Ref entry) {
    const Scope *scope = entry->scope;
    return scope->chosen_key.size > 0 ? ledger_find(scope->ledger, twin_id(entry)) : NULL;
}

static Override *override_of(Ref entry) {
    const Scope *scope = entry->scope;
    Override *override = ledger_find_override(scope->ledger, entry->id);
    if (override || scope->chosen_key.size == 0)
        return override;
    return ledger_find_override(scope->ledger, twin_id(entry));
}

static void check_adoption(Ref adopted) {
    Ref calculated = adopted->calculated;
    double excess = adopted->value - calculated->value;
    bool unsafe = fabs(excess) > ROUNDING_SHARE * fabs(calculated->value) &&
                  adopted->safe == (excess < 0 ? SAFE_ABOVE : SAFE_BELOW);
    if (!unsafe)
        return;
    Arena *arena = adopted->scope->arena;
    Str label = lower_first(arena, full_label(adopted));
    check(adopted->scope,
          (Check){.id = str_format(arena, "adoptado.%.*s", SV(adopted->id)),
                  .title = str_format(arena, "Valor adoptado: %.*s", SV(label)),
                  .verdict = VERDICT_WARNING,
                  .message =
                      str_format(arena,
                                 "El valor adoptado, %s, es %s que el calculado, %s, y "
                                 "no queda del lado de la seguridad.",
                                 show(adopted), excess < 0 ? "menor" : "mayor", show(calculated)),
                  .source = adopted->source});
}

static bool read_override(Ref entry, const Override *override, Quantity *quantity) {
    Units *units = entry->scope->ledger->units;
    QuantityRule rule = {.wanted = entry->unit, .name = entry->id};
    // Engineers give heads in metres or in psi alike.
    const Unit *head = unit_of(units, "mca");
    if (dim_equal(entry->unit->dim, head->dim) &&
        quantity_read(units, override->text, (QuantityRule){head}, quantity, NULL, (Span){0}))
        return true;
    return quantity_read(units, override->text, rule, quantity, entry->scope->diagnostics,
                         override->span);
}

static void refuse_text(Ref entry, const Override *override) {
    diag_error(entry->scope->diagnostics, override->id_span,
               "«%.*s» es un texto que resulta del cálculo, y no se puede fijar", SV(entry->id));
    diag_hint(entry->scope->diagnostics, "fije el dato o la cifra de que depende");
}

void apply_override(Entry *entry) {
    Override *override = override_of(entry);
    if (!override || override->as_input)
        return;
    override->used = true;
    Quantity quantity = {0};
    if (entry->is_text)
        refuse_text(entry, override);
    if (entry->is_text || !read_override(entry, override, &quantity))
        return;
    Ref before = arena_copy(entry->scope->arena, entry, 1, sizeof *entry);
    bool calculated = entry->origin >= ORIGIN_FORMULA;
    bool same = fabs(quantity.value - before->value) <= 1e-12 * fabs(before->value);
    *entry = (Entry){before->id,
                     before->scope,
                     before->index,
                     before->label,
                     before->symbol,
                     quantity.value,
                     before->unit,
                     same ? before->text : S(""),
                     .discrete = before->discrete,
                     .safe = before->safe,
                     .origin = calculated ? ORIGIN_ADOPTED : ORIGIN_INPUT,
                     .span = override->span,
                     .source = override->reason,
                     .calculated = calculated ? before : NULL,
                     .replaced = before};
    if (calculated && !override->quiet)
        check_adoption(entry);
}

Refs operands_of(Ref entry) {
    return entry->calculated ? entry->calculated->operands : entry->operands;
}

const bool *mark_dependents(const Ledger *ledger, Ref origin, bool past_adoptions) {
    bool *marked = NEW_ARRAY(ledger->arena, bool, ledger->entries.count);
    marked[origin->index] = true;
    for (size_t i = origin->index + 1; i < ledger->entries.count; i++) {
        Refs operands = operands_of(ledger->entries.items[i]);
        VEC_EACH (j, operands) {
            Ref operand = operands.items[j];
            bool cut = operand->calculated && operand != origin && !past_adoptions;
            marked[i] |= marked[operand->index] && !cut;
        }
    }
    return marked;
}

// The nearest id of the same component, else of the final design, else of any year or candidate.
static Str nearest_id(const Ledger *ledger, Str id) {
    Arena *arena = ledger->arena;
    Str owner = str_slice(id, 0, str_find(id, S(".")) + 1);
    Strs own = {0}, plain = {0};
    VEC_EACH (i, ledger->entries) {
        Str other = ledger->entries.items[i]->id;
        if (str_ends_with(other, S("]")) != str_ends_with(id, S("]")))
            continue;
        VEC_PUSH(arena, plain, other);
        if (owner.size > 0 && str_starts_with(other, owner))
            VEC_PUSH(arena, own, str_skip(other, owner.size));
    }
    Str found = closest_word(arena, str_skip(id, owner.size), own);
    if (found.size > 0)
        return str_format(arena, "%.*s%.*s", SV(owner), SV(found));
    found = closest_word(arena, id, plain);
    return found.size > 0 ? found : closest_word(arena, id, ledger_ids(ledger));
}

void report_unknown_id(const Ledger *ledger, Diagnostics *diagnostics, Str id, Span span) {
    diag_error(diagnostics, span, "no existe el identificador «%.*s»", SV(id));
    diag_code(diagnostics, DIAG_UNKNOWN_ID);
    Str nearest = nearest_id(ledger, id);
    if (nearest.size > 0)
        diag_hint(diagnostics, "¿quiso decir «%.*s»?", SV(nearest));
    else
        diag_hint(diagnostics, "«caudal revisar PROYECTO --cifras cifras.csv» los escribe todos");
}

static void warn_of_cuts(const Ledger *ledger, Ref changed) {
    const bool *reached = mark_dependents(ledger, changed, false);
    VEC_EACH (i, ledger->entries) {
        Ref cut = ledger->entries.items[i];
        if (!reached[i] || !cut->calculated || cut == changed)
            continue;
        diag_warning(ledger->diagnostics, cut->span,
                     "el cambio de «%.*s» no pasa de «%.*s», que está adoptado en %s (el cálculo "
                     "da %s)",
                     SV(changed->id), SV(cut->id), show(cut), show(cut->calculated));
        diag_hint(ledger->diagnostics, "revise si el valor adoptado sigue sirviendo");
    }
}

void review_overrides(const Ledger *ledger) {
    VEC_EACH (i, ledger->overrides) {
        const Override *override = ledger->overrides.items[i];
        Ref entry = ledger_find(ledger, override->id);
        if (!override->used && !override->optional)
            report_unknown_id(ledger, ledger->diagnostics, override->id, override->id_span);
        else if (entry && override->external && !override->quiet)
            warn_of_cuts(ledger, entry);
    }
}

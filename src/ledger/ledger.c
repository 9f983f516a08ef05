// The store of entries, and the scopes that name them.
#include "ledger/ledger.h"

#include "ledger/adoption.h"

#include <math.h>
#include <string.h>

Ledger *ledger_create(Arena *arena, Diagnostics *diagnostics) {
    Ledger *ledger = NEW(arena, Ledger);
    *ledger = (Ledger){arena, diagnostics, NEW(arena, Units)};
    ledger->units->arena = arena;
    return ledger;
}

bool ledger_cancelled(const Ledger *ledger) {
    bool cancelled = ledger->cancel && atomic_load(ledger->cancel);
    if (cancelled) {
        diag_error(ledger->diagnostics, (Span){0}, "se canceló el trabajo");
        diag_code(ledger->diagnostics, DIAG_CANCELLED);
    }
    return cancelled;
}

Ref ledger_find(const Ledger *ledger, Str id) {
    return map_get(&ledger->entry_by_id, id);
}

Strs ledger_ids(const Ledger *ledger) {
    Strs ids = {0};
    VEC_EACH (i, ledger->entries)
        VEC_PUSH(ledger->arena, ids, ledger->entries.items[i]->id);
    return ids;
}

void ledger_override(Ledger *ledger, Override override) {
    Override *kept = ledger_find_override(ledger, override.id);
    if (!kept) {
        kept = NEW(ledger->arena, Override);
        VEC_PUSH(ledger->arena, ledger->overrides, kept);
        map_put(ledger->arena, &ledger->override_by_id, override.id, kept);
    }
    *kept = override;
    diag_guide(ledger->diagnostics, (SourceGuide){.region = override.span, .path = override.id});
    diag_guide(ledger->diagnostics, (SourceGuide){.region = override.id_span, .path = override.id});
}

Override *ledger_find_override(const Ledger *ledger, Str id) {
    return map_get(&ledger->override_by_id, id);
}

void ledger_attach(const Scope *scope, const char *name, const char *kind, const void *data) {
    Attachment *attachment = NEW(scope->arena, Attachment);
    *attachment = (Attachment){scope_id(scope, str_from(name)), kind, data, scope};
    VEC_PUSH(scope->arena, scope->ledger->attachments, attachment);
    map_put(scope->arena, &scope->ledger->attachment_by_id, attachment->id, attachment);
}

const void *ledger_attachment(const Ledger *ledger, Str id, const char *kind) {
    const Attachment *attachment = map_get(&ledger->attachment_by_id, id);
    return attachment && strcmp(attachment->kind, kind) == 0 ? attachment->data : NULL;
}

void ledger_remember(Ledger *ledger, Str problem, const void *solution) {
    map_put(ledger->arena, &ledger->solutions, problem, solution);
}

const void *ledger_recall(const Ledger *ledger, Str problem) {
    const void *solution = NULL;
    for (; ledger && !solution; ledger = ledger->earlier)
        solution = map_get(&ledger->solutions, problem);
    return solution;
}

void use_topic(const Scope *scope, const char *topic) {
    VEC_EACH (i, scope->ledger->topics)
        if (str_is(scope->ledger->topics.items[i], topic))
            return;
    VEC_PUSH(scope->arena, scope->ledger->topics, str_from(topic));
}

Scope *scope_create(Ledger *ledger, Str prefix, Str title, Span span) {
    Scope *scope = NEW(ledger->arena, Scope);
    *scope = (Scope){ledger,           ledger->arena,  ledger->diagnostics,
                     .prefix = prefix, .title = title, .span = span};
    return scope;
}

static Scope *nested(const Scope *parent, Str title) {
    Scope *scope = arena_copy(parent->arena, parent, 1, sizeof *scope);
    scope->parent = parent->prefix.size > 0 ? parent : NULL;
    scope->title = title;
    return scope;
}

// «a.b» or «a,b»; either alone when the other is empty.
static Str joined(Arena *arena, Str first, char joint, Str second) {
    if (first.size == 0 || second.size == 0)
        return first.size > 0 ? first : second;
    return str_format(arena, "%.*s%c%.*s", SV(first), joint, SV(second));
}

Scope *scope_child(const Scope *parent, Str name, Str title) {
    Scope *scope = nested(parent, title);
    scope->prefix = joined(parent->arena, parent->prefix, '.', name);
    return scope;
}

Scope *scope_keyed(const Scope *parent, Str key, Str title) {
    Scope *scope = nested(parent, title);
    scope->key = joined(parent->arena, parent->key, ',', key);
    if (parent->chosen_key.size > 0)
        scope->chosen_key = joined(parent->arena, parent->chosen_key, ',', key);
    return scope;
}

Scope *scope_year(const Scope *parent, int year) {
    Str key = str_format(parent->arena, "%d", year);
    return scope_keyed(parent, key, key);
}

const Scope *scope_top(const Scope *scope) {
    while (scope->parent)
        scope = scope->parent;
    return scope;
}

static char *append(char *end, Str part) {
    if (part.size > 0)
        memcpy(end, part.data, part.size);
    return end + part.size;
}

Str scope_id(const Scope *scope, Str name) {
    char *id = NEW_ARRAY(scope->arena, char, scope->prefix.size + name.size + scope->key.size + 4);
    char *end = append(id, scope->prefix);
    end = append(append(end, scope->prefix.size > 0 && name.size > 0 ? S(".") : S("")), name);
    if (scope->key.size > 0)
        end = append(append(append(end, S("[")), scope->key), S("]"));
    return (Str){id, (size_t)(end - id)};
}

Ref scope_find(const Scope *scope, const char *name) {
    return ledger_find(scope->ledger, scope_id(scope, str_from(name)));
}

bool is_known(Ref entry) {
    return entry && !entry->failed;
}

double value_of(Ref entry) {
    return is_known(entry) && !entry->is_text ? entry->value : NAN;
}

double value_in(Ref entry, const char *unit) {
    if (!is_known(entry) || entry->is_text)
        return NAN;
    Units *units = entry->scope->ledger->units;
    const Unit *wanted = unit_in_currency(units, unit, entry->unit->currency);
    wanted = unit_for_showing(units, wanted, entry->unit);
    return wanted ? entry->value / wanted->factor : NAN;
}

Ref failed_entry(const Scope *scope) {
    Entry *entry = NEW(scope->arena, Entry);
    *entry = (Entry){.scope = scope, .value = NAN, .failed = true};
    entry->unit = unit_of(scope->ledger->units, "");
    return entry;
}

Ref cannot(const Scope *scope, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Str message = str_vformat(scope->arena, format, arguments);
    va_end(arguments);
    diag_error(scope->diagnostics, scope->span, "%.*s", SV(message));
    diag_code(scope->diagnostics, DIAG_INCALCULABLE);
    return failed_entry(scope);
}

Ref ledger_add(const Scope *scope, Str name, Entry entry) {
    Ledger *ledger = scope->ledger;
    entry.id = scope_id(scope, name);
    entry.scope = scope;
    entry.index = ledger->entries.count;
    entry.unit = entry.unit ? entry.unit : unit_of(ledger->units, "");
    if (ledger_find(ledger, entry.id))
        return cannot(scope, "hay dos valores con el identificador «%.*s»", SV(entry.id));
    if (!entry.is_text && !isfinite(entry.value))
        return cannot(scope, "no se puede calcular «%.*s»: el resultado no es un número finito",
                      SV(entry.id));
    Entry *added = arena_copy(scope->arena, &entry, 1, sizeof entry);
    if (ledger->overrides.count > 0)
        apply_override(added);
    VEC_PUSH(scope->arena, ledger->entries, added);
    map_put(scope->arena, &ledger->entry_by_id, added->id, added);
    return added;
}

Ref estimated(Ref entry) {
    ((Entry *)entry)->assumed = entry->origin != ORIGIN_ADOPTED;
    return entry;
}

Ref relabelled(Ref entry, Str label) {
    ((Entry *)entry)->label = label;
    return entry;
}

Ref note_text(const Scope *scope, const char *name, const char *label, Str text) {
    return ledger_add(
        scope, str_from(name),
        (Entry){.label = str_from(label), .text = text, .is_text = true, .origin = ORIGIN_CHOICE});
}

Ref note_flag(const Scope *scope, const char *name, const char *label, bool flag) {
    return note_text(scope, name, label, flag ? S("sí") : S("no"));
}

void note_trait(const Scope *scope, const char *name, bool holds) {
    ledger_attach(scope, name, TRAIT_KIND, arena_copy(scope->arena, &holds, 1, sizeof holds));
}

Ref note_count(const Scope *scope, const char *name, const char *label, size_t count) {
    return chosen(scope, name, (Label){label, .unit = "", .decimals = DECIMALS(0)}, (double)count,
                  S(""), "recuento", (Refs){0});
}

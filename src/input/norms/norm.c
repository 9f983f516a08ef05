#include "base/words.h"
#include "input/norms/norm_file.h"

#include <math.h>

typedef struct {
    Strs ids;
    Map seen;
} Asked;

struct Norm {
    Ledger *ledger;
    const Scope *scope;
    NormFile file;
    NormFile known; // every norm at once; read only if the project has criteria
    Asked *asked;   // the ids that the design asked for, present or not
};

static void publish(const Norm *norm, Str id) {
    note_text(norm->scope, "id", "Norma", id);
    note_text(norm->scope, "nombre", "Norma de diseño", norm->file.name);
    if (norm->file.country.size > 0)
        note_text(norm->scope, "pais", "País de la norma", norm->file.country);
    if (norm->file.note.size > 0)
        note_text(norm->scope, "nota", "Nota sobre la norma", norm->file.note);
}

const Norm *norm_create(Ledger *ledger, Str name, Span span, NormFile file, NormFile known) {
    Norm *norm = NEW(ledger->arena, Norm);
    *norm = (Norm){.ledger = ledger,
                   .scope = scope_create(ledger, S("norma"), S("Norma de diseño"), span),
                   .file = file,
                   .known = known,
                   .asked = NEW(ledger->arena, Asked)};
    if (name.size > 0)
        publish(norm, name);
    return norm;
}

Strs norm_names(Files *files) {
    return files_list(files, S("normas"), ".yaml");
}

static NormItem *find(const Norm *norm, const char *id) {
    if (!norm)
        return NULL;
    return map_get(&norm->file.item_by_id, key_form(norm->ledger->arena, str_from(id)));
}

static NormItem *ask(const Norm *norm, const char *id) {
    if (!norm)
        return NULL;
    Arena *arena = norm->ledger->arena;
    Str name = str_from(id);
    if (!map_get(&norm->asked->seen, name)) {
        name = str_copy(arena, name);
        map_put(arena, &norm->asked->seen, name, norm);
        VEC_PUSH(arena, norm->asked->ids, name);
    }
    NormItem *item = find(norm, id);
    if (item)
        item->asked = true;
    return item;
}

static const NormItem *ask_value(const Norm *norm, const char *id) {
    NormItem *item = ask(norm, id);
    if (item)
        item->value_asked = true;
    return item;
}

static Ref absent(const Norm *norm) {
    return norm && norm->file.broken ? failed_entry(norm->scope) : NULL;
}

typedef struct {
    const char *id, *label, *symbol; // what each adds to the item's own
} Part;

static Ref enter(const Scope *scope, const NormItem *item, const NormValue *value, Part part) {
    if (!value->present)
        return NULL;
    if (value->setting.failed)
        return failed_entry(scope);
    Arena *arena = scope->arena;
    Str name = str_format(arena, "%.*s%s", SV(item->id), part.id);
    Ref earlier = ledger_find(scope->ledger, scope_id(scope, name));
    if (earlier)
        return earlier;
    bool number = value->quantity.unit != NULL;
    Str symbol = item->symbol;
    if (symbol.size > 0 && part.symbol)
        symbol = str_format(arena, "%.*s%s%s", SV(symbol),
                            str_find_last(symbol, '_') == STR_NOT_FOUND ? "_" : "", part.symbol);
    Entry entry = {
        .label =
            str_format(arena, "%.*s%s", SV(item->label.size ? item->label : item->id), part.label),
        .symbol = symbol,
        .value = number ? value->quantity.value : NAN,
        .unit = number ? value->quantity.unit : unit_of(scope->ledger->units, ""),
        .text = number ? S("") : value->setting.text,
        .is_text = !number,
        .assumed = value->setting.assumed,
        .verified = value->setting.verified,
        .decimals = number ? DECIMALS(value->quantity.decimals) : 0,
        .origin = value->setting.origin,
        .span = value->setting.span,
        .source = value->setting.source,
    };
    return ledger_add(scope, name, entry);
}

static const Part WHOLE = {"", ""};

Ref norm_value(const Norm *norm, const char *id) {
    const NormItem *item = ask_value(norm, id);
    return item ? enter(norm->scope, item, &item->value, WHOLE) : absent(norm);
}

Limits norm_range(const Norm *norm, const char *id) {
    NormItem *item = ask(norm, id);
    if (!item)
        return (Limits){0};
    item->limits_asked = true;
    Ref low = enter(norm->scope, item, &item->low, (Part){".minimo", ", mínimo", "mín"});
    return (Limits){low,
                    enter(norm->scope, item, &item->high, (Part){".maximo", ", máximo", "máx"})};
}

static Str band_title(Arena *arena, NormCases bands, size_t index) {
    const NormCase *band = &bands.items[index];
    if (band->name.size > 0 || (!band->limit.present && index == 0))
        return band->name;
    if (band->limit.present)
        return str_format(arena, "hasta %.*s", SV(band->limit.setting.text));
    return str_format(arena, "más de %.*s", SV(band[-1].limit.setting.text));
}

Ref norm_band(const Norm *norm, const char *id, Ref measure) {
    static const double SLACK = 1e-12;
    const NormItem *item = ask(norm, id);
    if (!item || item->bands.count == 0 || !measure)
        return norm_value(norm, id);
    if (!is_known(measure))
        return failed_entry(norm->scope);
    VEC_EACH (i, item->bands) {
        const NormCase *band = &item->bands.items[i];
        Quantity limit = band->limit.quantity;
        if (limit.unit && !dim_equal(limit.unit->dim, measure->unit->dim)) {
            diag_error(norm->ledger->diagnostics, band->limit.setting.span,
                       "los tramos de «%s» deben limitar %.*s", id,
                       SV(unit_kind(norm->ledger->units, measure->unit)));
            return failed_entry(norm->scope);
        }
        if (band->limit.present && value_of(measure) > limit.value + fabs(limit.value) * SLACK)
            continue;
        Arena *arena = norm->ledger->arena;
        Str key = str_format(arena, "%zu", i + 1);
        return enter(scope_keyed(norm->scope, key, band_title(arena, item->bands, i)), item,
                     &band->value, WHOLE);
    }
    return NULL;
}

Ref norm_case(const Norm *norm, const char *id, Str name) {
    const NormItem *item = ask(norm, id);
    for (size_t i = 0; item && i < item->cases.count; i++) {
        const NormCase *named = &item->cases.items[i];
        Arena *arena = norm->ledger->arena;
        Str key = key_form(arena, named->name);
        if (str_equal(key, key_form(arena, name)))
            return enter(scope_keyed(norm->scope, key, named->name), item, &named->value, WHOLE);
    }
    return !item || item->cases.count == 0 ? norm_value(norm, id) : NULL;
}

Strs norm_ids(const Norm *norm, const char *prefix) {
    Strs ids = {0};
    for (size_t i = 0; norm && i < norm->file.items.count; i++)
        if (str_starts_with(norm->file.items.items[i]->id, str_from(prefix)))
            VEC_PUSH(norm->ledger->arena, ids, norm->file.items.items[i]->id);
    return ids;
}

Strs norm_aliases(const Norm *norm, const char *id) {
    const NormItem *item = ask(norm, id);
    return item ? item->aliases : (Strs){0};
}

Strs norm_cases(const Norm *norm, const char *id) {
    const NormItem *item = ask(norm, id);
    Strs names = {0};
    for (size_t i = 0; item && i < item->cases.count; i++)
        VEC_PUSH(norm->ledger->arena, names, item->cases.items[i].name);
    return names;
}

static Override *override_of(const Norm *norm, const NormItem *item) {
    return ledger_find_override(norm->ledger, scope_id(norm->scope, item->id));
}

bool norm_peek(const Norm *norm, const char *id, NormSetting *setting) {
    const NormItem *item = find(norm, id);
    if (!item || !item->value.present) {
        *setting = (NormSetting){.failed = true};
        return norm && norm->file.broken;
    }
    *setting = item->value.setting;
    const Override *override = override_of(norm, item);
    if (override)
        *setting = (NormSetting){override->text, override->reason, override->span, ORIGIN_INPUT};
    return true;
}

bool norm_setting(const Norm *norm, const char *id, NormSetting *setting) {
    const NormItem *item = ask_value(norm, id);
    Override *override = item && item->value.present ? override_of(norm, item) : NULL;
    if (override)
        override->used = true;
    return norm_peek(norm, id, setting);
}

static void report_unknown(const Norm *norm, const NormItem *item) {
    Strs options = {0};
    VEC_EACH (i, norm->asked->ids)
        VEC_PUSH(norm->ledger->arena, options, norm->asked->ids.items[i]);
    VEC_EACH (i, norm->known.items)
        VEC_PUSH(norm->ledger->arena, options, norm->known.items.items[i]->id);
    Diagnostics *diagnostics = norm->ledger->diagnostics;
    diag_error(diagnostics, item->criterion,
               "ninguna norma conoce el criterio «%.*s», y este proyecto no lo usa", SV(item->id));
    diag_code(diagnostics, DIAG_UNKNOWN_KEY);
    if (!diag_suggest(diagnostics, item->id, options))
        diag_hint(diagnostics, "«caudal ayuda criterios» los muestra todos");
}

static bool is_criterion(const NormValue *value) {
    return value->present && value->setting.origin == ORIGIN_INPUT;
}

// A value given for what is used as a limit, or the reverse, would be taken and never used.
static void check_shape(Diagnostics *diagnostics, const NormItem *item) {
    if (is_criterion(&item->value) && item->limits_asked && !item->value_asked) {
        diag_error(diagnostics, item->value.setting.span,
                   "«%.*s» es un límite: falta decir si este valor es el mínimo o el máximo",
                   SV(item->id));
        diag_hint(diagnostics, "escriba, por ejemplo, «{%s: %.*s}»",
                  item->low.present && !item->high.present ? "minimo" : "maximo",
                  SV(item->value.setting.text));
    }
    const NormValue *limit = is_criterion(&item->low) ? &item->low : &item->high;
    if (is_criterion(limit) && item->value_asked && !item->limits_asked) {
        diag_warning(diagnostics, limit->setting.span,
                     "«%.*s» se usa como un valor, así que este límite no se aplica", SV(item->id));
        diag_hint(diagnostics, "para fijar el valor, escriba «%.*s: %.*s»", SV(item->id),
                  SV(limit->setting.text));
    }
}

void norm_check_criteria(const Norm *norm) {
    for (size_t i = 0; norm && i < norm->file.items.count; i++) {
        const NormItem *item = norm->file.items.items[i];
        if (item->criterion.source && !item->asked)
            report_unknown(norm, item);
        check_shape(norm->ledger->diagnostics, item);
    }
}

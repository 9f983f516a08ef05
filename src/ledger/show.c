#include "ledger/show.h"

#include "base/words.h"
#include <math.h>

enum { SHOWN_DIGITS = 3, OPERAND_DIGITS = 5, USUAL_DECIMALS = 2, MOST_TYPED_DECIMALS = 12 };
static const double NEGLIGIBLE = 1e-12;

static int larger(int a, int b) {
    return a > b ? a : b;
}

static bool is_money(const Unit *unit) {
    return unit->currency && dim_equal(unit->dim, (Dim){.power[DIM_MONEY] = 1});
}

static bool is_stated(Ref entry) {
    return entry->origin < ORIGIN_FORMULA || entry->origin > ORIGIN_SOLVER;
}

int shown_decimals(Ref entry, const Unit *unit) {
    double value = entry->value / unit->factor;
    bool own_unit = unit->factor == entry->unit->factor;
    if (entry->decimals && own_unit)
        return entry->decimals - 1;
    if (is_money(unit) || unit->chainage)
        return larger(USUAL_DECIMALS, is_stated(entry) && own_unit ? decimals_needed(value, 4) : 0);
    int usual =
        fabs(value) < NEGLIGIBLE ? USUAL_DECIMALS : decimals_for_digits(value, SHOWN_DIGITS);
    usual = larger(usual, USUAL_DECIMALS);
    int needed = decimals_needed(value, MOST_TYPED_DECIMALS);
    if ((is_stated(entry) || entry->discrete) && needed <= usual + 4)
        return needed;
    return str_is(unit->text, "hab") ? 0 : usual;
}

int operand_decimals(Ref entry, const Unit *unit) {
    double value = entry->value / unit->factor;
    int shown = shown_decimals(entry, unit);
    if (fabs(value) < NEGLIGIBLE)
        return shown;
    int enough = larger(shown, decimals_for_digits(value, OPERAND_DIGITS));
    return larger(is_money(unit) ? shown : 0, decimals_needed(value, enough));
}

Str show_number(const Ledger *ledger, double value, const Unit *unit, int decimals) {
    if (unit->chainage)
        return number_chainage(ledger->arena, value, decimals, ledger->style);
    return number_fixed(ledger->arena, value / unit->factor, decimals, ledger->style);
}

Str show_quantity(const Ledger *ledger, double value, const Unit *unit, int decimals) {
    Str number = show_number(ledger, value, unit, decimals);
    Str name = unit->chainage ? S("") : str_is(number, "1") ? unit_singular(unit) : unit->text;
    bool attached = name.size == 0 || str_is(name, "°");
    return str_format(ledger->arena, "%.*s%s%.*s", SV(number), attached ? "" : "\u00a0", SV(name));
}

const char *show(Ref entry) {
    if (!is_known(entry))
        return "—";
    const Ledger *ledger = entry->scope->ledger;
    if (entry->is_text || entry->text.size > 0)
        return str_cstr(ledger->arena, entry->text);
    return show_quantity(ledger, entry->value, entry->unit, shown_decimals(entry, entry->unit))
        .data;
}

Str full_label(Ref entry) {
    const Scope *scope = entry->scope;
    if (scope->key.size == 0)
        return entry->label;
    while (scope->parent && str_equal(scope->parent->key, scope->key))
        scope = scope->parent;
    Str title = scope->title.size > 0 ? scope->title : scope->key;
    if (str_find(entry->label, title) != STR_NOT_FOUND)
        return entry->label;
    return str_format(scope->arena, "%.*s (%.*s)", SV(entry->label), SV(title));
}

Str qualified_label(Ref entry) {
    Arena *arena = entry->scope->arena;
    Str label = full_label(entry), parts = S("");
    for (const Scope *scope = entry->scope; scope->parent; scope = scope->parent) {
        Str title = fold(arena, scope->title),
            said = str_format(arena, "%.*s %.*s %.*s", SV(scope_top(scope)->title), SV(parts),
                              SV(label));
        if (scope->key.size > 0 || title.size == 0 ||
            str_find(fold(arena, said), title) != STR_NOT_FOUND)
            continue;
        parts = parts.size > 0 ? str_format(arena, "%.*s, %.*s", SV(scope->title),
                                            SV(lower_first(arena, parts)))
                               : scope->title;
    }
    return parts.size > 0
               ? str_format(arena, "%.*s: %.*s", SV(parts), SV(lower_first(arena, label)))
               : label;
}

static Str stated_origin(Ref entry) {
    Arena *arena = entry->scope->arena;
    Str place = span_place(arena, entry->span);
    Str source = entry->source;
    switch (entry->origin) {
    case ORIGIN_INPUT:
        if (source.size > 0 && place.size > 0)
            return str_format(arena, "%.*s (%.*s)", SV(source), SV(place));
        return place.size > 0 ? place : source.size > 0 ? source : S("dato del proyecto");
    case ORIGIN_DEFAULT:
        return source.size > 0 ? source : S("valor por omisión");
    case ORIGIN_NORM:
    case ORIGIN_CATALOGUE:
        return source.size > 0 ? source : place;
    case ORIGIN_ADOPTED:
        return str_format(arena, "adoptado%s%.*s", source.size > 0 ? ": " : "", SV(source));
    case ORIGIN_FORMULA:
    case ORIGIN_SOLVER:
    case ORIGIN_CHOICE:
        break;
    }
    return source.size > 0 ? source : S("cálculo");
}

Str show_origin(Ref entry) {
    Str origin = stated_origin(entry);
    Str mark = entry->assumed                                     ? S("supuesto")
               : entry->origin == ORIGIN_NORM && !entry->verified ? S("por verificar")
                                                                  : S("");
    if (str_find(origin, mark) != STR_NOT_FOUND)
        return origin;
    return str_format(entry->scope->arena, "%.*s; %.*s", SV(origin), SV(mark));
}

const char *origin_name(Origin origin) {
    static const char *const NAMES[] = {"dato",    "omision",  "norma",    "catalogo",
                                        "formula", "solucion", "eleccion", "adoptado"};
    return NAMES[origin];
}

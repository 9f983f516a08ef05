#include "costs/items.h"

#include "costs/analysis.h"
#include "costs/names.h"

enum { MOST_LEVELS = 6 };

static const Label UNIT_PRICE = {"Precio unitario", "PU", "¤", DECIMALS(2)};

Item *item_add(Costing *costing, Item *parent, Item draft) {
    Arena *arena = costing->arena;
    Item *item = arena_copy(arena, &draft, 1, sizeof draft);
    item->parent = parent;
    item->level = parent ? parent->level + 1 : 0;
    Scope *scope = scope_keyed(costing->scope, item->key, item->description);
    if (item->row)
        scope->title = str_format(arena, "%.*s %.*s", SV(item->code), SV(item->description));
    scope->span = item->span.source ? item->span : scope->span;
    item->scope = scope;
    if (map_get(&costing->item_by_key, item->key))
        cannot(scope, "hay dos partidas con el nombre «%.*s»", SV(item->key));
    map_put(arena, &costing->item_by_key, item->key, item);
    if (parent)
        VEC_PUSH(arena, parent->children, item);
    else
        VEC_PUSH(arena, costing->chapters, item);
    return item;
}

static void list_branch(Costing *costing, Items items) {
    VEC_EACH (i, items) {
        Item *item = items.items[i];
        item->number = costing->items.count;
        VEC_PUSH(costing->arena, costing->items, item);
        list_branch(costing, item->children);
    }
}

void list_items(Costing *costing) {
    list_branch(costing, costing->chapters);
}

Item *item_named(Costing *costing, Str key, Span span) {
    Item *item = map_get(&costing->item_by_key, key);
    if (item)
        return item;
    diag_error(costing->diagnostics, span, "el presupuesto no tiene la partida «%.*s»", SV(key));
    Strs keys = {0};
    VEC_EACH (i, costing->items) {
        const Item *other = costing->items.items[i];
        if (str_equal(other->code, key)) {
            diag_hint(costing->diagnostics,
                      "el código de una partida generada cambia con el diseño; escriba su "
                      "nombre, «%.*s»",
                      SV(other->key));
            return NULL;
        }
        VEC_PUSH(costing->arena, keys, other->key);
    }
    diag_suggest(costing->diagnostics, key, keys);
    return NULL;
}

bool is_under(const Item *item, const Item *heading) {
    while (item && item != heading)
        item = item->parent;
    return item;
}

static Str code_of(const Section *row) {
    Str code = peek_text(row, "item");
    return str_ends_with(code, S(".")) ? str_slice(code, 0, code.size - 1) : code;
}

static Str parent_code(Str code) {
    size_t dot = str_find_last(code, '.');
    return str_slice(code, 0, dot == STR_NOT_FOUND ? 0 : dot);
}

static bool is_heading(const Costing *costing, const Section *row) {
    return !given(row, "unidad") && !given(row, "cantidad") && !given(row, "precio_unitario") &&
           !given(row, "analisis") && !has_typed_analysis(costing, code_of(row));
}

// The typed rows while their tree is built.
typedef struct {
    Costing *costing;
    Map row_by_code;
    bool has_headings;
    Str stem; // what all codes start with, up to a dot: «OE.»
} Typed;

static Item *typed_item(Typed *typed, const Section *row);

// With no heading rows, items are grouped by the first part of their code that tells them apart.
static Item *implied_heading(Typed *typed, Str code) {
    Str rest = str_skip(code, typed->stem.size);
    Str prefix = str_slice(code, 0, typed->stem.size + str_cut(&rest, '.').size);
    if (rest.size == 0 || map_get(&typed->row_by_code, prefix))
        return NULL;
    Costing *costing = typed->costing;
    Item *heading = map_get(&costing->item_by_key, prefix);
    Str title = heading ? S("") : str_format(costing->arena, "Partidas %.*s", SV(prefix));
    return heading ? heading
                   : item_add(costing, NULL, (Item){prefix, prefix, title, .heading = true});
}

static Str without_final_zeros(Str code) {
    while (str_ends_with(code, S(".0")) || str_ends_with(code, S(".00")))
        code = parent_code(code);
    return code;
}

// In «1.00 Preliminares, 1.01 Trazo» or «02.00.00», a heading's code is filled out with zeros.
static Item *heading_over(Typed *typed, Str code) {
    static const char *const FILLS[] = {"", ".0", ".00", ".0.0", ".00.00", ".00.00.00"};
    if (!typed->has_headings)
        return implied_heading(typed, code);
    for (Str prefix = parent_code(code); prefix.size > 0; prefix = parent_code(prefix)) {
        size_t fills = prefix.size < without_final_zeros(code).size ? COUNT_OF(FILLS) : 1;
        for (size_t i = 0; i < fills; i++) {
            Str filled = str_format(typed->costing->arena, "%.*s%s", SV(prefix), FILLS[i]);
            const Section *row = map_get(&typed->row_by_code, filled);
            if (row && is_heading(typed->costing, row))
                return typed_item(typed, row);
        }
    }
    return NULL;
}

static Item *typed_item(Typed *typed, const Section *row) {
    Costing *costing = typed->costing;
    Str code = code_of(row);
    Item *item = map_get(&costing->item_by_key, code);
    if (item)
        return item;
    item =
        item_add(costing, heading_over(typed, code),
                 (Item){code, code, peek_text(row, "descripcion"),
                        unit_label(costing->arena, peek_text(row, "unidad")),
                        input_span(row, "item"), .heading = is_heading(costing, row), .row = row});
    if (item->level == MOST_LEVELS) {
        diag_error(costing->diagnostics, item->span, "«%.*s» queda en un séptimo nivel", SV(code));
        diag_hint(costing->diagnostics, "un presupuesto admite seis: quite uno de sus títulos");
    }
    return item;
}

static Str common_stem(Str stem, Str code) {
    while (!str_starts_with(code, stem)) {
        Str shorter = parent_code(str_slice(stem, 0, stem.size - 1));
        stem = str_slice(stem, 0, shorter.size > 0 ? shorter.size + 1 : 0);
    }
    return stem;
}

static bool index_row(Typed *typed, const Section *row) {
    enum { LONGEST_CODE = 60 };
    Costing *costing = typed->costing;
    Str code = code_of(row), parent = parent_code(code);
    const Section *earlier = map_get(&typed->row_by_code, code);
    if (earlier || code.size == 0 || code.size > LONGEST_CODE) {
        Str place = span_place(costing->arena, input_span(earlier ? earlier : row, "item"));
        if (earlier)
            diag_error(costing->diagnostics, input_span(row, "item"),
                       "el ítem «%.*s» ya está en %.*s", SV(code), SV(place));
        else
            diag_error(costing->diagnostics, input_span(row, "item"), "este ítem no es un código");
        diag_hint(costing->diagnostics, "dé a cada fila un código propio, como «02.01.03»");
        return false;
    }
    if (typed->row_by_code.count == 0)
        typed->stem = str_slice(code, 0, parent.size > 0 ? parent.size + 1 : 0);
    typed->stem = common_stem(typed->stem, code);
    typed->has_headings |= is_heading(costing, row);
    map_put(costing->arena, &typed->row_by_code, code, row);
    return true;
}

static void warn_of_priced_parent(Typed *typed, const Section *row, Map *warned) {
    Costing *costing = typed->costing;
    Str code = parent_code(code_of(row));
    const Section *parent = map_get(&typed->row_by_code, code);
    if (!parent || is_heading(costing, parent) || map_get(warned, code))
        return;
    map_put(costing->arena, warned, code, parent);
    diag_warning(costing->diagnostics, input_span(parent, "item"),
                 "«%.*s» se suma como una partida más, además de las que tiene debajo", SV(code));
    diag_hint(costing->diagnostics,
              "si es un título, deje en blanco su unidad, su cantidad y su precio");
}

void read_typed_items(Costing *costing) {
    Sections rows = input_rows(costing->keys, "presupuesto"), kept = {0};
    Typed typed = {costing};
    VEC_EACH (i, rows)
        if (index_row(&typed, rows.items[i]))
            VEC_PUSH(costing->arena, kept, rows.items[i]);
    Map warned = {0};
    VEC_EACH (i, kept) {
        typed_item(&typed, kept.items[i]);
        warn_of_priced_parent(&typed, kept.items[i], &warned);
    }
}

static Ref report_no_price(const Costing *costing, const Item *item) {
    diag_error(costing->diagnostics, item->span, "la partida %.*s «%.*s» no tiene precio",
               SV(item->code), SV(item->description));
    diag_hint(costing->diagnostics,
              "escriba su precio unitario, o su análisis con «%.*s» como ítem", SV(item->code));
    return failed_entry(item->scope);
}

static Analysis *typed_analysis(Costing *costing, const Item *item) {
    Str named = peek_text(item->row, "analisis");
    if (named.size == 0)
        return has_typed_analysis(costing, item->key)
                   ? analysis_named(costing, item->key, item->span)
                   : NULL;
    Span span = input_span(item->row, "analisis");
    Analysis *analysis = analysis_named(costing, named, span);
    if (!analysis) {
        diag_error(costing->diagnostics, span, "no hay ningún análisis «%.*s»", SV(named));
        diag_suggest(costing->diagnostics, named, library_of(costing)->item_names);
    }
    return analysis;
}

static void take_analysis(Costing *costing, Item *item, Analysis *analysis) {
    Arena *arena = costing->arena;
    if (analysis->unit.size > 0 && item->unit.size > 0 &&
        !str_equal(unit_identity(arena, analysis->unit), unit_identity(arena, item->unit)))
        diag_warning(costing->diagnostics, item->span,
                     "la partida %.*s se mide en «%.*s», y su análisis «%.*s», en «%.*s»",
                     SV(item->code), SV(item->unit), SV(analysis->key), SV(analysis->unit));
    if (analysis->description.size == 0 || str_equal(analysis->key, item->key)) {
        analysis->description = item->description;
        analysis->unit = item->unit;
    }
    if (!item->price)
        item->price = str_equal(analysis->key, item->key)
                          ? analysis->price
                          : same_as(item->scope, "precio_unitario", UNIT_PRICE, analysis->price);
    if (is_overridden(item->price) || is_overridden(analysis->price))
        return;
    item->analysis = analysis;
    item->assumed_share = analysis->assumed_share;
}

static void price_typed(Costing *costing, Item *item) {
    Analysis *analysis = typed_analysis(costing, item);
    Amount own = amount_in(item->row, "precio_unitario");
    own.assumed |= input_assumed(costing->keys, "presupuesto");
    item->price = enter_money(item->scope, "precio_unitario", "Precio unitario", own);
    costing->own_prices |= own.given;
    item->assumed_share = own.given && own.assumed && !is_overridden(item->price);
    if (analysis && own.given && is_known(analysis->price) &&
        analysis->price->value != value_of(item->price))
        diag_warning(costing->diagnostics, own.span,
                     "se usa este precio, aunque el análisis de la partida %.*s da %s",
                     SV(item->code), show(analysis->price));
    else if (analysis)
        take_analysis(costing, item, analysis);
    else if (!own.given)
        item->price = given(item->row, "analisis") ? failed_entry(item->scope)
                                                   : report_no_price(costing, item);
}

static void price_generated(Costing *costing, Item *item) {
    const Definition *definition = item->definition;
    if (has_typed_analysis(costing, item->key)) {
        take_analysis(costing, item, analysis_named(costing, item->key, item->span));
    } else if (given(definition->keys, "precio") &&
               !has_typed_analysis(costing, definition->name)) {
        Rule rule = {item->work, definition->file, definition->keys, "precio"};
        item->price = rule_price(rule, item->scope, "precio_unitario", "Precio unitario");
        item->assumed_share = definition->file->assumed && !is_overridden(item->price);
    } else {
        take_analysis(costing, item,
                      analysis_for_work(costing, definition, item->work, item->analysis_key));
    }
}

static void price_item(Costing *costing, Item *item) {
    if (item->row)
        price_typed(costing, item);
    else
        price_generated(costing, item);
    if (value_of(item->price) == 0)
        diag_warning(costing->diagnostics, item->span, "la partida %.*s «%.*s» tiene precio cero",
                     SV(item->code), SV(item->description));
    item->partial = apply(item->scope, "parcial", &PARTIAL, item->quantity, item->price);
}

static void price_branch(Costing *costing, Item *item) {
    if (!item->heading) {
        price_item(costing, item);
        return;
    }
    Refs partials = {0};
    VEC_EACH (i, item->children) {
        price_branch(costing, item->children.items[i]);
        VEC_PUSH(costing->arena, partials, item->children.items[i]->partial);
    }
    if (partials.count == 0) {
        diag_warning(costing->diagnostics, item->span,
                     "%.*s «%.*s» no tiene unidad, cantidad ni partidas debajo, y no suma nada",
                     SV(item->code), SV(item->description));
        diag_hint(costing->diagnostics, "si es una partida, complete su fila");
    }
    item->partial = add_up(item->scope, "parcial", MONEY("Subtotal"), partials);
}

void price_items(Costing *costing) {
    VEC_EACH (i, costing->chapters)
        price_branch(costing, costing->chapters.items[i]);
}

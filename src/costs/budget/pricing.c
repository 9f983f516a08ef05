#include "costs/budget/pricing.h"

#include "costs/budget/analysis.h"
#include "costs/model/names.h"

static const Label UNIT_PRICE = {"Precio unitario", "PU", "¤", DECIMALS(2)};

static Ref report_no_price(const Costing *costing, const Item *item) {
    diag_error(costing->diagnostics, item->span, "la partida %.*s «%.*s» no tiene precio",
               SV(item->code), SV(item->description));
    diag_hint(costing->diagnostics,
              "escriba su precio unitario, o su análisis con «%.*s» como ítem", SV(item->code));
    return failed_entry(item->scope);
}

static PriceAnalysis *typed_analysis(Costing *costing, const Item *item) {
    Str named = peek_text(item->row, "analisis");
    if (named.size == 0)
        return has_typed_analysis(costing, item->key)
                   ? analysis_named(costing, item->key, item->span)
                   : NULL;
    Span span = input_span(item->row, "analisis");
    PriceAnalysis *analysis = analysis_named(costing, named, span);
    if (!analysis) {
        diag_error(costing->diagnostics, span, "no hay ningún análisis «%.*s»", SV(named));
        diag_suggest(costing->diagnostics, named, library_of(costing)->item_names);
    }
    return analysis;
}

static void take_analysis(Costing *costing, Item *item, PriceAnalysis *analysis) {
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
    PriceAnalysis *analysis = typed_analysis(costing, item);
    GivenAmount own = amount_in(item->row, "precio_unitario");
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
        LibraryRule rule = {item->work, definition->file, definition->keys, "precio"};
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

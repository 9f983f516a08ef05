#include "costs/evaluation/consumption.h"

#include "base/words.h"
#include "costs/model/names.h"

#include <string.h>

FORMULA(PRICED_USE) = {
    .title = "Costo anual de un consumo",
    .equation = "C = U * p * (1 año)",
    .symbols = {{"C", "costo del año", "¤"}, {"U", "consumo anual", NULL}, {"p", "precio", NULL}},
    .source = "consumo por precio",
    .example = "U = 1200 kg/año, p = 4.5 USD/kg: 5400.00 USD",
};

FORMULA(PRICED_AMOUNT) = {
    .title = "Costo anual de un consumo",
    .equation = "C = U * p",
    .symbols = {{"C", "costo del año", "¤"}, {"U", "consumo del año", NULL}, {"p", "precio", NULL}},
    .source = "consumo por precio",
    .example = "U = 10000 kWh, p = 0.15 USD/kWh: 1500.00 USD",
};

static const char PRICE_LIST[] = "precios_consumibles";

typedef struct {
    const Appraisal *appraisal;
    Table *table;    // NULL until something is consumed
    Map used_prices; // the rows of the price list that were taken, by name
} Purchases;

static bool is_same(const Consumable *one, const Consumable *other) {
    return strcmp(one->name, other->name) == 0;
}

static Ref listed_price(Purchases *purchases, const Consumable *consumable) {
    const Appraisal *appraisal = purchases->appraisal;
    Sections rows = input_rows(appraisal->keys, PRICE_LIST);
    VEC_EACH (i, rows) {
        Str name = peek_text(rows.items[i], "consumible");
        if (!str_is(slug(appraisal->arena, name), consumable->name))
            continue;
        map_put(appraisal->arena, &purchases->used_prices, name, rows.items[i]);
        Str what = lower_first(appraisal->arena, str_from(consumable->label));
        return relabelled(input(rows.items[i], "precio"),
                          str_format(appraisal->arena, "Precio de %.*s", SV(what)));
    }
    return NULL;
}

// A use in «m³/año» is priced in «USD/m³».
static Str price_unit(const Appraisal *appraisal, Ref use) {
    Str rest = use->unit->text, amount = str_cut(&rest, '/');
    if (amount.size == 0 || str_is(amount, "1"))
        return str_from(appraisal->money);
    return str_format(appraisal->arena, "%s/%.*s", appraisal->money, SV(amount));
}

static Ref report_no_price(const Appraisal *appraisal, Consumption consumption) {
    Diagnostics *diagnostics = appraisal->ledger->diagnostics;
    const char *name = consumption.consumable->name;
    Str unit = price_unit(appraisal, consumption.use);
    diag_error(diagnostics, input_span(appraisal->keys, PRICE_LIST),
               "falta el precio de «%s»: «%.*s» consume %s", name,
               SV(scope_top(consumption.about)->prefix), show(consumption.use));
    diag_hint(diagnostics, "escriba en «evaluacion»: «%s: {%s: … %.*s}»", PRICE_LIST, name,
              SV(unit));
    return failed_entry(appraisal->scope);
}

// Its own price, else that of its consumable's key, else that of the list.
static Ref price_of(Purchases *purchases, Consumption consumption) {
    const Appraisal *appraisal = purchases->appraisal;
    const char *key = consumption.consumable->price_key;
    Ref price = consumption.price;
    if (!price && key)
        price = input(appraisal->keys, key);
    if (!price)
        price = listed_price(purchases, consumption.consumable);
    if (price)
        return price;
    return key ? need(appraisal->keys, key) : report_no_price(appraisal, consumption);
}

// The use times the price is money, or money per unit of time. Anything else is reported: NULL.
static const Formula *cost_formula(const Appraisal *appraisal, Consumption consumption, Ref price) {
    Units *units = appraisal->ledger->units;
    Dim product = dim_combine(consumption.use->unit->dim, price->unit->dim, 1);
    if (dim_equal(product, unit_of(units, "¤/año")->dim))
        return &PRICED_USE;
    if (dim_equal(product, unit_of(units, "¤")->dim) || !is_known(price) ||
        !is_known(consumption.use))
        return &PRICED_AMOUNT;
    Diagnostics *diagnostics = appraisal->ledger->diagnostics;
    Str unit = price_unit(appraisal, consumption.use);
    diag_error(diagnostics, price->span.source ? price->span : consumption.about->span,
               "el precio de «%s», %s, no corresponde a un consumo de %s",
               consumption.consumable->name, show(price), show(consumption.use));
    diag_hint(diagnostics, "escríbalo en %.*s, o en una unidad equivalente", SV(unit));
    return NULL;
}

// Two rows of one consumable must be told apart.
static bool names_its_place(const Works *works, const Consumable *consumable) {
    size_t uses = 0;
    VEC_EACH (i, works->consumptions)
        uses += is_same(works->consumptions.items[i].consumable, consumable);
    return consumable->by_place || uses > 1;
}

static void put_consumption(Purchases *purchases, Consumption consumption, Ref price, Ref cost) {
    static const ColumnSpec COLUMNS[] = {{"concepto", "Concepto"},
                                         {"consumo", "Consumo"},
                                         {"precio", "Precio"},
                                         {"costo", "Costo anual", "¤"},
                                         {0}};
    const Appraisal *appraisal = purchases->appraisal;
    if (!purchases->table)
        purchases->table = table_create(appraisal->scope, "consumos",
                                        "Consumos en el horizonte de diseño", COLUMNS);
    Str title = str_from(consumption.consumable->label);
    if (names_its_place(appraisal->works, consumption.consumable)) {
        Str place = lower_first(appraisal->arena, consumption.about->title);
        title = str_format(appraisal->arena, "%.*s: %.*s", SV(title), SV(place));
    }
    table_row(purchases->table, cost->scope);
    put_text(purchases->table, title);
    put_entry(purchases->table, consumption.use);
    put_entry(purchases->table, price);
    put_entry(purchases->table, cost);
}

// It is keyed by its component: «planta», and «planta,2» for its second use of the same thing.
static const Scope *cost_scope(const Appraisal *appraisal, size_t index) {
    const Consumption *all = appraisal->works->consumptions.items;
    const Scope *owner = scope_top(all[index].about);
    size_t number = 1;
    for (size_t i = 0; i < index; i++)
        number += is_same(all[i].consumable, all[index].consumable) &&
                  str_equal(scope_top(all[i].about)->prefix, owner->prefix);
    if (number == 1)
        return scope_keyed(appraisal->scope, owner->prefix, owner->title);
    Str key = str_format(appraisal->arena, "%.*s,%zu", SV(owner->prefix), number);
    return scope_keyed(appraisal->scope, key, all[index].about->title);
}

static Ref cost_at_horizon(Purchases *purchases, const Consumable *consumable) {
    const Appraisal *appraisal = purchases->appraisal;
    Arena *arena = appraisal->arena;
    const char *name = str_format(arena, "%s_horizonte", consumable->name).data;
    Label label =
        money_label(appraisal, str_format(arena, "%s en el horizonte", consumable->label).data,
                    consumable->symbol);
    Refs costs = {0};
    VEC_EACH (i, appraisal->works->consumptions) {
        Consumption consumption = appraisal->works->consumptions.items[i];
        if (!is_same(consumption.consumable, consumable))
            continue;
        if (!consumption.use)
            return cannot(consumption.about, "no se sabe cuánto consume «%.*s» de «%s»",
                          SV(scope_top(consumption.about)->prefix), consumable->name);
        Ref price = price_of(purchases, consumption);
        const Formula *formula = cost_formula(appraisal, consumption, price);
        if (!formula)
            return failed_entry(appraisal->scope);
        Ref cost =
            apply_as(cost_scope(appraisal, i), name, label, formula, REFS(consumption.use, price));
        put_consumption(purchases, consumption, price, cost);
        VEC_PUSH(arena, costs, cost);
    }
    return costs.count > 0 ? aggregate(appraisal->scope, name, label, FN_SUM, costs) : NULL;
}

static void add_consumable(Purchases *purchases, ConsumableCosts *costs,
                           const Consumable *consumable) {
    VEC_EACH (i, *costs)
        if (is_same(costs->items[i].consumable, consumable))
            return;
    ConsumableCost cost = {consumable, cost_at_horizon(purchases, consumable)};
    VEC_PUSH(purchases->appraisal->arena, *costs, cost);
}

// The report's prose has words of its own for the usual ones, and takes the rest from here.
static void name_others(const Appraisal *appraisal, ConsumableCosts costs, size_t usual) {
    Strs names = {0};
    for (size_t i = usual; i < costs.count; i++)
        VEC_PUSH(appraisal->arena, names,
                 lower_first(appraisal->arena, str_from(costs.items[i].consumable->label)));
    if (names.count > 0)
        note_text(appraisal->scope, "otros_consumibles", "Otros consumibles",
                  spanish_list(appraisal->arena, names, "y"));
}

static void report_unused_prices(const Purchases *purchases, ConsumableCosts costs) {
    const Appraisal *appraisal = purchases->appraisal;
    Diagnostics *diagnostics = appraisal->ledger->diagnostics;
    Sections rows = input_rows(appraisal->keys, PRICE_LIST);
    VEC_EACH (i, rows) {
        Str name = peek_text(rows.items[i], "consumible");
        if (map_get(&purchases->used_prices, name))
            continue;
        Strs consumed = {0};
        bool known = false;
        VEC_EACH (j, costs) {
            if (!costs.items[j].cost)
                continue;
            VEC_PUSH(appraisal->arena, consumed, str_from(costs.items[j].consumable->name));
            known |= str_equal(VEC_LAST(consumed), slug(appraisal->arena, name));
        }
        diag_warning(diagnostics, input_span(rows.items[i], "consumible"),
                     known ? "no se usa este precio: «%.*s» ya tiene otro"
                           : "no se usa este precio: ninguna obra del proyecto consume «%.*s»",
                     SV(name));
        if (!known && consumed.count > 0)
            diag_suggest(diagnostics, name, consumed);
    }
}

ConsumableCosts price_consumptions(const Appraisal *appraisal) {
    Purchases purchases = {appraisal};
    ConsumableCosts costs = {0};
    for (const Consumable *const *usual = USUAL_CONSUMABLES; *usual; usual++)
        add_consumable(&purchases, &costs, *usual);
    size_t usual = costs.count;
    VEC_EACH (i, appraisal->works->consumptions)
        add_consumable(&purchases, &costs, appraisal->works->consumptions.items[i].consumable);
    name_others(appraisal, costs, usual);
    report_unused_prices(&purchases, costs);
    return costs;
}

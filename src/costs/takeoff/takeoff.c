// The rows of the take-off sheet, and each item's quantity.
#include "costs/takeoff/generation.h"

#include "base/words.h"
#include "costs/model/items.h"

static const struct {
    const char *name;
    Label label;
} FACTOR_SPECS[FACTORS] = {
    {"cantidad", {"Cantidad", "n", "", DECIMALS(2)}}, {"largo", {"Largo", "L", "m", DECIMALS(2)}},
    {"ancho", {"Ancho", "B", "m", DECIMALS(2)}},      {"alto", {"Alto", "H", "m", DECIMALS(2)}},
    {"veces", {"Veces", "v", "", DECIMALS(2)}},
};

static Measurement start_measure(const Costing *costing, const Item *item, Str description) {
    Arena *arena = costing->arena;
    Str key = str_format(arena, "%.*s,%zu", SV(item->key), item->measures.count + 1);
    Str title = str_format(arena, "%.*s, %.*s", SV(item->code), SV(description));
    const Scope *rows = scope_child(costing->scope, S("metrado"), S("Metrado"));
    return (Measurement){description, scope_keyed(rows, key, title)};
}

static void finish_measure(const Costing *costing, Item *item, Measurement measure, Span span) {
    bool empty = true;
    for (int i = 0; i < FACTORS; i++)
        empty &= !measure.factors[i];
    if (empty)
        diag_error(costing->diagnostics, span,
                   "esta fila de metrado no tiene cantidad, largo, ancho, alto ni veces");
    measure.partial = empty ? failed_entry(measure.scope)
                            : multiply(measure.scope, "parcial", QUANTITY("Parcial del metrado", 2),
                                       measure.factors, FACTORS);
    VEC_PUSH(costing->arena, item->measures, measure);
}

static Str row_description(Arena *arena, Str title, Str what) {
    if (title.size == 0 || what.size == 0)
        return title.size > 0 ? title : what;
    Str rest = lower_first(arena, what);
    return str_format(arena, "%.*s: %.*s", SV(title), SV(rest));
}

// A piece's own title would only repeat its item's, so it goes by what it is part of.
static Str place_of(const Costing *costing, const Item *item, const MeasuredWork *work) {
    if (work->about == costing->scope)
        return S("Toda la obra");
    const Scope *scope = work->about;
    while (scope->parent && str_starts_with(item->description, scope->title))
        scope = scope->parent;
    return scope->title;
}

// Where several works make up an item, the rows of a component's structure say whose they are.
static Str work_title(Calls calls, Call call) {
    const Scope *about = call.work->about;
    bool shared = calls.items[0].work != VEC_LAST(calls).work;
    return call.title.size == 0 && shared && about != scope_top(about) ? about->title : call.title;
}

static void measure_by_rule(const Costing *costing, Item *item, Calls calls, Call call) {
    LibraryRule rule = {call.work, call.work->kind->file, call.rule, "descripcion"};
    Str description = row_description(costing->arena, work_title(calls, call), rule_text(rule));
    bool described = !str_starts_with(item->description, description);
    Measurement measure =
        start_measure(costing, item, described ? description : place_of(costing, item, call.work));
    measure.described = described;
    for (int i = 0; i < FACTORS; i++) {
        Label label = FACTOR_SPECS[i].label;
        rule.column = FACTOR_SPECS[i].name;
        measure.factors[i] = rule_stated_value(rule, label.unit);
        if (!measure.factors[i])
            measure.factors[i] = rule_value(rule, measure.scope, rule.column, label, false);
    }
    finish_measure(costing, item, measure, input_span(call.rule, NULL));
}

static void measure_by_hand(const Costing *costing, Item *item, const Section *row) {
    Measurement measure = start_measure(costing, item, peek_text(row, "descripcion"));
    measure.described = measure.description.size > 0;
    for (int i = 0; i < FACTORS; i++)
        measure.factors[i] =
            enter_number(measure.scope, FACTOR_SPECS[i].name, FACTOR_SPECS[i].label,
                         amount_in(row, FACTOR_SPECS[i].name));
    finish_measure(costing, item, measure, input_span(row, NULL));
}

static bool has_factors(const Section *row) {
    bool any = false;
    for (int i = 0; i < FACTORS; i++)
        any |= given(row, FACTOR_SPECS[i].name);
    return any;
}

// The engineer's rows of each item, by its number. In the customary sheet a row names the item, and
// those below it, with no name, measure it.
static Sections *sort_own_rows(Costing *costing) {
    Sections *by_item = NEW_ARRAY(costing->arena, Sections, costing->items.count);
    Sections rows = input_rows(costing->keys, "metrados");
    const Item *item = NULL;
    Span span = {0};
    VEC_EACH (i, rows) {
        if (given(rows.items[i], "partida")) {
            span = input_span(rows.items[i], "partida");
            item = item_named(costing, peek_text(rows.items[i], "partida"), span);
        } else if (i == 0 || (i + 1 == rows.count && !given(rows.items[i], "descripcion"))) {
            diag_error(costing->diagnostics, input_span(rows.items[i], NULL),
                       "falta la partida a la que pertenece esta fila");
            diag_hint(costing->diagnostics, "escríbala; si la fila es un total, llámela «Total»");
        }
        bool leads = i + 1 < rows.count && !given(rows.items[i + 1], "partida");
        if (item && !has_factors(rows.items[i]) && (leads || item->heading))
            continue;
        if (item && item->heading) {
            diag_error(costing->diagnostics, span, "«%.*s» es un título, y no se metra",
                       SV(item->key));
            diag_hint(costing->diagnostics, "nombre una de sus partidas, o dele una unidad");
        } else if (item) {
            VEC_PUSH(costing->arena, by_item[item->number], rows.items[i]);
        }
    }
    return by_item;
}

static Ref typed_quantity(const Costing *costing, const Item *item) {
    GivenAmount amount = amount_in(item->row, "cantidad");
    if (amount.given && item->measures.count == 0)
        return enter_number(item->scope, "cantidad", QUANTITY("Metrado", 2), amount);
    diag_error(costing->diagnostics, amount.given ? amount.span : item->span,
               amount.given ? "la partida %.*s «%.*s» tiene cantidad y también filas de metrado"
                            : "la partida %.*s «%.*s» no tiene cantidad",
               SV(item->code), SV(item->description));
    diag_hint(costing->diagnostics, "escriba su cantidad o mídala en «metrados»: una de las dos");
    return failed_entry(item->scope);
}

static Ref measured_quantity(const Costing *costing, const Item *item, Span own_rows) {
    Refs partials = {0};
    VEC_EACH (i, item->measures)
        VEC_PUSH(costing->arena, partials, item->measures.items[i].partial);
    Ref quantity = add_up(item->scope, "cantidad", QUANTITY("Metrado", 2), partials);
    if (!(value_of(quantity) < 0))
        return quantity;
    diag_error(costing->diagnostics, own_rows.source ? own_rows : item->span,
               "el metrado de «%.*s» (%.*s) resulta negativo: %s", SV(item->description),
               SV(item->key), show(quantity));
    diag_hint(costing->diagnostics, "revise sus descuentos y sus dimensiones");
    return failed_entry(item->scope);
}

static void measure_item(Costing *costing, const Takeoff *takeoff, Item *item, Sections own) {
    const Calls *calls = item->definition ? map_get(&takeoff->calls_by_key, item->key) : NULL;
    for (size_t i = 0; calls && i < calls->count; i++)
        measure_by_rule(costing, item, *calls, calls->items[i]);
    VEC_EACH (i, own)
        measure_by_hand(costing, item, own.items[i]);
    if (item->row && (own.count == 0 || given(item->row, "cantidad")))
        item->quantity = typed_quantity(costing, item);
    else
        item->quantity = measured_quantity(
            costing, item, own.count > 0 ? input_span(VEC_LAST(own), NULL) : (Span){0});
    const Definition *definition = item->definition;
    if (definition)
        rule_value((LibraryRule){item->work, definition->file, definition->keys, "peso"},
                   item->scope, "peso_unitario",
                   (Label){"Peso que se transporta por unidad", "w", "kg"}, true);
}

static bool is_freight(const Takeoff *takeoff, const Item *item) {
    for (size_t i = 0; takeoff && i < takeoff->freight.count; i++)
        if (takeoff->freight.items[i] == item)
            return true;
    return false;
}

void measure_items(Costing *costing, const Takeoff *takeoff) {
    const Sections *own = sort_own_rows(costing);
    size_t errors = costing->diagnostics->errors;
    for (int freight = 0; freight <= 1; freight++)
        VEC_EACH (i, costing->items) {
            Item *item = costing->items.items[i];
            if (item->heading || is_freight(takeoff, item) != freight)
                continue;
            if (freight && costing->diagnostics->errors > errors)
                item->quantity = failed_entry(item->scope);
            else
                measure_item(costing, takeoff, item, own[i]);
        }
}

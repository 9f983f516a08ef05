#include "costs/costs.h"

#include "costs/budget/agreement.h"
#include "costs/budget/analysis.h"
#include "costs/budget/foot.h"
#include "costs/budget/price_formula.h"
#include "costs/budget/prices.h"
#include "costs/budget/pricing.h"
#include "costs/budget/replacements.h"
#include "costs/budget/resources.h"
#include "costs/budget/sheets.h"
#include "costs/budget/specifications.h"
#include "costs/budget/typed_items.h"
#include "costs/model/items.h"
#include "costs/schedule/schedule.h"
#include "costs/takeoff/sheet.h"
#include "costs/takeoff/takeoff.h"

static bool wants_generated_items(const Section *keys) {
    return given(keys, "metrar_diseno") ? input_flag(keys, "metrar_diseno")
                                        : !given(keys, "presupuesto");
}

static void add_direct_cost(Costing *costing) {
    Refs partials = {0};
    VEC_EACH (i, costing->chapters)
        VEC_PUSH(costing->arena, partials, costing->chapters.items[i]->partial);
    costing->direct_cost = add_up(costing->scope, "costo_directo",
                                  ((Label){"Costo directo", "CD", "¤", DECIMALS(2)}), partials);
}

static void state_assumed_share(const Costing *costing) {
    double assumed = 0, direct = costing->direct_cost->value;
    size_t items = 0;
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        assumed += item->heading ? 0 : item->assumed_share * item->partial->value;
        items += !item->heading;
    }
    note_count(costing->scope, "partidas", "Partidas", items);
    solved(costing->scope, "fraccion_supuesta",
           (Label){"Parte del costo que descansa en precios supuestos", "s", "%", DECIMALS(1)},
           direct > 0 ? assumed / direct : 0,
           "suma de los parciales de los recursos con precio supuesto, sobre el costo directo",
           REFS(costing->direct_cost), 0);
}

// What a report says of the budget as a whole.
static void describe_budget(const Costing *costing, bool generated) {
    const Scope *scope = costing->scope;
    const Currency *currency = project_currency(costing->ledger->units);
    size_t assumed_outputs = 0;
    VEC_EACH (i, costing->analyses)
        assumed_outputs += costing->analyses.items[i]->assumed_output;
    bool estimated = false;
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        estimated |= item->work && peek_flag(item->work->kind->keys, "predimensionada");
    }
    note_text(scope, "moneda", "Moneda del presupuesto",
              str_format(costing->arena, "%s (%s)", currency->plural, currency->code));
    note_flag(scope, "generado", "Tiene partidas generadas del diseño", generated);
    note_flag(scope, "presupuesto_propio", "Tiene partidas propias",
              given(costing->keys, "presupuesto"));
    note_flag(scope, "estructuras_estimadas", "Tiene estructuras predimensionadas", estimated);
    note_count(scope, "rendimientos_supuestos", "Análisis con rendimiento supuesto",
               assumed_outputs);
}

// The date of the prices is the project's own, or that of the list that they all came from.
static void date_prices(const Costing *costing) {
    if (input(costing->keys, "fecha_precios") || !costing->list_date.size || costing->own_prices)
        return;
    note_text(costing->scope, "fecha_precios", "Fecha de los precios", costing->list_date);
}

static void report_empty_budget(const Costing *costing) {
    diag_error(costing->diagnostics, input_span(costing->keys, NULL),
               "el presupuesto no tiene ninguna partida");
    diag_hint(costing->diagnostics, "escríbalas en un cuadro («presupuesto: presupuesto.csv»), o "
                                    "describa en «sistema» las obras que se van a construir");
}

static bool is_asked_for(const Section *keys, const char *key, bool by_default) {
    return (by_default || given(keys, key)) && peek_flag(subsection(keys, key), "calcular");
}

const Costing *costs_calculate(const Works *works, Str procurement, const Section *keys) {
    Ledger *ledger = works->ledger;
    Costing *costing = NEW(ledger->arena, Costing);
    *costing = (Costing){
        .arena = ledger->arena,
        .diagnostics = ledger->diagnostics,
        .ledger = ledger,
        .reader = section_reader(keys),
        .keys = keys,
        .scope = section_scope(keys),
        .works = works,
        .procurement = procurement,
    };
    size_t errors = ledger->diagnostics->errors;

    read_price_list(costing);
    read_analyses(costing);
    read_typed_items(costing);
    if (wants_generated_items(keys) && library_of(costing)->unreadable)
        return costing;
    const Takeoff *takeoff = wants_generated_items(keys) ? generate_items(costing) : NULL;
    list_items(costing);
    if (costing->items.count == 0) {
        report_empty_budget(costing);
        return costing;
    }
    measure_items(costing, takeoff);
    price_items(costing);
    add_direct_cost(costing);
    add_foot(costing);
    if (ledger->diagnostics->errors > errors || !is_known(costing->total))
        return costing;

    report_unused_analyses(costing);
    report_unused_parameters(costing);
    report_unused_quotes(costing);
    check_prices(costing);
    compare_typed_partials(costing);
    if (takeoff || costing->unmeasured.count > 0)
        check_coverage(costing);
    if (!takeoff)
        check_against_design(costing);
    describe_budget(costing, takeoff);
    date_prices(costing);
    state_assumed_share(costing);
    list_replacements(costing);
    list_resources(costing);
    tabulate_takeoff(costing);
    tabulate_budget(costing);
    tabulate_analyses(costing);
    tabulate_specifications(costing);
    if (is_asked_for(keys, "formula_polinomica", false))
        build_price_formula(costing);
    if (is_asked_for(keys, "cronograma", takeoff))
        build_schedule(costing);
    return costing;
}

Ref costing_total(const Costing *costing) {
    return costing ? costing->total : NULL;
}

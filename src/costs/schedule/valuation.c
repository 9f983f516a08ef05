#include "costs/schedule/valuation.h"

#include "costs/budget/resources.h"
#include "costs/model/items.h"
#include "costs/model/money.h"
#include "costs/model/names.h"
#include "ledger/figure.h"

#include <math.h>

enum { MOST_MONTHS = 120 };

// Each month takes the rounded amount done by its end less that done by its start, and the last
// takes what is left: so the months add up to the whole, and none is negative.
#define SPREAD_SYMBOLS                                                                             \
    {"V", "parte del mes", NULL}, {"P", "total", NULL}, {"t_i", "inicio", "d"}, {                  \
        "d", "duración", "d"                                                                       \
    }

FORMULA(FIRST_MONTH) = {
    .title = "Avance del primer mes",
    .equation = "V = redondear(P * max(0, min(d, t_2 - t_i)) / d, 2)",
    .symbols = {SPREAD_SYMBOLS, {"t_2", "fin del mes", "d"}},
    .source = "avance uniforme",
    .example = "P = 1000, t_i = 20 d, d = 60 d, t_2 = 30 d: 166.67",
    .exact = true,
};

FORMULA(MIDDLE_MONTH) = {
    .title = "Avance del mes",
    .equation = "V = redondear(P * max(0, min(d, t_2 - t_i)) / d, 2) - "
                "redondear(P * max(0, min(d, t_1 - t_i)) / d, 2)",
    .symbols = {SPREAD_SYMBOLS, {"t_1", "inicio del mes", "d"}, {"t_2", "fin del mes", "d"}},
    .source = "avance uniforme",
    .example = "P = 1000, t_i = 20 d, d = 60 d, t_1 = 30 d, t_2 = 60 d: 500.00",
    .exact = true,
};

FORMULA(LAST_MONTH) = {
    .title = "Avance del último mes",
    .equation = "V = P - redondear(P * max(0, min(d, t_1 - t_i)) / d, 2)",
    .symbols = {SPREAD_SYMBOLS, {"t_1", "inicio del mes", "d"}},
    .source = "avance uniforme",
    .example = "P = 1000, t_i = 20 d, d = 60 d, t_1 = 60 d: 333.33",
    .exact = true,
};

FORMULA(CHARGE_OF_MONTH) = {
    .title = "Parte del mes de un costo indirecto",
    .equation = "V = redondear(M * A / CD, 2) - redondear(M * (A - D) / CD, 2)",
    .symbols = {{"V", "parte del mes", "¤"},
                {"M", "monto", "¤"},
                {"A", "costo directo acumulado", "¤"},
                {"D", "costo directo del mes", "¤"},
                {"CD", "costo directo", "¤"}},
    .source = "en proporción al costo directo",
    .example = "M = 100 USD, A = 600 USD, D = 300 USD, CD = 900 USD: 33.34 USD",
    .exact = true,
    .decimals = DECIMALS(2),
};

typedef struct {
    const Scope *scope;
    Ref end;
    Ref *amounts, *done; // by item
    Ref direct, direct_so_far, total, total_so_far;
    Refs parts; // of its total
} Month;

typedef struct {
    const Costing *costing;
    const Timing *timings;
    Month *months;
    size_t count;
} Valuation;

static const Scope *in_month(const Scope *scope, const Month *month) {
    Str title = str_format(scope->arena, "%.*s, %.*s", SV(scope->title), SV(month->scope->title));
    return scope_keyed(scope, month->scope->key, title);
}

static void create_months(Valuation *valuation, Ref length) {
    const Costing *costing = valuation->costing;
    valuation->months = NEW_ARRAY(costing->arena, Month, valuation->count);
    for (size_t i = 0; i < valuation->count; i++) {
        Month *month = &valuation->months[i];
        month->scope = scope_keyed(scope_child(costing->scope, S("mes"), S("Meses")),
                                   str_format(costing->arena, "%zu", i + 1),
                                   str_format(costing->arena, "mes %zu", i + 1));
        month->end = sum_of(month->scope, "fin", ((Label){"Fin del mes", "t", "d", DECIMALS(0)}),
                            i > 0 ? month[-1].end : NULL, length);
        month->amounts = NEW_ARRAY(costing->arena, Ref, costing->items.count);
        month->done = NEW_ARRAY(costing->arena, Ref, costing->items.count);
    }
}

static Ref part_of(const Scope *scope, const char *name, Label label, Ref whole, Timing timing,
                   const Month *month, bool first, bool last) {
    if (first && last)
        return same_as(scope, name, label, whole);
    if (first)
        return apply_as(scope, name, label, &FIRST_MONTH,
                        REFS(whole, timing.start, timing.duration, month->end));
    if (last)
        return apply_as(scope, name, label, &LAST_MONTH,
                        REFS(whole, timing.start, timing.duration, month[-1].end));
    return apply_as(scope, name, label, &MIDDLE_MONTH,
                    REFS(whole, timing.start, timing.duration, month[-1].end, month->end));
}

static size_t months_until(Ref instant, Ref length) {
    return (size_t)fmin(MOST_MONTHS, fmax(0, ceil(instant->value / length->value - 1e-9)));
}

// Nobody buys 0.86 of a pump: what is counted is bought whole, when its item starts.
static bool is_counted(const Item *item) {
    Str unit = unit_identity(item->scope->arena, item->unit);
    return str_is(unit, "und") || str_is(unit, "glb");
}

static void spread_item(const Valuation *valuation, const Item *item) {
    Timing timing = valuation->timings[item->number];
    Ref length = valuation->months[0].end;
    size_t last = months_until(timing.finish, length);
    last = last > valuation->count ? valuation->count - 1 : last > 0 ? last - 1 : 0;
    size_t first = (size_t)fmin(fmax(0, timing.start->value / length->value + 1e-9), (double)last);
    bool counted = is_counted(item);
    if (counted)
        valuation->months[first].done[item->number] = item->quantity;
    for (size_t i = first; i <= last; i++) {
        const Month *month = &valuation->months[i];
        const Scope *scope = in_month(item->scope, month);
        month->amounts[item->number] = part_of(scope, "valorizacion", MONEY("Valorización"),
                                               item->partial, timing, month, i == first, i == last);
        if (item->analysis && !counted)
            month->done[item->number] =
                part_of(scope, "metrado_mes", QUANTITY("Metrado del mes", 2), item->quantity,
                        timing, month, i == first, i == last);
    }
}

static Refs amounts_of(Arena *arena, const Month *month, Items items) {
    Refs amounts = {0};
    VEC_EACH (i, items)
        if (month->amounts[items.items[i]->number])
            VEC_PUSH(arena, amounts, month->amounts[items.items[i]->number]);
    return amounts;
}

static void total_month(const Costing *costing, Month *month, const Month *before) {
    for (size_t i = costing->items.count; i-- > 0;) {
        const Item *item = costing->items.items[i];
        Refs amounts = amounts_of(costing->arena, month, item->children);
        if (amounts.count > 0)
            month->amounts[i] = add_up(in_month(item->scope, month), "valorizacion",
                                       MONEY("Valorización"), amounts);
    }
    month->direct = add_up(month->scope, "costo_directo", MONEY("Costo directo del mes"),
                           amounts_of(costing->arena, month, costing->chapters));
    month->direct_so_far =
        sum_of(month->scope, "costo_directo_acumulado", MONEY("Costo directo acumulado"),
               before ? before->direct_so_far : NULL, month->direct);
    VEC_PUSH(costing->arena, month->parts, month->direct);
    VEC_EACH (i, costing->charges) {
        Charge charge = costing->charges.items[i];
        Ref part = apply_as(
            month->scope, str_cstr(costing->arena, charge.name),
            MONEY(str_cstr(costing->arena, charge.label)), &CHARGE_OF_MONTH,
            REFS(charge.amount, month->direct_so_far, month->direct, costing->direct_cost));
        VEC_PUSH(costing->arena, month->parts, part);
    }
    month->total = add_up(month->scope, "total", MONEY("Valorización del mes"), month->parts);
    month->total_so_far = sum_of(month->scope, "acumulado", MONEY("Valorización acumulada"),
                                 before ? before->total_so_far : NULL, month->total);
    apply_as(month->scope, "avance", (Label){"Avance del mes", "a", "%", DECIMALS(2)}, &SHARE,
             REFS(month->total, costing->total));
    apply_as(month->scope, "avance_acumulado", (Label){"Avance acumulado", "A", "%", DECIMALS(2)},
             &SHARE, REFS(month->total_so_far, costing->total));
}

static void add_month_columns(const Valuation *valuation, Table *table, const char *unit) {
    Arena *arena = valuation->costing->arena;
    for (size_t i = 1; i <= valuation->count; i++)
        table_add_column(table,
                         (ColumnSpec){str_format(arena, "mes_%zu", i).data,
                                      str_format(arena, "Mes %zu", i).data, unit, DECIMALS(2)});
}

static void start_foot_row(Table *table, Str label, RowStyle style, Ref whole) {
    table_row(table, NULL)->style = style;
    put_blanks(table, 1);
    put_text(table, label);
    put_entry(table, whole);
}

static void tabulate_amounts(const Valuation *valuation) {
    static const ColumnSpec COLUMNS[] = {
        {"item", "Ítem"}, {"descripcion", "Descripción"}, {"parcial", "Parcial", "¤"}, {0}};
    const Costing *costing = valuation->costing;
    const Month *months = valuation->months, *end = months + valuation->count;
    Table *table = table_create(costing->scope, "cronograma_valorizado",
                                "Cronograma valorizado de avance de obra", COLUMNS);
    add_month_columns(valuation, table, "¤");
    VEC_EACH (i, costing->items) {
        put_item(table, costing->items.items[i]);
        put_entry(table, costing->items.items[i]->partial);
        for (const Month *month = months; month < end; month++)
            put_entry(table, month->amounts[i]);
    }
    for (size_t i = 0; costing->charges.count > 0 && i <= costing->charges.count; i++) {
        const Charge *charge = i > 0 ? &costing->charges.items[i - 1] : NULL;
        start_foot_row(table, charge ? charge->label : S("Costo directo"),
                       charge ? ROW_PLAIN : ROW_TOTAL,
                       charge ? charge->amount : costing->direct_cost);
        for (const Month *month = months; month < end; month++)
            put_entry(table, month->parts.items[i]);
    }
    start_foot_row(table, S("Total"), ROW_TOTAL, costing->total);
    for (const Month *month = months; month < end; month++)
        put_entry(table, month->total);
}

static void tabulate_progress(const Valuation *valuation) {
    static const ColumnSpec COLUMNS[] = {{"mes", "Mes"},
                                         {"total", "Del mes", "¤", .group = "Valorización"},
                                         {"acumulado", "Acumulada", "¤", .group = "Valorización"},
                                         {"avance", "Del mes", "%", .group = "Avance"},
                                         {"avance_acumulado", "Acumulado", "%", .group = "Avance"},
                                         {0}};
    const Scope *scope = valuation->costing->scope;
    Table *table = table_create(scope, "avance", "Avance programado", COLUMNS);
    // The curve starts from nothing, at the start of the works.
    table_row(table, NULL);
    put_text(table, S("0"));
    for (int i = 0; i < 2; i++) {
        put_blanks(table, 1);
        put_number(table, 0);
    }
    for (size_t i = 0; i < valuation->count; i++)
        table_row_of(table, valuation->months[i].scope)->cells[0].text =
            valuation->months[i].scope->key;
    Chart *chart = chart_create(scope, "curva_s", "Valorización mensual y curva S",
                                (ChartAxis){"Mes", NULL, AXIS_CATEGORIES},
                                (ChartAxis){"Valorización del mes", "¤"});
    chart_second_axis(chart, (ChartAxis){"Avance acumulado", "%", .from = 0, .to = 1});
    chart_columns(chart, table, "mes", "total", (Series){"Valorización del mes", SERIES_BARS});
    chart_columns(chart, table, "mes", "avance_acumulado",
                  (Series){"Avance acumulado", SERIES_SMOOTH, .markers = true, .second_axis = true,
                           .values = true});
}

static void tabulate_materials(const Valuation *valuation) {
    static const ColumnSpec COLUMNS[] = {
        {"recurso", "Material"}, {"unidad", "Unidad"}, {"cantidad", "Total", "", DECIMALS(2)}, {0}};
    const Costing *costing = valuation->costing;
    Ref **needs = NEW_ARRAY(costing->arena, Ref *, valuation->count);
    for (size_t i = 0; i < valuation->count; i++)
        needs[i] = resource_needs(costing, valuation->months[i].done, valuation->months[i].scope);
    Resources resources = sorted_resources(costing);
    Table *table = NULL;
    VEC_EACH (i, resources) {
        const Resource *resource = resources.items[i];
        if (resource->group != GROUP_MATERIALS || !resource->quantity)
            continue;
        if (!table) {
            table = table_create(costing->scope, "materiales_por_mes",
                                 "Cronograma de adquisición de materiales", COLUMNS);
            add_month_columns(valuation, table, "");
        }
        table_row(table, resource->scope);
        put_text(table, resource->name);
        put_text(table, resource->unit);
        put_entry(table, resource->quantity);
        for (size_t j = 0; j < valuation->count; j++)
            put_entry(table, needs[j][resource->number]);
    }
}

void value_schedule(const Costing *costing, const Timing *timings, Ref term) {
    Ref length = constant(costing->scope, "duracion_mes", (Label){"Duración de un mes", "T_m", "d"},
                          "30 d", "periodo de valorización");
    if (!(costing->direct_cost->value > 0) || !(term->value > 0) || !(length->value > 0))
        return;
    if (term->value > MOST_MONTHS * length->value) {
        diag_error(costing->diagnostics, input_span(costing->keys, "cronograma"),
                   "el plazo resulta de %s, más de %d meses", show(term), MOST_MONTHS);
        diag_hint(costing->diagnostics, "dé duraciones a los títulos en «cronograma.actividades»");
        return;
    }
    Valuation valuation = {costing, timings, .count = months_until(term, length)};
    create_months(&valuation, length);
    VEC_EACH (i, costing->items)
        if (!costing->items.items[i]->heading)
            spread_item(&valuation, costing->items.items[i]);
    for (size_t i = 0; i < valuation.count; i++)
        total_month(costing, &valuation.months[i], i > 0 ? &valuation.months[i - 1] : NULL);
    note_count(costing->scope, "meses", "Meses de ejecución", valuation.count);
    tabulate_amounts(&valuation);
    tabulate_progress(&valuation);
    tabulate_materials(&valuation);
}

#include "costs/budget/resources.h"

#include "costs/model/money.h"
#include "costs/model/names.h"

#include <stdlib.h>

static const Scope *within(const Scope *scope, const Scope *period) {
    if (!period)
        return scope;
    return scope_keyed(scope, period->key,
                       str_format(scope->arena, "%.*s, %.*s", SV(scope->title), SV(period->title)));
}

static Ref times_done(const PriceAnalysis *analysis, Products uses, const Scope *period) {
    if (uses.count == 1 && !uses.items[0].second)
        return uses.items[0].first;
    return add_products(within(analysis->scope, period), "uso_analisis",
                        QUANTITY("Cantidad que se ejecuta con el análisis", 6), uses);
}

Ref *resource_needs(const Costing *costing, const Ref *done, const Scope *period) {
    Arena *arena = costing->arena;
    Products *of_analysis = NEW_ARRAY(arena, Products, costing->analyses.count);
    Products *of_resource = NEW_ARRAY(arena, Products, costing->resources.count);
    VEC_EACH (i, costing->items)
        if (costing->items.items[i]->analysis && done[i])
            VEC_PUSH(arena, of_analysis[costing->items.items[i]->analysis->number],
                     (Product){done[i]});
    for (size_t i = costing->analyses.count; i-- > 0;) {
        const PriceAnalysis *analysis = costing->analyses.items[i];
        Ref times = NULL;
        for (size_t j = 0; of_analysis[i].count > 0 && j < analysis->lines.count; j++) {
            const AnalysisLine *line = &analysis->lines.items[j];
            if (period && !line->part && (line->group != GROUP_MATERIALS || line->of_labour))
                continue;
            times = times ? times : times_done(analysis, of_analysis[i], period);
            Products *uses = line->part ? &of_analysis[line->part->number]
                                        : &of_resource[line->resource->number];
            VEC_PUSH(arena, *uses,
                     (Product){times, line->of_labour ? line->partial : line->quantity});
        }
    }
    Ref *needs = NEW_ARRAY(arena, Ref, costing->resources.count);
    VEC_EACH (i, costing->resources) {
        const Resource *resource = costing->resources.items[i];
        if (of_resource[i].count > 0)
            needs[i] = add_products(within(resource->scope, period),
                                    resource->price ? "cantidad_insumo" : "monto_insumo",
                                    resource->price ? QUANTITY("Cantidad del insumo", 4)
                                                    : MONEY("Monto del insumo"),
                                    of_resource[i]);
    }
    return needs;
}

static int by_group_and_name(const void *first, const void *second) {
    const Resource *a = *(Resource *const *)first, *b = *(Resource *const *)second;
    if (a->group != b->group)
        return a->group < b->group ? -1 : 1;
    return str_compare(a->scope->key, b->scope->key); // no two keys are the same
}

Resources sorted_resources(const Costing *costing) {
    size_t count = costing->resources.count, in_group = 0;
    Resources sorted = {
        arena_copy(costing->arena, costing->resources.items, count, sizeof(Resource *)), count,
        count};
    qsort(sorted.items, count, sizeof(Resource *), by_group_and_name);
    VEC_EACH (i, sorted) {
        Resource *resource = sorted.items[i];
        in_group = i > 0 && sorted.items[i - 1]->group == resource->group ? in_group + 1 : 1;
        if (resource->code.size == 0)
            resource->code =
                str_format(costing->arena, "%s%03zu", group_prefix(resource->group), in_group);
    }
    return sorted;
}

static void put_resource(Table *table, const Resource *resource) {
    table_row(table, resource->scope)->level = 1;
    put_text(table, resource->code);
    put_text(table, resource->name);
    put_text(table, resource->unit);
}

static void put_group(Table *table, ResourceGroup group) {
    table_row(table, NULL)->style = ROW_HEADING;
    put_blanks(table, 1);
    put_text(table, str_from(group_label(group)));
}

static void list_prices(const Costing *costing, Resources resources) {
    static const ColumnSpec COLUMNS[] = {{"codigo", "Código"},       {"recurso", "Recurso"},
                                         {"unidad", "Unidad"},       {"precio", "Precio", "¤"},
                                         {"indice", "Índice"},       {"fuente", "Fuente"},
                                         {"condicion", "Condición"}, {0}};
    Table *table = table_create(costing->scope, "precios", "Lista de precios", COLUMNS);
    ResourceGroup last = GROUP_COUNT;
    VEC_EACH (i, resources) {
        const Resource *resource = resources.items[i];
        if (!resource->price)
            continue;
        if (resource->group != last)
            put_group(table, last = resource->group);
        put_resource(table, resource);
        put_entry(table, resource->price);
        put_text(table, resource->index);
        put_text(table,
                 is_overridden(resource->price) ? show_origin(resource->price) : resource->source);
        put_text(table, resource->assumed ? S("supuesto") : S(""));
    }
}

static Ref list_group(const Costing *costing, Table *table, Resources resources,
                      ResourceGroup group) {
    Refs amounts = {0};
    VEC_EACH (i, resources)
        if (resources.items[i]->group == group && resources.items[i]->amount)
            VEC_PUSH(costing->arena, amounts, resources.items[i]->amount);
    if (amounts.count == 0)
        return NULL;
    const char *name = str_format(costing->arena, "total_%s", group_name(group)).data;
    Ref total = add_up(costing->scope, name, MONEY(group_label(group)), amounts);
    put_group(table, group);
    put_blanks(table, 3);
    put_entry(table, total);
    VEC_EACH (i, resources) {
        const Resource *resource = resources.items[i];
        if (resource->group != group || !resource->amount)
            continue;
        put_resource(table, resource);
        put_entry(table, resource->quantity);
        put_entry(table, resource->price);
        put_entry(table, resource->amount);
    }
    return total;
}

static void total_resources(Costing *costing) {
    Ref *done = NEW_ARRAY(costing->arena, Ref, costing->items.count);
    Refs plain = {0};
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        done[i] = item->quantity;
        if (!item->heading && !item->analysis)
            VEC_PUSH(costing->arena, plain, item->partial);
    }
    const Ref *needs = resource_needs(costing, done, NULL);
    VEC_EACH (i, costing->resources) {
        Resource *resource = costing->resources.items[i];
        resource->quantity = resource->price ? needs[i] : NULL;
        resource->amount = resource->quantity ? apply_as(resource->scope, "monto_insumo",
                                                         MONEY("Monto del insumo"), &PARTIAL,
                                                         REFS(resource->quantity, resource->price))
                                              : needs[i];
    }
    if (plain.count > 0)
        costing->unitemised =
            add_up(costing->scope, "total_sin_analisis", MONEY("Partidas sin análisis"), plain);
}

static void put_balance(Table *table, Ref amount) {
    if (!amount)
        return;
    put_total_row(table, str_cstr(table->scope->arena, amount->label), 1, amount);
    VEC_LAST(table->rows).style = ROW_PLAIN;
}

void list_resources(Costing *costing) {
    static const ColumnSpec COLUMNS[] = {{"codigo", "Código"},
                                         {"recurso", "Recurso"},
                                         {"unidad", "Unidad"},
                                         {"cantidad", "Cantidad", ""},
                                         {"precio", "Precio", "¤"},
                                         {"parcial", "Parcial", "¤"},
                                         {0}};
    if (costing->resources.count == 0)
        return;
    total_resources(costing);
    Resources resources = sorted_resources(costing);
    list_prices(costing, resources);
    Table *table = table_create(costing->scope, "insumos", "Relación de insumos", COLUMNS);
    Ref totals[GROUP_COUNT + 1] = {[GROUP_COUNT] = costing->unitemised};
    for (ResourceGroup group = 0; group < GROUP_COUNT; group++)
        totals[group] = list_group(costing, table, resources, group);
    Ref listed = aggregate(costing->scope, "total_insumos", MONEY("Suma de los insumos"), FN_SUM,
                           (Refs){totals, COUNT_OF(totals), COUNT_OF(totals)});
    costing->rounding = apply_as(costing->scope, "ajuste_insumos", MONEY("Redondeos y ajustes"),
                                 &REMAINDER, REFS(costing->direct_cost, listed));
    put_balance(table, costing->unitemised);
    put_balance(table, costing->rounding);
    put_total_row(table, costing->charges.count > 0 ? "Costo directo" : "Total", 1,
                  costing->direct_cost);
}

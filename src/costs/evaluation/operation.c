// What it costs each year to run the works, and to replace what wears out.
#include "costs/evaluation/appraisal.h"

#include "costs/evaluation/consumption.h"
#include "costs/model/money.h"

#include <math.h>

FORMULA(YEAR_OF_SPENDING) = {
    .title = "Gasto anual",
    .equation = "C = G * (12 mes)",
    .symbols = {{"C", "gasto del año", "¤"}, {"G", "gasto mensual", "¤/mes"}},
    .source = "doce meses",
    .example = "G = 50 USD/mes: 600.00 USD",
};

FORMULA(YEAR_OF_WAGES) = {
    .title = "Costo anual del puesto",
    .equation = "C = n * S * (12 mes)",
    .symbols = {{"C", "costo del año", "¤"}, {"n", "personas", ""}, {"S", "sueldo", "¤/mes"}},
    .source = "doce sueldos",
    .example = "n = 0.5, S = 400 USD/mes: 2400.00 USD",
};

FORMULA(UPKEEP) = {
    .title = "Mantenimiento",
    .equation = "C_m = m * I",
    .symbols = {{"C_m", "mantenimiento del año", "¤"},
                {"m", "porcentaje anual", "%"},
                {"I", "inversión", "¤"}},
    .source = "porcentaje de la inversión",
    .example = "m = 0.5 %, I = 200000 USD: 1000.00 USD",
};

FORMULA(NEW_FLOW) = {
    .title = "Producción de las obras del proyecto",
    .equation = "Q_n = f * Q_m",
    .symbols = {{"Q_n", "producción del proyecto", "l/s"},
                {"f", "parte que atiende el proyecto", "%"},
                {"Q_m", "caudal medio", "l/s"}},
    .source = "demanda incremental",
    .example = "f = 40 %, Q_m = 20 l/s: 8.00 l/s",
};

FORMULA(BY_PRODUCTION) = {
    .title = "Costo del año",
    .equation = "C = C_h * Q / Q_h",
    .symbols = {{"C", "costo del año", "¤"},
                {"C_h", "costo en el horizonte de diseño", "¤"},
                {"Q", "producción del año", "l/s"},
                {"Q_h", "producción en el horizonte", "l/s"}},
    .source = "en proporción al agua producida",
    .example = "C_h = 1000 USD, Q = 6 l/s, Q_h = 8 l/s: 750.00 USD",
};

static Ref staff_cost(const Appraisal *appraisal) {
    static const ColumnSpec COLUMNS[] = {{"cargo", "Cargo"},
                                         {"cantidad", "Personas", ""},
                                         {"sueldo", "Sueldo"},
                                         {"costo", "Costo anual", "¤"},
                                         {0}};
    Sections rows = input_rows(appraisal->keys, "personal");
    if (rows.count == 0)
        return NULL;
    Table *table = table_create(appraisal->scope, "personal", "Personal", COLUMNS);
    if (input_assumed(appraisal->keys, "personal"))
        table->note = S("El personal y sus sueldos son supuestos.");
    Refs costs = {0};
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        Ref cost = apply_as(section_scope(row), "costo", money_label(appraisal, NULL, NULL),
                            &YEAR_OF_WAGES, REFS(input(row, "cantidad"), input(row, "sueldo")));
        VEC_PUSH(appraisal->arena, costs, cost);
        table_row_of(table, section_scope(row));
    }
    Ref total = aggregate(appraisal->scope, "costo_personal",
                          money_label(appraisal, "Personal", "C_p"), FN_SUM, costs);
    put_total_row(table, "Total", 0, total);
    return total;
}

static Ref yearly(const Appraisal *appraisal, const char *key, const char *label,
                  const char *symbol) {
    Ref monthly = input(appraisal->keys, key);
    const char *name = str_format(appraisal->arena, "costo_%s", key).data;
    return monthly ? apply_as(appraisal->scope, name, money_label(appraisal, label, symbol),
                              &YEAR_OF_SPENDING, REFS(monthly))
                   : NULL;
}

static Ref new_production(const AppraisalYear *year) {
    if (!year->production || !year->share)
        return year->production;
    return apply(year->scope, "produccion", &NEW_FLOW, year->share, year->production);
}

// `flow` and `horizon_flow` are what the project's own works produce.
static Ref cost_in_year(const Appraisal *appraisal, const AppraisalYear *year, ConsumableCost item,
                        Ref flow, Ref horizon_flow) {
    const Consumable *consumable = item.consumable;
    if (!item.cost)
        return NULL;
    if (consumable->for_all_water) {
        flow = year->production;
        horizon_flow = appraisal->horizon.production;
    }
    Label label = money_label(appraisal, consumable->label, consumable->symbol);
    if (!flow || !(value_of(horizon_flow) > 0))
        return same_as(year->scope, consumable->name, label, item.cost);
    return apply_as(year->scope, consumable->name, label, &BY_PRODUCTION,
                    REFS(item.cost, flow, horizon_flow));
}

static void gather_replacements(Appraisal *appraisal) {
    const Costing *costing = appraisal->costing;
    for (size_t i = 0; costing && i < costing->replacements.count; i++)
        VEC_PUSH(appraisal->arena, appraisal->replacements, costing->replacements.items[i]);
    Sections rows = input_rows(appraisal->keys, "reposiciones");
    VEC_EACH (i, rows)
        VEC_PUSH(appraisal->arena, appraisal->replacements,
                 (PeriodicReplacement){peek_text(rows.items[i], "concepto"),
                                       input(rows.items[i], "costo"),
                                       input(rows.items[i], "vida_util")});
}

// Nothing is bought in the last year, since no later one would use it.
static Ref replacements_in(const Appraisal *appraisal, size_t year) {
    Refs costs = {0};
    VEC_EACH (i, appraisal->replacements) {
        PeriodicReplacement replacement = appraisal->replacements.items[i];
        double life = fmax(1, round(value_in(replacement.life, "años")));
        if (year < appraisal->last && fmod((double)year, life) == 0)
            VEC_PUSH(appraisal->arena, costs, replacement.cost);
    }
    return costs.count > 0 ? add_up(appraisal->years[year].scope, "reposicion",
                                    money_label(appraisal, "Reposiciones", "R"), costs)
                           : NULL;
}

static Ref fixed_costs(const Appraisal *appraisal) {
    Ref parts[] = {staff_cost(appraisal),
                   apply_as(appraisal->scope, "costo_mantenimiento",
                            money_label(appraisal, NULL, NULL), &UPKEEP,
                            REFS(input(appraisal->keys, "mantenimiento"), appraisal->investment)),
                   yearly(appraisal, "administracion", "Administración", "C_a"),
                   yearly(appraisal, "otros", "Otros gastos", "C_o")};
    static const ColumnSpec COLUMNS[] = {
        {"concepto", "Concepto"}, {"costo", "Costo anual", "¤"}, {0}};
    Table *table = table_create(appraisal->scope, "fijos", "Costos fijos de operación", COLUMNS);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i]) {
            table_row(table, NULL);
            put_text(table, parts[i]->label);
            put_entry(table, parts[i]);
        }
    Ref total =
        aggregate(appraisal->scope, "costos_fijos", money_label(appraisal, "Costos fijos", "C_f"),
                  FN_SUM, (Refs){parts, COUNT_OF(parts), COUNT_OF(parts)});
    put_total_row(table, "Total", 0, total);
    return total;
}

static Table *create_yearly_table(const Appraisal *appraisal, ConsumableCosts consumed) {
    static const ColumnSpec FIRST[] = {{"anio", "Año"}, {"produccion", "Producción", "l/s"}, {0}};
    Table *table = table_create(appraisal->scope, "operacion_anual",
                                "Costos anuales de operación y mantenimiento", FIRST);
    VEC_EACH (i, consumed) {
        const Consumable *consumable = consumed.items[i].consumable;
        table_add_column(table,
                         (ColumnSpec){consumable->name, consumable->label, "¤", DECIMALS(0)});
    }
    table_add_column(table, (ColumnSpec){"fijos", "Costos fijos", "¤", DECIMALS(0)});
    table_add_column(table, (ColumnSpec){"operacion", "Total", "¤", DECIMALS(0)});
    return table;
}

void add_operation(Appraisal *appraisal) {
    ConsumableCosts consumed = price_consumptions(appraisal);
    Ref fixed = fixed_costs(appraisal), horizon_flow = new_production(&appraisal->horizon);
    appraisal->existing_operation =
        yearly(appraisal, "sistema_existente", "Operación del sistema existente", "X");
    gather_replacements(appraisal);
    Table *table = create_yearly_table(appraisal, consumed);
    for (size_t i = 1; i <= appraisal->last; i++) {
        AppraisalYear *year = &appraisal->years[i];
        Ref flow = new_production(year);
        Refs parts = {0};
        VEC_EACH (j, consumed) {
            Ref cost = cost_in_year(appraisal, year, consumed.items[j], flow, horizon_flow);
            VEC_PUSH(appraisal->arena, parts, cost);
        }
        VEC_PUSH(appraisal->arena, parts, fixed);
        year->operation =
            aggregate(year->scope, "operacion",
                      money_label(appraisal, "Operación y mantenimiento", "OM"), FN_SUM, parts);
        year->replacement = replacements_in(appraisal, i);
        table_row(table, year->scope);
        put_text(table, year->scope->title);
        put_entry(table, flow);
        VEC_EACH (j, parts)
            put_entry(table, parts.items[j]);
        put_entry(table, year->operation);
    }
}

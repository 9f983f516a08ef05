// What it costs each year to run the works, and to replace what wears out.
#include "costs/evaluation/appraisal.h"

#include "base/words.h"
#include "costs/model/money.h"

#include <math.h>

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

// What the design consumes: a kind of work, and the entries of each such work.
typedef struct {
    const char *kind, *use, *price, *name, *label, *symbol;
} Supply;

static const Supply ENERGY = {"consumo_energia", "energia_anual", "precio_energia",
                              "energia",         "Energía",       "C_e"};
static const Supply CHLORINE = {"consumo_cloro", "cloro_anual", "precio_cloro",
                                "cloro",         "Cloro",       "C_c"};

static Ref nearest(const Scope *scope, const char *name) {
    Ref entry = NULL;
    for (; scope && !entry; scope = scope->parent)
        entry = scope_find(scope, name);
    return entry;
}

static void put_supply(const Appraisal *appraisal, Str title, Ref use, Ref price, Ref cost) {
    static const ColumnSpec COLUMNS[] = {{"concepto", "Concepto"},
                                         {"consumo", "Consumo"},
                                         {"precio", "Precio"},
                                         {"costo", "Costo anual", "¤"},
                                         {0}};
    Table *table = ledger_table(appraisal->ledger, scope_id(appraisal->scope, S("consumos")));
    table = table ? table
                  : table_create(appraisal->scope, "consumos", "Consumos en el horizonte de diseño",
                                 COLUMNS);
    table_row(table, cost->scope);
    put_text(table, title);
    put_entry(table, use);
    put_entry(table, price);
    put_entry(table, cost);
}

static Ref cost_at_horizon(const Appraisal *appraisal, const Supply *supply) {
    Arena *arena = appraisal->arena;
    const Table *works = ledger_table(appraisal->ledger, S("obras"));
    const char *name = str_format(arena, "%s_horizonte", supply->name).data;
    Label label = money_label(
        appraisal, str_format(arena, "%s en el horizonte", supply->label).data, supply->symbol);
    Refs costs = {0};
    for (size_t i = 0; works && i < works->rows.count; i++) {
        const Row *row = &works->rows.items[i];
        Ref use = nearest(row->scope, supply->use), price = nearest(row->scope, supply->price);
        if (!use ||
            !str_is(cell_text(row->cells[table_column_index(works, S("clase"))]), supply->kind))
            continue;
        price = price ? price : need(appraisal->keys, supply->price);
        const Scope *owner = scope_top(row->scope);
        bool per_year = dim_combine(use->unit->dim, price->unit->dim, 1).power[DIM_TIME] != 0;
        Ref cost = apply_as(scope_keyed(appraisal->scope, owner->prefix, owner->title), name, label,
                            per_year ? &PRICED_USE : &PRICED_AMOUNT, REFS(use, price));
        Str place = lower_first(arena, row->scope->title);
        put_supply(appraisal,
                   supply == &ENERGY ? str_format(arena, "Energía: %.*s", SV(place))
                                     : str_from(supply->label),
                   use, price, cost);
        VEC_PUSH(arena, costs, cost);
    }
    return costs.count > 0 ? aggregate(appraisal->scope, name, label, FN_SUM, costs) : NULL;
}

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

static Ref scaled(const Appraisal *appraisal, const AppraisalYear *year, const Supply *supply,
                  Ref cost, Ref flow, Ref horizon_flow) {
    Label label = money_label(appraisal, supply->label, supply->symbol);
    if (!cost)
        return NULL;
    if (!flow || !(value_of(horizon_flow) > 0))
        return same_as(year->scope, supply->name, label, cost);
    return apply_as(year->scope, supply->name, label, &BY_PRODUCTION,
                    REFS(cost, flow, horizon_flow));
}

static void list_replacements(Appraisal *appraisal) {
    const Table *worn = ledger_table(appraisal->ledger, S("costos.reposiciones"));
    for (size_t i = 0; worn && i < worn->rows.count; i++) {
        const Scope *scope = worn->rows.items[i].scope;
        VEC_PUSH(appraisal->arena, appraisal->replacements,
                 (Replacement){scope->title, scope_find(scope, "costo_reposicion"),
                               scope_find(scope, "vida_util")});
    }
    Sections rows = input_rows(appraisal->keys, "reposiciones");
    VEC_EACH (i, rows)
        VEC_PUSH(appraisal->arena, appraisal->replacements,
                 (Replacement){peek_text(rows.items[i], "concepto"), input(rows.items[i], "costo"),
                               input(rows.items[i], "vida_util")});
}

// Nothing is bought in the last year, since no later one would use it.
static Ref replacements_in(const Appraisal *appraisal, size_t year) {
    Refs costs = {0};
    VEC_EACH (i, appraisal->replacements) {
        Replacement replacement = appraisal->replacements.items[i];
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

void add_operation(Appraisal *appraisal) {
    static const ColumnSpec COLUMNS[] = {{"anio", "Año"},
                                         {"produccion", "Producción", "l/s"},
                                         {"energia", "Energía", "¤", DECIMALS(0)},
                                         {"cloro", "Cloro", "¤", DECIMALS(0)},
                                         {"fijos", "Costos fijos", "¤", DECIMALS(0)},
                                         {"operacion", "Total", "¤", DECIMALS(0)},
                                         {0}};
    Ref energy = cost_at_horizon(appraisal, &ENERGY),
        chlorine = cost_at_horizon(appraisal, &CHLORINE);
    Ref fixed = fixed_costs(appraisal), horizon_flow = new_production(&appraisal->horizon);
    yearly(appraisal, "sistema_existente", "Operación del sistema existente", "X");
    list_replacements(appraisal);
    Table *table = table_create(appraisal->scope, "operacion_anual",
                                "Costos anuales de operación y mantenimiento", COLUMNS);
    for (size_t i = 1; i <= appraisal->last; i++) {
        AppraisalYear *year = &appraisal->years[i];
        Ref flow = new_production(year);
        Ref parts[] = {scaled(appraisal, year, &ENERGY, energy, flow, horizon_flow),
                       // All of the water is chlorinated, whichever works bring it.
                       scaled(appraisal, year, &CHLORINE, chlorine, year->production,
                              appraisal->horizon.production),
                       fixed};
        year->operation = aggregate(year->scope, "operacion",
                                    money_label(appraisal, "Operación y mantenimiento", "OM"),
                                    FN_SUM, (Refs){parts, COUNT_OF(parts), COUNT_OF(parts)});
        year->replacement = replacements_in(appraisal, i);
        table_row(table, year->scope);
        put_text(table, year->scope->title);
        put_entry(table, flow);
        for (size_t j = 0; j < COUNT_OF(parts); j++)
            put_entry(table, parts[j]);
        put_entry(table, year->operation);
    }
}

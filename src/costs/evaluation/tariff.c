// The tariff that keeps the system running, against what households can pay. It does not pay back
// the investment.
#include "costs/evaluation/appraisal.h"

#include "costs/model/money.h"
#include "ledger/check.h"

FORMULA(PROVISION) = {
    .title = "Provisión anual",
    .equation = "R = C_r * (1 año) / v",
    .symbols = {{"R", "provisión del año", "¤"},
                {"C_r", "costo de reposición", "¤"},
                {"v", "vida útil", "años"}},
    .source = "ahorro en partes iguales, sin intereses",
    .example = "C_r = 12000 USD, v = 10 años: 1200.00 USD",
};

FORMULA(REVENUE_NEEDED) = {
    .title = "Ingreso anual necesario",
    .equation = "G = C * (1 + r)",
    .symbols = {{"G", "ingreso necesario", "¤"},
                {"C", "operación, mantenimiento, administración y provisión para reposiciones",
                 "¤"},
                {"r", "reserva", "%"}},
    .source = "cobertura de costos",
    .example = "C = 6000 USD, r = 10 %: 6600.00 USD",
    .topic = "tarifa",
};

FORMULA(HOUSEHOLD_TARIFF) = {
    .title = "Tarifa por vivienda",
    .equation = "T = G / (N * (12 mes))",
    .symbols = {{"T", "tarifa", "¤/mes"},
                {"G", "ingreso anual necesario", "¤"},
                {"N", "viviendas servidas", ""}},
    .source = "cobertura de costos",
    .example = "G = 6600 USD, N = 110: 5.00 USD/mes",
    .decimals = DECIMALS(2),
    .safe = SAFE_ABOVE,
};

FORMULA(VOLUME_TARIFF) = {
    .title = "Tarifa por metro cúbico",
    .equation = "T_a = G / V",
    .symbols = {{"T_a", "tarifa", "¤/m³"},
                {"G", "ingreso anual necesario", "¤"},
                {"V", "agua consumida en el año", "m³"}},
    .source = "cobertura de costos",
    .example = "G = 6600 USD, V = 22000 m³: 0.30 USD/m³",
    .safe = SAFE_ABOVE,
};

FORMULA(ABILITY_TO_PAY) = {
    .title = "Capacidad de pago",
    .equation = "T_máx = k * Y",
    .symbols = {{"T_máx", "capacidad de pago", "¤/mes"},
                {"k", "parte del ingreso que puede ir al agua", "%"},
                {"Y", "ingreso familiar", "¤/mes"}},
    .source = "parte del ingreso familiar",
    .example = "k = 3 %, Y = 300 USD/mes: 9.00 USD/mes",
    .decimals = DECIMALS(2),
};

static Ref yearly_provision(const Appraisal *appraisal) {
    static const ColumnSpec COLUMNS[] = {{"concepto", "Concepto"},
                                         {"costo", "Costo", "¤"},
                                         {"vida_util", "Vida útil", "años"},
                                         {"provision", "Provisión anual", "¤"},
                                         {0}};
    if (appraisal->replacements.count == 0)
        return NULL;
    Table *table = table_create(appraisal->scope, "provisiones", "Reposiciones", COLUMNS);
    Refs provisions = {0};
    VEC_EACH (i, appraisal->replacements) {
        PeriodicReplacement replacement = appraisal->replacements.items[i];
        const Scope *scope = scope_keyed(
            appraisal->scope, str_format(appraisal->arena, "%zu", i + 1), replacement.name);
        Ref provision = apply_as(scope, "provision", money_label(appraisal, NULL, NULL), &PROVISION,
                                 REFS(replacement.cost, replacement.life));
        VEC_PUSH(appraisal->arena, provisions, provision);
        table_row(table, scope);
        put_text(table, replacement.name);
        put_entry(table, replacement.cost);
        put_entry(table, replacement.life);
        put_entry(table, provision);
    }
    Ref total =
        add_up(appraisal->scope, "provision",
               money_label(appraisal, "Provisión anual para reposiciones", "R"), provisions);
    put_total_row(table, "Total", 0, total);
    return total;
}

static void check_tariff(const Appraisal *appraisal, Ref tariff) {
    const Section *keys = appraisal->keys;
    Ref income = input(keys, "ingreso_familiar"), proposed = input(keys, "tarifa_propuesta");
    Ref ability = income ? apply_as(appraisal->scope, "capacidad_de_pago",
                                    (Label){.unit = appraisal->monthly}, &ABILITY_TO_PAY,
                                    REFS(input(keys, "fraccion_ingreso"), income))
                         : NULL;
    check(appraisal->scope,
          (Check){.value = tariff,
                  .limits = {NULL, ability},
                  .message = ability ? S("")
                                     : S("La tarifa no se compara con la capacidad de pago, porque "
                                         "falta el ingreso familiar."),
                  .advice = "Las familias no podrían sostener el sistema sin un subsidio o una "
                            "solución de menor costo."});
    if (proposed)
        check(appraisal->scope,
              (Check){.value = proposed,
                      .limits = {tariff, value_of(ability) >= value_of(tariff) ? ability : NULL},
                      .advice =
                          "Debe cubrir los costos sin pasar de lo que una familia puede pagar."});
}

void add_tariff(Appraisal *appraisal) {
    static const ColumnSpec COLUMNS[] = {
        {"anio", "Año"},
        {"viviendas", "Viviendas", "", DECIMALS(0)},
        {"costo_tarifa", "Costos", "¤", DECIMALS(0)},
        {"ingreso", "Ingreso necesario", "¤", DECIMALS(0)},
        {"tarifa", "Por vivienda", "¤/mes", .group = "Tarifa"},
        {"tarifa_por_m3", "Por volumen", "¤/m³", .group = "Tarifa"},
        {0}};
    const Scope *scope = appraisal->scope;
    Ref provision = yearly_provision(appraisal);
    Table *table = table_create(scope, "tarifas", "Tarifa necesaria en cada año", COLUMNS);
    Refs by_household = {0}, by_volume = {0};
    Ref highest = NULL;
    size_t dearest = 0; // the row of that fee
    for (const AppraisalYear *year = appraisal->years + 1;
         year <= appraisal->years + appraisal->last; year++) {
        Ref costs = sum_of(year->scope, "costo_tarifa",
                           money_label(appraisal, "Costos que cubre la tarifa", "C"),
                           year->operation, provision, appraisal->existing_operation);
        Ref revenue = apply(year->scope, "ingreso_necesario", &REVENUE_NEEDED, costs,
                            input(appraisal->keys, "reserva"));
        Ref fee = NULL, price = NULL;
        if (value_of(year->households) > 0) {
            fee = apply(year->scope, "tarifa", &HOUSEHOLD_TARIFF, revenue, year->households);
            VEC_PUSH(appraisal->arena, by_household, fee);
            if (!highest || value_of(fee) > value_of(highest)) {
                highest = fee;
                dearest = table->rows.count;
            }
        }
        if (value_of(year->volume) > 0) {
            price = apply(year->scope, "tarifa_por_m3", &VOLUME_TARIFF, revenue, year->volume);
            VEC_PUSH(appraisal->arena, by_volume, price);
        }
        table_row(table, year->scope);
        put_text(table, year->scope->title);
        Ref cells[] = {year->households, costs, revenue, fee, price};
        for (size_t i = 0; i < COUNT_OF(cells); i++)
            put_entry(table, cells[i]);
    }
    if (highest)
        table->rows.items[dearest].style = ROW_CHOSEN;
    if (by_volume.count > 0)
        aggregate(scope, "tarifa_por_m3", (Label){"Tarifa necesaria por metro cúbico", "T_a"},
                  FN_MAX, by_volume);
    if (by_household.count > 0)
        check_tariff(appraisal,
                     aggregate(scope, "tarifa",
                               (Label){"Tarifa necesaria por vivienda", "T", appraisal->monthly,
                                       DECIMALS(2), .safe = SAFE_ABOVE},
                               FN_MAX, by_household));
}

#include "components/pumping_main/economy.h"

#include "design/unused.h"

static const Key EQUIPMENT_KEYS[] = {
    {"coeficiente", KEY_QUANTITY, "Costo de un equipo de 1 HP", "K_b", "¤", .example = "3200 USD",
     .basic = true, .help = "Coeficiente K de la ley «costo = K × (HP instalados)^exponente»."},
    {"exponente", KEY_QUANTITY, "Exponente del costo de los equipos", "b", "", "0.1 .. 2",
     .fallback = "1", .basic = true, .help = "Exponente de esa ley."},
    {0},
};

const Key ECONOMY_KEYS[] = {
    {"metodo", KEY_CHOICE, "Método de comparación", .fallback = "valor_presente",
     .choices = "valor_presente|costo_anual|costo_mensual",
     .labels = "Valor presente|Costo anual equivalente|Costo mensual equivalente", .basic = true,
     .help = "Cómo se suman la inversión y los gastos de operación."},
    {"tasa_descuento", KEY_QUANTITY, "Tasa de interés anual", "i", "%", "> 0 % .. 100 %",
     .fallback = "10 %", .norm = "evaluacion.tasa_descuento", .assumed = true, .basic = true,
     .help = "Tasa de descuento."},
    {"periodo", KEY_QUANTITY, "Plazo de amortización", "n", "años", "1 año .. 100 años",
     .fallback = "20 años", .assumed = true, .basic = true,
     .help = "Años en que se recupera la inversión."},
    {"energia", KEY_CHOICE, "Potencia con que se valora la energía", .fallback = "absorbida",
     .choices = "absorbida|instalada|placa|perdidas",
     .labels = "La que toman los motores|La instalada|La de placa|Solo la de las pérdidas",
     .help = "La que toman los motores, la instalada, la de su placa, o solo la de las pérdidas."},
    {"equipos", KEY_SECTION, "Costo de los equipos de bombeo", .keys = EQUIPMENT_KEYS,
     .help = "Ley de costo de los equipos, si los candidatos no traen «costo_bombas»."},
    {"mantenimiento", KEY_QUANTITY, "Mantenimiento anual de los equipos", "m", "%", "0 % .. 50 %",
     .example = "3 %", .help = "Gasto anual, como parte del costo de los equipos."},
    {"reposicion", KEY_FLAG, "Se suma la reposición", .fallback = "no",
     .applies = "metodo=valor_presente",
     .help = "Añade al valor presente los intereses de la inversión en todo el plazo."},
    {0},
};

#define ECONOMIC .topic = "diametro_economico"

FORMULA(YEARLY_RECOVERY) = {
    .title = "Factor de recuperación del capital",
    .equation = "FRC = i * (1 + i)^n / ((1 + i)^n - 1)",
    .symbols = {{"FRC", "factor de recuperación del capital", ""},
                {"i", "tasa de interés anual", ""},
                {"n", "plazo", "años"}},
    .source = "anualidad constante",
    .example = "i = 10 %, n = 20 años: 0.11746",
    .empirical = true,
    .decimals = DECIMALS(4),
    ECONOMIC,
};

FORMULA(MONTHLY_RECOVERY) = {
    .title = "Factor mensual de recuperación del capital",
    .equation = "FRC = (i / 12) / (1 - (1 + i / 12)^(-12 * n))",
    .symbols = {{"FRC", "factor mensual de recuperación del capital", ""},
                {"i", "tasa de interés nominal anual", ""},
                {"n", "plazo", "años"}},
    .source = "cuota mensual constante",
    .example = "i = 15 %, n = 20 años: 0.013168",
    .empirical = true,
    .decimals = DECIMALS(5),
    ECONOMIC,
};

FORMULA(PIPE_BY_LENGTH) = {
    .title = "Costo de la tubería",
    .equation = "C_t = c * L",
    .symbols = {{"C_t", "costo de la tubería", "¤"},
                {"c", "precio de la tubería instalada", "¤/m"},
                {"L", "longitud de la línea", "m"}},
    .source = "precio por metro",
    .example = "c = 25.62 USD/m, L = 1000 m: 25620 USD",
};

FORMULA(PIPE_BY_PIECE) = {
    .title = "Costo de la tubería",
    .equation = "C_t = c_t * techo(L / l)",
    .symbols = {{"C_t", "costo de la tubería", "¤"},
                {"c_t", "precio de un tubo", "¤"},
                {"L", "longitud de la línea", "m"},
                {"l", "largo de un tubo", "m"}},
    .source = "tubos enteros",
    .example = "c_t = 1115 USD, L = 17.35 m, l = 6 m: 3345 USD",
};

FORMULA(EQUIPMENT_COST) = {
    .title = "Costo de los equipos de bombeo",
    .equation = "C_b = K_b * P_i^b",
    .symbols = {{"C_b", "costo de los equipos", "¤"},
                {"K_b", "costo de un equipo de 1 HP", "¤"},
                {"P_i", "potencia instalada", "HP"},
                {"b", "exponente de escala", ""}},
    .source = "ley de costo del proyecto",
    .example = "K_b = 3200 USD, P_i = 100 HP, b = 0.5: 32000 USD",
    .empirical = true,
};

FORMULA(NAMEPLATE_POWER) = {
    .title = "Potencia de placa en servicio",
    .equation = "P_p = n_b * P_m",
    .symbols = {{"P_p", "potencia de placa en servicio", "HP"},
                {"n_b", "bombas en servicio", ""},
                {"P_m", "potencia de placa de cada motor", "HP"}},
    .source = "suma de los motores",
    .example = "n_b = 2, P_m = 7.5 HP: 15 HP",
};

FORMULA(POWER_OF_LOSSES) = {
    .title = "Potencia que consumen las pérdidas",
    .equation = "P_p = P_e * h / H",
    .symbols = {{"P_p", "potencia que consumen las pérdidas", "kW"},
                {"P_e", "potencia absorbida", "kW"},
                {"h", "pérdida de carga total", "m"},
                {"H", "carga dinámica total", "m"}},
    .source = "proporción de la carga",
    .example = "P_e = 10 kW, h = 5 m, H = 50 m: 1 kW",
};

#define ENERGY_SYMBOLS(period)                                                                     \
    .symbols = {{"C_e", "costo " period " de la energía", "¤"},                                    \
                {"P", "potencia que se factura", "kW"},                                            \
                {"N", "horas de bombeo al día", "h"},                                              \
                {"c_e", "precio de la energía", "¤/kWh"}}

FORMULA(YEARLY_ENERGY) = {
    .title = "Costo anual de la energía",
    .equation = "C_e = 365 * N * P * c_e",
    ENERGY_SYMBOLS("anual"),
    .source = "365 días de bombeo",
    .example = "P = 10 kW, N = 24 h, c_e = 0.1 USD/kWh: 8760 USD",
};

FORMULA(MONTHLY_ENERGY) = {
    .title = "Costo mensual de la energía",
    .equation = "C_e = 30 * N * P * c_e",
    ENERGY_SYMBOLS("mensual"),
    .source = "30 días de bombeo",
    .example = "P = 10 kW, N = 16 h, c_e = 0.1 USD/kWh: 480 USD",
};

#define UPKEEP_SYMBOLS(period)                                                                     \
    .symbols = {{"C_m", "costo " period " del mantenimiento", "¤"},                                \
                {"m", "mantenimiento anual", "%"},                                                 \
                {"C_b", "costo de los equipos", "¤"}},                                             \
    .source = "criterio del proyecto"

FORMULA(YEARLY_UPKEEP) = {
    .title = "Costo anual del mantenimiento",
    .equation = "C_m = m * C_b",
    UPKEEP_SYMBOLS("anual"),
    .example = "m = 3 %, C_b = 25389.24 USD: 761.68 USD",
};

FORMULA(MONTHLY_UPKEEP) = {
    .title = "Costo mensual del mantenimiento",
    .equation = "C_m = m * C_b / 12",
    UPKEEP_SYMBOLS("mensual"),
    .example = "m = 3 %, C_b = 12000 USD: 30 USD",
};

#define TOTAL_SYMBOLS(total)                                                                       \
    {"C", total, "¤"}, {"I", "inversión", "¤"}, {"C_o", "costo de operación", "¤"}, {              \
        "FRC", "factor de recuperación del capital", ""                                            \
    }

FORMULA(PRESENT_COST) = {
    .title = "Costo total, en valor presente",
    .equation = "C = I + C_o / FRC",
    .symbols = {TOTAL_SYMBOLS("costo total en valor presente")},
    .source = "valor presente de una anualidad",
    .example = "I = 1000 USD, C_o = 100 USD, FRC = 0.125: 1800 USD",
};

FORMULA(PRESENT_COST_WITH_RENEWAL) = {
    .title = "Costo total, en valor presente",
    .equation = "C = I + C_o / FRC + I * (FRC * n - 1)",
    .symbols = {TOTAL_SYMBOLS("costo total en valor presente"), {"n", "plazo", "años"}},
    .source = "valor presente de una anualidad, más la reposición",
    .example = "I = 1000 USD, C_o = 100 USD, FRC = 0.125, n = 20 años: 3300 USD",
    .empirical = true,
};

FORMULA(PERIODIC_COST) = {
    .title = "Costo anual equivalente",
    .equation = "C = FRC * I + C_o",
    .symbols = {TOTAL_SYMBOLS("costo total de un periodo")},
    .source = "anualidad constante",
    .example = "I = 89235.24 USD, C_o = 10187.64 USD, FRC = 0.12: 20895.87 USD",
};

// NULL when it has none.
static const char *price_key(const Section *candidate) {
    static const char *const KEYS[] = {"precio", "precio_tubo", "costo_tuberia"};
    for (size_t i = 0; candidate && i < COUNT_OF(KEYS); i++)
        if (given(candidate, KEYS[i]))
            return KEYS[i];
    return NULL;
}

bool has_price(const Section *candidate) {
    return price_key(candidate) != NULL;
}

static Ref in_currency_of(const Scope *scope, Ref energy_price, Ref price) {
    if (!is_known(energy_price) || !is_known(price) ||
        energy_price->unit->currency == price->unit->currency)
        return energy_price;
    Label label = {.unit = str_format(scope->arena, "%s/kWh", price->unit->currency->code).data,
                   .decimals = DECIMALS(4)};
    return same_as(scope, "precio_energia", label, energy_price);
}

Economy economy_read(const Line *line, Component *station, const Section *priced) {
    const Section *keys = subsection(line->keys, "economia");
    Economy economy = {line, station, keys, (CostMethod)input_choice(keys, "metodo"),
                       (EnergyBasis)input_choice(keys, "energia")};
    if (economy.method != COST_PRESENT)
        warn_unused(keys, "reposicion", "el método no es «valor_presente»");
    economy.term = input(keys, "periodo");
    economy.recovery = apply(section_scope(keys), "factor_recuperacion",
                             economy.method == COST_MONTHLY ? &MONTHLY_RECOVERY : &YEARLY_RECOVERY,
                             input(keys, "tasa_descuento"), economy.term);
    const PumpsOffer *offer = station->type->pumps;
    if (offer->energy_price)
        economy.energy_price = in_currency_of(section_scope(keys), offer->energy_price(station),
                                              input(priced, price_key(priced)));
    if (!economy.energy_price) {
        economy.energy_price = cannot(station->scope,
                                      "para comparar los diámetros de «%.*s» falta el precio de "
                                      "la energía",
                                      SV(line->component->name));
        diag_hint(line->scope->diagnostics, "añada aquí «energia: {precio: 0.15 USD/kWh}»");
    }
    return economy;
}

static Ref pipe_cost(const Line *line, const Scope *scope, const Section *row) {
    refuse_both(row, "precio", "precio_tubo");
    refuse_both(row, "precio", "costo_tuberia");
    refuse_both(row, "precio_tubo", "costo_tuberia");
    if (given(row, "precio"))
        return apply(scope, "costo_tuberia", &PIPE_BY_LENGTH, input(row, "precio"),
                     line->route.pipe_length);
    if (given(row, "precio_tubo"))
        return apply(scope, "costo_tuberia", &PIPE_BY_PIECE, input(row, "precio_tubo"),
                     line->route.pipe_length, input(line->hydraulics.pipe_keys, "largo_tubo"));
    return same_as(scope, "costo_tuberia", (Label){0}, input(row, "costo_tuberia"));
}

static Ref equipment_cost(const Economy *economy, const Scope *scope, const Section *row,
                          Ref installed) {
    if (given(row, "costo_bombas"))
        return same_as(scope, "costo_bombas", (Label){0}, input(row, "costo_bombas"));
    if (!given(economy->keys, "equipos"))
        return NULL;
    return apply(scope, "costo_bombas", &EQUIPMENT_COST, need(economy->keys, "equipos.coeficiente"),
                 installed, input(economy->keys, "equipos.exponente"));
}

static Ref upkeep_cost(const Economy *economy, const Scope *scope, Ref equipment) {
    if (!equipment)
        warn_unused(economy->keys, "mantenimiento", "no se conoce el costo de los equipos");
    if (!equipment || !given(economy->keys, "mantenimiento"))
        return NULL;
    return apply(scope, "costo_mantenimiento",
                 economy->method == COST_MONTHLY ? &MONTHLY_UPKEEP : &YEARLY_UPKEEP,
                 input(economy->keys, "mantenimiento"), equipment);
}

static Ref billed_power(const Economy *economy, const Scope *scope, const PumpPower *power,
                        Ref lost) {
    switch (economy->basis) {
    case BILL_INSTALLED:
        return power->installed;
    case BILL_NAMEPLATE:
        return apply(scope, "potencia_facturada", &NAMEPLATE_POWER, economy->station->pumps->duty,
                     power->motor);
    case BILL_LOSSES:
        return apply(scope, "potencia_facturada", &POWER_OF_LOSSES, power->absorbed, lost,
                     power->head);
    case BILL_ABSORBED:
        break;
    }
    return power->absorbed;
}

static Ref energy_cost(const Economy *economy, const Scope *scope, Ref power) {
    return apply(scope, "costo_energia",
                 economy->method == COST_MONTHLY ? &MONTHLY_ENERGY : &YEARLY_ENERGY, power,
                 economy->station->pumps->hours, economy->energy_price);
}

static Ref total_cost(const Economy *economy, const Scope *scope, Ref investment, Ref energy,
                      Ref upkeep) {
    bool monthly = economy->method == COST_MONTHLY;

    Label label = {monthly ? "Costo mensual de operación" : "Costo anual de operación", "C_o"};
    Ref running = upkeep ? sum_of(scope, "costo_operacion", label, energy, upkeep) : energy;
    if (economy->method != COST_PRESENT)
        return apply_as(scope, "costo_total", (Label){monthly ? "Costo mensual equivalente" : NULL},
                        &PERIODIC_COST, REFS(investment, running, economy->recovery));
    if (input_flag(economy->keys, "reposicion"))
        return apply(scope, "costo_total", &PRESENT_COST_WITH_RENEWAL, investment, running,
                     economy->recovery, economy->term);
    return apply(scope, "costo_total", &PRESENT_COST, investment, running, economy->recovery);
}

Cost economy_cost(const Economy *economy, const LineLoss *loss, const PumpPower *power, Ref lost) {
    const Scope *scope = loss->scope;
    const Section *row = loss->main.state.pipe->own;
    Cost cost = {0};
    if (!has_price(row))
        return cost;
    cost.pipe = pipe_cost(economy->line, scope, row);
    cost.equipment = equipment_cost(economy, scope, row, power->installed);
    cost.investment = sum_of(scope, "inversion", ((Label){"Inversión", "I"}), cost.pipe,
                             input(row, "costo_instalacion"), cost.equipment);
    Ref upkeep = upkeep_cost(economy, scope, cost.equipment);
    Ref billed = billed_power(economy, scope, power, lost);
    cost.energy = energy_cost(economy, scope, billed);
    cost.total = total_cost(economy, scope, cost.investment, cost.energy, upkeep);
    if (economy->basis == BILL_INSTALLED || economy->basis == BILL_NAMEPLATE) {
        const Scope *other = scope_child(scope, S("con_absorbida"), S("Con la potencia absorbida"));
        cost.total_absorbed = total_cost(economy, other, cost.investment,
                                         energy_cost(economy, other, power->absorbed), upkeep);
    }
    return cost;
}

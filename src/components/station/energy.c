// The energy that a station takes, and its bill.
#include "components/station/station.h"

#include "design/unused.h"

static const Key CHARGE_COLUMNS[] = {
    {"concepto", KEY_TEXT, "Concepto", .required = true, .example = "distribución",
     .help = "Nombre del cargo o del impuesto."},
    {"porcentaje", KEY_QUANTITY, "Cargo sobre la energía", "c", "%", "0 % .. 300 %",
     .required = true, .example = "39.11 %", .help = "Parte del costo de la energía."},
    {0},
};

const Key ENERGY_KEYS[] = {
    {"precio", KEY_QUANTITY, "Tarifa de la energía", "t", "¤/kWh", .example = "0.15 USD/kWh",
     .basic = true, .help = "Precio de un kWh, sin los cargos."},
    {"cargos", KEY_TABLE, "Cargos sobre la energía", .keys = CHARGE_COLUMNS, .numbered = true,
     .example = "{distribución: 39.11 %}", .applies = "precio",
     .help = "Cargos e impuestos proporcionales al consumo."},
    {"cargo_fijo", KEY_QUANTITY, "Cargo fijo mensual", "C_f", "¤", .example = "5 USD",
     .applies = "precio", .help = "Lo que se paga cada mes, se consuma o no."},
    {"cargo_potencia", KEY_QUANTITY, "Cargo mensual por potencia", "t_p", "¤/kW",
     .example = "12 USD/kW", .applies = "precio",
     .help = "Lo que se paga cada mes por kW absorbido."},
    {"consumo_mensual", KEY_QUANTITY, "Consumo mensual", "E_m", "kWh", "0 kWh ..",
     .calculable = true, .example = "363 kWh", .applies = "precio",
     .help = "Para la factura; por omisión, el que resulta de bombear la demanda media."},
    {0},
};

FORMULA(PRICE_WITH_CHARGES) = {
    .title = "Precio de la energía, con sus cargos",
    .equation = "c_e = t * (1 + c)",
    .symbols = {{"c_e", "precio de la energía con sus cargos", "¤/kWh"},
                {"t", "tarifa", "¤/kWh"},
                {"c", "suma de los cargos", "%"}},
    .source = "tarifa del proyecto",
    .example = "t = 0.66 USD/kWh, c = 42.49 %: 0.9404 USD/kWh",
    .decimals = DECIMALS(4),
};

FORMULA(AVERAGE_HOURS) = {
    .title = "Horas de bombeo en un día medio",
    .equation = "N_m = (24 h) * min(1, Q_m / Q_b)",
    .symbols = {{"N_m", "horas de bombeo en un día medio", "h"},
                {"Q_m", "caudal medio", "l/s"},
                {"Q_b", "caudal de bombeo", "l/s"}},
    .source = "continuidad",
    .example = "Q_m = 10 l/s, Q_b = 20 l/s: 12 h",
};

FORMULA(YEARLY_USE) = {
    .title = "Consumo anual de energía",
    .equation = "E_a = 365 * N_m * P_e",
    .symbols = {{"E_a", "consumo anual", "kWh"},
                {"N_m", "horas de bombeo en un día medio", "h"},
                {"P_e", "potencia absorbida", "kW"}},
    .source = "potencia por tiempo",
    .example = "N_m = 12 h, P_e = 10 kW: 43800 kWh",
    .decimals = DECIMALS(0),
};

FORMULA(MONTHLY_USE) = {
    .title = "Consumo mensual",
    .equation = "E_m = E_a / 12",
    .symbols = {{"E_m", "consumo mensual", "kWh"}, {"E_a", "consumo anual", "kWh"}},
    .source = "doce meses iguales",
    .example = "E_a = 43800 kWh: 3650 kWh",
    .decimals = DECIMALS(0),
};

FORMULA(ENERGY_CHARGE) = {
    .title = "Cargo mensual por energía",
    .equation = "C_e = E_m * c_e",
    .symbols = {{"C_e", "cargo mensual por energía", "¤"},
                {"E_m", "consumo mensual", "kWh"},
                {"c_e", "precio de la energía", "¤/kWh"}},
    .source = "tarifa del proyecto",
    .example = "E_m = 363 kWh, c_e = 0.940434 USD/kWh: 341.38 USD",
};

FORMULA(POWER_CHARGE) = {
    .title = "Cargo mensual por potencia",
    .equation = "C_p = P_e * t_p",
    .symbols = {{"C_p", "cargo mensual por potencia", "¤"},
                {"P_e", "potencia absorbida", "kW"},
                {"t_p", "precio mensual de la potencia", "¤/kW"}},
    .source = "tarifa del proyecto",
    .example = "P_e = 10 kW, t_p = 12 USD/kW: 120 USD",
};

Ref station_energy_price(Component *component) {
    Station *station = component->state;
    const Section *keys = subsection(station->keys, "energia");
    if (station->energy_price || !given(keys, "precio"))
        return station->energy_price;
    Sections rows = input_rows(keys, "cargos");
    Refs charges = {0};
    VEC_EACH (i, rows)
        VEC_PUSH(station->scope->arena, charges, input(rows.items[i], "porcentaje"));
    Ref rate = input(keys, "precio");
    if (!charges.count)
        return station->energy_price = same_as(station->scope, "precio_energia",
                                               (Label){"Precio de la energía", "c_e"}, rate);
    Ref total = aggregate(section_scope(keys), "suma_cargos",
                          (Label){"Suma de los cargos", "c", "%"}, FN_SUM, charges);
    return station->energy_price =
               apply(station->scope, "precio_energia", &PRICE_WITH_CHARGES, rate, total);
}

static Ref monthly_bill(const Station *station, Ref monthly, Ref price) {
    const Section *keys = subsection(station->keys, "energia");
    Ref demand_price = input(keys, "cargo_potencia"), fixed = input(keys, "cargo_fijo");
    Label label = {"Factura mensual de energía", "C"};
    if (!demand_price && !fixed)
        return apply_as(station->scope, "factura_mensual", label, &ENERGY_CHARGE,
                        REFS(monthly, price));
    Ref energy = apply(station->scope, "cargo_por_energia", &ENERGY_CHARGE, monthly, price);
    Ref power = demand_price ? apply(station->scope, "cargo_por_potencia", &POWER_CHARGE,
                                     station->pumps->power.absorbed, demand_price)
                             : NULL;
    return sum_of(station->scope, "factura_mensual", label, energy, power, fixed);
}

void bill_energy(Station *station) {
    const Component *component = station->component;
    const Section *keys = subsection(station->keys, "energia");
    Ref hours = component->load.average ? apply(station->scope, "horas_dia_medio", &AVERAGE_HOURS,
                                                component->load.average, component->flow)
                                        : station->pumps->hours;
    Ref yearly =
        apply(station->scope, "energia_anual", &YEARLY_USE, hours, station->pumps->power.absorbed);
    station->yearly_energy = yearly;
    Ref price = station_energy_price(station->component);
    if (!price) {
        warn_unused(keys, "cargos|cargo_fijo|cargo_potencia|consumo_mensual", "falta la «tarifa»");
        return;
    }
    Ref typed = input(keys, "consumo_mensual");
    Ref monthly = apply(section_scope(keys), typed ? "consumo_calculado" : "consumo_mensual",
                        &MONTHLY_USE, yearly);
    Ref bill = monthly_bill(station, typed ? typed : monthly, price);
    const Currency *own = unit_of(station->scope->ledger->units, "¤")->currency;
    if (is_known(bill) && given(component->design->project, "moneda") &&
        bill->unit->currency != own)
        same_as(station->scope, "factura_convertida", (Label){.unit = own->code}, bill);
}

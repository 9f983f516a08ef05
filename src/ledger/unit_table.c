#include "ledger/unit_table.h"

#include "base/constants.h"
#include "base/number.h"

// clang-format off
//                  length mass time people money temperature current
#define NONE        {{0}}
#define LENGTH      {{1}}
#define AREA        {{2}}
#define VOLUME      {{3}}
#define MASS        {{0, 1}}
#define TIME        {{0, 0, 1}}
#define FREQUENCY   {{0, 0, -1}}
#define FLOW        {{3, 0, -1}}
#define FORCE       {{1, 1, -2}}
#define PRESSURE    {{-1, 1, -2}}
#define ENERGY      {{2, 1, -2}}
#define POWER       {{2, 1, -3}}
#define PEOPLE      {{0, 0, 0, 1}}
#define TEMPERATURE {{0, 0, 0, 0, 0, 1}}
#define CURRENT     {{0, 0, 0, 0, 0, 0, 1}}
#define VOLTAGE     {{2, 1, -3, 0, 0, 0, -1}}
#define CONDUCTANCE {{-2, -1, 3, 0, 0, 0, 2}}
// clang-format on

#define US_GALLON 3.785411784e-3
#define DAY SECONDS_PER_DAY
#define KILOGRAM_FORCE STANDARD_GRAVITY

const SimpleUnit SIMPLE_UNITS[] = {
    {"m", "metro|metros|mt|mts", 1, LENGTH},
    {"mm", "milimetros", 1e-3, LENGTH},
    {"cm", "centimetros", 1e-2, LENGTH},
    {"km", "kilometros", 1e3, LENGTH},
    {"pulg", "\"|''|”|“|″|′′|in|plg|pulgada|pulgadas", 0.0254, LENGTH},
    {"pies", "pie|ft|'", 0.3048, LENGTH, "pie"},
    {"msnm", "", 1, LENGTH},
    {"mca", "mh2o", 1, LENGTH},
    {"progresiva", "", 1, LENGTH},
    {"ha", "hectarea|hectareas", 1e4, AREA},
    {"l", "lt|lts|litro|litros", 1e-3, VOLUME},
    {"ml", "cc", 1e-6, VOLUME},
    {"gal", "galon|galones|gl", US_GALLON, VOLUME},
    {"gpm", "", US_GALLON / 60, FLOW},
    {"s", "seg|segundo|segundos", 1, TIME},
    {"ms", "", 1e-3, TIME},
    {"min", "minuto|minutos", 60, TIME},
    {"h", "hr|hrs|hora|horas", 3600, TIME},
    {"d", "dia", DAY, TIME},
    {"días", "", DAY, TIME, "d"},
    {"semanas", "semana", 7 * DAY, TIME, "semana"},
    {"meses", "mes", 365 * DAY / 12, TIME, "mes"},
    {"años", "ano|anio|anios", 365 * DAY, TIME, "año"},
    {"rpm", "", 1.0 / 60, FREQUENCY},
    {"Hz", "", 1, FREQUENCY},
    {"kg", "kilos|kilogramos", 1, MASS},
    {"g", "gr|gramos", 1e-3, MASS},
    {"mg", "", 1e-6, MASS},
    {"µg", "ug", 1e-9, MASS},
    {"t", "ton|tonelada|toneladas", 1e3, MASS},
    {"lb", "libra|libras", 0.45359237, MASS},
    {"N", "", 1, FORCE},
    {"kN", "", 1e3, FORCE},
    {"kgf", "", KILOGRAM_FORCE, FORCE},
    {"tf", "tonf", 1e3 * KILOGRAM_FORCE, FORCE},
    {"Pa", "", 1, PRESSURE},
    {"kPa", "", 1e3, PRESSURE},
    {"MPa", "", 1e6, PRESSURE},
    {"GPa", "", 1e9, PRESSURE},
    {"bar", "bares", 1e5, PRESSURE},
    {"atm", "", 101325, PRESSURE},
    {"psi", "", 6894.757293168, PRESSURE},
    {"mmHg", "", 101325.0 / 760, PRESSURE},
    {"J", "", 1, ENERGY},
    {"kWh", "", 3.6e6, ENERGY},
    {"MWh", "", 3.6e9, ENERGY},
    {"W", "vatios", 1, POWER},
    {"kW", "", 1e3, POWER},
    {"kVA", "", 1e3, POWER},
    {"HP", "", 745.7, POWER},
    {"CV", "", 735.49875, POWER},
    {"V", "voltios", 1, VOLTAGE},
    {"kV", "", 1e3, VOLTAGE},
    {"A", "amperios", 1, CURRENT},
    {"µS", "us|umho|μmho", 1e-6, CONDUCTANCE},
    {"mS", "mmho|mmhos", 1e-3, CONDUCTANCE},
    {"dS", "", 0.1, CONDUCTANCE},
    {"°C", "oc|c", 1, TEMPERATURE},
    {"hab", "habitante|habitantes|persona|personas|usuarios", 1, PEOPLE},
    {"%", "%anual|%/ano|%/anos", 0.01, NONE},
    {"‰", "", 0.001, NONE},
    {"°", "o|grado|grados", PI / 180, NONE},
    {"rad", "", 1, NONE},
    {"viviendas", "vivienda|viv|casa|casas", 1, NONE, "vivienda"},
    {"lotes", "lote", 1, NONE, "lote"},
    {"familias", "familia|hogar|hogares", 1, NONE, "familia"},
    {"conexiones", "conexion", 1, NONE, "conexión"},
    {"und", "u|unid|unidad|unidades", 1, NONE},
    {"NMP", "", 1, NONE},
    {"UFC", "", 1, NONE},
    {"UNT", "ntu", 1, NONE},
    {"Pt-Co", "ucv|upc|uc", 1, NONE},
    {0},
};

const char *const UNIT_ABBREVIATIONS[][2] = {
    {"lps", "l/s"},        {"lpm", "l/min"},
    {"lppd", "l/hab/d"},   {"lhd", "l/hab/d"},
    {"gppd", "gal/hab/d"}, {"gpd", "gal/d"},
    {"ppm", "mg/l"},       {"ppb", "µg/l"},
    {"mg/lcaco3", "mg/l"}, {"lb/pulg2", "psi"},
    {"lb/in2", "psi"},     {"kg/cm2", "kgf/cm²"},
    {"kw-h", "kWh"},       {0},
};

// Dimensions, and units as engineers write them: l/s, gpm, m³/d, l/hab/d, pulg, psi, USD/kWh.
//
// Values are kept in SI, with money in the project's currency, temperatures in °C, angles in
// radians and percentages as fractions. A year is 365 days and a month a twelfth of it.
#pragma once

#include "base/map.h"

typedef enum {
    DIM_LENGTH,
    DIM_MASS,
    DIM_TIME,
    DIM_PEOPLE,
    DIM_MONEY,
    DIM_TEMPERATURE,
    DIM_CURRENT,
    DIM_COUNT
} BaseDimension;

typedef struct {
    int power[DIM_COUNT];
} Dim;

typedef struct {
    const char *code, *symbol, *singular, *plural; // PEN, S/, sol, soles
} Currency;

typedef struct {
    Str text; // its usual spelling, which reads back; empty for a pure number
    Dim dim;
    double factor;            // SI = value × factor
    const Currency *currency; // NULL unless it has money in it
    bool head;                // a pressure measured as a column of water: mca, or psi taken so
    bool chainage;            // «progresiva»: metres that print as 1+370.73
} Unit;

typedef struct Entry Entry;

typedef struct {
    const Currency *currency;
    double value;       // of one of these, in the project's currency
    const Entry *entry; // the input that gave it
    bool inverted;      // that input is 1 / value
} ExchangeRate;

// The units of one run. Start with `Units units = {arena}`, whose currency is USD.
typedef struct {
    Arena *arena;
    const Currency *currency;
    VEC(ExchangeRate) rates;
    Map known;
} Units;

const Currency *currency_find(Str code); // NULL when unknown
// By its code, symbol or plural name; a symbol that several share is the project's. Or NULL.
const Currency *currency_by_sign(const Units *units, Str sign);
Strs currency_codes(Arena *arena);
const Currency *project_currency(const Units *units);
const ExchangeRate *exchange_rate(const Units *units, const Currency *currency); // or NULL

// NULL when `text` is no unit, or names a currency with no rate; `*problem`, if asked for, then
// says why in Spanish. "¤" stands for the project's currency.
const Unit *unit_parse(Units *units, Str text, Str *problem);
// For spellings in the program's own tables. NULL and "" give the unit of a pure number.
__attribute__((returns_nonnull)) const Unit *unit_of(Units *units, const char *text);
// The same, with "¤" standing for `currency`.
__attribute__((returns_nonnull)) const Unit *unit_in_currency(Units *units, const char *text,
                                                              const Currency *currency);
// The SI unit of `dim`.
__attribute__((returns_nonnull)) const Unit *unit_for_dim(Units *units, Dim dim);

// `given`, as a unit of the dimension of `wanted`; NULL when it is not one. A pressure serves
// where a head (mca) is wanted, a head where a pressure is, and h/d where hours are.
const Unit *unit_adapt(Units *units, const Unit *given, const Unit *wanted);
// The same for showing a value, where any length may be shown as a pressure.
const Unit *unit_for_showing(Units *units, const Unit *given, const Unit *wanted);

bool dim_equal(Dim a, Dim b);
bool dim_is_none(Dim dim);
Dim dim_combine(Dim a, Dim b, int power_of_b);
// «un caudal», «una longitud», «un número sin unidad».
Str unit_kind(Units *units, const Unit *unit);

Str unit_singular(const Unit *unit); // its spelling after «1»: «año»
// A value in SI as a number in `unit`, without the noise that the conversion leaves in its last
// bits: what was typed as 7.9 l/s comes back as 7.9.
double in_unit(double value, const Unit *unit);

#include "design/population/growth.h"

#include "design/unused.h"

#define PROJECTION_SYMBOLS(rate)                                                                   \
    {                                                                                              \
        {"P", "población proyectada", "hab"}, {"P_0", "población del año base", "hab"},            \
            {"r", rate, "%"}, {"t", "años transcurridos desde el año base", ""},                   \
    }
#define PAIR_SYMBOLS                                                                               \
    {                                                                                              \
        {"r", "tasa anual de crecimiento", "%"}, {"P_1", "población del primer censo", "hab"},     \
            {"P_2", "población del segundo censo", "hab"}, {"A_1", "año del primer censo", ""},    \
            {"A_2", "año del segundo censo", ""},                                                  \
    }
#define EQUIVALENT_SYMBOLS                                                                         \
    {                                                                                              \
        {"r", "tasa anual de crecimiento", "%"}, {"P_0", "población del año base", "hab"},         \
            {"P_m", "promedio de las proyecciones", "hab"},                                        \
            {"t", "años transcurridos desde el año base", ""},                                     \
    }

FORMULA(GEOMETRIC_GROWTH) = {
    .title = "Población proyectada",
    .equation = "P = P_0 * (1 + r)^t",
    .symbols = PROJECTION_SYMBOLS("tasa anual de crecimiento"),
    .source = "crecimiento geométrico",
    .example = "P_0 = 8157 hab, r = 2.5 %, t = 21: 13700.3 hab",
    .topic = "crecimiento",
    .safe = SAFE_ABOVE,
};

FORMULA(ARITHMETIC_GROWTH) = {
    .title = "Población proyectada",
    .equation = "P = P_0 * (1 + r * t)",
    .symbols = PROJECTION_SYMBOLS("incremento anual, como fracción de la población del año base"),
    .source = "crecimiento aritmético",
    .example = "P_0 = 500 hab, r = 2 %, t = 20: 700 hab",
    .topic = "crecimiento",
    .safe = SAFE_ABOVE,
};

FORMULA(EXPONENTIAL_GROWTH) = {
    .title = "Población proyectada",
    .equation = "P = P_0 * exp(r * t)",
    .symbols = PROJECTION_SYMBOLS("tasa continua de crecimiento, por año"),
    .source = "crecimiento exponencial",
    .example = "P_0 = 1000 hab, r = 5 %, t = 20: 2718.3 hab",
    .topic = "crecimiento",
    .safe = SAFE_ABOVE,
};

FORMULA(GEOMETRIC_RATE) = {
    .title = "Tasa geométrica entre censos",
    .equation = "r = (P_2 / P_1)^(1 / (A_2 - A_1)) - 1",
    .symbols = PAIR_SYMBOLS,
    .source = "crecimiento geométrico",
    .example = "P_1 = 1000 hab, P_2 = 1210 hab, A_1 = 2000, A_2 = 2002: 10.000 %",
    .decimals = DECIMALS(3),
};

// Over the later census, so that a projection from it goes on along the same straight line.
FORMULA(ARITHMETIC_RATE) = {
    .title = "Tasa aritmética entre censos",
    .equation = "r = (P_2 - P_1) / (P_2 * (A_2 - A_1))",
    .symbols = PAIR_SYMBOLS,
    .source = "crecimiento aritmético",
    .example = "P_1 = 800 hab, P_2 = 1000 hab, A_1 = 2000, A_2 = 2010: 2.000 %",
    .decimals = DECIMALS(3),
};

FORMULA(EXPONENTIAL_RATE) = {
    .title = "Tasa exponencial entre censos",
    .equation = "r = ln(P_2 / P_1) / (A_2 - A_1)",
    .symbols = PAIR_SYMBOLS,
    .source = "crecimiento exponencial",
    .example = "P_1 = 1000 hab, P_2 = 2000 hab, A_1 = 2000, A_2 = 2010: 6.931 %",
    .decimals = DECIMALS(3),
};

FORMULA(GEOMETRIC_EQUIVALENT) = {
    .title = "Tasa de crecimiento",
    .equation = "r = (P_m / P_0)^(1 / t) - 1",
    .symbols = EQUIVALENT_SYMBOLS,
    .source = "crecimiento geométrico",
    .example = "P_0 = 430 hab, P_m = 820 hab, t = 20: 3.28 %",
    .safe = SAFE_ABOVE,
    .decimals = DECIMALS(3),
};

FORMULA(ARITHMETIC_EQUIVALENT) = {
    .title = "Tasa de crecimiento",
    .equation = "r = (P_m / P_0 - 1) / t",
    .symbols = EQUIVALENT_SYMBOLS,
    .source = "crecimiento aritmético",
    .example = "P_0 = 500 hab, P_m = 700 hab, t = 20: 2.00 %",
    .safe = SAFE_ABOVE,
    .decimals = DECIMALS(3),
};

FORMULA(EXPONENTIAL_EQUIVALENT) = {
    .title = "Tasa de crecimiento",
    .equation = "r = ln(P_m / P_0) / t",
    .symbols = EQUIVALENT_SYMBOLS,
    .source = "crecimiento exponencial",
    .example = "P_0 = 1000 hab, P_m = 2000 hab, t = 10: 6.931 %",
    .safe = SAFE_ABOVE,
    .decimals = DECIMALS(3),
};

FORMULA(RATE_NOT_NEGATIVE) = {
    .title = "Tasa de diseño",
    .equation = "r_d = max(r, 0)",
    .symbols = {{"r_d", "tasa de diseño", "%"}, {"r", "tasa de crecimiento", "%"}},
    .source = "las obras deben servir al menos a la población actual",
    .example = "r = -4.16 %: 0.00 %",
    .safe = SAFE_ABOVE,
};

const GrowthLaw GROWTH_LAWS[LAW_COUNT] = {
    {"geometrico", "Geométrico", &GEOMETRIC_GROWTH, &GEOMETRIC_RATE, &GEOMETRIC_EQUIVALENT},
    {"aritmetico", "Aritmético", &ARITHMETIC_GROWTH, &ARITHMETIC_RATE, &ARITHMETIC_EQUIVALENT,
     .linear = true},
    {"exponencial", "Exponencial", &EXPONENTIAL_GROWTH, &EXPONENTIAL_RATE, &EXPONENTIAL_EQUIVALENT},
};

static const Key CENSUS_COLUMNS[] = {
    {"anio", KEY_WHOLE, "Año", .symbol = "A", .range = "1800 .. 2200", .aliases = "año|ano|censo",
     .required = true, .example = "2007", .help = "Año del censo."},
    {"habitantes", KEY_QUANTITY, "Habitantes", .symbol = "P", .unit = "hab",
     .range = "1 hab .. 2e9 hab", .aliases = "poblacion", .required = true, .example = "4152",
     .help = "Población que contó."},
    {"lugar", KEY_TEXT, "Lugar", .aliases = "ambito", .example = "Municipio",
     .help = "Ámbito del censo, cuando se comparan varios."},
    {0},
};

const Key GROWTH_KEYS[] = {
    {"tasa", KEY_QUANTITY, "Tasa de crecimiento", .symbol = "r", .unit = "%",
     .range = "-15 % .. 15 %", .example = "2.5 %", .basic = true,
     .help = "Crecimiento anual; si falta, se obtiene de los censos."},
    {"metodo", KEY_CHOICE, "Método de proyección", .choices = "geometrico|aritmetico|exponencial",
     .norm = "poblacion.metodo", .fallback = "geometrico",
     .labels = "Geométrico|Aritmético|Exponencial", .basic = true,
     .help = "Ley con que crece la población."},
    {"censos", KEY_TABLE, "Censos", .keys = CENSUS_COLUMNS, .numbered = true,
     .example = "{1993: 3342, 2007: 4152}", .basic = true,
     .help = "Dos o más censos de la localidad, o de cada ámbito que la contiene."},
    {"estimacion", KEY_CHOICE, "Estimación de la tasa",
     .choices = "extremos|ultimo|promedio|media_geometrica|minimos_cuadrados|promedio_proyecciones",
     .fallback = "extremos",
     .labels = "Primer y último censo|Dos últimos censos|Promedio de las tasas|Media geométrica de "
               "las tasas|Mínimos cuadrados|Promedio de las proyecciones",
     .applies = "censos, !tasa",
     .help = "Cómo sale la tasa de los censos: del primero y el último, de los dos últimos, de la "
             "media de las tasas consecutivas, de un ajuste o del promedio de sus proyecciones."},
    {"acotar", KEY_FLAG, "Tasa acotada a la norma", .fallback = "no",
     .help = "Con «sí», una tasa fuera del intervalo de la norma se cambia por el límite más "
             "cercano."},
    {0},
};

static const Label RATE = {"Tasa de crecimiento", "r", .safe = SAFE_ABOVE};
static const Label DESIGN_RATE = {"Tasa de diseño", "r_d", "%", .safe = SAFE_ABOVE};

static Ref bounded_rate(const Growth *growth, Ref rate, Limits limits) {
    if (!limits.low && !limits.high) {
        warn_unused(growth->keys, "acotar", "la norma no limita la tasa de crecimiento");
        return rate;
    }
    bool too_low = value_of(rate) < value_of(limits.low) || !limits.high;
    return aggregate(growth->scope, "tasa_diseno", DESIGN_RATE, too_low ? FN_MAX : FN_MIN,
                     REFS(rate, too_low ? limits.low : limits.high));
}

static Ref design_rate(const Growth *growth, Ref rate, Limits limits) {
    bool bounds = input_flag(growth->keys, "acotar") && (limits.low || !(value_of(rate) < 0));
    Ref bounded = bounds ? bounded_rate(growth, rate, limits) : rate;
    if (bounded != rate || !(value_of(rate) < 0))
        return bounded;
    check(growth->scope,
          (Check){.name = "decrecimiento",
                  .title = S("Tendencia de la población"),
                  .verdict = VERDICT_WARNING,
                  .source = S("Tasa de crecimiento"),
                  .message = str_format(growth->scope->arena,
                                        "La tasa de crecimiento es negativa (%s) y no se aplica: "
                                        "las obras deben servir al menos a la población actual.",
                                        show(rate))});
    return apply(growth->scope, "tasa_diseno", &RATE_NOT_NEGATIVE, rate);
}

void growth_design(Growth *growth, const Norm *norm) {
    const Section *keys = growth->keys;
    growth->law = &GROWTH_LAWS[LAW_GEOMETRIC];
    if (!given(keys, "tasa") && !given(keys, "censos")) {
        if (given(keys, "metodo") || given(keys, "estimacion") || given(keys, "acotar"))
            growth->rate = cannot(growth->scope, "a «crecimiento» le falta «tasa» o «censos»");
        return;
    }
    growth->law = &GROWTH_LAWS[input_choice(keys, "metodo")];
    Ref rate = given(keys, "censos") ? rate_from_censuses(growth) : NULL;
    if (given(keys, "tasa")) {
        warn_unused(keys, "estimacion", "la tasa está dada");
        rate = same_as(growth->scope, "tasa", RATE, input(keys, "tasa"));
    }
    Limits limits = norm_range(norm, "poblacion.tasa");
    growth->rate = design_rate(growth, rate, limits);
    if (limits.low || limits.high)
        check(growth->scope, (Check){.value = growth->rate,
                                     .limits = limits,
                                     .soft = true,
                                     .advice = "Debe justificarse la tasa o usarse el límite."});
}

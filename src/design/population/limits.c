#include "design/population/limits.h"

#include "design/demand/demand.h"

FORMULA(LAND_CAPACITY) = {
    .title = "Población que admite el terreno",
    .equation = "P_t = piso(A_t / A_v) * d",
    .symbols = {{"P_t", "población que admite el terreno", "hab"},
                {"A_t", "área habitable", "m²"},
                {"A_v", "área por vivienda", "m²"},
                {"d", "habitantes por vivienda", "hab"}},
    .source = "saturación del terreno",
    .example = "A_t = 120000 m², A_v = 1200 m², d = 5 hab: 500 hab",
    .decimals = DECIMALS(0),
};

FORMULA(SOURCE_CAPACITY) = {
    .title = "Población que pueden abastecer las fuentes",
    .equation = "P_f = piso(P_0 * Q_f / Q_0)",
    .symbols = {{"P_f", "población que pueden abastecer las fuentes", "hab"},
                {"P_0", "población del año base", "hab"},
                {"Q_f", "caudal de las fuentes disponible para la población", "l/s"},
                {"Q_0", "caudal máximo diario de la población del año base", "l/s"}},
    .source = "balance del día de máximo consumo",
    .example = "P_0 = 100 hab, Q_f = 0.5 l/s, Q_0 = 0.15 l/s: 333 hab",
    .empirical = true,
    .discrete = true,
    .safe = SAFE_BELOW,
    .decimals = DECIMALS(0),
};

const Key POPULATION_LIMIT_KEYS[] = {
    {"area", KEY_QUANTITY, "Área habitable", .symbol = "A_t", .unit = "m²", .range = "> 0 m² ..",
     .example = "12 ha", .help = "Terreno en que puede crecer la localidad."},
    {"area_por_vivienda", KEY_QUANTITY, "Área por vivienda", .symbol = "A_v", .unit = "m²",
     .range = "10 m² ..", .example = "300 m²",
     .help = "Terreno que ocupa cada vivienda, con su parte de calles."},
    {"fuente", KEY_FLAG, "Población limitada por las fuentes", .fallback = "no",
     .help = "Con «sí», la población no pasa de la que las fuentes abastecen el día de máximo "
             "consumo."},
    {0},
};

static Ref land_limit(const Section *keys) {
    if (!given(keys, "limites.area") && !given(keys, "limites.area_por_vivienda"))
        return NULL;
    return apply(section_scope(keys), "capacidad_terreno", &LAND_CAPACITY,
                 need(keys, "limites.area"), need(keys, "limites.area_por_vivienda"),
                 need(keys, "habitantes_por_vivienda"));
}

static Ref total_yield(const Design *design, const Scope *scope) {
    Refs yields = {0};
    VEC_EACH (i, design->components) {
        Component *source = design->components.items[i];
        if (!is_source(source))
            continue;
        Ref yield = source_yield(source);
        if (!yield)
            return cannot(source->scope,
                          "la población se limita por las fuentes, pero no consta "
                          "cuánto rinde «%.*s»",
                          SV(source->name));
        VEC_PUSH(scope->arena, yields, yield);
    }
    if (!yields.count)
        return cannot(scope,
                      "la población se limita por las fuentes, pero «sistema» no tiene ninguna");
    return aggregate(scope, "caudal_fuentes", (Label){"Caudal de las fuentes", "Q_f", "l/s"},
                     FN_SUM, yields);
}

static Ref source_limit(Design *design, const Section *keys, Population *population) {
    const Scope *scope = section_scope(keys);
    if (!input_flag(keys, "limites.fuente"))
        return NULL;
    Ref yield = total_yield(design, scope);
    PresentDemand present = demand_of_present(design, population, yield);
    population->allowance = present.allowance;
    return apply(scope, "capacidad_fuente", &SOURCE_CAPACITY, population->present.total,
                 present.yield_for_people, present.peak_day);
}

Ref population_limit(Design *design, const Section *keys, Population *population) {
    Ref land = land_limit(keys), source = source_limit(design, keys, population);
    if (value_of(land) < 1 || value_of(source) < 1)
        return cannot(section_scope(keys), "%s para ningún habitante",
                      value_of(land) < 1 ? "el terreno no alcanza" : "las fuentes no alcanzan");
    if (!land || !source)
        return land ? land : source;
    return aggregate(section_scope(keys), "capacidad",
                     (Label){"Población máxima", "P_máx", "hab", DECIMALS(0)}, FN_MIN,
                     REFS(land, source));
}

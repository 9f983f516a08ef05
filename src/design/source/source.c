#include "design/source/source.h"

#include "design/demand/loads.h"

FORMULA(LEVEL_BELOW_GROUND) = {
    .title = "Cota a una profundidad",
    .equation = "z = z_t - p",
    .symbols = {{"z", "cota", "m"}, {"z_t", "cota del terreno", "m"}, {"p", "profundidad", "m"}},
    .source = "geometría",
    .example = "z_t = 44.15 m, p = 3.15 m: 41.00 m",
    .decimals = DECIMALS(2),
};

FORMULA(AQUIFER_SURPLUS) = {
    .title = "Agua disponible en el acuífero",
    .equation = "W_d = W_r - W_e - W_s",
    .symbols = {{"W_d", "agua disponible", "m³/año"},
                {"W_r", "reservas aprovechables", "m³/año"},
                {"W_e", "extracción actual", "m³/año"},
                {"W_s", "otras salidas", "m³/año"}},
    .source = "balance hídrico",
    .example = "W_r = 175240800 m³/año, W_e = 10052063.56 m³/año, W_s = 869447.52 m³/año: "
               "164319288.92 m³/año",
    .safe = SAFE_BELOW,
};

const Key AQUIFER_KEYS[] = {
    {"reservas", KEY_QUANTITY, "Reservas aprovechables", .symbol = "W_r", .unit = "m³/año",
     .range = "> 0 m³/año ..", .example = "2500000 m³/año", .basic = true,
     .help = "Volumen que el acuífero repone cada año."},
    {"extraccion", KEY_QUANTITY, "Extracción actual", .symbol = "W_e", .unit = "m³/año",
     .range = "0 m³/año ..", .example = "800000 m³/año", .basic = true,
     .help = "Lo que ya sacan los pozos existentes."},
    {"otras_salidas", KEY_QUANTITY, "Otras salidas", .symbol = "W_s", .unit = "m³/año",
     .range = "0 m³/año ..", .fallback = "0 m³/año",
     .help = "Descargas a ríos y manantiales que deben mantenerse."},
    {0},
};

void set_source_flow(Component *source) {
    Ref drawn = flow_drawn(source);
    source->flow = drawn ? drawn : source->load.peak_day;
}

bool feeds_network_directly(const Component *source) {
    while (source->downstream.count == 1 && !stores_water(source))
        source = downstream_of(source);
    return has_taps(source);
}

void check_operating_flow(Component *source, Ref flow) {
    Ref yield = source_yield(source);
    if (yield)
        check(source->scope,
              (Check){
                  .name = "extraccion_en_operacion",
                  .title = S("Caudal de operación frente al de la fuente"),
                  .value = flow,
                  .limits = {NULL, yield},
                  .source = S("Rendimiento de la fuente"),
                  .advice =
                      "La bomba elegida saca más de lo que rinde la fuente, y el nivel bajará más "
                      "de lo calculado: hace falta una menor, o estrangular su descarga."});
}

void check_yield(Component *source, const char *missing) {
    Ref yield = source_yield(source);
    bool direct = feeds_network_directly(source);
    Ref asked = source->load.peak_day && !direct ? source->load.peak_day : source->flow;
    if (!asked)
        return;
    Check draft = {.name = "rendimiento", .title = S("Rendimiento de la fuente")};
    if (yield) {
        draft.value = yield;
        draft.limits.low = asked;
        draft.advice =
            direct ? tank_phrase(source->design,
                                 "Sin {un}, la fuente debe dar el mayor caudal que toma la red: "
                                 "hace falta {uno|una} que regule, u otra fuente.")
                   : "La fuente no cubre lo que se le pide: hace falta otra, o reducir la demanda.";
    } else {
        draft.verdict = VERDICT_NOT_MADE;
        draft.message =
            str_format(source->design->arena,
                       "No consta que la fuente rinda los %s que se le piden: falta %s.",
                       show(asked), missing);
    }
    check(source->scope, draft);
}

void balance_aquifer(const Component *source) {
    if (!given(source->keys, "acuifero"))
        return;
    const Section *keys = subsection(source->keys, "acuifero");
    const Scope *scope = section_scope(keys);
    Ref reserves = need(keys, "reservas"), drawn = need(keys, "extraccion");
    Ref surplus =
        apply(scope, "disponible", &AQUIFER_SURPLUS, reserves, drawn, input(keys, "otras_salidas"));
    if (!source->load.average)
        return;
    Ref yearly = same_as(scope, "extraccion_nueva",
                         (Label){"Extracción del proyecto", "W_p", "m³/año", DECIMALS(0)},
                         source->load.average);
    check(source->scope, (Check){.value = yearly,
                                 .limits = {NULL, surplus},
                                 .advice = "El proyecto sobreexplotaría el acuífero."});
}

Ref level_below(const Component *source, const char *name, Label label, Ref depth) {
    return apply_as(source->scope, name, label, &LEVEL_BELOW_GROUND, REFS(source->ground, depth));
}

// A source already in service, which goes on giving a known flow.
#include "design/source/source.h"

#include "design/demand/loads.h"

static const Key KEYS[] = {
    {"", KEY_INCLUDE, .keys = PLACEMENT_KEYS},
    {"existente", KEY_FLAG, "Obra existente", .fallback = "sí",
     .help = "Una fuente existente no entra en las obras."},
    {"caudal", KEY_QUANTITY, "Caudal de la fuente existente", .symbol = "Q_e", .unit = "l/s",
     .range = "> 0 l/s .. 100 m³/s", .required = true, .example = "12 l/s",
     .help = "Caudal continuo que seguirá dando; las obras nuevas cubren el resto."},
    {"cota", KEY_QUANTITY, "Nivel de entrega", .symbol = "z", .unit = "m",
     .range = "-500 m .. 6500 m", .example = "85 m", .basic = true,
     .help = "Cota piezométrica con que entrega el agua, si de ella sale una línea o un bombeo."},
    {0},
};

static void set_levels(Component *source) {
    source->ground = source->low_level = source->high_level = input(source->keys, "cota");
}

static void review(Component *source) {
    bool on_average = given(source->keys, "base_aporte") &&
                      str_is(input_text(source->keys, "base_aporte"), "medio");
    Ref flow = source_yield(source);
    if (!on_average || !source->load.peak_day) {
        check_yield(source, "su caudal");
        return;
    }
    check(
        source->scope,
        (Check){
            .name = "rendimiento",
            .title = S("Rendimiento de la fuente"),
            .value = flow,
            .limits = {source->load.peak_day},
            .soft = true,
            .advice =
                "Como su aporte se descuenta del caudal medio, el día de máximo consumo "
                "tendría que dar más de lo que da; si no puede, las obras nuevas quedan cortas."});
}

static Ref yield_of(Component *source) {
    return input(source->keys, "caudal");
}

static const YieldOffer YIELD = {.flow = yield_of, .in_service = true};

static const Icon ICON = {{{PEN_PIPE, 2, {{0, 0}, {10, 0}}},
                           {PEN_BODY, 1, {{0, 0}}, 7.5},
                           {PEN_WATER,
                            8,
                            {{0, 5.5},
                             {-3, 0},
                             {-3.3, -1.8},
                             {-2.4, -3.7},
                             {0, -4.7},
                             {2.4, -3.7},
                             {3.3, -1.8},
                             {3, 0}}}}};

const ComponentType EXISTING_SOURCE_TYPE = {
    .name = "fuente_existente",
    .label = "Fuente existente",
    .noun = {"fuente", "fuentes", .feminine = true},
    .help =
        "Fuente en servicio, cuyo caudal se descuenta de lo que deben aportar las obras nuevas.",
    .keys = KEYS,
    .icon = &ICON,
    .key_figures = {{"caudal", "Q = "}, {"cota", "cota "}},
    .yield = &YIELD,
    .stages =
        {[STAGE_LEVELS] = set_levels, [STAGE_FLOWS] = set_source_flow, [STAGE_REVIEW] = review},
};

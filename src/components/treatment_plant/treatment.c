// A treatment plant, as the water passes through it: its levels and its capacity.
#include "design/demand/loads.h"

#define LEVEL(name, label, mark, sample, sentence)                                                 \
    {                                                                                              \
        name, KEY_QUANTITY, label, .symbol = mark, .unit = "m", .range = "-500 m .. 6500 m",       \
                                   .example = sample, .basic = true, .help = sentence              \
    }

static const Key KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    LEVEL("cota", "Cota del terreno", "z_t", "38 m", "Cota del terreno en la planta."),
    LEVEL("cota_llegada", "Cota de llegada", "z_ll", "42 m",
          "Nivel al que se le entrega el agua cruda."),
    LEVEL("cota_salida", "Cota de salida", "z_s", "39 m", "Nivel con que sale el agua tratada."),
    {"capacidad", KEY_QUANTITY, "Capacidad de la planta", .symbol = "Q_p", .unit = "l/s",
     .range = "> 0 l/s .. 100 m³/s", .example = "45 l/s", .basic = true,
     .help = "Caudal que puede tratar."},
    {"procesos", KEY_TEXT, "Procesos", .example = "floculación, sedimentación y filtración rápida",
     .basic = true, .help = "Procesos de tratamiento, tal como deben leerse en el informe."},
    {0},
};

typedef struct {
    Ref inflow; // NULL when nothing upstream has a flow
} Plant;

static void set_levels(Component *plant) {
    plant->state = NEW(plant->design->arena, Plant);
    plant->ground = input(plant->keys, "cota");
    plant->required_head = plant->inlet_level = input(plant->keys, "cota_llegada");
    plant->low_level = plant->high_level = input(plant->keys, "cota_salida");
    if (plant->inlet_level && plant->low_level)
        check(plant->scope, (Check){.value = plant->low_level,
                                    .limits = {NULL, plant->inlet_level},
                                    .source = S("Cota de llegada"),
                                    .advice = "El agua no puede salir más alta de lo que llega."});
}

static void set_flows(Component *plant) {
    Ref drawn = flow_drawn(plant);
    plant->flow = plant->draw = drawn ? drawn : plant->load.peak_day;
}

// A plant stores nothing, so it works at the rate at which it is fed.
static void size(Component *plant) {
    Refs inflows = {0};
    VEC_EACH (i, plant->upstream)
        if (plant->upstream.items[i]->flow)
            VEC_PUSH(plant->design->arena, inflows, plant->upstream.items[i]->flow);
    input(plant->keys, "procesos");
    if (!inflows.count)
        return;
    Plant *state = plant->state;
    Ref flow = state->inflow =
        aggregate(plant->scope, "caudal", (Label){"Caudal que recibe la planta", "Q", "l/s"},
                  FN_SUM, inflows);
    check(plant->scope,
          (Check){.value = flow,
                  .limits = {NULL, input(plant->keys, "capacidad")},
                  .advice = "Hay que ampliar la planta, o alimentarla durante más horas."});
    const Component *next = downstream_of(plant);
    if (next && !stores_water(next) && plant->draw &&
        !is_within(flow, (Limits){plant->draw, plant->draw}))
        check(plant->scope, (Check){.name = "continuidad",
                                    .value = flow,
                                    .limits = {plant->draw, plant->draw},
                                    .soft = true,
                                    .advice = "Lo que entra no es lo que sale: hace falta una "
                                              "cisterna después de la planta."});
}

static void declare(Component *plant) {
    const Plant *state = plant->state;
    if (!state->inflow)
        return;
    note_text(plant->scope, "nombre_pieza", "Obra de tratamiento", S("Planta de tratamiento"));
    declare_work(plant, (Work){"tratamiento", plant->scope});
}

static const SurfaceOffer SURFACE = {.treats = true};

static const Icon ICON = {{{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                           {PEN_BODY, 4, {{-8, -6}, {8, -6}, {8, 6}, {-8, 6}}},
                           {PEN_WATER, 4, {{-8, -6}, {8, -6}, {8, 3}, {-8, 3}}},
                           {PEN_LINE, 2, {{-4.5, 6}, {-4.5, -3}}},
                           {PEN_LINE, 2, {{-1, -6}, {-1, 4}}},
                           {PEN_EARTH, 4, {{2.5, -6}, {8, -6}, {8, -1}, {2.5, -1}}},
                           {PEN_LINE, 2, {{2.5, -6}, {2.5, 6}}}}};

const ComponentType TREATMENT_PLANT_TYPE = {
    .name = "planta_tratamiento",
    .label = "Planta de tratamiento",
    .noun = {"planta de tratamiento", "plantas de tratamiento", .feminine = true},
    .help = "Planta por la que pasa el agua: fija sus niveles y su capacidad, sin diseñar sus "
            "procesos.",
    .keys = KEYS,
    .synonyms = "planta|PTAP|potabilizadora",
    .icon = &ICON,
    .key_figures = {{"caudal", "Q = "}, {"cota", "cota "}},
    .surface = &SURFACE,
    .needs_upstream = true,
    .stages = {[STAGE_LEVELS] = set_levels,
               [STAGE_FLOWS] = set_flows,
               [STAGE_DESIGN] = size,
               [STAGE_WORKS] = declare},
};

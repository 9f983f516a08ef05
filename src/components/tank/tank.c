// A storage tank, on the ground or on a tower.
#include "design/storage/keys.h"
#include "design/storage/storage.h"

static const Key KEYS[] = {
    STORAGE_KEYS("tanque"),
    {"elevado", KEY_FLAG, "Tanque elevado", .fallback = "no",
     .applies = "!cota_fondo, !nivel_minimo", .basic = true,
     .help = "Con «sí», va sobre una torre de la altura que pida lo que abastece."},
    {"altura_torre", KEY_QUANTITY, "Altura de la torre", .symbol = "H_t", .unit = "m",
     .range = "0 m .. 80 m", .calculable = true, .example = "10 m",
     .applies = "!cota_fondo, !nivel_minimo",
     .help = "Del terreno al fondo del tanque, si ya está decidida."},
    {0},
};

static const Icon ICON = {{{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                           {PEN_EARTH, 4, {{-9.5, -9}, {9.5, -9}, {9.5, -7}, {-9.5, -7}}},
                           {PEN_BODY, 5, {{-7, -7}, {7, -7}, {7, 5}, {0, 8}, {-7, 5}}},
                           {PEN_WATER, 4, {{-7, -7}, {7, -7}, {7, 2.5}, {-7, 2.5}}}}};

static const Icon TOWER_ICON = {
    {{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
     {PEN_EARTH, 4, {{-8, -10}, {8, -10}, {8, -8.5}, {-8, -8.5}}},
     {PEN_LINE, 6, {{-4, -1}, {-5, -8.5}, {4, -1}, {5, -8.5}, {-4, -1}, {4, -1}}},
     {PEN_BODY, 5, {{-5.5, -1}, {5.5, -1}, {5.5, 7.5}, {0, 10}, {-5.5, 7.5}}},
     {PEN_WATER, 4, {{-5.5, -1}, {5.5, -1}, {5.5, 5.5}, {-5.5, 5.5}}}}};

static void start(Component *component) {
    const Section *keys = component->keys;
    bool elevated =
        given(keys, "altura_torre") || (given(keys, "elevado") && input_flag(keys, "elevado"));
    storage_start(component, (TankBuild){.elevated = elevated});
}

static void size(Component *component) {
    storage_size(component);
    if (value_of(tank_of(component)->tower) > 0)
        component->icon = &TOWER_ICON;
}

const ComponentType TANK_TYPE = {
    .name = "tanque",
    .label = "Tanque",
    .noun = {"tanque", "tanques"},
    .synonyms = "reservorio|depósito|estanque",
    .help = "Tanque o reservorio, apoyado o elevado: volumen, medidas, niveles y torre.",
    .keys = KEYS,
    .icon = &ICON,
    .key_figures = {{"volumen", "V = "}, {"altura_torre", "torre de "}, {"cota", "cota "}},
    .surface = &STORAGE_SURFACE,
    .stages = {[STAGE_LEVELS] = start,
               [STAGE_FLOWS] = storage_set_flows,
               [STAGE_HEADS] = size,
               [STAGE_REVIEW] = storage_review,
               [STAGE_WORKS] = storage_declare},
};

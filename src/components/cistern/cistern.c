// A buried cistern, which is also the wet well of the station that draws from it.
#include "design/storage/keys.h"
#include "design/storage/storage.h"

static const Key KEYS[] = {STORAGE_KEYS("cisterna"), {0}};

static const Icon ICON = {{{PEN_EARTH, 4, {{-10, -9}, {10, -9}, {10, 3}, {-10, 3}}},
                           {PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                           {PEN_BODY, 4, {{-7, -7}, {7, -7}, {7, 4.5}, {-7, 4.5}}},
                           {PEN_WATER, 4, {{-7, -7}, {7, -7}, {7, 1}, {-7, 1}}},
                           {PEN_DARK, 4, {{1.5, 4.5}, {5, 4.5}, {5, 5.8}, {1.5, 5.8}}}}};

static void start(Component *component) {
    storage_start(component, (TankBuild){.sunken = true});
}

const ComponentType CISTERN_TYPE = {
    .name = "cisterna",
    .label = "Cisterna",
    .noun = {"cisterna", "cisternas", .feminine = true},
    .synonyms = "cárcamo",
    .help = "Cisterna o cárcamo del que toma una estación de bombeo: volumen, medidas y niveles.",
    .keys = KEYS,
    .icon = &ICON,
    .key_figures = {{"volumen", "V = "}, {"cota", "cota "}},
    .surface = &STORAGE_SURFACE,
    .stages = {[STAGE_LEVELS] = start,
               [STAGE_FLOWS] = storage_set_flows,
               [STAGE_HEADS] = storage_size,
               [STAGE_REVIEW] = storage_review,
               [STAGE_WORKS] = storage_declare},
};

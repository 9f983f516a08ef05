// The keys of any type that stores water.
#pragma once

#include "design/component.h"

extern const Key SHARED_STORAGE_KEYS[];

// A norm states its criteria for tanks and for cisterns apart, so each has its own copy of these.
#define STORAGE_KEYS(type)                                                                         \
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},                                                     \
        {"cota",                                                                                   \
         KEY_QUANTITY,                                                                             \
         "Cota del terreno",                                                                       \
         .symbol = "z_t",                                                                          \
         .unit = "m",                                                                              \
         .range = "-500 m .. 6500 m",                                                              \
         .example = "71.70 m",                                                                     \
         .basic = true,                                                                            \
         .help = "Cota del terreno en el sitio."},                                                 \
        {"regulacion",                                                                             \
         KEY_QUANTITY,                                                                             \
         "Fracción de regulación",                                                                 \
         .symbol = "f_r",                                                                          \
         .unit = "%",                                                                              \
         .range = "> 0 % .. 700 %",                                                                \
         .norm = type ".regulacion",                                                               \
         .example = "25 %",                                                                        \
         .applies = "metodo!=curva_masa|retencion",                                                \
         .basic = true,                                                                            \
         .help =                                                                                   \
             "Volumen que compensa las variaciones del consumo, como fracción del de un día."},    \
        {"reserva",                                                                                \
         KEY_QUANTITY,                                                                             \
         "Fracción de reserva",                                                                    \
         .symbol = "f_e",                                                                          \
         .unit = "%",                                                                              \
         .range = "0 % .. 700 %",                                                                  \
         .norm = type ".reserva",                                                                  \
         .example = "20 %",                                                                        \
         .help = "Volumen para emergencias, como fracción del consumo de un día."},                \
        {"base",                                                                                   \
         KEY_CHOICE,                                                                               \
         "Día de referencia",                                                                      \
         .choices = "medio|maximo_diario",                                                         \
         .norm = type ".base",                                                                     \
         .fallback = "medio",                                                                      \
         .labels = "Día medio|Día de máximo consumo",                                              \
         .help = "Día a cuyo consumo se aplican esas fracciones."},                                \
        {"incendio",                                                                               \
         KEY_QUANTITY,                                                                             \
         "Volumen contra incendio",                                                                \
         .symbol = "V_i",                                                                          \
         .unit = "m³",                                                                             \
         .range = "0 m³ .. 1e5 m³",                                                                \
         .norm = type ".incendio",                                                                 \
         .example = "50 m³",                                                                       \
         .help = "Volumen que se guarda para incendios."},                                         \
        {"retencion",                                                                              \
         KEY_QUANTITY,                                                                             \
         "Tiempo de retención",                                                                    \
         .symbol = "t_r",                                                                          \
         .unit = "min",                                                                            \
         .range = "1 min .. 7 d",                                                                  \
         .norm = type ".retencion",                                                                \
         .example = "20 min",                                                                      \
         .applies = "metodo!=porcentaje|curva_masa",                                               \
         .help = "Tiempo que el volumen útil sostiene el caudal de salida."},                      \
    {                                                                                              \
        "", KEY_INCLUDE, .keys = SHARED_STORAGE_KEYS                                               \
    }

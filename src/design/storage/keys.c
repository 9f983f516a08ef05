#include "design/storage/keys.h"

#define LEVEL(name, label, mark, sample, sentence, ...)                                            \
    {                                                                                              \
        name, KEY_QUANTITY, label, .symbol = mark, .unit = "m", .range = "-500 m .. 6500 m",       \
                                   .example = sample, .help = sentence, __VA_ARGS__                \
    }
#define SIZE(name, label, mark, sample, sentence, ...)                                             \
    {                                                                                              \
        name, KEY_QUANTITY, label, .symbol = mark, .unit = "m", .range = "0.2 m .. 300 m",         \
                                   .calculable = true, .example = sample, .help = sentence,        \
                                   __VA_ARGS__                                                     \
    }
#define WATER_HEIGHT(name, label, mark, sample, sentence, ...)                                     \
    {                                                                                              \
        name, KEY_QUANTITY, label, .symbol = mark, .unit = "m", .range = "0 m .. 50 m",            \
                                   .example = sample, .help = sentence, __VA_ARGS__                \
    }

static const Key CONTROL_KEYS[] = {
    WATER_HEIGHT("arranque", "Altura de arranque", "h_a", "1.3 m",
                 "La bomba arranca cuando el agua baja a esta altura sobre el fondo.",
                 .basic = true),
    WATER_HEIGHT("parada", "Altura de parada", "h_p", "2.6 m",
                 "La bomba para a esta altura sobre el fondo; si falta, con el depósito lleno.",
                 .basic = true),
    WATER_HEIGHT("inicial", "Altura inicial", "h_0", "2 m",
                 "Altura del agua al empezar la simulación; si falta, la de parada.", ),
    {"dias", KEY_WHOLE, "Días simulados", .symbol = "n", .range = "1 .. 60", .fallback = "7",
     .help = "Días seguidos de máximo consumo que se simulan."},
    {0},
};

const Key SHARED_STORAGE_KEYS[] = {
    LEVEL("cota_llegada", "Cota de llegada", "z_ll", "77.70 m",
          "Nivel al que se le entrega el agua; si falta, su nivel máximo.", .calculable = true),
    LEVEL("cota_fondo", "Cota del fondo", "z_f", "72 m",
          "Cota de la losa de fondo, si no es la que resulta del terreno.", .calculable = true,
          .applies = "!nivel_minimo"),
    LEVEL("nivel_minimo", "Nivel mínimo", "z_mín", "72.20 m",
          "Nivel más bajo del agua útil, en vez de la cota del fondo.", .calculable = true,
          .applies = "!cota_fondo"),
    {"metodo", KEY_CHOICE, "Método del volumen", .choices = "porcentaje|curva_masa|retencion",
     .example = "porcentaje",
     .labels = "Fracción del consumo diario|Curva masa|Tiempo de retención",
     .help = "La regulación es una fracción del consumo del día, sale de la curva masa, o es un "
             "tiempo de bombeo."},
    {"inicio_entrada", KEY_QUANTITY, "Hora en que empieza el bombeo de entrada", .symbol = "t_0",
     .unit = "h", .range = "0 h .. 24 h", .fallback = "6 h", .assumed = true,
     .applies = "metodo!=porcentaje|retencion",
     .help = "Para la curva masa, hora del día en que arrancan las bombas que lo llenan."},
    {"inicio_salida", KEY_QUANTITY, "Hora en que empieza el bombeo de salida", .symbol = "t_0",
     .unit = "h", .range = "0 h .. 24 h", .fallback = "6 h", .assumed = true,
     .applies = "metodo!=porcentaje|retencion or control",
     .help = "Para la curva masa, hora del día en que arrancan las bombas que toman de él."},
    {"volumen_existente", KEY_QUANTITY, "Volumen existente", .symbol = "V_e", .unit = "m³",
     .range = "0 m³ .. 1e6 m³", .example = "300 m³",
     .help = "Almacenamiento de otros depósitos que siguen en servicio, y que se descuenta."},
    {"volumen", KEY_QUANTITY, "Volumen útil", .symbol = "V", .unit = "m³",
     .range = "> 0 m³ .. 1e6 m³", .calculable = true, .example = "40 m³", .basic = true,
     .help = "Volumen útil del depósito; si falta, el que se necesita."},
    {"forma", KEY_CHOICE, "Forma", .choices = "cilindrico|rectangular", .example = "cilindrico",
     .labels = "Cilíndrica|Rectangular", .basic = true,
     .help = "Forma de la planta; sin medidas, un tanque es cilíndrico y una cisterna, cuadrada."},
    SIZE("diametro", "Diámetro interior", "D", "4 m", "Diámetro de un depósito cilíndrico.",
         .applies = "forma!=rectangular, !largo, !ancho"),
    SIZE("largo", "Largo interior", "L", "5 m", "Largo de un depósito rectangular.",
         .applies = "forma!=cilindrico, !diametro"),
    SIZE("ancho", "Ancho interior", "B", "4 m", "Ancho de un depósito rectangular.",
         .applies = "forma!=cilindrico, !diametro"),
    SIZE("altura", "Altura interior", "H", "2.80 m", "Altura de la pared, con el borde libre.",
         .applies = "!altura_util"),
    SIZE("altura_util", "Altura útil", "h_u", "2.50 m",
         "Altura del agua útil, en vez de la de la pared.", .applies = "!altura"),
    {"borde_libre", KEY_QUANTITY, "Borde libre", .symbol = "b_l", .unit = "m",
     .range = "0 m .. 10 m", .norm = "tanque.borde_libre", .fallback = "0.30 m", .assumed = true,
     .help = "Pared que queda sobre el nivel máximo."},
    {"altura_muerta", KEY_QUANTITY, "Altura muerta", .symbol = "h_m", .unit = "m",
     .range = "0 m .. 10 m", .example = "0.20 m",
     .help = "Agua del fondo que no se aprovecha: sedimentos o sumergencia de las bombas."},
    {"esbeltez", KEY_QUANTITY, "Esbeltez", .symbol = "e", .unit = "", .range = "0.1 .. 5",
     .fallback = "0.5", .applies = "!diametro, !largo, !ancho, !altura, !altura_util",
     .help = "Altura entre diámetro, o entre lado, cuando no se da ninguna medida."},
    {"modulo", KEY_QUANTITY, "Módulo de las medidas", .symbol = "δ", .unit = "m",
     .range = "0.01 m .. 5 m", .fallback = "0.10 m",
     .help = "Las medidas calculadas se redondean hacia arriba a un múltiplo de este valor."},
    {"material", KEY_CHOICE, "Material", .choices = "concreto|acero", .fallback = "concreto",
     .labels = "Concreto|Acero", .help = "Material del depósito, para los metrados."},
    {"control", KEY_SECTION, "Control de nivel", .keys = CONTROL_KEYS,
     .help = "Interruptores de nivel de la bomba que lo llena, para simular su operación."},
    {0},
};

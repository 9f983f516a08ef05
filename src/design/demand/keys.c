#include "design/demand/rates.h"

static const Key GROUP_ALLOWANCE_COLUMNS[] = {
    {"grupo", KEY_TEXT, "Grupo", .aliases = "nombre", .required = true, .example = "escolares",
     .help = "Uno de los grupos de «poblacion»."},
    {"dotacion", KEY_QUANTITY, "Dotación del grupo", .symbol = "q_g", .unit = "l/hab/d",
     .range = "1 l/hab/d .. 1000 l/hab/d", .required = true, .example = "40 l/hab/d",
     .help = "Consumo diario de cada usuario del grupo."},
    {0},
};

static const Key SECTOR_COLUMNS[] = {
    {"nombre", KEY_TEXT, "Sector", .aliases = "sector", .required = true, .example = "alto",
     .help = "Nombre con que lo citan los componentes que lo abastecen."},
    {"fraccion", KEY_QUANTITY, "Fracción de la demanda", .symbol = "φ", .unit = "%",
     .range = "> 0 % .. 100 %", .calculable = true, .example = "40 %", .basic = true,
     .help = "Parte de la demanda que le corresponde."},
    {"viviendas", KEY_WHOLE, "Viviendas", .symbol = "N_s", .range = "1 ..", .example = "85",
     .basic = true, .help = "Viviendas del sector, para repartir en proporción a ellas."},
    {0},
};

#define OTHER_USE(name, label, mark, users)                                                        \
    {                                                                                              \
        name, KEY_QUANTITY, label, .symbol = mark, .unit = "%", .range = "0 % .. 200 %",           \
                                   .norm = "demanda." name, .example = "7 %",                      \
                                   .applies = "!caudal_medio",                                     \
                                   .help = "Consumo de " users ", como fracción del doméstico."  \
    }

const Key DEMAND_KEYS[] = {
    {"dotacion", KEY_QUANTITY, "Dotación", .symbol = "q", .unit = "l/hab/d",
     .range = "5 l/hab/d .. 1000 l/hab/d", .calculable = true, .example = "100 l/hab/d",
     .applies = "!caudal_medio", .basic = true,
     .help = "Consumo diario de cada habitante; si falta, el que asigne la norma."},
    {"region", KEY_TEXT, "Región", .example = "sierra", .applies = "!caudal_medio, !dotacion",
     .basic = true,
     .help = "Caso de la norma que da la dotación, en las normas que los distinguen."},
    {"dotacion_por_grupo", KEY_TABLE, "Dotación por grupo", .keys = GROUP_ALLOWANCE_COLUMNS,
     .example = "{escolares: 40 l/hab/d}", .applies = "/poblacion.grupos",
     .help = "Grupos de usuarios cuya dotación no es la general."},
    {"cobertura", KEY_QUANTITY, "Cobertura", .symbol = "c", .unit = "%", .range = "> 0 % .. 100 %",
     .calculable = true, .example = "95 %", .applies = "!caudal_medio",
     .help = "Parte de la población que recibe el servicio; toda, si no se indica."},
    OTHER_USE("uso_comercial", "Uso comercial", "u_c", "los comercios"),
    OTHER_USE("uso_publico", "Uso público", "u_p", "los locales públicos"),
    OTHER_USE("uso_industrial", "Uso industrial", "u_i", "las industrias"),
    {"poblacion_flotante", KEY_QUANTITY, "Población flotante", .symbol = "f", .unit = "%",
     .range = "0 % .. 500 %", .example = "5 %", .applies = "!caudal_medio",
     .help = "Consumo de los visitantes, como fracción del consumo."},
    {"perdidas", KEY_QUANTITY, "Pérdidas", .symbol = "p", .unit = "%", .range = "0 % .. 80 %",
     .norm = "demanda.perdidas", .calculable = true, .example = "20 %", .applies = "!caudal_medio",
     .basic = true, .help = "Agua que se produce y no se consume."},
    {"base_perdidas", KEY_CHOICE, "Base de las pérdidas", .choices = "consumo|produccion",
     .norm = "demanda.base_perdidas", .fallback = "consumo", .labels = "El consumo|La producción",
     .applies = "!caudal_medio",
     .help = "Si las pérdidas son una fracción del consumo o de lo que se produce."},
    {"caudal_adicional", KEY_QUANTITY, "Caudal adicional", .symbol = "Q_a", .unit = "l/s",
     .range = "0 l/s .. 50 m³/s", .example = "0.5 l/s", .applies = "!caudal_medio",
     .help = "Caudal medio que no depende de la población, con sus pérdidas incluidas."},
    {"por_anio", KEY_TABLE, "Valores por año", .keys = YEARLY_RATE_COLUMNS,
     .example = "cobertura.csv", .applies = "!caudal_medio",
     .help = "Cobertura, pérdidas o dotación que cambian; cada valor rige hasta el siguiente."},
    {"caudal_medio", KEY_QUANTITY, "Caudal medio", .symbol = "Q_m", .unit = "l/s",
     .range = "> 0 l/s .. 100 m³/s", .calculable = true, .example = "2.5 l/s",
     .applies = "!/poblacion",
     .help = "Solo en un proyecto sin «poblacion»: el caudal medio de diseño."},
    {"factor_maximo_diario", KEY_QUANTITY, "Factor de máximo diario", .symbol = "k_1", .unit = "",
     .range = "1 .. 4", .norm = "demanda.factor_maximo_diario", .fallback = "1.3", .assumed = true,
     .example = "1.3", .basic = true,
     .help = "Consumo del día de mayor demanda entre el del día medio."},
    {"factor_maximo_horario", KEY_QUANTITY, "Factor de máximo horario", .symbol = "k_2", .unit = "",
     .range = "1 .. 10", .norm = "demanda.factor_maximo_horario", .fallback = "2.5",
     .assumed = true, .example = "2.0", .basic = true,
     .help = "Caudal de la hora de mayor demanda entre el caudal que le sirve de base."},
    {"base_maximo_horario", KEY_CHOICE, "Base del máximo horario", .choices = "medio|maximo_diario",
     .norm = "demanda.base_maximo_horario", .fallback = "medio",
     .labels = "Caudal medio|Caudal máximo diario",
     .help = "Caudal al que se aplica el factor de máximo horario."},
    {"variacion_horaria", KEY_QUANTITY, "Consumo relativo de la hora", .symbol = "w", .unit = "",
     .range = "0 .. 1000", .many = true,
     .example = "[2, 2, 2, 2, 3, 5, 8, 8, 6, 5, 5, 6, 7, 6, 5, 4, 4, 5, 6, 5, 4, 3, 2, 2]",
     .help = "Consumo relativo de cada una de las 24 horas, desde la medianoche."},
    {"sectores", KEY_TABLE, "Sectores", .keys = SECTOR_COLUMNS,
     .example = "{alto: 40 %, bajo: 60 %}",
     .help = "Zonas en que se divide la demanda, cuando las abastecen componentes distintos."},
    {"conexiones_nuevas", KEY_WHOLE, "Conexiones domiciliarias nuevas", .range = "0 .. 1e7",
     .example = "98", .basic = true,
     .help = "Conexiones que construye el proyecto, para el presupuesto."},
    {"piletas", KEY_WHOLE, "Piletas públicas nuevas", .range = "0 .. 1e5", .example = "4",
     .help = "Piletas o cantareras que construye el proyecto, para el presupuesto."},
    {0},
};

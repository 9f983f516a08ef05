// The keys of «costos».
#include "costs/costs.h"

#include "costs/library/format.h"

#define MOST_MONEY "0 .. 1e13"

static const Key ITEM_COLUMNS[] = {
    {"item", KEY_TEXT, "Ítem", .aliases = "codigo|numero|no", .required = true,
     .help = "Código de la partida o del título; los puntos separan los niveles."},
    {"descripcion", KEY_TEXT, "Descripción", .aliases = "partida|concepto|actividad", .basic = true,
     .help = "Nombre de la partida o del título."},
    {"unidad", KEY_TEXT, "Unidad", .aliases = "und|um", .basic = true,
     .help = "Unidad de medida; un título no la lleva."},
    {"cantidad", KEY_QUANTITY, "Cantidad", .unit = "", .range = "0 .. 1e10", .aliases = "metrado",
     .basic = true, .help = "Metrado; se deja en blanco si sale de las filas de «metrados»."},
    {"precio_unitario", KEY_QUANTITY, "Precio unitario", .unit = "¤", .range = MOST_MONEY,
     .aliases = "precio|pu|costo unitario", .basic = true,
     .help = "Se deja en blanco si la partida tiene análisis."},
    {"analisis", KEY_TEXT, "Análisis",
     .help = "Análisis que le da precio, si no es el de su ítem: otro ítem o una partida de la "
             "biblioteca."},
    {"indice", KEY_TEXT, "Índice",
     .help = "Índice de precios de una partida sin análisis, para la fórmula polinómica."},
    {"parcial", KEY_TEXT, "Parcial", .aliases = "parcial impreso|total|importe|subtotal",
     .help = "Se calcula de nuevo; el escrito solo sirve para avisar si difiere."},
    {0},
};

static const Key ANALYSIS_COLUMNS[] = {
    {"item", KEY_TEXT, "Ítem", .aliases = "partida|analisis", .basic = true,
     .help = "Partida o subpartida a la que pertenece; en blanco, la de la fila anterior."},
    {"rendimiento", KEY_QUANTITY, "Rendimiento", "R", .unit = "", .range = "0 .. 1e9",
     .basic = true, .help = "Unidades de la partida que la cuadrilla hace en un día."},
    {"grupo", KEY_TEXT, "Grupo", .aliases = "tipo", .required = true,
     .help = "Mano de obra, materiales, equipo, subcontrato o subpartida."},
    {"recurso", KEY_TEXT, "Recurso", .aliases = "descripcion|insumo", .required = true,
     .help = "Nombre del recurso, o ítem de la subpartida."},
    {"unidad", KEY_TEXT, "Unidad", .aliases = "und", .basic = true,
     .help = "Unidad del recurso; «%MO» es un porcentaje de la mano de obra."},
    {"cuadrilla", KEY_QUANTITY, "Cuadrilla", .unit = "", .range = "0 .. 1e5", .basic = true,
     .help = "Personas o máquinas; con ella se calcula la cantidad."},
    {"cantidad", KEY_QUANTITY, "Cantidad", .unit = "", .range = "0 .. 1e9", .basic = true,
     .help = "Cantidad por unidad de la partida."},
    {"precio", KEY_QUANTITY, "Precio", .unit = "¤", .range = MOST_MONEY,
     .aliases = "precio unitario", .basic = true,
     .help = "En blanco, se toma de la lista de precios."},
    {"indice", KEY_TEXT, "Índice", .aliases = "iu|indice unificado",
     .help = "Índice de precios del recurso, para la fórmula polinómica."},
    {"codigo", KEY_TEXT, "Código", .help = "Código del recurso."},
    {"parcial", KEY_TEXT, "Parcial", .aliases = "parcial impreso",
     .help = "No se usa: el parcial se calcula de nuevo."},
    {0},
};

static const Key PRICE_COLUMNS[] = {
    {"recurso", KEY_TEXT, "Recurso", .aliases = "descripcion|insumo", .required = true,
     .help = "Nombre del recurso, como figura en los análisis."},
    {"unidad", KEY_TEXT, "Unidad", .aliases = "und", .required = true,
     .help = "Unidad a la que corresponde el precio."},
    {"precio", KEY_QUANTITY, "Precio", .unit = "¤", .range = MOST_MONEY, .required = true,
     .aliases = "precio unitario",
     .help = "Precio; para otra moneda, póngala en el encabezado: «precio (USD)»."},
    {"", KEY_INCLUDE, .keys = QUOTE_DETAIL_COLUMNS},
    {0},
};

static const Key MEASURE_COLUMNS[] = {
    {"partida", KEY_TEXT, "Partida", .aliases = "item|codigo", .basic = true,
     .help = "Ítem de una partida propia, o nombre de una generada: «impulsion.excavacion». En "
             "blanco, la de la fila anterior."},
    {"descripcion", KEY_TEXT, "Descripción", .basic = true, .help = "Qué se mide en esta fila."},
    {"cantidad", KEY_QUANTITY, "Cantidad", .unit = "", .range = "-1e9 .. 1e9", .telling = true,
     .aliases = "cant|elementos|n° elementos|n elementos|no elementos|numero de elementos|"
                "elem simil|elementos similares",
     .basic = true, .help = "Número de elementos; negativo para un descuento."},
    {"largo", KEY_QUANTITY, "Largo", .unit = "m", .range = "0 m .. 1000 km",
     .aliases = "longitud|long|l", .telling = true, .basic = true, .help = "Largo."},
    {"ancho", KEY_QUANTITY, "Ancho", .unit = "m", .range = "0 m .. 10 km", .aliases = "anchura",
     .telling = true, .basic = true, .help = "Ancho."},
    {"alto", KEY_QUANTITY, "Alto", .unit = "m", .range = "0 m .. 2 km",
     .aliases = "altura|profundidad|prof|espesor|h", .telling = true, .basic = true,
     .help = "Alto."},
    {"veces", KEY_QUANTITY, "Veces", .unit = "", .range = "-1e9 .. 1e9",
     .aliases = "n° veces|n veces|no veces|numero de veces|factor", .telling = true,
     .help = "Repeticiones, o un factor como el de esponjamiento."},
    {"parcial", KEY_TEXT, "Parcial", .aliases = "total|subtotal|metrado",
     .help = "No se usa: el parcial se calcula de nuevo."},
    {0},
};

static const Key PARAMETER_COLUMNS[] = {
    {"dato", KEY_TEXT, "Dato", .required = true, .help = "Nombre del dato en las reglas."},
    {"valor", KEY_QUANTITY, "Parámetro del metrado", .required = true,
     .help = "Valor, con su unidad."},
    {0},
};

static const Key SPECIFICATION_COLUMNS[] = {
    {"item", KEY_TEXT, "Ítem", .required = true, .help = "Partida propia."},
    {"especificacion", KEY_TEXT, "Especificación", .required = true,
     .help = "Partida de la biblioteca cuya especificación le corresponde."},
    {0},
};

static const Key OVERHEAD_COLUMNS[] = {
    {"concepto", KEY_TEXT, "Concepto", .aliases = "descripcion", .required = true,
     .help = "Gasto: el residente, un seguro, la oficina."},
    {"unidad", KEY_TEXT, "Unidad", .basic = true, .help = "Unidad del precio: mes, glb."},
    {"cantidad", KEY_QUANTITY, "Cantidad", "n", .unit = "", .range = "0 .. 1e6", .fallback = "1",
     .basic = true, .help = "Personas o unidades; 0.5 para media jornada."},
    {"tiempo", KEY_QUANTITY, "Tiempo", "t", .unit = "", .range = "0 .. 1e4", .aliases = "meses",
     .basic = true, .help = "Meses u otras unidades de tiempo, si el gasto es variable."},
    {"precio", KEY_QUANTITY, "Precio", .unit = "¤", .range = MOST_MONEY, .required = true,
     .help = "Precio por unidad."},
    {0},
};

// `of` ends the labels: «de utilidad». `unless` is any further condition: «, !detalle».
#define PERCENTAGE_KEY(of, unless)                                                                 \
    {                                                                                              \
        "porcentaje", KEY_QUANTITY, "Porcentaje " of, "t",                                         \
            .unit = "%", .range = "0 % .. 100 %", .example = "10 %", .basic = true,                \
            .applies = "!monto" unless, .help = "Porcentaje de su base."                           \
    }
#define AMOUNT_KEY(of, unless)                                                                     \
    {                                                                                              \
        "monto", KEY_QUANTITY, "Monto " of, .unit = "¤", .range = MOST_MONEY,                      \
                                            .applies = "!porcentaje" unless,                       \
                                            .help = "Monto fijo, en vez de un porcentaje."         \
    }
#define CHARGE_KEYS(of) PERCENTAGE_KEY(of, ""), AMOUNT_KEY(of, "")

static const Key PROFIT_KEYS[] = {CHARGE_KEYS("de utilidad"), {0}};
static const Key CONTINGENCY_KEYS[] = {CHARGE_KEYS("de imprevistos"), {0}};
static const Key SUPERVISION_KEYS[] = {CHARGE_KEYS("de supervisión"), {0}};
static const Key STUDY_KEYS[] = {CHARGE_KEYS("del estudio"), {0}};

static const Key OVERHEAD_KEYS[] = {
    PERCENTAGE_KEY("de gastos generales", ", !detalle"),
    AMOUNT_KEY("de gastos generales", ", !detalle"),
    {"detalle", KEY_TABLE, "Desagregado de gastos generales", .keys = OVERHEAD_COLUMNS,
     .numbered = true, .applies = "!porcentaje, !monto",
     .help = "Gastos uno por uno, en vez de un porcentaje."},
    {0},
};

static const Key TAX_KEYS[] = {
    {"porcentaje", KEY_QUANTITY, "Tasa del impuesto", "t", .unit = "%", .range = "0 % .. 50 %",
     .norm = "costos.impuesto", .example = "18 %", .basic = true, .applies = "incluido=no",
     .help = "Porcentaje del subtotal."},
    {"nombre", KEY_TEXT, "Nombre del impuesto", .fallback = "Impuesto", .example = "IGV",
     .basic = true, .help = "Nombre con que figura en el presupuesto."},
    {"incluido", KEY_FLAG, "Impuesto incluido en los precios", .fallback = "no",
     .help = "Los precios ya lo incluyen, y no se agrega."},
    {0},
};

static const Key OTHER_COLUMNS[] = {
    {"concepto", KEY_TEXT, "Concepto", .required = true, .help = "Nombre del costo."},
    CHARGE_KEYS("de otro costo"),
    {0},
};

static const Key INDEX_COLUMNS[] = {
    {"indice", KEY_TEXT, "Índice", .required = true, .help = "Código del índice."},
    {"base", KEY_QUANTITY, "Índice a la fecha del presupuesto", "I_o", .unit = "",
     .range = "> 0 ..", .basic = true, .help = "Valor a la fecha de los precios."},
    {"actual", KEY_QUANTITY, "Índice a la fecha del reajuste", "I_r", .unit = "", .range = "> 0 ..",
     .basic = true, .help = "Valor a la fecha del reajuste."},
    {"nombre", KEY_TEXT, "Nombre", .help = "Nombre del índice."},
    {"agrupar_con", KEY_TEXT, "Se agrupa con", .help = "Índice que debe absorberlo."},
    {0},
};

static const Key FORMULA_KEYS[] = {
    {"calcular", KEY_FLAG, "Con fórmula polinómica", .fallback = "sí", .basic = true,
     .help = "Si se elabora la fórmula."},
    {"indice_mano_de_obra", KEY_TEXT, "Índice de la mano de obra", .fallback = "47",
     .applies = "calcular=sí", .help = "Índice de la mano de obra que no indique otro."},
    {"indice_herramientas", KEY_TEXT, "Índice de las herramientas", .fallback = "37",
     .applies = "calcular=sí", .help = "Índice de las filas «%MO» que no indiquen otro."},
    {"indice_gastos_generales", KEY_TEXT, "Índice de los gastos generales", .fallback = "39",
     .applies = "calcular=sí", .help = "Índice que recibe los gastos generales y la utilidad."},
    {"indices", KEY_TABLE, "Índices de precios", .keys = INDEX_COLUMNS, .applies = "calcular=sí",
     .help = "Nombres de los índices, y sus valores para calcular K."},
    {0},
};

static const Key ACTIVITY_COLUMNS[] = {
    {"item", KEY_TEXT, "Ítem", .aliases = "partida|actividad", .required = true,
     .help = "Partida o título; un título se programa como una sola actividad."},
    {"duracion", KEY_QUANTITY, "Duración", "d", .unit = "d", .range = "1 d .. 3600 d",
     .basic = true, .help = "Días calendario; en blanco, sale del metrado y del rendimiento."},
    {"predecesoras", KEY_TEXT, "Predecesoras", .basic = true,
     .help = "Ítems que deben terminar antes, separados por espacios, o «ninguna»."},
    {"desfase", KEY_QUANTITY, "Desfase", "s", .unit = "d", .range = "-3600 d .. 3600 d",
     .help = "Espera tras las predecesoras; negativo para un traslape."},
    {"cuadrillas", KEY_WHOLE, "Cuadrillas", "n", .range = "1 .. 1000",
     .help = "Cuadrillas que trabajan a la vez."},
    {0},
};

static const Key SCHEDULE_KEYS[] = {
    {"calcular", KEY_FLAG, "Con cronograma", .fallback = "sí", .basic = true,
     .help = "Si se elabora el cronograma."},
    {"actividades", KEY_TABLE, "Actividades", .keys = ACTIVITY_COLUMNS, .numbered = true,
     .applies = "calcular=sí",
     .help = "Duraciones y predecesoras que reemplazan a las automáticas."},
    {"dias_por_semana", KEY_WHOLE, "Días de trabajo por semana", "s", .range = "1 .. 7",
     .fallback = "6", .assumed = true, .applies = "calcular=sí",
     .help = "Convierte los días de trabajo en días calendario."},
    {"duracion_maxima", KEY_QUANTITY, "Duración máxima de una partida", "d_máx", .unit = "d",
     .range = "1 d .. 3600 d", .fallback = "20 d", .assumed = true, .applies = "calcular=sí",
     .help = "Se ponen las cuadrillas necesarias para no pasar de ella."},
    {"ventaja", KEY_QUANTITY, "Ventaja de una cuadrilla sobre la siguiente", "a", .unit = "d",
     .range = "0 d .. 3600 d", .fallback = "3 d", .assumed = true, .applies = "calcular=sí",
     .help = "En las obras que avanzan por tramos, como una zanja y su tubería."},
    {"duracion_sin_rendimiento", KEY_QUANTITY, "Duración de una partida sin rendimiento", "d",
     .unit = "d", .range = "1 d .. 3600 d", .fallback = "5 d", .assumed = true,
     .applies = "calcular=sí", .help = "Para las partidas sin rendimiento ni duración."},
    {0},
};

const Key COST_KEYS[] = {
    {"presupuesto", KEY_TABLE, "Presupuesto", .keys = ITEM_COLUMNS, .numbered = true,
     .example = "presupuesto.csv", .basic = true, .help = "Partidas y títulos propios."},
    {"analisis", KEY_TABLE, "Análisis de precios unitarios", .keys = ANALYSIS_COLUMNS,
     .numbered = true, .example = "analisis.csv", .help = "Una fila por recurso de cada análisis."},
    {"precios", KEY_TABLE, "Lista de precios", .keys = PRICE_COLUMNS, .numbered = true,
     .example = "precios.csv", .basic = true,
     .help = "Precios cotizados; reemplazan a los de la biblioteca."},
    {"fecha_precios", KEY_DATE, "Fecha de los precios", .example = "2026-01-15", .basic = true,
     .help = "Fecha a la que corresponden los precios."},
    {"metrar_diseno", KEY_FLAG, "Partidas generadas del diseño", .applies = "presupuesto",
     .help = "Genera las partidas del diseño; por omisión, solo si no hay un presupuesto propio."},
    {"metrados", KEY_TABLE, "Metrados propios", .keys = MEASURE_COLUMNS, .numbered = true,
     .help = "Filas de metrado y descuentos, para partidas propias o generadas."},
    {"parametros", KEY_TABLE, "Parámetros del metrado", .keys = PARAMETER_COLUMNS,
     .example = "{esponjamiento: 30 %}", .applies = "!presupuesto or metrar_diseno=sí",
     .help = "Valores que reemplazan a los de las reglas."},
    {"especificaciones", KEY_TABLE, "Especificaciones", .keys = SPECIFICATION_COLUMNS,
     .numbered = true, .help = "Especificación de la biblioteca que rige cada partida propia."},
    {"jornada", KEY_QUANTITY, "Jornada de trabajo", "J", .unit = "h", .range = "1 h .. 24 h",
     .fallback = "8 h", .help = "Horas de trabajo al día."},
    {"decimales", KEY_WHOLE, "Decimales de las cantidades de los análisis", "n", .range = "2 .. 6",
     .fallback = "4", .help = "Decimales a los que se redondea la cantidad de una cuadrilla."},
    {"gastos_generales", KEY_SECTION, "Gastos generales", .keys = OVERHEAD_KEYS, .calculable = true,
     .example = "10 %", .basic = true,
     .help = "Porcentaje del costo directo, monto o desagregado."},
    {"utilidad", KEY_SECTION, "Utilidad", .keys = PROFIT_KEYS, .calculable = true, .example = "5 %",
     .basic = true, .help = "Porcentaje del costo directo, o monto."},
    {"imprevistos", KEY_SECTION, "Imprevistos", .keys = CONTINGENCY_KEYS, .calculable = true,
     .help = "Porcentaje del costo directo, o monto."},
    {"impuesto", KEY_SECTION, "Impuesto", .keys = TAX_KEYS, .calculable = true, .example = "18 %",
     .basic = true, .help = "Impuesto a las ventas o al valor agregado."},
    {"supervision", KEY_SECTION, "Supervisión", .keys = SUPERVISION_KEYS, .calculable = true,
     .help = "Porcentaje del costo de la obra con impuesto, o monto."},
    {"estudio", KEY_SECTION, "Elaboración del estudio", .keys = STUDY_KEYS, .calculable = true,
     .help = "Porcentaje del costo de la obra con impuesto, o monto."},
    {"otros", KEY_TABLE, "Otros costos", .keys = OTHER_COLUMNS, .numbered = true,
     .help = "Costos que van después del impuesto: terrenos, capacitación, mitigación."},
    {"formula_polinomica", KEY_SECTION, "Fórmula polinómica", .keys = FORMULA_KEYS, .example = "sí",
     .help = "Pide la fórmula de reajuste de precios."},
    {"cronograma", KEY_SECTION, "Cronograma", .keys = SCHEDULE_KEYS, .example = "sí",
     .help = "Un presupuesto generado lo lleva siempre; uno propio, si se pide."},
    {0},
};

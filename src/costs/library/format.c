#include "costs/library/format.h"

static const Key CONDITION_KEYS[] = {
    {"si", KEY_TEXT, "Condiciones que deben cumplirse", .many = true},
    {"salvo", KEY_TEXT, "Condiciones que no deben cumplirse", .many = true},
    {0},
};

static const Key DATUM_COLUMNS[] = {
    {"dato", KEY_TEXT, "Nombre en las reglas", .required = true},
    {"nombre", KEY_TEXT, "Descripción"},
    {"unidad", KEY_TEXT, "Unidad en que lo toman las reglas"},
    {"de", KEY_TEXT, "Valores del diseño que lo dan", .many = true},
    {"valor", KEY_TEXT, "Número o fórmula, si el diseño no lo da"},
    {"texto", KEY_TEXT, "Texto, si el diseño no lo da"},
    {"", KEY_INCLUDE, .keys = CONDITION_KEYS},
    {0},
};

static const Key RULE_COLUMNS[] = {
    {"partida", KEY_TEXT, "Partida", .required = true},
    {"descripcion", KEY_TEXT, "Descripción de la fila"},
    {"cantidad", KEY_TEXT, "Cantidad"},
    {"largo", KEY_TEXT, "Largo"},
    {"ancho", KEY_TEXT, "Ancho"},
    {"alto", KEY_TEXT, "Alto"},
    {"veces", KEY_TEXT, "Veces"},
    {"", KEY_INCLUDE, .keys = CONDITION_KEYS},
    {0},
};

const Key LIBRARY_KIND_KEYS[] = {
    {"capitulo", KEY_TEXT, "Capítulo propio"},
    {"predimensionada", KEY_FLAG, "Sus dimensiones estructurales son una estimación"},
    {"incluye", KEY_TEXT, "Obras cuyos datos toma", .many = true},
    {"datos", KEY_TABLE, "Datos", .keys = DATUM_COLUMNS, .numbered = true},
    {"metrados", KEY_TABLE, "Reglas de metrado", .keys = RULE_COLUMNS, .numbered = true},
    {0},
};

static const Key CREW_COLUMNS[] = {
    {"recurso", KEY_TEXT, "Recurso", .required = true},
    {"unidad", KEY_TEXT, "Unidad", .required = true},
    {"cuadrilla", KEY_TEXT, "Cuadrilla"},
    {"cantidad", KEY_TEXT, "Cantidad"},
    {"precio", KEY_TEXT, "Precio, si ninguna lista lo da"},
    {"indice", KEY_TEXT, "Índice de precios"},
    {0},
};

static const Key SUPPLY_COLUMNS[] = {
    {"recurso", KEY_TEXT, "Recurso", .required = true},
    {"unidad", KEY_TEXT, "Unidad", .required = true},
    {"cantidad", KEY_TEXT, "Cantidad", .required = true},
    {"precio", KEY_TEXT, "Precio, si ninguna lista lo da"},
    {"indice", KEY_TEXT, "Índice de precios"},
    {0},
};

static const Key REQUIREMENT_COLUMNS[] = {
    {"texto", KEY_TEXT, "Requisito, con datos del diseño", .required = true},
    {"", KEY_INCLUDE, .keys = CONDITION_KEYS},
    {0},
};

static const Key SPECIFICATION_KEYS[] = {
    {"requisitos", KEY_TABLE, "Requisitos", .keys = REQUIREMENT_COLUMNS, .numbered = true},
    {"descripcion", KEY_TEXT, "Descripción"},
    {"materiales", KEY_TEXT, "Materiales"},
    {"ejecucion", KEY_TEXT, "Ejecución"},
    {"medicion", KEY_TEXT, "Medición"},
    {"pago", KEY_TEXT, "Forma de pago"},
    {0},
};

const Key LIBRARY_ITEM_KEYS[] = {
    {"descripcion", KEY_TEXT, "Descripción", .required = true},
    {"unidad", KEY_TEXT, "Unidad", .required = true},
    {"rubro", KEY_TEXT, "Título bajo el que se agrupa", .fallback = "Otras partidas"},
    {"etapa", KEY_WHOLE, "Orden de ejecución", .range = "0 .. 100", .fallback = "50"},
    {"continua", KEY_FLAG, "Dura toda la obra"},
    {"espera_a_los_demas", KEY_FLAG, "Espera a las etapas anteriores de todos los capítulos"},
    {"despues_de", KEY_TEXT, "Partidas de su capítulo a las que sigue", .many = true},
    {"por_tramos", KEY_FLAG, "Avanza por tramos, detrás de la partida anterior"},
    {"espera", KEY_TEXT, "Días que deben esperarla las partidas siguientes"},
    {"una_cuadrilla", KEY_FLAG, "No admite varias cuadrillas a la vez"},
    {"rendimiento", KEY_TEXT, "Rendimiento diario"},
    {"peso", KEY_TEXT, "Peso que se transporta por unidad, en kg"},
    {"vida_util", KEY_QUANTITY, "Vida útil", .unit = "años", .range = "1 año .. 100 años"},
    {"precio", KEY_TEXT, "Precio unitario, si no tiene análisis"},
    {"indice", KEY_TEXT, "Índice de ese precio"},
    {"mano_de_obra", KEY_TABLE, "Mano de obra", .keys = CREW_COLUMNS, .numbered = true},
    {"materiales", KEY_TABLE, "Materiales", .keys = SUPPLY_COLUMNS, .numbered = true},
    {"equipo", KEY_TABLE, "Equipo", .keys = CREW_COLUMNS, .numbered = true},
    {"herramientas", KEY_TEXT, "Herramientas manuales, en %MO"},
    {"subcontratos", KEY_TABLE, "Subcontratos", .keys = SUPPLY_COLUMNS, .numbered = true},
    {"subpartidas", KEY_TABLE, "Subpartidas", .keys = SUPPLY_COLUMNS, .numbered = true},
    {"especificacion", KEY_SECTION, "Especificación técnica", .keys = SPECIFICATION_KEYS},
    {0},
};

const Key QUOTE_DETAIL_COLUMNS[] = {
    {"indice", KEY_TEXT, "Índice", .aliases = "iu|indice unificado",
     .help = "Índice de precios del recurso, para la fórmula polinómica."},
    {"fuente", KEY_TEXT, "Fuente", .aliases = "proveedor|cotizacion", .basic = true,
     .help = "Cotización o publicación de donde sale el precio."},
    {"supuesto", KEY_FLAG, "Supuesto", .help = "El precio no está cotizado."},
    {"codigo", KEY_TEXT, "Código", .help = "Código del recurso."},
    {0},
};

// A bare price here is in the file's currency, which needs no exchange rate until it is used.
static const Key QUOTE_COLUMNS[] = {
    {"recurso", KEY_TEXT, "Recurso", .aliases = "descripcion|insumo", .required = true},
    {"unidad", KEY_TEXT, "Unidad", .required = true},
    {"precio", KEY_QUANTITY, "Precio", .unit = "", .range = "0 ..", .required = true},
    {"", KEY_INCLUDE, .keys = QUOTE_DETAIL_COLUMNS},
    {0},
};

static const Key INDEX_COLUMNS[] = {
    {"indice", KEY_TEXT, "Índice", .required = true},
    {"nombre", KEY_TEXT, "Nombre", .required = true},
    {"familia", KEY_TEXT, "Familia de índices afines"},
    {0},
};

const Key LIBRARY_FILE_KEYS[] = {
    {"moneda", KEY_TEXT, "Moneda de sus precios"},
    {"fecha", KEY_DATE, "Fecha de sus precios"},
    {"fuente", KEY_TEXT, "Fuente", .fallback = "biblioteca de partidas"},
    {"supuesto", KEY_FLAG, "Sus precios y rendimientos son supuestos"},
    {"pago", KEY_TEXT, "Forma de pago de las partidas que no digan otra"},
    {"obras", KEY_NODE, "Reglas de metrado"},
    {"partidas", KEY_NODE, "Partidas"},
    {"precios", KEY_TABLE, "Precios", .keys = QUOTE_COLUMNS, .numbered = true},
    {"indices", KEY_TABLE, "Índices de precios", .keys = INDEX_COLUMNS, .numbered = true},
    {0},
};

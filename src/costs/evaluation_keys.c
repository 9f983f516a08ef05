#include "costs/evaluation.h"

static const Key STAFF_COLUMNS[] = {
    {"cargo", KEY_TEXT, "Cargo", .required = true, .help = "Puesto de trabajo."},
    {"sueldo", KEY_QUANTITY, "Sueldo", "S", .unit = "¤/mes", .range = "0 ..", .required = true,
     .example = "400 USD/mes", .help = "Costo de una persona, con sus cargas sociales."},
    {"cantidad", KEY_QUANTITY, "Personas", "n", .unit = "", .range = "0 .. 1000", .fallback = "1",
     .basic = true, .help = "Personas; 0.5 para media jornada."},
    {0},
};

static const Key CONSUMABLE_COLUMNS[] = {
    {"consumible", KEY_TEXT, "Consumible", .required = true, .aliases = "producto|insumo",
     .help = "Lo que se consume, con el nombre que le da la obra que lo usa."},
    {"precio", KEY_QUANTITY, "Precio", "p", .range = "0 ..", .required = true,
     .example = "45 USD/m³", .help = "Precio puesto en obra, con su moneda y su unidad."},
    {0},
};

static const Key REPLACEMENT_COLUMNS[] = {
    {"concepto", KEY_TEXT, "Concepto", .required = true, .help = "Lo que se repone."},
    {"costo", KEY_QUANTITY, "Costo de reposición", "C_r", .unit = "¤", .range = "0 ..",
     .required = true, .help = "Costo de cada reposición."},
    {"vida_util", KEY_QUANTITY, "Vida útil", "v", .unit = "años", .range = "1 año .. 100 años",
     .required = true, .help = "Años entre una reposición y la siguiente."},
    {0},
};

static const Key FLOW_COLUMNS[] = {
    {"anio", KEY_WHOLE, "Año", .range = "0 .. 100", .required = true,
     .help = "Años desde la inversión, que es el 0."},
    {"monto", KEY_QUANTITY, "Flujo neto", "F", .unit = "¤", .range = "-1e13 .. 1e13",
     .required = true, .aliases = "flujo", .help = "Ingresos menos gastos del año."},
    {0},
};

static const Key SOCIAL_KEYS[] = {
    {"inversion", KEY_QUANTITY, "Factor social de la inversión", "f_I", .unit = "",
     .range = "> 0 .. 2", .fallback = "1", .example = "0.80", .basic = true,
     .help = "Multiplica la inversión y las reposiciones."},
    {"operacion", KEY_QUANTITY, "Factor social de la operación", "f_O", .unit = "",
     .range = "> 0 .. 2", .fallback = "1", .example = "0.85", .basic = true,
     .help = "Multiplica los costos de operación y mantenimiento."},
    {0},
};

static const Key SENSITIVITY_KEYS[] = {
    {"calcular", KEY_FLAG, "Con análisis de sensibilidad", .fallback = "sí", .basic = true,
     .help = "Si se repite el cálculo con cada variable cambiada."},
    {"variacion", KEY_QUANTITY, "Variación de cada variable", "Δ", .unit = "%",
     .range = "1 % .. 90 %", .fallback = "20 %", .applies = "calcular=sí",
     .help = "En más y en menos, sobre su valor."},
    {0},
};

static const Key FIXED_COLUMNS[] = {
    {"id", KEY_TEXT, "Identificador", .required = true, .help = "Valor que cambia."},
    {"valor", KEY_TEXT, "Valor", .required = true, .help = "Como en «--fijar»."},
    {0},
};

static const Key ALTERNATIVE_KEYS[] = {
    {"nombre", KEY_TEXT, "Alternativa", .required = true, .help = "Nombre de la alternativa."},
    {"proyecto", KEY_FILE, "Archivo de la alternativa", .example = "gravedad.yaml",
     .help = "Otro archivo de proyecto, dentro de esta carpeta; por omisión, este mismo."},
    {"fijar", KEY_TABLE, "Cambios", .keys = FIXED_COLUMNS, .numbered = true,
     .example = "{bomba.horas_bombeo: 12 h}", .basic = true,
     .help = "Valores que cambian en la alternativa."},
    {0},
};

const Key EVALUATION_KEYS[] = {
    {"tasa_descuento", KEY_QUANTITY, "Tasa de descuento", "i", .unit = "%", .range = "0 % .. 100 %",
     .norm = "evaluacion.tasa_descuento", .required = true, .example = "8 %",
     .help = "Tasa anual real: los precios se mantienen constantes."},
    {"periodo", KEY_QUANTITY, "Periodo de evaluación", "n", .unit = "años",
     .range = "1 año .. 100 años", .norm = "evaluacion.periodo", .example = "20 años",
     .applies = "!flujo",
     .help = "Años de operación que se evalúan; por omisión, el periodo de diseño."},
    {"inversion", KEY_QUANTITY, "Inversión", "I", .unit = "¤", .range = "0 .. 1e13",
     .calculable = true, .applies = "!flujo", .help = "Por omisión, el total del presupuesto."},
    {"precio_energia", KEY_QUANTITY, "Precio de la energía", "p_e", .unit = "¤/kWh",
     .range = "0 ..", .example = "0.15 USD/kWh", .basic = true, .applies = "!flujo",
     .help = "Para las estaciones de bombeo que no tengan el suyo."},
    {"precio_cloro", KEY_QUANTITY, "Precio del producto de cloro", "p_c", .unit = "¤/kg",
     .range = "0 ..", .example = "4.50 USD/kg", .basic = true, .applies = "!flujo",
     .help = "Necesario si el proyecto clora el agua."},
    {"precios_consumibles", KEY_TABLE, "Precios de los consumibles", .keys = CONSUMABLE_COLUMNS,
     .example = "{arena: 45 USD/m³}", .applies = "!flujo",
     .help = "Precios de lo demás que las obras consumen cada año, si no traen el suyo."},
    {"personal", KEY_TABLE, "Personal", .keys = STAFF_COLUMNS, .example = "{Operador: 400 USD/mes}",
     .basic = true, .applies = "!flujo", .help = "Quienes operan y administran el sistema."},
    {"mantenimiento", KEY_QUANTITY, "Mantenimiento anual", "m", .unit = "%", .range = "0 % .. 20 %",
     .fallback = "0.5 %", .assumed = true, .applies = "!flujo",
     .help = "Porcentaje de la inversión, cada año."},
    {"administracion", KEY_QUANTITY, "Gastos de administración", "A", .unit = "¤/mes",
     .range = "0 ..", .example = "50 USD/mes", .applies = "!flujo",
     .help = "Cobranza, papelería y oficina."},
    {"otros", KEY_QUANTITY, "Otros gastos", "O", .unit = "¤/mes", .range = "0 ..",
     .applies = "!flujo", .help = "Análisis del agua, cargos fijos de energía, derechos de uso."},
    {"sistema_existente", KEY_QUANTITY, "Operación del sistema existente", "X", .unit = "¤/mes",
     .range = "0 ..", .applies = "!flujo",
     .help = "Entra en la tarifa, pero no en el flujo del proyecto."},
    {"reposiciones", KEY_TABLE, "Reposiciones", .keys = REPLACEMENT_COLUMNS, .applies = "!flujo",
     .help = "Se suman a las de los equipos del presupuesto generado."},
    {"reserva", KEY_QUANTITY, "Reserva", "r", .unit = "%", .range = "0 % .. 100 %",
     .fallback = "10 %", .assumed = true, .applies = "!flujo",
     .help = "Recargo de la tarifa para imprevistos y mora."},
    {"beneficio_por_vivienda", KEY_QUANTITY, "Beneficio por vivienda", "b_v", .unit = "¤/mes",
     .range = "0 ..", .example = "15 USD/mes", .basic = true, .applies = "!flujo",
     .help = "Lo que gana una vivienda atendida: agua que ya no compra, tiempo, salud."},
    {"beneficio_por_m3", KEY_QUANTITY, "Beneficio por metro cúbico", "b_a", .unit = "¤/m³",
     .range = "0 ..", .applies = "!flujo",
     .help = "Valor del agua consumida; se suma al anterior."},
    {"fraccion_atendida", KEY_QUANTITY, "Parte de la demanda que atiende el proyecto", "f",
     .unit = "%", .range = "> 0 % .. 100 %", .applies = "!flujo",
     .help = "Por omisión, la que no cubren las fuentes existentes."},
    {"precios_sociales", KEY_SECTION, "Precios sociales", .keys = SOCIAL_KEYS, .applies = "!flujo",
     .help = "Factores que convierten los precios de mercado en sociales."},
    {"ingreso_familiar", KEY_QUANTITY, "Ingreso familiar", "Y", .unit = "¤/mes", .range = "> 0 ..",
     .example = "300 USD/mes", .basic = true, .applies = "!flujo",
     .help = "Ingreso medio de una vivienda."},
    {"fraccion_ingreso", KEY_QUANTITY, "Parte del ingreso que puede ir al agua", "k", .unit = "%",
     .range = "> 0 % .. 20 %", .fallback = "3 %", .assumed = true,
     .applies = "!flujo, ingreso_familiar", .help = "Con el ingreso, da la capacidad de pago."},
    {"tarifa_propuesta", KEY_QUANTITY, "Tarifa propuesta", "T_p", .unit = "¤/mes", .range = "0 ..",
     .applies = "!flujo",
     .help = "La que se piensa cobrar a cada vivienda; se compara con la necesaria."},
    {"habitantes", KEY_QUANTITY, "Población servida", "P", .unit = "hab", .range = "> 0 hab ..",
     .applies = "!flujo", .help = "Solo si el proyecto no calcula su demanda."},
    {"viviendas", KEY_WHOLE, "Viviendas servidas", "N", .range = "1 ..", .applies = "!flujo",
     .help = "Solo si la demanda del proyecto no las da."},
    {"flujo", KEY_TABLE, "Flujo de caja", .keys = FLOW_COLUMNS, .example = "flujo.csv",
     .help = "Un flujo neto ya hecho, que se evalúa en vez del que sale del proyecto."},
    {"sensibilidad", KEY_SECTION, "Sensibilidad", .keys = SENSITIVITY_KEYS, .applies = "!flujo",
     .help = "Repite el cálculo variando inversión, energía, crecimiento y tasa."},
    {"alternativas", KEY_SECTION, "Alternativas", .keys = ALTERNATIVE_KEYS, .many = true,
     .applies = "!flujo",
     .help = "Otras soluciones, que se calculan enteras y se comparan con esta."},
    {0},
};

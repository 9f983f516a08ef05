// The keys at the top of a project file, and those of the sections that belong to no calculation.
#include "study/study.h"

#include "costs/costs.h"
#include "costs/evaluation.h"
#include "design/demand/demand.h"
#include "design/environment/environment.h"
#include "design/population/population.h"
#include "design/water/water.h"
#include "study/calculations.h"

static const Key REVISION_KEYS[] = {
    {"revision", KEY_TEXT, "Revisión", .required = true, .example = "A",
     .help = "Letra o número de la revisión."},
    {"fecha", KEY_DATE, "Fecha", .example = "2026-01-15", .basic = true,
     .help = "Fecha de la revisión."},
    {"descripcion", KEY_TEXT, "Descripción", .example = "Emitido para revisión", .basic = true,
     .help = "Qué cambió."},
    {"autor", KEY_TEXT, "Elaboró", .help = "Quién la hizo."},
    {0},
};

static const Key IDENTITY_KEYS[] = {
    {"nombre", KEY_TEXT, "Nombre del proyecto", .required = true,
     .example = "Sistema de agua potable de El Carmen", .help = "Título de la portada."},
    {"subtitulo", KEY_TEXT, "Subtítulo", .help = "Segunda línea de la portada."},
    {"lugar", KEY_TEXT, "Lugar", .example = "Municipio, departamento, país", .basic = true,
     .help = "Localidad, municipio y país."},
    {"fecha", KEY_DATE, "Fecha", .example = "2026-01-15", .basic = true,
     .help = "Fecha del estudio; nunca se toma del reloj."},
    {"codigo", KEY_TEXT, "Código", .help = "Código del proyecto en la entidad."},
    {"entidad", KEY_TEXT, "Entidad", .basic = true,
     .help = "Institución a la que se presenta el estudio."},
    {"autor", KEY_TEXT, "Autor", .basic = true, .help = "Profesional que firma."},
    {"cargo", KEY_TEXT, "Cargo", .help = "Profesión o cargo de quien firma."},
    {"registro", KEY_TEXT, "Registro profesional", .help = "Número de colegiatura de quien firma."},
    {"revisor", KEY_TEXT, "Revisor", .help = "Profesional que revisa."},
    {"operador", KEY_TEXT, "Operador", .help = "Quién operará y mantendrá el sistema."},
    {"modalidad", KEY_TEXT, "Modalidad de ejecución", .example = "por contrata",
     .help = "Por contrata o por administración directa."},
    {"contratacion", KEY_TEXT, "Sistema de contratación", .example = "a precios unitarios",
     .help = "A precios unitarios o a suma alzada."},
    {"estudio_base", KEY_TEXT, "Estudio de base",
     .help = "Trabajo del que se toman los datos: título, institución y año."},
    {"logo", KEY_FILE, "Logotipo", .example = "logo.png",
     .help = "Imagen PNG o JPEG de la portada."},
    {"moneda", KEY_TEXT, "Moneda", .fallback = "USD", .example = "PEN", .basic = true,
     .help = "Código de tres letras de la moneda del proyecto."},
    {"tipo_cambio", KEY_NODE, "Tipo de cambio", .example = "{USD: 3.75}",
     .help = "Lo que vale cada otra moneda en la del proyecto; también «{NIO: 36.6 NIO/USD}»."},
    {"altitud", KEY_QUANTITY, "Altitud del sitio", .symbol = "z", .unit = "m",
     .range = "-100 m .. 6000 m", .example = "850 msnm",
     .help = "Altura sobre el mar, de la que depende la presión atmosférica."},
    {"temperatura", KEY_QUANTITY, "Temperatura del agua", .symbol = "T", .unit = "°C",
     .range = "0 °C .. 60 °C", .fallback = "20 °C", .assumed = true, .example = "20 °C",
     .help = "De ella dependen la viscosidad y la presión de vapor."},
    {"revisiones", KEY_TABLE, "Revisiones", .keys = REVISION_KEYS,
     .help = "Historial de revisiones del documento."},
    {0},
};

static const Key PRESENTATION_KEYS[] = {
    {"papel", KEY_CHOICE, "Papel", .choices = "a4|carta", .example = "carta", .labels = "A4|Carta",
     .basic = true, .help = "Tamaño de página; si falta, el de la plantilla."},
    {"separador_decimal", KEY_CHOICE, "Separador decimal", .choices = "punto|coma",
     .fallback = "punto", .labels = "Punto|Coma", .basic = true,
     .help = "Signo decimal en todo el informe."},
    {0},
};

const Key PROJECT_KEYS[] = {
    {"formato", KEY_WHOLE, "Formato", .required = true, .example = "1",
     .help = "Versión del formato de este archivo."},
    {"proyecto", KEY_SECTION, "Proyecto", .keys = IDENTITY_KEYS, .required = true,
     .help = "Nombre, lugar, responsables y moneda."},
    {"norma", KEY_TEXT, "Norma", .example = "pe-rural", .basic = true,
     .help = "Nombre de una norma incluida, o ruta de un archivo de norma."},
    {"criterios", KEY_NODE, "Criterios propios",
     .example = "{impulsion.velocidad: {minimo: 0.6 m/s, maximo: 2 m/s}}",
     .help = "Valores y límites que completan o sustituyen los de la norma."},
    {"documento", KEY_TEXT, "Documento", .fallback = "memoria", .basic = true,
     .help = "memoria, monografia, expediente, una carpeta o un archivo .md."},
    {"presentacion", KEY_SECTION, "Presentación", .keys = PRESENTATION_KEYS,
     .help = "Papel y signo decimal."},
    {"poblacion", KEY_SECTION, "Población", .keys = POPULATION_KEYS, .basic = true,
     .help = "Población actual, crecimiento y periodo de diseño."},
    {"demanda", KEY_SECTION, "Demanda", .keys = DEMAND_KEYS, .basic = true,
     .help = "Dotación, pérdidas y factores de variación."},
    {"sistema", KEY_NODE, "Sistema", .basic = true,
     .help = "Los componentes, cada uno con su nombre y su tipo, unidos por «desde» y «hasta»."},
    {"calidad", KEY_SECTION, "Calidad del agua", .keys = WATER_KEYS, .basic = true,
     .help = "Análisis de laboratorio y desinfección."},
    {"ambiente", KEY_SECTION, "Evaluación ambiental", .keys = ENVIRONMENT_KEYS,
     .help = "Matrices de impacto y planes de mitigación y contingencia."},
    {"costos", KEY_SECTION, "Costos", .keys = COST_KEYS, .basic = true,
     .help =
         "Metrados, presupuesto y cronograma; basta una de sus claves para que salgan del diseño."},
    {"evaluacion", KEY_SECTION, "Evaluación económica", .keys = EVALUATION_KEYS,
     .help = "Operación y mantenimiento, flujo de caja, tarifa y sensibilidad."},
    {"calculos", KEY_TABLE, "Cálculos propios", .keys = CALCULATION_KEYS,
     .example = "{volumen_diario: bomba.caudal * bomba.horas_bombeo}",
     .help = "Fórmulas del proyectista, que entran al informe y al libro como cualquier otra."},
    {"adoptado", KEY_NODE, "Valores adoptados",
     .example = "{bomba.caudal: {valor: 8 l/s, motivo: capacidad del equipo cotizado}}",
     .help = "Valores que sustituyen a los calculados, cada uno con su motivo."},
    {0},
};

#include "components/network/state.h"

#include "design/line/trench.h"

#define LEVEL_RANGE "-1000 m .. 9000 m"
#define COORDINATE_RANGE "-20000 km .. 20000 km"

static const Key PLACE_COLUMNS[] = {
    {"este", KEY_QUANTITY, "Este", "E", "m", COORDINATE_RANGE, .example = "603930.65",
     .aliases = "coordenada este|utm este|coordenada x|x|e", .basic = true,
     .help = "Coordenada este."},
    {"norte", KEY_QUANTITY, "Norte", "N", "m", COORDINATE_RANGE, .example = "1347088.94",
     .aliases = "coordenada norte|utm norte|coordenada y|y|n", .basic = true,
     .help = "Coordenada norte."},
    {0},
};

static const Key NODE_COLUMNS[] = {
    {"nudo", KEY_TEXT, "Nudo", .required = true, .aliases = "nodo|id|nombre|union", .example = "N1",
     .help = "Nombre del nudo."},
    {"cota", KEY_QUANTITY, "Cota del terreno", "z", "m", LEVEL_RANGE, .example = "42 m",
     .aliases = "cota terreno|elevacion|elev|nivel|z", .basic = true,
     .help = "Cota del terreno; si falta, la de su punto del levantamiento."},
    {"demanda", KEY_QUANTITY, "Demanda dada", "q_d", "l/s", "0 l/s .. 10 m³/s",
     .aliases = "consumo|caudal|gasto", .example = "0.75 l/s",
     .help = "Demanda del nudo en la hora de máximo consumo."},
    {"lotes", KEY_QUANTITY, "Lotes", "n", "", "0 .. 1e6", .example = "12",
     .aliases = "viviendas|conexiones|familias|piletas", .basic = true,
     .help = "Lotes que se sirven del nudo."},
    {"punto", KEY_TEXT, "Punto", .aliases = "pto", .example = "24",
     .help = "Punto de «puntos» del que toma su cota y sus coordenadas; si falta, su nombre."},
    {"", KEY_INCLUDE, .keys = PLACE_COLUMNS},
    {0},
};

static const Key POINT_COLUMNS[] = {
    {"punto", KEY_TEXT, "Punto", .required = true, .aliases = "pto|nombre|p", .example = "24",
     .help = "Nombre o número del punto."},
    {"", KEY_INCLUDE, .keys = PLACE_COLUMNS},
    {"cota", KEY_QUANTITY, "Cota del terreno", "z", "m", LEVEL_RANGE, .required = true,
     .aliases = "cota terreno|elevacion|elev|nivel|z", .example = "42 m",
     .help = "Cota del terreno."},
    {0},
};

static const Key LINK_COLUMNS[] = {
    {"tramo", KEY_TEXT, "Tramo", .required = true, .aliases = "tuberia|tubo|linea|id|nombre",
     .example = "T1", .help = "Nombre del tramo."},
    {"desde", KEY_TEXT, "Desde", .required = true, .example = "N1",
     .aliases = "nudo inicial|nodo inicial|inicio|de|nudo 1|nodo 1",
     .help = "Nudo en que empieza; un caudal negativo corre hacia él."},
    {"hasta", KEY_TEXT, "Hasta", .required = true, .example = "N2",
     .aliases = "nudo final|nodo final|fin|a|nudo 2|nodo 2", .help = "Nudo en que termina."},
    {"longitud", KEY_QUANTITY, "Longitud", "L", "m", "0.01 m .. 100 km",
     .aliases = "largo|long|l|distancia", .telling = true, .example = "232.84 m", .basic = true,
     .help = "Longitud; si falta, la distancia entre sus nudos."},
    {"diametro", KEY_QUANTITY, "Diámetro nominal", "DN", "mm", "5 mm .. 5 m",
     .aliases = "diametro nominal|dn|diam|ø|φ|d", .telling = true, .example = "2\"", .basic = true,
     .help = "Diámetro nominal; si falta, el de «tuberia», y si también falta, se calcula."},
    {"lotes", KEY_QUANTITY, "Lotes", "n", "", "0 .. 1e6", .example = "18",
     .aliases = "viviendas|conexiones|familias|piletas", .basic = true,
     .help = "Lotes que se sirven del tramo."},
    {"demanda", KEY_QUANTITY, "Demanda dada", "q_d", "l/s", "0 l/s .. 10 m³/s",
     .aliases = "consumo", .example = "1.02 l/s",
     .help = "Demanda dada a lo largo del tramo; la mitad se carga a cada extremo."},
    {"con_servicio", KEY_FLAG, "Con servicio", .fallback = "sí",
     .applies = "!../reparto or ../reparto=longitud",
     .help = "Con «no», el tramo queda fuera del reparto por longitud."},
    {"k", KEY_QUANTITY, "Coeficiente de pérdidas locales", "K", "", "0 .. 1e5", .example = "1.5",
     .help = "Suma de los coeficientes de sus accesorios."},
    {"valvulas", KEY_WHOLE, "Válvulas de seccionamiento", .range = "0 .. 100", .example = "1",
     .applies = "existente=no", .help = "Válvulas de compuerta del tramo, para los metrados."},
    {"existente", KEY_FLAG, "Tramo existente", .fallback = "no",
     .help = "Con «sí» entra en el cálculo, pero no en los metrados."},
    {"serie", KEY_TEXT, "Serie de la tubería", .example = "HG liviano",
     .help = "Serie del tramo, si no es la de «tuberia»."},
    {"", KEY_INCLUDE, .keys = PIPE_PROPERTY_KEYS},
    {0},
};

static const Key FIRE_KEYS[] = {
    {"caudal", KEY_QUANTITY, "Caudal de incendio", "Q_i", "l/s", "> 0 l/s .. 1 m³/s",
     .example = "15 l/s", .basic = true,
     .help = "Caudal que se suma a la demanda del día de máximo consumo."},
    {"nudos", KEY_TEXT, "Nudo del incendio", .many = true, .example = "N3", .basic = true,
     .help = "Nudo, o lista de nudos, en que se prueba el incendio, de uno en uno."},
    {"presion_minima_admisible", KEY_QUANTITY, "Presión mínima durante un incendio", "P_i", "mca",
     "0 mca .. 100 mca", .example = "5 mca",
     .help = "Presión que debe quedar en todos los nudos; si falta, la mínima de la red."},
    {0},
};

static const Key NETWORK_TRENCH_KEYS[] = {
    {"", KEY_INCLUDE, .keys = TRENCH_SECTION_KEYS},
    {"suelo", KEY_CHOICE, "Tipo de terreno", .choices = "normal|semirrocoso|rocoso",
     .fallback = "normal", .assumed = true, .labels = "Normal|Semirrocoso|Rocoso", .basic = true,
     .help = "Terreno en que se excava."},
    {0},
};

const Key NETWORK_KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"nudos", KEY_TABLE, "Nudos", .keys = NODE_COLUMNS, .survey = true, .example = "nudos.csv",
     .applies = "!modelo", .basic = true, .help = "Un nudo en cada fila."},
    {"tramos", KEY_TABLE, "Tramos", .keys = LINK_COLUMNS, .example = "tramos.csv",
     .applies = "!modelo", .basic = true, .help = "Un tramo de tubería en cada fila."},
    {"puntos", KEY_TABLE, "Puntos del levantamiento", .keys = POINT_COLUMNS, .survey = true,
     .example = "puntos.csv", .applies = "!modelo",
     .help = "Levantamiento del que los nudos toman cota y coordenadas."},
    {"modelo", KEY_FILE, "Modelo de EPANET", .example = "modelo.inp", .applies = "!nudos, !tramos",
     .help = "Archivo .inp que describe la red, en vez de «nudos» y «tramos»."},
    {"periodo", KEY_FLAG, "Simulación en periodo extendido", .fallback = "no", .applies = "modelo",
     .help = "Con «sí» se simula además toda la duración del «modelo»."},
    {"entrada", KEY_TEXT, "Nudo de entrada", .example = "N1",
     .help = "Por donde le llega el agua; si falta, el primer nudo, o la única fuente del modelo."},
    {"carga_entrada", KEY_QUANTITY, "Cota piezométrica en la entrada", "H_e", "m", LEVEL_RANGE,
     .calculable = true, .example = "52 m",
     .help = "Para una red sin «desde»; si falta, la que necesita el nudo crítico."},
    {"caudal_diseno", KEY_QUANTITY, "Caudal de diseño de la red", "Q", "l/s", "> 0 l/s .. 50 m³/s",
     .calculable = true, .example = "2.9 l/s", .applies = "reparto!=dado",
     .help = "Caudal que se reparte; si falta, el máximo horario que le corresponde."},
    {"reparto", KEY_CHOICE, "Reparto de la demanda", .choices = "longitud|lotes|proporcional|dado",
     .example = "lotes",
     .labels =
         "Por longitud|Por lotes|En proporción a las demandas dadas|Tal como se dan las demandas",
     .help = "Por longitud o por lotes, tras descontar las demandas dadas; en proporción a ellas; "
             "o tal como se dan. Si falta, se deduce de las columnas que haya."},
    {"tuberia", KEY_SECTION, "Tubería", .keys = PIPE_KEYS, .basic = true,
     .help = "Tubería de los tramos que no indican la suya."},
    {"friccion", KEY_SECTION, "Fricción", .keys = FRICTION_KEYS, .applies = "!modelo",
     .help = "Hazen-Williams o Darcy-Weisbach. Un «modelo» trae su propia fórmula."},
    {"incendio", KEY_SECTION, "Incendio", .keys = FIRE_KEYS,
     .help = "Añade el escenario del día de máximo consumo con un incendio."},
    {"presion_minima_admisible", KEY_QUANTITY, "Presión mínima de servicio", "P_mín", "mca",
     "0 mca .. 100 mca", .example = "10 mca",
     .help = "Si no es la de la norma. A falta de ambas, los diámetros se eligen con 10 mca "
             "supuestos."},
    {"presion_maxima_admisible", KEY_QUANTITY, "Presión estática máxima", "P_máx", "mca",
     "5 mca .. 500 mca", .example = "50 mca", .help = "Si no es la de la norma."},
    {"velocidad_minima_admisible", KEY_QUANTITY, "Velocidad mínima", "V_mín", "m/s",
     "0 m/s .. 2 m/s", .example = "0.3 m/s", .help = "Si no es la de la norma."},
    {"velocidad_maxima_admisible", KEY_QUANTITY, "Velocidad máxima", "V_máx", "m/s",
     "0.3 m/s .. 10 m/s", .example = "2 m/s", .help = "Si no es la de la norma."},
    {"diametro_minimo", KEY_QUANTITY, "Diámetro mínimo", "DN_mín", "mm", "5 mm .. 1 m",
     .example = "1\"",
     .help = "Si no es el de la norma. A falta de ambos, no se elige menos de 1\", supuesto."},
    {"perdida_unitaria_maxima", KEY_QUANTITY, "Pérdida unitaria máxima", "J_máx", "m/km",
     "0.1 m/km .. 500 m/km", .fallback = "10 m/km", .assumed = true, .applies = "!modelo",
     .help = "Con ella se calculan los diámetros cuando nada fija la carga de la entrada."},
    {"zanja", KEY_SECTION, "Zanja", .keys = NETWORK_TRENCH_KEYS, .applies = "existente=no",
     .help = "Sección de la zanja."},
    {0},
};

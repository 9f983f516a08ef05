// The keys of «transitorio».
#include "design/transient/transient.h"

static const Key LAW_KEYS[] = {
    {"tiempo", KEY_QUANTITY, "Tiempo", "t", "s", "0 s .. 1 h", .required = true, .example = "5 s",
     .help = "Desde que empieza la maniobra."},
    {"apertura", KEY_QUANTITY, "Apertura", "τ", "%", "0 % .. 100 %", .required = true,
     .example = "40 %", .help = "Área efectiva, respecto de la inicial."},
    {0},
};

static const Key CLOSURE_KEYS[] = {
    {"tiempo", KEY_QUANTITY, "Tiempo de cierre", "t_c", "s", "> 0 s .. 1 h", .example = "20 s",
     .applies = "!ley", .basic = true,
     .help = "Lo que tarda en cerrar la válvula del final de la línea."},
    {"exponente", KEY_QUANTITY, "Exponente de la ley de cierre", "m", "", "0.2 .. 5", "1",
     .applies = "!ley", .help = "La apertura es (1 − t/tc) elevado a este exponente."},
    {"ley", KEY_TABLE, "Ley de cierre", .keys = LAW_KEYS, .numbered = true,
     .help = "La apertura punto por punto, en lugar de «tiempo» y «exponente»."},
    {0},
};

static const Key AIR_VALVE_KEYS[] = {
    {"admision", KEY_QUANTITY, "Orificio de admisión de las válvulas de aire", "d_a", "mm",
     "1 mm .. 1 m", .required = true, .example = "50 mm", .help = "Por donde entra el aire."},
    {"expulsion", KEY_QUANTITY, "Orificio de expulsión de las válvulas de aire", "d_e", "mm",
     "0.1 mm .. 1 m", "3 mm", .assumed = true,
     .help = "Por donde sale; si es pequeño, el aire amortigua el choque."},
    {0},
};

static const Key RELIEF_KEYS[] = {
    {"presion", KEY_QUANTITY, "Presión de apertura de la válvula de alivio", "P_a", "mca",
     "> 0 mca .. 3000 mca", .required = true, .example = "100 mca",
     .help = "Empieza a abrir a esta presión, y abre del todo con un 10 % más."},
    {"diametro", KEY_QUANTITY, "Diámetro de la válvula de alivio", "d_v", "mm", "5 mm .. 1 m",
     .required = true, .example = "2\"", .help = "El de su orificio."},
    {"progresiva", KEY_QUANTITY, "Progresiva de la válvula de alivio", "x", "progresiva",
     .example = "0+005", .help = "Si falta, va junto a la bomba o a la válvula que cierra."},
    {0},
};

static const Key VESSEL_KEYS[] = {
    {"volumen", KEY_QUANTITY, "Volumen de la cámara de aire", "V_c", "m³", "1 l .. 500 m³",
     .required = true, .example = "1 m³", .help = "Volumen total del recipiente."},
    {"aire", KEY_QUANTITY, "Parte de aire en régimen", "φ", "%", "5 % .. 95 %", "40 %",
     .assumed = true, .help = "Parte del recipiente que ocupa el aire mientras se bombea."},
    {"orificio_salida", KEY_QUANTITY, "Orificio de salida de la cámara", "d_s", "mm", "5 mm .. 3 m",
     .example = "100 mm", .help = "Por donde sale el agua; si falta, no se cuenta pérdida."},
    {"orificio_entrada", KEY_QUANTITY, "Orificio de retorno a la cámara", "d_r", "mm",
     "5 mm .. 3 m", .example = "40 mm", .help = "Por donde vuelve; estrecho, amortigua."},
    {"exponente", KEY_QUANTITY, "Exponente politrópico", "n", "", "1 .. 1.4", "1.2",
     .help = "1 si el aire no se calienta; 1.4 si no pierde calor."},
    {"progresiva", KEY_QUANTITY, "Progresiva de la cámara de aire", "x", "progresiva",
     .example = "0+005", .help = "Si falta, va junto a la bomba o a la válvula que cierra."},
    {0},
};

const Key TRANSIENT_KEYS[] = {
    {"maniobra", KEY_CHOICE, "Maniobra", .choices = "parada|cierre", .required = true,
     .example = "parada", .labels = "Parada de las bombas|Cierre de una válvula",
     .help = "Parada de las bombas por un corte de energía, o cierre de válvula."},
    {"inercia", KEY_QUANTITY, "Inercia de cada bomba con su motor", "I", "kg·m²",
     "0 kg·m² .. 10000 kg·m²", .calculable = true, .example = "0.15 kg·m²",
     .applies = "maniobra=parada", .help = "Si falta se estima, y el informe lo dice."},
    {"giro", KEY_QUANTITY, "Velocidad de giro", "n", "rpm", "100 rpm .. 10000 rpm", "3500 rpm",
     .assumed = true, .applies = "maniobra=parada",
     .help = "Solo si la estación no da la de sus bombas."},
    {"cierre", KEY_SECTION, "Cierre de la válvula", .keys = CLOSURE_KEYS,
     .applies = "maniobra=cierre", .basic = true, .help = "Tiempo o ley de cierre."},
    {"celeridad", KEY_QUANTITY, "Celeridad de la onda", "a", "m/s", "50 m/s .. 1500 m/s",
     .example = "400 m/s", .help = "Sustituye a la que calcula la línea."},
    {"valvulas_aire", KEY_SECTION, "Válvulas de aire", .keys = AIR_VALVE_KEYS,
     .help = "Hace trabajar en la simulación las válvulas de aire de la línea."},
    {"alivio", KEY_SECTION, "Válvula de alivio", .keys = RELIEF_KEYS,
     .help = "Limita la presión máxima."},
    {"camara_aire", KEY_SECTION, "Cámara de aire", .keys = VESSEL_KEYS,
     .help = "Recipiente hidroneumático que alimenta la línea tras la parada."},
    {"coeficiente_descarga", KEY_QUANTITY, "Coeficiente de descarga de los orificios", "C_d", "",
     "0.2 .. 1", "0.6", .assumed = true, .applies = "valvulas_aire or alivio or camara_aire",
     .help = "Para las válvulas y la cámara de aire."},
    {"presion_minima_admisible", KEY_QUANTITY, "Menor presión admisible", "P_mín", "mca",
     "-10 mca .. 100 mca", .example = "-3 mca",
     .help = "Depresión que resiste el tubo; si falta, solo se verifica que el agua no hierva."},
    {"duracion", KEY_QUANTITY, "Duración simulada", "t", "s", "1 s .. 6 h", .calculable = true,
     .example = "120 s", .help = "Si falta, la que deja pasar las mayores oscilaciones."},
    {"divisiones", KEY_WHOLE, "Divisiones de la línea", "N", .range = "10 .. 2000",
     .fallback = "50", .help = "El cálculo se repite con el doble, para medir su precisión."},
    {0},
};

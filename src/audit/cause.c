// The slips that leave a recognisable ratio between a wrong figure and the right one.
#include "audit/audit.h"

#include <math.h>

static const double RATIO_TOLERANCE = 4e-3;

#define METRES_PER_PSI 0.70307
#define METRES_PER_FOOT 0.3048
#define LITRES_PER_GALLON 3.785411784
#define KILOWATTS_PER_HP 0.7457

static const struct {
    double factor;
    const char *cause;
} SLIPS[] = {
    {2, "un factor 2 de más o de menos: radio por diámetro, o un equipo contado en vez de dos"},
    {4, "un factor 4 de más o de menos: radio por diámetro en un área"},
    {4 / PI, "falta o sobra el factor 4/π del área del círculo"},
    {1.1283791671, "falta o sobra el factor 4/π del área del círculo, bajo una raíz"},
    {PI, "falta o sobra un factor π"},
    {GRAVITY, "falta o sobra la gravedad, 9.81 m/s²"},
    {1 / (METRES_PER_PSI * METRES_PER_PSI), "la conversión entre metros y psi está invertida"},
    {1 / (METRES_PER_FOOT * METRES_PER_FOOT), "la conversión entre metros y pies está invertida"},
    {1 / (KILOWATTS_PER_HP * KILOWATTS_PER_HP), "la conversión entre HP y kW está invertida"},
    {LITRES_PER_GALLON * LITRES_PER_GALLON, "la conversión entre litros y galones está invertida"},
    {25.4 * 25.4, "la conversión entre pulgadas y milímetros está invertida"},
    {1 / METRES_PER_PSI, "se confunden metros de agua y psi"},
    {1 / METRES_PER_FOOT, "se confunden metros y pies"},
    {1 / KILOWATTS_PER_HP, "se confunden HP y kW"},
    {LITRES_PER_GALLON, "se confunden litros y galones"},
    {60 / LITRES_PER_GALLON, "se confunden l/s y gpm"},
    {25.4, "se confunden pulgadas y milímetros"},
    {2.54, "se confunden pulgadas y centímetros"},
    {3.6, "se confunden l/s y m³/h"},
    {86.4, "se confunden l/s y m³/d"},
    {12, "se confunden meses y años"},
    {24, "se confunden horas y días"},
    {60, "se confunden minutos con segundos o con horas"},
    {365, "se confunden días y años"},
    {3600, "se confunden segundos y horas"},
    {86400, "se confunden segundos y días"},
    {10, "el signo decimal está corrido un lugar"},
    {100, "un factor 100: un porcentaje, o centímetros por metros"},
    {1000, "un factor 1000: litros por metros cúbicos, o milímetros por metros"},
};

Str likely_cause(double ratio) {
    if (fabs(ratio + 1) <= RATIO_TOLERANCE)
        return S("el signo está cambiado");
    if (!(ratio > 0))
        return S("");
    double size = ratio > 1 ? ratio : 1 / ratio;
    for (size_t i = 0; i < COUNT_OF(SLIPS); i++)
        if (fabs(size / SLIPS[i].factor - 1) <= RATIO_TOLERANCE)
            return str_from(SLIPS[i].cause);
    return S("");
}

#include "hydraulics/network/power.h"

void power_table_fill(PowerTable *table, double exponent) {
    table->exponent = exponent;
    double coefficient = 1;
    for (int i = 0; i < 4; i++) {
        coefficient *= (exponent - i) / (i + 1);
        table->series[i] = coefficient;
    }
    for (int i = 0; i < POWER_OCTAVES; i++)
        table->octaves[i] = pow(ldexp(1, POWER_LOWEST_OCTAVE + i), exponent);
    for (int i = 0; i < POWER_CELLS; i++) {
        double middle = 1 + (i + 0.5) / POWER_CELLS;
        table->cells[i].inverse = 1 / middle;
        table->cells[i].power = pow(middle, exponent);
    }
}

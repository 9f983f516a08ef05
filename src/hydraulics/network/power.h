// x^exponent for one exponent and many x, several times faster than pow, to 13 digits. The
// Hazen-Williams law would otherwise take half of a run.
#pragma once

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { POWER_CELL_BITS = 8, POWER_CELLS = 1 << POWER_CELL_BITS, POWER_OCTAVES = 64 };
enum { POWER_LOWEST_OCTAVE = -40, DOUBLE_BIAS = 1023, DOUBLE_FRACTION_BITS = 52 };

typedef struct {
    double exponent;
    double series[4];              // the binomial coefficients of (1 + t)^exponent
    double octaves[POWER_OCTAVES]; // the powers of the powers of two
    struct {
        double inverse, power;
    } cells[POWER_CELLS]; // of the middle of each equal part of [1, 2)
} PowerTable;

void power_table_fill(PowerTable *table, double exponent);

// `x` must be positive.
static inline double power_of(const PowerTable *table, double x) {
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    uint64_t octave = (bits >> DOUBLE_FRACTION_BITS) - (DOUBLE_BIAS + POWER_LOWEST_OCTAVE);
    if (octave >= POWER_OCTAVES)
        return pow(x, table->exponent);
    uint64_t fraction = bits & ((UINT64_C(1) << DOUBLE_FRACTION_BITS) - 1);
    uint64_t cell = fraction >> (DOUBLE_FRACTION_BITS - POWER_CELL_BITS);
    bits = fraction | (uint64_t)DOUBLE_BIAS << DOUBLE_FRACTION_BITS;
    double mantissa = 0;
    memcpy(&mantissa, &bits, sizeof bits);
    double t = mantissa * table->cells[cell].inverse - 1;
    const double *c = table->series;
    return table->octaves[octave] * table->cells[cell].power *
           (1 + t * c[0] + t * t * (c[1] + t * (c[2] + t * c[3])));
}

#include "costs/evaluation/returns.h"

#include "hydraulics/roots.h"

#include <math.h>

// The scan is even in ln(1 + rate): it tells apart two rates that differ by 0.1 point.
enum { SCAN_STEPS = 10000 };
static const double LOWEST_RATE = -0.99, HIGHEST_RATE = 100;

double net_present_value(const double *flows, size_t count, double rate) {
    double value = 0, discount = 1 / (1 + rate);
    for (size_t i = count; i-- > 0;)
        value = value * discount + flows[i];
    return value;
}

typedef struct {
    const double *flows;
    size_t count;
} YearlyFlows;

// Only the sign, so that a value of exactly nothing is always on the side of the losses.
static double gain_or_loss(const void *context, double rate) {
    const YearlyFlows *yearly = context;
    return net_present_value(yearly->flows, yearly->count, rate) > 0 ? 1 : -1;
}

Doubles rates_of_return(Arena *arena, const double *flows, size_t count) {
    YearlyFlows yearly = {flows, count};
    double growth = pow((1 + HIGHEST_RATE) / (1 + LOWEST_RATE), 1.0 / SCAN_STEPS);
    Doubles rates = {0};
    double low = LOWEST_RATE, sign = gain_or_loss(&yearly, low);
    for (int i = 0; i < SCAN_STEPS; i++) {
        double high = (1 + low) * growth - 1, rate = 0;
        if (gain_or_loss(&yearly, high) != sign &&
            root_between(gain_or_loss, &yearly, low, high, &rate)) {
            VEC_PUSH(arena, rates, rate);
            sign = -sign;
        }
        low = high;
    }
    return rates;
}

#include "costs/evaluation/returns.h"

#include <math.h>
#include <stdbool.h>

// The scan is even in ln(1 + rate): it tells apart two rates that differ by 0.1 point.
enum { SCAN_STEPS = 10000, BISECTIONS = 60 };
static const double LOWEST_RATE = -0.99, HIGHEST_RATE = 100;

double net_present_value(const double *flows, size_t count, double rate) {
    double value = 0, discount = 1 / (1 + rate);
    for (size_t i = count; i-- > 0;)
        value = value * discount + flows[i];
    return value;
}

static bool is_gain(const double *flows, size_t count, double rate) {
    return net_present_value(flows, count, rate) > 0;
}

static double bisect(const double *flows, size_t count, double low, double high) {
    bool gain_at_low = is_gain(flows, count, low);
    for (int i = 0; i < BISECTIONS; i++) {
        double middle = (low + high) / 2;
        *(is_gain(flows, count, middle) == gain_at_low ? &low : &high) = middle;
    }
    return (low + high) / 2;
}

Doubles rates_of_return(Arena *arena, const double *flows, size_t count) {
    double growth = pow((1 + HIGHEST_RATE) / (1 + LOWEST_RATE), 1.0 / SCAN_STEPS);
    Doubles rates = {0};
    double low = LOWEST_RATE;
    bool gain = is_gain(flows, count, low);
    for (int i = 0; i < SCAN_STEPS; i++) {
        double high = (1 + low) * growth - 1;
        if (is_gain(flows, count, high) != gain) {
            VEC_PUSH(arena, rates, bisect(flows, count, low, high));
            gain = !gain;
        }
        low = high;
    }
    return rates;
}

#include "hydraulics/aquifer.h"

#include "base/number.h"

#include <cminpack.h>
#include <float.h>
#include <math.h>

#define EULER_GAMMA 0.57721566490153286
#define FIT_TOLERANCE 1e-12
#define JACOB_FACTOR 2.25 // 4 exp(-γ), as Cooper and Jacob round it

enum { SERIES_TERMS = 30, FRACTION_TERMS = 120, PARAMETERS = 2 };

// Abramowitz and Stegun 5.1.11.
static double small_argument(double u) {
    double sum = 0, power = -1;
    for (int n = 1; n <= SERIES_TERMS; n++) {
        power *= -u / n;
        sum += power / n;
    }
    return -EULER_GAMMA - log(u) + sum;
}

// Abramowitz and Stegun 5.1.22, evaluated from its tail.
static double large_argument(double u) {
    double tail = 0;
    for (int n = FRACTION_TERMS; n >= 1; n--)
        tail = n / (1 + n / (u + tail));
    return exp(-u) / (u + tail);
}

double well_function(double u) {
    return u < 2 ? small_argument(u) : large_argument(u);
}

static double theis_argument(Aquifer aquifer, double distance, double time) {
    return distance * distance * aquifer.storativity / (4 * aquifer.transmissivity * time);
}

double theis_drawdown(Aquifer aquifer, double flow, double distance, double time) {
    return flow / (4 * PI * aquifer.transmissivity) *
           well_function(theis_argument(aquifer, distance, time));
}

bool jacob_line(Arena *arena, PumpingTest test, Regression *line) {
    double *x = NEW_ARRAY(arena, double, test.count), *y = NEW_ARRAY(arena, double, test.count);
    for (size_t i = 0; i < test.count; i++) {
        DrawdownReading reading = test.readings[i];
        x[i] = log10(reading.time / (reading.distance * reading.distance));
        y[i] = reading.drawdown;
    }
    return regression_fit(x, y, test.count, line) && line->slope > sqrt(DBL_EPSILON);
}

// The unknowns are ln T and ln S, which keeps both positive and of like scale.
static int theis_residuals(void *context, int count, int parameters, const double *logs,
                           double *residuals, double *jacobian, int stride, int request) {
    (void)parameters;
    const PumpingTest *test = context;
    Aquifer aquifer = {exp(logs[0]), exp(logs[1])};
    for (int i = 0; i < count; i++) {
        DrawdownReading reading = test->readings[i];
        double drawdown = theis_drawdown(aquifer, test->flow, reading.distance, reading.time);
        if (request == 1) {
            residuals[i] = drawdown - reading.drawdown;
            continue;
        }
        double decay = test->flow / (4 * PI * aquifer.transmissivity) *
                       exp(-theis_argument(aquifer, reading.distance, reading.time));
        jacobian[i] = decay - drawdown;
        jacobian[stride + i] = -decay;
    }
    return 0;
}

bool theis_fit(Arena *arena, PumpingTest test, AquiferFit *fit) {
    Regression line;
    if (!jacob_line(arena, test, &line))
        return false;
    double transmissivity = log(10) * test.flow / (4 * PI * line.slope);
    double logs[PARAMETERS] = {log(transmissivity), log(JACOB_FACTOR * transmissivity) -
                                                        log(10) * line.intercept / line.slope};
    int count = (int)test.count, work_size = 5 * PARAMETERS + count, pivots[PARAMETERS];
    double *residuals = NEW_ARRAY(arena, double, test.count);
    double *jacobian = NEW_ARRAY(arena, double, PARAMETERS *test.count);
    double *work = NEW_ARRAY(arena, double, (size_t)work_size);
    int outcome = lmder1(theis_residuals, &test, count, PARAMETERS, logs, residuals, jacobian,
                         count, FIT_TOLERANCE, pivots, work, work_size);
    fit->aquifer = (Aquifer){exp(logs[0]), exp(logs[1])};
    fit->rms = enorm(count, residuals) / sqrt(count);
    enum { BAD_INPUT = 0, TOO_MANY_CALLS = 5 };
    return outcome > BAD_INPUT && outcome != TOO_MANY_CALLS && isfinite(fit->rms) &&
           isnormal(fit->aquifer.transmissivity) && isnormal(fit->aquifer.storativity);
}

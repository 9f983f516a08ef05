// Radial flow to a well in a confined aquifer, and its parameters from a constant-rate test. SI.
#pragma once

#include "base/arena.h"
#include "hydraulics/regression.h"

typedef struct {
    double transmissivity, storativity;
} Aquifer;

typedef struct {
    double time, distance, drawdown;
} DrawdownReading;

typedef struct {
    double flow;
    const DrawdownReading *readings; // each with a positive time and distance
    size_t count;
} PumpingTest;

typedef struct {
    Aquifer aquifer;
    double rms; // of the drawdowns
} AquiferFit;

// Theis's W(u), the exponential integral E1, for u > 0.
double well_function(double u);
double theis_drawdown(Aquifer aquifer, double flow, double distance, double time);

// Drawdown against log10(t / r²), which lets several piezometers share one line. False when the
// drawdown does not grow along it.
bool jacob_line(Arena *arena, PumpingTest test, Regression *line);
// Least squares on the drawdowns, by Levenberg-Marquardt. False when it finds no aquifer.
bool theis_fit(Arena *arena, PumpingTest test, AquiferFit *fit);

// Constants of mathematics, of physics and of units, for C. Each is a double, in SI.
#pragma once

#define PI 3.14159265358979323846
#define RADIANS_PER_DEGREE (PI / 180)

#define GRAVITY 9.81             // m/s², as engineers calculate with it
#define STANDARD_GRAVITY 9.80665 // m/s², which defines the kilogram-force
#define WATER_DENSITY 1000.0     // kg/m³

#define LAMINAR_REYNOLDS 2000.0 // under it, flow in a pipe is laminar

#define SECONDS_PER_MINUTE 60.0
#define SECONDS_PER_HOUR 3600.0
#define SECONDS_PER_DAY 86400.0
#define MILLIMETRES_PER_METRE 1000.0
#define METRES_PER_INCH 0.0254
#define METRES_PER_FOOT 0.3048
#define WATTS_PER_HORSEPOWER 745.7

enum { HOURS_A_DAY = 24 };

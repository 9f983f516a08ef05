// The Universal Transverse Mercator projection of WGS 84.
#pragma once

#include <stdbool.h>

typedef struct {
    int number; // 1 to 60
    bool south;
} UtmZone;

typedef struct {
    double east, north; // in m
    double scale;       // a distance on the grid over the same on the ellipsoid
} UtmPoint;

// Angles are in degrees. A point may be projected in a zone next to its own.
UtmZone utm_zone(double latitude, double longitude);
UtmPoint utm_project(UtmZone zone, double latitude, double longitude);

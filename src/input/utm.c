#include "input/utm.h"

#include "base/constants.h"
#include "base/number.h"

#include <math.h>

static const double EQUATORIAL_RADIUS = 6378137, FLATTENING = 1 / 298.257223563;
static const double CENTRAL_SCALE = 0.9996, FALSE_EASTING = 500000, FALSE_NORTHING = 10000000;

enum { ZONE_DEGREES = 6, ZONES = 60 };

UtmZone utm_zone(double latitude, double longitude) {
    return (UtmZone){(int)floor((longitude + 180) / ZONE_DEGREES) % ZONES + 1, latitude < 0};
}

// Krüger's series in the third flattening n, to n³: good to a millimetre across a zone.
UtmPoint utm_project(UtmZone zone, double latitude, double longitude) {
    double n = FLATTENING / (2 - FLATTENING), eccentricity = 2 * sqrt(n) / (1 + n);
    double radius = EQUATORIAL_RADIUS / (1 + n) * (1 + n * n / 4);
    const double terms[] = {n / 2 - 2 * n * n / 3 + 5 * n * n * n / 16,
                            13 * n * n / 48 - 3 * n * n * n / 5, 61 * n * n * n / 240};
    double meridian = (zone.number - 0.5) * ZONE_DEGREES - 180;
    double sine = sin(latitude * RADIANS_PER_DEGREE),
           offset = (longitude - meridian) * RADIANS_PER_DEGREE;
    double conformal = sinh(atanh(sine) - eccentricity * atanh(eccentricity * sine));
    double xi = atan2(conformal, cos(offset));
    double eta = atanh(sin(offset) / hypot(1, conformal));
    double x = eta, y = xi;
    for (size_t i = 0; i < COUNT_OF(terms); i++) {
        double order = 2.0 * (double)(i + 1);
        x += terms[i] * cos(order * xi) * sinh(order * eta);
        y += terms[i] * sin(order * xi) * cosh(order * eta);
    }
    return (UtmPoint){FALSE_EASTING + CENTRAL_SCALE * radius * x,
                      (zone.south ? FALSE_NORTHING : 0) + CENTRAL_SCALE * radius * y,
                      CENTRAL_SCALE * cosh(x)};
}

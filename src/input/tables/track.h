// A line of points from a GPX or KML file, as a grid with the columns punto, latitud,
// longitud_geografica and cota.
#pragma once

#include "input/tables/grid.h"

// `wanted` is the name or number of one of its lines, «puntos» for its loose points, or empty if
// it has only one. Faults of the whole file are reported at `span`.
Grid track_grid(Diagnostics *diagnostics, const Source *source, Str wanted, Span span);

// A ground profile, from a table of chainages and levels, from total-station points, or from a
// GPX, KML or KMZ file. Declare its key as
//
//   {"perfil", KEY_TABLE, "Perfil", .keys = PROFILE_COLUMNS, .numbered = true, .survey = true}
//
// A table with further columns starts with {"", KEY_INCLUDE, .keys = PROFILE_COLUMNS}. A GPX or
// KML gives the columns punto, latitud, longitud_geografica and cota.
#pragma once

#include "input/section/section.h"

// progresiva, cota, terreno, punto, este, norte, latitud, longitud_geografica.
extern const Key PROFILE_COLUMNS[];

typedef struct {
    double chainage, level; // in m
    double east, north;     // in m; NaN unless the survey is `located`
    Str soil, name;         // as typed; may be empty
    const Section *row;     // for its span and any further column
} SurveyPoint;

typedef struct {
    VEC(SurveyPoint) points; // two or more, with rising chainages; none if absent or wrong
    bool located;            // every point has its coordinates
    bool measured;           // the chainages are horizontal distances between those coordinates
    Str zone;                // «18S», where geographic coordinates were projected to UTM (WGS 84)
} Survey;

// Reports what is wrong with the profile under `path`, unless reading the section did so.
Survey profile_read(const Section *section, const char *path);

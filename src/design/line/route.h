// Where a line runs: its ground profile and its length.
#pragma once

#include "design/component.h"

// «perfil», «longitud», and the keys that qualify them.
extern const Key ROUTE_KEYS[];

typedef struct {
    size_t count;
    double *chainage, *ground;
    double *along;        // length of pipe from the start, which ends at `pipe_length`
    double *east, *north; // NULL with no coordinates
    Str *soil;            // of the stretch that starts at each point
    bool surveyed;        // else it is a straight line, whose ground is NaN until it is levelled
    Str datum, zone, source;
    Ref length;      // of the route
    Ref pipe_length; // with its allowance
} Route;

// False after reporting that there is neither a profile nor a length.
bool route_read(const Component *line, Route *route);
// Gives a straight route the levels of its ends. A surveyed one keeps its own.
void route_level(Route *route, double start, double end);

double route_start(const Route *route);
double route_end(const Route *route);
double route_ground(const Route *route, double chainage);
double route_along(const Route *route, double chainage);
double route_chainage(const Route *route, double along);
Str route_soil(const Route *route, double chainage);
// The ground at one end, as the entry «cota_terreno_inicial» or «cota_terreno_final».
Ref route_end_level(const Route *route, const Scope *scope, bool start);

// Reports, and returns false, when the chainage under `key` lies outside the route.
bool route_holds(const Route *route, const Section *section, const char *key);
Str show_chainage(const Scope *scope, double chainage); // «1+370.73»

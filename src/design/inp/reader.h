// What the files of the .inp reader share.
#pragma once

#include "design/inp/inp.h"

// What one of the file's units is in SI.
typedef struct {
    double flow, length, diameter, roughness, pressure, power;
    double emitter_pressure; // what an emitter's coefficient refers to, whatever `pressure` is
} InpUnits;

// Options whose meaning depends on others, which may come later in the file.
typedef struct {
    int flow_unit, pressure_unit; // places in their tables; the second may be NET_NONE
    double specific_gravity, viscosity;
    double least_pressure, full_pressure;
    Str default_pattern;
    Span pressure_span;
} InpOptions;

typedef enum { RULE_NONE, RULE_NAMED, RULE_IF, RULE_THEN, RULE_ELSE, RULE_CLOSED } RulePart;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Source *source;
    Network *network;
    InpOptions options;
    InpUnits units;
    Map nodes, links, patterns, curves;
    int default_pattern;
    bool *demand_replaced; // by junction
    RulePart rule_part;
    Span rule_span;
    Span decimal_comma, doubtful_comma; // the first «2,5», and the first «1,250»

    Str line; // without its comment
    Strs words;
} InpReader;

// words.c. `at` counts the words of the current line from 0. Those that can fail report why.
void inp_split(InpReader *reader, Str line);
Str inp_word(const InpReader *reader, size_t at); // empty past the end
Span inp_span(const InpReader *reader, size_t at);
// Whether the word starts with one of `keywords` («OPEN|ABIERT»), in any case, as in EPANET.
bool inp_is(const InpReader *reader, size_t at, const char *keywords);
// The first of `choices`, which ends with NULL, that the word is; else it reports so.
int inp_choice(InpReader *reader, size_t at, const char *const *choices, const char *what);
bool inp_is_number(const InpReader *reader, size_t at);

typedef enum { ANY_SIGN, NOT_NEGATIVE, POSITIVE } InpSign;
// `what` has its article: «la longitud». A wrong number gives 1, so that reading can go on.
double inp_number(InpReader *reader, size_t at, const char *what, InpSign sign);
double inp_optional(InpReader *reader, size_t at, const char *what, InpSign sign, double fallback);
// Seconds, from «1:30», «1.5», «90 MIN» or «1:30 PM».
long inp_time(InpReader *reader, size_t at);
// The coordinates after an id. It reports nothing.
bool inp_place(const InpReader *reader, NetPoint *place);
// These give NET_NONE for an id that is not defined.
int inp_node(InpReader *reader, size_t at);
int inp_link(InpReader *reader, size_t at);
// These two also give it, silently, where there is no word or a «*».
int inp_pattern(InpReader *reader, size_t at);
int inp_curve(InpReader *reader, size_t at, NetCurveKind kind);

#define INP_OPEN "OPEN|ABIERT|ABERT"
#define INP_CLOSED "CLOSED|CERRAD|FECHAD"
#define INP_YES "YES|SI|Sí|SÍ"

// Each of the rest reads one line of its section, or settles what a whole section said.

// options.c
void inp_option(InpReader *reader);
void inp_settle_options(InpReader *reader);
void inp_times(InpReader *reader);
void inp_settle_times(InpReader *reader);

// nodes.c
void inp_pattern_line(InpReader *reader);
void inp_settle_patterns(InpReader *reader);
void inp_curve_line(InpReader *reader);
void inp_junction(InpReader *reader);
void inp_storage(InpReader *reader);
void inp_demand(InpReader *reader);
void inp_emitter(InpReader *reader);
void inp_coordinates(InpReader *reader);

// links.c
void inp_pipe(InpReader *reader);
void inp_pump(InpReader *reader);
void inp_valve(InpReader *reader);
void inp_settle_valves(InpReader *reader);
void inp_leakage(InpReader *reader);
void inp_vertex(InpReader *reader);
// What one unit of that kind of link's setting is in SI.
double inp_setting_unit(const InpReader *reader, NetLinkKind kind);

// operation.c
void inp_status(InpReader *reader);
void inp_control(InpReader *reader);
void inp_rule(InpReader *reader);
void inp_settle_rule(InpReader *reader);
